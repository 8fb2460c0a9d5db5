BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'A bare word that looks like a number' {
    BeforeEach { Reset-Typeset }

    It 'keeps its spelling in <_>' -ForEach @(
        'Set-TypesetVariable v WORD', 'Set-TypesetVariable v -Value:WORD -Export', 'Set-TypesetVariable v WORD -Append'
        'Set-Item Typeset:/v WORD', 'New-Item Typeset:/v -Value WORD', 'Set-Content Typeset:/v WORD', 'Add-Content Typeset:/v WORD'
        'Set-TypesetVariable v WORD -Array', 'Set-TypesetVariable v WORD -Key k', 'Register-TiedParameter v list -Value WORD'
        'function f($word) { Set-TypesetVariable v $word -Global }; f WORD', 'function f($word) { $Typeset:v = $word }; f WORD'
        'function f($word) { export v=$word }; f WORD', 'function f($word) { export v="$word" }; f WORD'
        'typeset v=WORD', 'typeset v=(WORD)', 'Invoke-TypesetScript ''v=$1'' -ArgumentList WORD'
    ) {
        foreach ($word in '3.10', '0022', '30s', '1234e56', '0x1F', '1kb', '1.0', '7d') {
            Remove-TypesetVariable v
            $null = . Invoke-Code $_.Replace('WORD', $word)
            (Get-TypesetVariable v).Text | Should -BeExactly $word
        }
    }

    It 'keeps it in the list of <_>' -ForEach @(
        'Set-TypesetVariable v 1.10, x, 007', 'Set-Item Typeset:/v 1.10, x, 007', 'Set-Content Typeset:/v 1.10, x, 007'
        'typeset v=(1.10, "x", 007)', 'Invoke-TypesetScript ''v=("$@")'' -ArgumentList 1.10, x, 007'
    ) {
        . Invoke-Code $_
        $Typeset:v | Should -BeExactly '1.10', x, '007'
    }

    It 'keeps it as a key' {
        Set-TypesetVariable v x -Key 3.10
        $Typeset:v.Keys, (Get-TypesetVariable v -Key 3.10 -ValueOnly) | Should -BeExactly '3.10', x
    }

    It 'is the number <Number> in <Call>' -ForEach @(
        @{ Call = 'Set-TypesetVariable v 1kb -Integer'; Number = '1024' }
        @{ Call = 'Set-TypesetVariable v 0022 -Integer'; Number = '22' }
        @{ Call = 'integer v; Set-Item Typeset:/v 0x1F'; Number = '31' }
        @{ Call = 'Set-TypesetVariable v 3.10 -Float -Precision 1'; Number = '3.1' }
        @{ Call = 'Set-TypesetVariable v 1kb, 007 -Integer'; Number = '1024 7' }
    ) {
        . Invoke-Code $Call
        (Get-TypesetVariable v).Text | Should -BeExactly $Number
    }

    It 'is refused when two lists of a statement could be meant' {
        Get-Complaint 'Set-TypesetVariable v 1.10, 2 -PassThru | Where-Object Text -In 1.1, 2' | Should -BeLike 'InvalidSyntax: *quote them'
    }
}

Describe 'A location' {
    BeforeEach {
        Reset-Typeset
        $real = (New-Item -ItemType Directory place/bin -Force).Parent.FullName
        $null = New-PSDrive Work FileSystem $real
        Set-Location Work:/
    }
    AfterEach { Set-Location $TestDrive; Remove-PSDrive Work }

    It 'is the real folder in <_>' -ForEach @(
        'Set-TypesetVariable v (Resolve-Path bin)', 'Set-TypesetVariable v (Get-Item bin)', 'Set-TypesetVariable v "$PWD/bin"'
        'Set-TypesetVariable v (Get-Item bin).PSPath', 'Set-Item Typeset:/v (Join-Path $PWD bin)', '$Typeset:v = "$(Get-Location)/bin"'
        'export v=$PWD/bin', '$joined = Join-Path $PWD bin; export v=$joined', 'Set-Location bin; $Typeset:v = $PWD'
        '$kept = Get-Location; Set-Location $TestDrive; $Typeset:v = "$kept/bin"', 'typeset -a v; $Typeset:v.Add((Resolve-Path bin))'
        'Invoke-TypesetScript ''v=$1'' -ArgumentList (Resolve-Path bin)', '@{ v = Resolve-Path bin } | Import-TypesetVariable'
    ) {
        . Invoke-Code $_
        "$Typeset:v" | ConvertTo-NativePath | Should -BeExactly (Join-Path $real bin)
    }

    It 'is the real folder as an entry of PATH in <_>' -ForEach @(
        'Set-TypesetVariable path Work:/bin -Append', '$Typeset:path += "Work:/bin"', '$Typeset:path.Add("Work:/bin")'
        'export PATH="${PATH}$([IO.Path]::PathSeparator)Work:/bin"'
    ) {
        . Invoke-Code $_
        $Typeset:path[-1] | Should -BeExactly (Join-Path $real bin)
    }

    It 'is not looked for in text that was spelled out' {
        Set-TypesetVariable v 'Work:/bin'
        $Typeset:v | Should -BeExactly 'Work:/bin'
    }
}

