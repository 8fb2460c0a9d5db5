@{
    ModuleVersion          = '1.0.0'
    GUID                   = 'c7b4efa6-ae4e-443b-9045-06d253476e92'
    Author                 = 'The Typeset project'
    Description            = 'The parameter store of zsh for PowerShell: typeset, typed and tied parameters, locals, and state that moves between shells.'
    PowerShellVersion      = '5.1'
    CompatiblePSEditions   = 'Core', 'Desktop'

    # The first on which .NET Standard 2.0 needs no further assemblies.
    DotNetFrameworkVersion = '4.7.2'

    # Nested, because PowerShell then looks for help in module/en-US.
    NestedModules          = 'module/Typeset.psm1'
    FormatsToProcess       = 'module/Typeset.Format.ps1xml'

    FunctionsToExport      = 'typeset', 'declare', 'local', 'export', 'readonly', 'integer', 'float', 'unset', 'source'
    CmdletsToExport        = 'Set-TypesetVariable', 'Get-TypesetVariable', 'Remove-TypesetVariable', 'Register-TiedParameter',
        'Unregister-TiedParameter', 'Get-TypesetOption', 'Set-TypesetOption', 'Expand-TypesetString', 'Invoke-TypesetScript',
        'Import-TypesetVariable', 'Export-TypesetVariable'
    AliasesToExport        = @()
    VariablesToExport      = @()

    PrivateData            = @{
        PSData = @{
            Tags = 'zsh', 'bash', 'yash', 'typeset', 'environment', 'provider'
        }
    }
}
