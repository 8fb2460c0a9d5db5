BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'The module' {
    BeforeEach { Reset-Typeset }

    It 'exports exactly what its manifest names' {
        $listed = Import-PowerShellDataFile $Manifest
        (Get-Command -Module Typeset).Name | Sort-Object | Should -Be ($listed.FunctionsToExport + $listed.CmdletsToExport | Sort-Object)
    }

    It 'makes public only its commands, its drive and what they give' {
        $types = (Get-Command Get-TypesetVariable).ImplementingType.Assembly.GetExportedTypes()
        $others = $types | Where-Object { -not $_.IsSubclassOf([Management.Automation.Cmdlet]) }
        $others.Name | Sort-Object | Should -Be @(
            'DriveProvider', 'TypesetChange', 'TypesetContainer', 'TypesetDialect', 'TypesetDictionary', 'TypesetElement'
            'TypesetFormat', 'TypesetList', 'TypesetList`1', 'TypesetOption', 'TypesetOrigin', 'TypesetOriginKind'
            'TypesetResult', 'TypesetScope', 'TypesetType', 'TypesetVariable'
        )
    }

    It 'leaves no command, drive or provider when it is removed' {
        Remove-Module Typeset
        Get-Command typeset, Get-TypesetVariable -ListImported -ErrorAction Ignore | Should -BeNullOrEmpty
        (Get-PSDrive).Name + (Get-PSProvider).Name -like 'Typeset*' | Should -BeNullOrEmpty
    }

    It 'starts with a new store after <Way>' -ForEach @(
        @{ Way = 'removal and import'; Code = { Remove-Module Typeset; Import-Module $Manifest } }
        @{ Way = 'a forced import'; Code = { Import-Module $Manifest -Force } }
    ) {
        typeset -gr old=1
        . $Code
        Test-Path Typeset:/old | Should -BeFalse
        & { local -x FOO=1; $env:FOO } | Should -Be 1
        $env:FOO | Should -BeNullOrEmpty
    }

    It 'outlasts the modules that import it' {
        foreach ($name in 'First', 'Second') {
            Set-Content "$name.psm1" "Import-Module '$Manifest'; function Get-$name { `$Typeset:kept }; Export-ModuleMember Get-$name"
        }

        local -x kept=1
        foreach ($round in 1, 2) {
            Import-Module ./First.psm1
            Remove-Module First
        }

        Import-Module $Manifest
        typeset -p kept | Should -Be 'typeset -x kept=1'
        Remove-Module Typeset
        Import-Module ./First.psm1, ./Second.psm1
        $Typeset:kept = 2
        Remove-Module First
        Get-Second | Should -Be 2
        Remove-Module Second
    }

    It 'ends the locals when it is removed' {
        local -x FOO=1
        Remove-Module Typeset
        $env:FOO | Should -BeNullOrEmpty
    }

    It 'leaves its old drive on a forced import' {
        Set-Location Typeset:/by-scope
        Import-Module $Manifest -Force
        (Get-Location).Path | Should -Be "$TestDrive"
    }

    It 'gives each runspace its own store' {
        $Typeset:mine = 'here'
        Invoke-InRunspace { $Typeset:theirs = 1; Test-Path Typeset:/mine } | Should -BeFalse
        Test-Path Typeset:/theirs | Should -BeFalse
    }

    It 'runs a parallel block from inside the drive' -Tag PowerShell7 {
        local x=outer
        Set-Location Typeset:/by-scope/1
        1..4 | ForEach-Object -ThrottleLimit 2 -Parallel { Import-Module $using:Manifest; integer n=$_*2; $Typeset:n } | Sort-Object | Should -Be 2, 4, 6, 8
    }

    It 'works in strict mode' {
        Invoke-InRunspace {
            Set-StrictMode -Version Latest
            $ErrorActionPreference = 'Stop'
            typeset -A table=@{ k = 1 }
            typeset -a list=(1, 2)
            (Get-ChildItem Typeset: | Out-String) -match '\[k\]=1'
            $Typeset:list[-1]
        } | Should -Be $true, 2
    }

    It 'completes <Text>' -ForEach @(
        @{ Text = 'Get-TypesetVariable fru'; Expected = 'fruit' }
        @{ Text = 'Remove-TypesetVariable -Name FRU'; Expected = 'FRUIT' }
        @{ Text = 'unset fru'; Expected = 'fruit' }
        @{ Text = 'typeset -p fru'; Expected = 'fruit' }
        @{ Text = 'typeset -'; Expected = '-U' }
        @{ Text = 'local +'; Expected = '+x' }
        @{ Text = 'typeset -i -'; Expected = '-x' }
        @{ Text = 'export A=/us'; Expected = 'A=/usr' }
        @{ Text = 'export A=${PATH}:/us'; Expected = 'A=${PATH}:/usr' }
        @{ Text = 'export A="/bin:/us'; Expected = 'A="/bin:/usr"' }
        @{ Text = 'local -x A=two'; Expected = "A='./two words'" }
        @{ Text = 'Set-ItemProperty Typeset:/fruit Ex'; Expected = 'Export' }
        @{ Text = 'Get-ItemPropertyValue -LiteralPath Typeset:/fruit -Name ba'; Expected = 'Base' }
        @{ Text = 'New-Item Typeset:/new -ItemType '; Expected = 'Association' }
        @{ Text = 'New-Item ./new -ItemType '; Expected = 'Directory' }
        @{ Text = 'Set-TypesetOption KSH_AR'; Expected = 'ksharrays' }
        @{ Text = 'Invoke-TypesetScript -Dialect Ba'; Expected = 'Bash' }
        @{ Text = 'dir Typeset:/by-attribute/rea'; Expected = 'Typeset:/by-attribute/readonly' }
        @{ Text = 'Get-Item Typeset:/fru'; Expected = 'Typeset:/fruit' }
        @{ Text = '$Typeset:fru'; Expected = '$Typeset:fruit' }
    ) {
        if ($Text -like '*/us') { Skip-OnWindows 'there is no /usr' }
        typeset -g fruit=1 FRUIT=2
        Set-Content 'two words' text
        (Get-Completion $Text) -ccontains ($Expected | ConvertTo-NativePath) | Should -BeTrue
    }
}

