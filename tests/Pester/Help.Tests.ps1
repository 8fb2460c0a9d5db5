#Requires -Version 7.4
BeforeDiscovery {
    $exports = Import-PowerShellDataFile "$PSScriptRoot/../../Typeset.psd1"
    $commands = $exports.FunctionsToExport + $exports.CmdletsToExport | ForEach-Object { @{ Name = $_ } }
}

BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/Pages.ps1"
    Reset-Typeset
    $common = [Management.Automation.Cmdlet]::CommonParameters

    function Format-RealParameter([Management.Automation.ParameterMetadata] $Parameter) {
        $sets = $Parameter.ParameterSets.Values
        $position = ($sets.Position | Measure-Object -Maximum).Maximum
        $piped = [bool] $sets.Where({ $_.ValueFromPipeline -or $_.ValueFromPipelineByPropertyName })
        $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
        $wildcards = [bool] $Parameter.Attributes.Where({ $_ -is [SupportsWildcards] })
        "$($Parameter.Name) $type $($position -lt 0 ? 'named' : $position) $piped $wildcards $($Parameter.Aliases -join ', ')".Trim()
    }

    function Format-HelpParameter([psobject] $Parameter) {
        $piped, $aliases = ($Parameter.pipelineInput -ne 'false'), ($Parameter.aliases -replace '^none$')
        "$($Parameter.name) $([type] $Parameter.type.name) $($Parameter.position) $piped $($Parameter.globbing) $aliases".Trim()
    }
}
AfterAll { Complete-TestFile }

Describe 'The help of <Name>' -ForEach $commands {
    BeforeAll {
        $help = Get-Help $Name -Category Cmdlet, Function -Full
        $page = "$Root/docs/commands/$Name.md"
    }

    It 'agrees with the real parameters' {
        $real = (Get-Command $Name -Module Typeset).Parameters.Values | Where-Object Name -NotIn $common | ForEach-Object { Format-RealParameter $_ }
        $described = $help.parameters.parameter | Where-Object { $_ -and $_.description.Text } | ForEach-Object { Format-HelpParameter $_ }
        ($described | Sort-Object) -join "`n" | Should -Be (($real | Sort-Object) -join "`n")
    }

    It 'is what its Markdown says, with clean code and no placeholder' {
        $markdown = Get-Content -LiteralPath $page -Raw
        $markdown | Should -Not -Match '\{\{|TODO'
        $texts = @($help.Synopsis) + $help.description.Text + $help.parameters.parameter.description.Text + $help.alertSet.alert.Text
        $texts | Where-Object { $_ -and -not $markdown.Contains($_.Trim()) } | Should -BeNullOrEmpty -Because 'build.ps1 Help must run after an edit'
        @($help.examples.example.code) | Should -Be @((Get-PageStep $page).Code.TrimEnd())
    }
}

Describe 'The other help' {
    It 'has the about topic' {
        Get-Help about_Typeset | Should -Match 'Each runspace\s+has its own store'
    }

    It 'describes the drive, with examples that run' {
        $help = Get-Help Typeset -Category Provider
        $help.Synopsis | Should -Match 'by name, scope, attribute and origin'
        $examples = $help.Tasks.Task.Examples.Example.Code
        $examples.Count | Should -Be 3
        $examples | ForEach-Object { Get-ErrorId ([scriptblock]::Create($_)) } | Should -BeNullOrEmpty
    }
}
