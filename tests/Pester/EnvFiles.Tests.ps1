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

    It 'have <_> as a plain name' -ForEach 'WATCH', 'histchars', 'status', 'PROMPT', 'Logging:Level', 'cluster.mode' {
        Set-Content .env "$_=a long text"
        Get-Complaint 'Import-TypesetVariable .env -Export' | Should -BeNullOrEmpty
        printenv $_ | Should -BeExactly 'a long text'
        (Export-TypesetVariable -Format Literal -WarningAction Ignore) -split "`n" | Should -Contain "$_=a long text"
    }

    It 'hold any text in the Literal format' {
        $Typeset:A, $Typeset:B = $values = ' x "y" #z $w\', "one`nEOF`n`nEND`n"
        Export-TypesetVariable A, B -Format Literal -Path out
        Get-Content out -TotalCount 1 | Should -BeExactly "A=$($values[0])"
        Reset-Typeset
        Import-TypesetVariable out -Format Literal
        $Typeset:A, $Typeset:B | Should -BeExactly $values
    }

    It 'are exported with the warning <Says>' -ForEach @(
        @{ Call = 'Export-TypesetVariable nothing* -Path out'; Says = 'no parameter matches*stays as it is' }
        @{ Call = 'Export-TypesetVariable PWD -Path .env'; Says = 'give -Format DotEnv' }
        @{ Call = 'typeset list=(1, 2); Export-TypesetVariable list -Format DotEnv'; Says = 'list' }
        @{ Call = '${env:a.b} = 1; Export-TypesetVariable'; Says = 'a.b' }
    ) {
        Set-Content out A=1
        "$(Get-Complaint $Call)" | Should -BeLike "Warning: *$Says*"
        Get-Content out | Should -Be A=1
    }

    It 'have no dialect' {
        Get-ErrorId { 'A=1' | Import-TypesetVariable -Format DotEnv -Dialect Bash } | Should -Be InvalidOption
        Get-ErrorId { Export-TypesetVariable PATH -Format DotEnv -Dialect Bash } | Should -Be InvalidOption
    }
}

Describe '-Update' {
    BeforeEach {
        Reset-Typeset
        $Typeset:PORT = '81'
        $file = Join-Path $TestDrive .env
    }

    It 'changes <Case>' -ForEach @(
        @{ Case = 'the value alone'; Old = "# c`n export PORT = 80  # web`n`nB='x'`n"; New = "# c`n export PORT = 81  # web`n`nB='x'`n" }
        @{ Case = 'each line of the name'; Old = "PORT=1`nPORT=2`n"; New = "PORT=81`nPORT=81`n" }
        @{ Case = 'a value of several lines'; Old = "PORT=`"a`nb`"`nB=1`n"; New = "PORT=`"81`"`nB=1`n" }
        @{ Case = 'no comment, and no other value'; Old = "#PORT=1`nB=`"`nPORT=2`n`"`n"; New = "#PORT=1`nB=`"`nPORT=2`n`"`nPORT=81`n" }
        @{ Case = 'no line end'; Old = "A=1`r`nB=2"; New = "A=1`r`nB=2`r`nPORT=81`r`n" }
        @{ Case = 'an empty file'; Old = ''; New = "PORT=81`n" }
    ) {
        [IO.File]::WriteAllText($file, $Old)
        Export-TypesetVariable PORT -Path .env -Update
        [IO.File]::ReadAllText($file) | Should -BeExactly $New
    }

    It 'keeps the encoding <_>' -Tag PowerShell7 -ForEach 'utf8BOM', 'unicode', 'bigendianunicode', 'latin1' {
        Set-Content .env "# caf$([char] 0xE9)", PORT=80 -Encoding $_
        Set-Content expected "# caf$([char] 0xE9)", PORT=81 -Encoding $_
        Export-TypesetVariable PORT -Path .env -Update
        Get-Content .env -AsByteStream | Should -Be (Get-Content expected -AsByteStream)
    }

    It 'changes and adds in a literal file' {
        [IO.File]::WriteAllText($file, "PORT<<END`n8`n0`nEND`nA=`"x`n")
        $Typeset:NEW = 'a "b" #c'
        Export-TypesetVariable PORT, NEW -Path .env -Format Literal -Update
        Get-Content .env | Should -BeExactly PORT=81, 'A="x', 'NEW=a "b" #c'
    }

    It 'leaves the file after <Call>' -ForEach @(
        @{ Call = 'PORT'; Old = 'A="open'; Id = 'InvalidSyntax' }
        @{ Call = 'PORT, nothing'; Old = 'PORT=80'; Id = 'ParameterNotFound' }
        @{ Call = ''; Old = 'PORT=80'; Id = 'InvalidOption' }
        @{ Call = 'PORT -Format Shell'; Old = 'PORT=80'; Id = 'InvalidOption' }
    ) {
        Set-Content .env $Old
        Get-Complaint "Export-TypesetVariable $Call -Path .env -Update" | Should -BeLike "${Id}: *"
        Get-Content .env | Should -BeExactly $Old
    }
}
