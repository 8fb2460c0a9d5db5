#Requires -Version 7.4
BeforeDiscovery {
    $root = Convert-Path "$PSScriptRoot/../.."
    $pages = @(Get-ChildItem -LiteralPath $root -Filter README.md) + (Get-ChildItem -LiteralPath "$root/docs" -Filter *.md -Recurse) |
        ForEach-Object { @{ Page = [IO.Path]::GetRelativePath($root, $_) } }
}

BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/Pages.ps1"
    $modules = "$TestDrive/modules"
    Copy-Item -LiteralPath $Manifest, "$Root/module" (New-Item -ItemType Directory "$modules/Typeset") -Recurse
}

Describe 'The documentation' {
    BeforeEach {
        $environment = Get-ScratchHome "$TestDrive/$(New-Guid)"
        $environment.PSModulePath = $modules
    }

    It 'prints what <Page> says' -ForEach $pages {
        (Get-PageProblem "$Root/$Page" $environment) -join "`n`n" | Should -BeNullOrEmpty
    }

    It 'is caught when an example prints something else, or fails' {
        $fence = '```'
        Set-Content "$TestDrive/wrong.md" "${fence}powershell", '1 + 1', $fence, "${fence}output", 3, $fence, "${fence}powershell", 'typeset 1x=2', $fence
        @(Get-PageProblem "$TestDrive/wrong.md" $environment).Count | Should -Be 2
    }
}
