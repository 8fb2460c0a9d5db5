BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe '.env files and dumps' {
    BeforeEach { Reset-Typeset }

    It 'load alike from <Way>' -ForEach @(
        @{ Way = 'a path'; Code = { Import-TypesetVariable env.example -Export } }
        @{ Way = 'a piped file'; Code = { Get-Item env.example | Import-TypesetVariable -Export } }
        @{ Way = 'piped lines'; Code = { Get-Content env.example | Import-TypesetVariable -Export } }
    ) {
        Set-Content env.example 'LIST=["a","b"]', 'SHOP = Corner Shop', 'API-KEY=k', 'UID=1234'
        & $Code 3>&1 2>&1 | Should -BeNullOrEmpty
        printenv LIST SHOP API-KEY UID | Should -Be '["a","b"]', 'Corner Shop', k, 1234
    }

    It 'are read by -Format <Format>' -ForEach @(
        @{ Format = 'Shell'; Expected = 'a\nb' }
        @{ Format = 'DotEnv'; Expected = "a`nb" }
        @{ Format = 'Literal'; Expected = '"a\nb"' }
    ) {
        'K="a\nb"' | Import-TypesetVariable -Format $Format 3>&1 | Should -BeNullOrEmpty
        $Typeset:K | Should -BeExactly $Expected
    }

    It 'load what printenv wrote' {
        Skip-OnWindows 'env is a Unix program'
        env -i PWD=/there SHLVL=9 'TOKEN=a$b #c' printenv | Import-TypesetVariable -Export
        $env:TOKEN | Should -BeExactly 'a$b #c'
        $env:PWD | Should -Not -Be /there
    }

    It 'keep what was set before the call, given <Way>' -ForEach @(
        @{ Way = 'paths'; Code = { Import-TypesetVariable a.env, b.env -Export -NoClobber } }
        @{ Way = 'piped files'; Code = { Get-Item a.env, b.env | Import-TypesetVariable -Export -NoClobber } }
    ) {
        $env:A = 'mine'
        Set-Content a.env 'A=1', 'B=1'
        Set-Content b.env 'B=2'
        & $Code
        $env:A, $env:B | Should -Be mine, 2
    }

    It 'load none of several files when one is bad' {
        Set-Content a.env 'A=1', 'API-KEY=1'
        Set-Content b.env 'B="open'
        Get-ErrorId { Import-TypesetVariable a.env, b.env -Export } | Should -Be InvalidSyntax
        Test-Path Env:A, Env:API-KEY | Should -Be $false, $false
    }

    It 'are written so that they load again' {
        $Typeset:hard = $value = "~/it's `"`$x`"`r`n\"
        Export-TypesetVariable hard -Format DotEnv -Path out.env -WarningAction Ignore
        Reset-Typeset
        Import-TypesetVariable out.env -WarningAction Ignore
        $Typeset:hard | Should -BeExactly $value
    }

    It 'have no dialect' {
        Get-ErrorId { 'A=1' | Import-TypesetVariable -Format DotEnv -Dialect Bash } | Should -Be InvalidOption
        Get-ErrorId { Export-TypesetVariable PATH -Format DotEnv -Dialect Bash } | Should -Be InvalidOption
    }
}
