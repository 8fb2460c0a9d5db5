#Requires -Version 7.4
# On Windows all of this is skipped: the module folder is in Documents, which no variable can move to a scratch home.
BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/Pages.ps1"
    if ($IsWindows) { return }

    # A copy of the sources stands for a clone. It is gone before any test looks at what it installed.
    $clone = New-Item -ItemType Directory "$TestDrive/a clone"
    foreach ($file in Get-ChildItem -LiteralPath "$Root/.build", "$Root/src", "$Root/module" -File -Recurse -Force) {
        $relative = [IO.Path]::GetRelativePath($Root, $file)
        if ($relative -notmatch '[\\/](bin|obj)[\\/]') { Copy-Item -LiteralPath $file (New-Item "$clone/$relative" -Force) }
    }

    Copy-Item -LiteralPath $Manifest, "$Root/build.ps1" $clone
    Copy-Item -LiteralPath "$Root/tests/Get-PowerShellCommand.ps1" (New-Item -ItemType Directory "$clone/tests")

    # The build tools keep their real home, where their packages and settings are.
    $installHome = Get-ScratchHome "$TestDrive/install"
    $null = Invoke-NewPowerShell '-File', "$clone/build.ps1", 'Install' @{ XDG_DATA_HOME = $installHome.XDG_DATA_HOME }
    $repository = New-Item -ItemType Directory "$TestDrive/repository"
    if (Get-Module Microsoft.PowerShell.PSResourceGet -ListAvailable) {
        $null = Invoke-NewPowerShell '-File', "$clone/build.ps1", 'Package'
        Copy-Item "$clone/.output/*.nupkg" $repository
    }

    Remove-Item -LiteralPath $clone -Recurse -Force
}

Describe 'build.ps1 Install' -Skip:$IsWindows {
    It 'loads on the first <Command>' -ForEach @(
        @{ Command = 'typeset -i n=6*7' }
        @{ Command = 'Set-TypesetVariable n 6*7 -Integer' }
    ) {
        (Invoke-NewPowerShell '-Command', "$Command; `$Typeset:n" $installHome).Trim() | Should -Be 42
    }

    It 'keeps a local local, when the function is what loads the module' {
        $code = 'function f { local -x FOO=1; $env:FOO }; f; Test-Path Env:FOO, Typeset:/FOO'
        -split (Invoke-NewPowerShell '-Command', $code $installHome) | Should -Be 1, False, False
    }

    It 'has its help, once' {
        $code = '@(Get-Help about_Typeset).Count; (Get-Help local).Synopsis'
        (Invoke-NewPowerShell '-Command', $code $installHome).Trim() -split "`n" | Should -Be 1, 'Declares parameters that end with the function.'
    }

    It 'passes the examples of the README' {
        (Get-PageProblem "$Root/README.md" $installHome) -join "`n`n" | Should -BeNullOrEmpty
    }
}

# The small 7.4 host comes without PSResourceGet, so there these tests do not apply.
if (Get-Module Microsoft.PowerShell.PSResourceGet -ListAvailable) {
    Describe 'build.ps1 Package' -Skip:$IsWindows {
        It 'holds only what runs' {
            $archive = [IO.Compression.ZipFile]::OpenRead((Get-Item "$repository/*.nupkg"))
            $names = $archive.Entries.FullName -notmatch '^(_rels|package)/|^\[Content_Types\]|\.nuspec$' | Sort-Object
            $archive.Dispose()
            $folders = @('module/bin') + ('linux', 'osx', 'win' | ForEach-Object { "module/bin/net10-$_-x64", "module/bin/net10-$_-arm64" })
            $names | Should -Be (@(
                    $folders | ForEach-Object { "$_/about_Typeset.help.txt", "$_/Typeset.Core.dll", "$_/Typeset.dll", "$_/Typeset.dll-Help.xml" }
                    'module/bin/Typeset.Loader.dll', 'module/en-US/Typeset.psm1-Help.xml', 'module/Typeset.Format.ps1xml', 'module/Typeset.psm1', 'Typeset.psd1'
                ) | Sort-Object)
        }

        It 'installs from a local repository' {
            $packageHome = Get-ScratchHome "$TestDrive/package"
            $install = "Register-PSResourceRepository Local '$repository' -Trusted; Install-PSResource Typeset -Repository Local -Quiet"
            $null = Invoke-NewPowerShell '-Command', $install $packageHome
            (Invoke-NewPowerShell '-Command', 'typeset -i16 n=255; typeset -p n' $packageHome).Trim() | Should -Be 'typeset -i16 n=255'
            Invoke-NewPowerShell '-Command', '(Get-Command Get-TypesetVariable).ImplementingType.Assembly.Location' $packageHome | Should -Match net10-
        }
    }
}
