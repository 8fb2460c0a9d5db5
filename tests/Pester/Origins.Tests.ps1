BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function Get-Place([object] $Origin) {
        if ($Origin.Kind -eq 'File') { "$(Split-Path -Leaf $Origin.Path):$($Origin.Line)" } else { "$($Origin.Kind)" }
    }

    function Get-OriginOf([string[]] $Name) { Get-TypesetVariable $Name | ForEach-Object { Get-Place $_.Origin } }

    function Get-Entry([string] $Name) { Get-TypesetVariable $Name -Element | ForEach-Object { "$($_.Value) $(Get-Place $_.Origin)" } }
}
AfterAll { Complete-TestFile }

Describe 'The origin of a parameter' {
    BeforeEach { Reset-Typeset }

    It 'is the shell, the environment or the session' {
        $env:INHERITED = 1
        $Typeset:typed = 1
        Get-OriginOf WORDCHARS, INHERITED, typed | Should -Be BuiltIn, Environment, Session
        Invoke-InRunspace { export A=1; Invoke-TypesetScript 'B=1'; (Get-TypesetVariable A, B).Origin.Kind } | Should -Be Session, Session
    }

    It 'is the file and line, through source, functions and eval' {
        $null = New-Item -ItemType Directory lib -Force
        Set-Content lib/inner.zsh '', 'a=1', 'later() {', '  b=$1', '}', 'eval "', '', 'c=1; made() { d=1; }"'
        Set-Content outer.zsh 'cd lib; source ../lib/./inner.zsh; cd ..', 'later 1; made', 'e=1', 'for f in 1; do', '(( g = 1 ))', 'done', 'read h <<<1', ': ${i:=1}'
        source ./outer.zsh
        Get-OriginOf a, b, c, d, e, f, g, h, i |
            Should -Be inner.zsh:2, inner.zsh:4, inner.zsh:6, inner.zsh:6, outer.zsh:3, outer.zsh:4, outer.zsh:5, outer.zsh:7, outer.zsh:8
        (Get-TypesetVariable a).Origin.Path | Should -Be (Convert-Path lib/inner.zsh)
    }

    It 'is the line of an import, in <_>' -ForEach Shell, DotEnv, Literal {
        Set-Content first.txt 'A=1', '', 'B=2'
        Set-Content second.txt 'C=3', 'A=4'
        Import-TypesetVariable first.txt, second.txt -Format $_ -Export
        Get-OriginOf A, B, C | Should -Be second.txt:2, first.txt:3, second.txt:1
    }

    It 'is the line of a PowerShell script' {
        Set-Content setup.ps1 'export A=1', 'Set-TypesetVariable B 1 -Global', "Invoke-TypesetScript 'C=1'", "'D=1' | Import-TypesetVariable", "'E=1' | source"
        ./setup.ps1
        Get-OriginOf A, B, C, D, E | Should -Be setup.ps1:1, setup.ps1:2, setup.ps1:3, setup.ps1:4, setup.ps1:5
    }

    It 'stays through what sets no value: <_>' -ForEach '(x=2)', ': $(x=2)', 'x=2 true', 'f() { local x=2 }; f', 'export x', 'typeset -gi x', 'typeset -gr x; x=2' {
        Set-Content first.zsh 'x=1'
        source ./first.zsh
        $null = Invoke-TypesetScript $_ -AsResult
        Get-OriginOf x | Should -Be first.zsh:1
    }

    It 'is in the list view' {
        $env:INHERITED = 1
        Get-TypesetVariable INHERITED | Format-List | Out-String | Should -Match 'Origin\s*: .*Environment'
    }
}