Describe '-Append and -Prepend' {
    BeforeEach { Reset-Typeset }

    It 'give <Inner> for <Call>, and leave the outer value' -ForEach @(
        @{ Call = 'text X -Append'; Inner = 'abX' }
        @{ Call = 'text X -Prepend -Local'; Inner = 'Xab' }
        @{ Call = 'text X -Append -Scope Local'; Inner = 'abX' }
        @{ Call = 'list X, Y -Prepend'; Inner = 'X Y a b' }
        @{ Call = 'list X -Key 2 -Append -Local'; Inner = 'a bX' }
        @{ Call = 'number 5 -Append'; Inner = '12' }
        @{ Call = 'LIB X -Append'; Inner = 'a:b:X' }
        @{ Call = 'lib X -Prepend'; Inner = 'X a b' }
    ) {
        typeset -g text=ab list=('a', 'b')
        integer -g number=7
        Register-TiedParameter LIB lib : -Value a, b -Global
        $name = $Call.Split(' ')[0]
        $before = (Get-TypesetVariable $name).Text
        Invoke-Code "Set-TypesetVariable $Call; (Get-TypesetVariable $name).Text" | Should -BeExactly $Inner
        (Get-TypesetVariable $name).Text | Should -BeExactly $before
    }

    It 'refuse <Call> with <Id>' -ForEach @(
        @{ Call = 'number 1 -Prepend'; Id = 'TypeMismatch' }
        @{ Call = 'map x -Append'; Id = 'TypeMismatch' }
        @{ Call = 'number 1 -Append -Prepend'; Id = 'InvalidOption' }
    ) {
        integer number=7
        Set-TypesetVariable map @{ k = 'v' }
        . Get-Complaint "Set-TypesetVariable $Call" | Should -BeLike "${Id}: *"
        $Typeset:number, $Typeset:map.k | Should -Be 7, v
    }
}

Describe 'A change that does not fit' {
    BeforeEach {
        Reset-Typeset
        typeset -g word=hello list=('a', 'b')
    }

    It 'is refused, and the value stays: <_>' -ForEach @(
        'Set-ItemProperty Typeset:/word Base 16', 'Set-ItemProperty Typeset:/word Precision 2', 'Set-ItemProperty Typeset:/word Integer $true'
        'Set-ItemProperty Typeset:/word Width wide', 'Set-ItemProperty Typeset:/word Export perhaps', 'Set-ItemProperty Typeset:/word Separator ","'
        'Set-ItemProperty Typeset:/list Array $false', 'Set-ItemProperty Typeset:/list Integer $true', 'Set-ItemProperty Typeset:/list Associative $true'
        'Set-TypesetVariable word -Float -Global', 'Copy-Item Typeset:/word Typeset:/by-attribute/integer'
        'Register-TiedParameter word words :: -Global', 'Register-TiedParameter word words ([char] 0xE9) -Global'
    ) {
        Get-Complaint $_ | Should -Match '^(TypeMismatch|InvalidArgument|InvalidOption|InvalidTie): '
        typeset -p word list | Should -BeExactly 'typeset -g word=hello', 'typeset -g -a list=( a b )'
    }

    It 'is warned of: <Call>' -ForEach @(
        @{ Call = 'typeset -gi word'; Says = 'word has a new value' }
        @{ Call = 'Set-TypesetVariable n ten -Integer'; Says = 'counts as 0' }
        @{ Call = 'Set-TypesetVariable list -Export'; Says = 'programs get only text' }
    ) {
        Get-Complaint $Call | Should -BeLike "Warning: *$Says*"
    }

    It 'is not seen in <_>' -ForEach @(
        '$Typeset:n = "12"; Set-ItemProperty Typeset:/n Base 16', '$Typeset:list = "one"', 'Set-TypesetVariable list one -Global'
    ) {
        Get-Complaint $_ | Should -BeNullOrEmpty
    }

    It 'never comes of writing the properties back: <_>' -ForEach @(
        'typeset v=hello', 'typeset -i16 -Z8 v=255', 'typeset -E3 v=1.5', 'typeset -F2 -x v=1.5', 'typeset -rtL4 v=abc', 'typeset -aU v=(1, 2)'
        'Set-TypesetVariable v @{ k = 1 } -Integer', 'typeset -T v=a+b parts +', 'typeset -n v=word', 'typeset -uH v=x'
    ) {
        . Invoke-Code $_
        $before = Get-TypesetVariable v -AsPowerShell
        (Get-ItemProperty Typeset:/v).PSObject.Properties | Where-Object Name -NotLike PS* | ForEach-Object {
            Set-ItemProperty Typeset:/v $_.Name $_.Value 2>&1 3>&1 | Should -BeNullOrEmpty
        }

        Get-TypesetVariable v -AsPowerShell | Should -BeExactly $before
    }
}