Describe 'The table view' {
    BeforeEach { Reset-Typeset }

    It 'fits 80 columns, one line to a parameter, with a long PATH' {
        $env:PATH = (1..40 | ForEach-Object { "/opt/tool$_/bin" }) -join ':'
        $lines = Get-ChildItem Typeset:/by-attribute/export | Out-String -Stream -Width 80
        $lines | Where-Object Length -GT 80 | Should -BeNullOrEmpty
        $lines -cmatch '^PATH ' | Should -Match '^PATH \(path\) +Scalar +Export +/opt/tool1/bin[:;]'
    }

    It 'shows <Row>' -ForEach @(
        @{ Path = 'list'; Row = "list Array ('a b' c '' 'it'\''s')" }
        @{ Path = 'map'; Row = "map Association (['a key']='two words')" }
        @{ Path = 'lib'; Row = 'lib (LIB) Array (a b)' }
        @{ Path = 'x'; Row = 'x Scalar Local 1,Export in' }
        @{ Path = 'by-scope/global/x'; Row = 'x Scalar Global out' }
    ) {
        typeset -g x=out list=('a b', 'c', '', "it's") map=(@{ 'a key' = 'two words' })
        typeset -gT LIB=a:b lib
        local -x x=in
        (Get-Item Typeset:/$Path | Out-String -Stream -Width 100) -replace ' +', ' ' | Should -Contain $Row
    }

    It 'has a text for an association' {
        typeset -A map=@{ k = 'two words' }
        "$Typeset:map" | Should -Be "[k]='two words'"
        (Get-TypesetVariable map | ConvertTo-Csv | ConvertFrom-Csv).Value | Should -Be "$Typeset:map"
    }

    It 'hides a value with -H in <_>' -ForEach 'Format-Table', 'Format-List' {
        typeset -H token=secret
        Get-TypesetVariable token | & $_ | Out-String | Should -Not -Match secret
        (Get-TypesetVariable token).Value | Should -Be secret
    }
}