Describe 'The origins of elements' {
    BeforeEach {
        Reset-Typeset
        $env:DIRS = 'a:b'
        Register-TiedParameter DIRS dirs ':' -Global
    }

    It 'last through <Code>' -ForEach @(
        @{ Code = 'dirs+=(c)'; Entries = 'a Environment', 'b Environment', 'c rc:1' }
        @{ Code = 'DIRS=b:$DIRS'; Entries = 'b rc:1', 'a Environment', 'b Environment' }
        @{ Code = 'DIRS+=:a'; Entries = 'a Environment', 'b Environment', 'a rc:1' }
        @{ Code = 'dirs=(b c a)'; Entries = 'b Environment', 'c rc:1', 'a Environment' }
        @{ Code = 'dirs[1]=c'; Entries = 'c rc:1', 'b Environment' }
        @{ Code = 'dirs[1,0]=(c); dirs[2]=()'; Entries = 'c rc:1', 'b Environment' }
        @{ Code = 'typeset -gU dirs; dirs=(b $dirs); dirs+=(a)'; Entries = 'b rc:1', 'a Environment' }
        @{ Code = 'dirs+=(a); typeset -gU dirs'; Entries = 'a Environment', 'b Environment' }
        @{ Code = '(dirs=(c)); DIRS=c true; : $(dirs+=(c))'; Entries = 'a Environment', 'b Environment' }
    ) {
        Set-Content rc $Code
        source ./rc
        Get-Entry dirs | Should -Be $Entries
        Get-Entry DIRS | Should -Be $Entries
    }

    It 'last through a change of the environment' {
        Set-Content rc 'path=(/kit)'
        source ./rc
        $env:PATH = '/mine', $env:PATH -join [IO.Path]::PathSeparator
        Get-Entry path | Should -Be '/mine Environment', '/kit rc:1'
    }

    It 'come with keys that are subscripts' {
        Invoke-TypesetScript 'typeset -gA h=(k v); n=5'
        Get-TypesetVariable dirs, h, n -Element | ForEach-Object { "$($_.Name) $($_.Key) $($_.Value)" } | Should -Be 'dirs 1 a', 'dirs 2 b', 'h k v', 'n  5'
    }

    It 'can be removed one by one' {
        $env:DIRS = 'a:b:c:a'
        Get-TypesetVariable DIRS -Element | Where-Object Value -In a, c | Remove-TypesetVariable
        $env:DIRS | Should -Be b
    }

    It 'are not taken for the whole parameter, or for a file' {
        Set-Content dirs kept
        Get-ErrorId { Get-TypesetVariable dirs -Element | Set-TypesetVariable } | Should -Be InvalidOption
        Get-TypesetVariable dirs -Key 1 | Remove-Item
        $env:DIRS, (Get-Content dirs) | Should -Be b, kept
    }
}

Describe 'Typeset:/by-origin' {
    BeforeEach { Reset-Typeset }

    It 'has a folder for each kind and each file' {
        Set-Content app.env 'A=1'
        Import-TypesetVariable app.env
        $Typeset:mine = 1
        (Get-ChildItem Typeset:/by-origin).Name | Should -Be built-in, environment, session, app.env
        (Get-ChildItem Typeset:/by-origin/session).Name | Should -Be mine
        Get-Content Typeset:/by-origin/app.env/A | Should -Be 1
        Test-Path Typeset:/by-origin/built-in/A | Should -BeFalse
    }

    It 'keeps files of one name apart' {
        $files = 'api/.env', 'x/web/.env', 'y/web/.env', 'api/session'
        0..3 | ForEach-Object { New-Item $files[$_] -Value "V$_=1" -Force } | Import-TypesetVariable
        Get-ChildItem Typeset:/by-origin | Where-Object File | ForEach-Object { "$_ $((Get-ChildItem -LiteralPath $_.PSPath).Name)" } |
            Should -Be '.env@api V0', '.env@web@x V1', '.env@web@y V2', 'session@api V3'
    }
}

Describe 'Get-TypesetVariable -Scope' {
    BeforeEach { Reset-Typeset }

    It 'gives that scope''s own parameter' {
        Invoke-InRunspace {
            typeset x=0
            & { local x=1; & { local x=2 y; 'Global', 1, 2 | ForEach-Object { Get-TypesetVariable x -Scope $_ -ValueOnly }; (Get-TypesetVariable -Scope 1).Name } }
        } | Should -Be 0, 1, 2, x
    }

    It 'names the scopes when there is no such one' {
        Get-ErrorId { Get-TypesetVariable -Scope 7 } | Should -Be InvalidArgument
    }
}

Describe 'The changes of a script' {
    BeforeEach { Reset-Typeset }

    It 'are what differs at its end' {
        Invoke-TypesetScript 'same=1 gone=1 marked=1; list=(a); typeset -gA h=(k 1)'
        $env:LATE = 'set before'
        $changes = (Invoke-TypesetScript 'same=1; unset gone; export marked; list+=(b); h[k]=2; (( n = 2 )); (sub=1); f() { local l=1 }; f; : $RANDOM $LATE' -AsResult).Changes
        $changes | ForEach-Object { "$($_.Name):$($_.Before):$($_.After)" } | Should -Be gone:1:, 'h:[k]=1:[k]=2', 'list:a:a b', marked:1:1, n::2
    }

    It 'stay as they were when the parameter goes on changing' {
        $result = Invoke-TypesetScript 'list=(a)' -AsResult
        Invoke-TypesetScript 'list+=(b)'
        $result.Changes[0].After | Should -Be a
    }

    It 'are only told under -Isolated' {
        $env:SHLVL = 1
        $before = $env:PATH
        (Invoke-TypesetScript 'path+=(/kit)' -Isolated -AsResult).Changes.Name | Should -BeExactly PATH, path
        $env:PATH | Should -Be $before
    }

    It 'keep a hidden value out of every view' {
        $result = Invoke-TypesetScript 'typeset -gaH token=(secret)' -AsResult
        $element = Get-TypesetVariable token -Element
        foreach ($view in 'Out-String', 'Format-List', 'Format-Table') {
            $result, $result.Changes, $element | ForEach-Object { $_ | & $view | Out-String } | Should -Not -Match secret
        }
    }
}
