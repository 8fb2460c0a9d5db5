BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'Shell code that calls PowerShell' {
    BeforeAll {
        function Show-Arguments { ($args | ForEach-Object { "<$_>" }) -join '' }
        function Get-Seen { "$Typeset:x $env:X $(Split-Path -Leaf $PWD)" }
        filter Get-Upper { $_.ToUpper() }
    }
    BeforeEach { Reset-Typeset }

    It 'finds functions and cmdlets, in substitutions and pipelines too' {
        Invoke-TypesetScript 'print -r $(Join-Path a b); print -l x y | Get-Upper | tr X Z' | Should -Be (Join-Path a b), Z, Y
    }

    It 'passes words as data' {
        Invoke-TypesetScript 'Show-Arguments ''$(throw 1)'' "a b" "" "; exit" @x -v --all' |
            Should -Be '<$(throw 1)><a b><><; exit><@x><-v><--all>'
    }

    It 'names parameters with a dash, up to --' {
        function Get-Pair([string] $Left, [string] $Right, [switch] $Loud) { "$Left|$Right|$Loud" }
        Invoke-TypesetScript 'Get-Pair -Right b -Loud a; Get-Pair -- -Right' | Should -Be 'a|b|True', '-Right||False'
        Invoke-TypesetScript 'Get-Pair -Left:"a b"; Write-Output -5 -x' | Should -Be 'a b||False', '-5', '-x'
    }

    It 'shows them its locals, its environment and its folder' {
        $null = New-Item -ItemType Directory below -Force
        $script = 'f() { local x=1; local -x X=2; Get-Seen; (x=3 X=4; cd below; Get-Seen); X=5 Get-Seen | cat }; f'
        $here = Split-Path -Leaf $PWD
        Invoke-TypesetScript $script | Should -Be "1 2 $here", '3 4 below', "1 5 $here"
        $env:X, (Split-Path -Leaf $PWD) | Should -Be $null, $here
    }

    It 'sees what they set, except from a subshell' {
        function Set-Both([string] $Value) { $Typeset:x = $Value; $env:X = $Value }
        Invoke-TypesetScript 'Set-Both 1; print $x $X; (Set-Both 2; print $x $X); Set-Both 3 | cat; print $x $X' |
            Should -Be '1 1', '2 2', '1 1'
        $env:X | Should -Be 1
    }

    It 'lets them call the shell''s functions in turn' {
        function Invoke-Back { inner 2 }
        'inner() { print $x $1 }', 'outer() { local x=1; Invoke-Back }' | source
        outer | Should -Be '1 2'
    }

    It 'takes a failure as a status: <Body>' -ForEach @(
        @{ Body = 'throw "bad"'; Status = 1; Text = 'Invoke-It: bad' }
        @{ Body = 'Write-Error bad -ErrorAction Continue'; Status = 1; Text = 'Invoke-It: bad' }
        @{ Body = 'if ($IsWindows) { & $env:ComSpec /c exit 7 } else { sh -c "exit 7" }'; Status = 7; Text = '' }
        @{ Body = 'exit 5'; Status = 5; Text = '' }
        @{ Body = 'Get-Item absent -ErrorAction SilentlyContinue'; Status = 0; Text = '' }
    ) {
        Set-Item Function:Invoke-It $Body
        Invoke-TypesetScript 'said=$(Invoke-It 2>&1); print -r "$?:$said"' | Should -Be "${Status}:$Text"
    }

    It 'keeps break and continue from leaving the script' {
        function Invoke-Break { break }
        $(foreach ($turn in 1, 2) { Invoke-TypesetScript 'Invoke-Break; print after' }) | Should -Be after, after
    }

    It 'leaves a loop''s input to the loop' {
        Invoke-TypesetScript 'print -l a b | while read x; do Show-Arguments $x; done' | Should -Be '<a>', '<b>'
    }

    It 'writes objects that have no text as PowerShell shows them' {
        function Get-Row { [pscustomobject] @{ Name = 'a'; Size = 1 } }
        Invoke-TypesetScript 'Get-Row' | Should -Be 'Name Size', '---- ----', 'a       1'
    }

    It 'prefers a shell function, a builtin and a program' {
        function echo { 'PowerShell' }
        function uname { 'PowerShell' }
        Invoke-TypesetScript 'Get-Upper() { print shell }; Get-Upper; echo builtin; uname' | Should -Not -Contain PowerShell
    }

    It 'finds them with command -v, but none of PowerShell''s own <_>' -ForEach prompt, help, man, gci, Get-Nothing, typeset_none {
        $env:PATH = ''
        Invoke-TypesetScript "command -v Get-Upper; command -v $_ || print none" | Should -Be Get-Upper, none
    }

    It 'sees none under -Isolated' {
        (Invoke-TypesetScript 'Show-Arguments a' -Isolated -AsResult).ExitCode | Should -Be 127
    }
}