Describe 'A text of digits' {
    BeforeEach {
        Reset-Typeset
        typeset -g n=8 list=(8, 2.5) map=@{ k = 8 }
    }

    It 'is warned of once where PowerShell takes it for a text: <_>' -ForEach @(
        '$Typeset:n += 5', '$Typeset:n = $Typeset:n + 5', '$Typeset:map["k"] += 5', '$same = $Typeset:list; $same[0] += 5', '$Typeset:n * 2'
        '1..3 | ForEach-Object { if ($Typeset:n -le 50) { } }', '$Typeset:list[1] -gt $Typeset:n', '$Typeset:map.k -lt 10'
    ) {
        @(Get-Complaint $_) -like 'Warning: * holds text, so *digits*' | Should -HaveCount 1
    }

    It 'is not warned of in <_>' -ForEach @(
        '$Typeset:n += "5"', '$Typeset:n + "px"', '"$Typeset:n" -lt 10', '1 + $Typeset:n', '$Typeset:n - 1', '$Typeset:n -eq 8'
        '$Typeset:map["k"] = [int] $Typeset:map["k"] + 80', '$Typeset:list + 1', '$Typeset:map.Count -gt 1', 'integer n; $Typeset:n * 2'
    ) {
        Get-Complaint $_ | Should -BeNullOrEmpty
    }
}

Describe 'A list of integers' {
    BeforeEach { Reset-Typeset }

    It 'counts in an associative array' {
        Set-TypesetVariable hits -Associative -Integer
        'a', 'b', 'a' | ForEach-Object { $Typeset:hits[$_] += 5 }
        $Typeset:hits.b++
        Set-TypesetVariable hits 2 -Key b -Append
        $Typeset:hits.a, $Typeset:hits.b | Should -Be 10, 8
        $Typeset:hits.Values | Should -BeOfType long
    }

    It 'evaluates and sorts as numbers in an array' {
        Set-TypesetVariable sizes 10, '3*3' -Array -Integer
        $Typeset:sizes[0] += 5
        $Typeset:sizes += '2**7'
        $Typeset:sizes | Sort-Object | Should -Be 9, 15, 128
        (Get-TypesetVariable sizes -Element).Value | Should -BeOfType long
    }

    It 'keeps its elements when one is no expression' {
        Set-TypesetVariable sizes 1, 2 -Integer -Global
        Get-ErrorId { $Typeset:sizes = 3, '4 +' } | Should -Be InvalidExpression
        $Typeset:sizes | Should -Be 1, 2
    }

    It 'is that of bash' {
        Invoke-TypesetScript 'declare -gAi hits=([a]=1+1)' -Dialect Bash
        $Typeset:hits.a += 1
        Get-TypesetVariable hits -AsScript -Dialect Bash | Should -BeExactly 'declare -Ai hits=([a]="3" )'
    }
}

Describe '-AsPowerShell' {
    BeforeEach { Reset-Typeset }

    It 'gives code that makes it again: <_>' -ForEach @(
        'typeset v=3.10', 'typeset v', 'typeset -i16 -Z8 v=255', 'typeset -E4 v=1.0/3', 'typeset -rxuL5 v=abc', 'typeset -n v=PATH'
        '$Typeset:v = "it''s $([char] 0x2019) `$(throw) `"q`"`r`n`0"', 'typeset -aU v=("one")', 'typeset -a v', 'Set-TypesetVariable v 1, -2 -Integer'
        'Set-TypesetVariable v a, 1, A, 2, "", 3 -Associative', 'Register-TiedParameter v parts ";" -Value a, b -Export -Unique'
    ) {
        . Invoke-Code $_
        $before, $code = (Get-TypesetVariable v -AsScript 3>$null), (Get-TypesetVariable v -AsPowerShell)
        Reset-Typeset
        . Get-Complaint $code | Should -BeNullOrEmpty
        (Get-TypesetVariable v -AsScript 3>$null), (Get-TypesetVariable v -AsPowerShell) | Should -BeExactly $before, $code
    }

    It 'names the scope of a parameter that is not the caller''s' {
        typeset -g v=1
        Get-TypesetVariable v -AsPowerShell | Should -BeExactly "Set-TypesetVariable v '1' -Global"
    }
}
