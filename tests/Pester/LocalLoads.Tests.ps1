BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function Get-State {
        Invoke-TypesetScript 'typeset -p old num list h DIRS dirs new NEW PATH path; functions; alias; setopt; zstyle -L; hash -d; umask; pwd' 2>&1 | ForEach-Object { "$_" }
        Get-ChildItem Env: | ForEach-Object { "$($_.Name)=$($_.Value)" }
        (Get-ChildItem Function:).Name
    }
}
AfterAll { Complete-TestFile }

Describe 'A load with -Local' {
    BeforeEach {
        Reset-Typeset
        'cd .; export old=1 DIRS=a:b; typeset -gi num=1; list=(a b); typeset -gA h=(k v); kept() { print old }' | source -Global
    }

    It 'undoes <_>' -ForEach @(
        'old=2 new=1; export NEW=1'
        'unset old list h PATH'
        'readonly old new=1; typeset -gr list'
        'typeset -g +x old; typeset -gxZ5 num; typeset -gU path'
        'old=(x y); typeset -gF num; unset h; h=text'
        'typeset -gT DIRS dirs; dirs+=(c)'
        'path=(/kit $path); list[1]=x; h[j]=w'
        'typeset -U path; path+=(/kit); typeset new=1'
        'setopt extendedglob nobeep; alias ll=ls; zstyle :a b c; hash -d w=/'
        'kept() { print new }; added() { }'
        'unfunction kept'
        'cd ..'
    ) {
        $code = $_
        $before = Get-State
        & { $code | source -Local; "$(Get-State)" | Should -Not -Be "$before" }
        Get-State | Should -Be $before
        kept | Should -Be old
    }

    It 'undoes a umask and an exported function' -Skip:$IsWindows {
        $before = Get-State
        & { Invoke-TypesetScript -Local -Dialect Bash 'umask 057; f() { :; }; export -f f' }
        Get-State | Should -Be $before
    }

    It 'undoes what bash lets outlast a local' {
        & { Invoke-TypesetScript -Local -Dialect Bash 'f() { export NEW; }; NEW=1 f' }
        Test-Path Typeset:NEW | Should -BeFalse
    }

    It 'brings a tie back that it ended' {
        Register-TiedParameter DIRS dirs ':' -Global
        & { 'unset dirs' | source -Local }
        $Typeset:dirs += 'c'
        $env:DIRS | Should -Be a:b:c
    }

    It 'ends when its scope throws, is stopped or the script fails' {
        try { & { 'old=2' | source -Local; throw 'failed' } } catch { $env:old | Should -Be 1 }
        & { 'old=2' | source -Local; 1; 2 } | Select-Object -First 1 | Out-Null
        & { 'old=2; )' , 'x' | source -Local; 'old=3; : ${nothing?}' | source -Local } 2>$null
        $env:old | Should -Be 1
    }

    It 'nests, and gives each origin back' {
        $origin = (Get-TypesetVariable old).Origin
        & { 'old=2' | source -Local; & { 'old=3' | source -Local; 'old=4' | source -Local; $env:old }; $env:old } | Should -Be 4, 2
        $env:old | Should -Be 1
        (Get-TypesetVariable old).Origin | Should -Be $origin
    }

    It 'may end before a load that began later' {
        function First { begin { 'old=2; path+=(/one)' | source -Local } end { 1 } }
        function Second { begin { 'old=3; path+=(/two)' | source -Local } end { $env:old; $Typeset:path -match '/(one|two)$' } }
        $before = $env:PATH
        (First | Second)[0] | Should -Be 3
        $env:old, $env:PATH | Should -Be 1, $before
    }

    It 'leaves what others changed meanwhile' {
        & {
            'old=2 num=2; list=(x b); h[j]=w; path=(/kit $path); setopt extendedglob; added() { }' | source -Local
            $env:old = 'mine'
            $env:OTHER = 'mine'
            $env:PATH += [IO.Path]::PathSeparator + '/mine'
            'list+=(mine); h[mine]=1; export num; setopt kshglob; mine() { }' | source
        }
        $env:old, $env:OTHER, $env:num, "$Typeset:list" | Should -Be mine, mine, 1, 'a b mine'
        $Typeset:h.Keys | Sort-Object | Should -Be k, mine
        $Typeset:path -match '^/(kit|mine)$' | Should -Be /mine
        (Get-TypesetOption extendedglob, kshglob).Value | Should -Be $false, $true
        Test-Path Function:added, Function:mine | Should -Be $false, $true
    }

    It 'takes in what its own commands change' {
        & { 'pick() { export old=$1 NEW=1 }' | source -Local; pick 2; $env:old } | Should -Be 2
        $env:old, $env:NEW | Should -Be 1, $null
    }

    It 'imports over a caller''s local, and names that no parameter can have' {
        Set-Content .env 'old=2', 'API-KEY=k', 'UID=7'
        & { local -x old=outer; & { Import-TypesetVariable .env -Export -Local; $env:old, ${env:API-KEY}, $env:UID }; $env:old } | Should -Be 2, k, 7, outer
        $env:old, ${env:API-KEY}, $env:UID | Should -Be 1, $null, $null
    }

    It 'leaves nothing of overlapping parallel blocks' -Tag PowerShell7 {
        $gate = [Threading.Barrier]::new(2)
        1, 2 | ForEach-Object -Parallel {
            Import-Module $using:Manifest
            $turn = $using:gate
            & {
                if ($_ -eq 2) { $turn.SignalAndWait() }
                "old=block$_" | Import-TypesetVariable -Export -Local
                if ($_ -eq 1) { $turn.SignalAndWait() }
                $turn.SignalAndWait()
                if ($_ -eq 2) { $turn.SignalAndWait() }
            }
            if ($_ -eq 1) { $turn.SignalAndWait() }
        }
        $env:old | Should -Be 1
    }

    It 'is refused at the top level, and loads nothing: <_>' -ForEach "'x=1' | source -Local", "Invoke-TypesetScript 'x=1' -Local", "'x=1' | Import-TypesetVariable -Local" {
        $told, $isSet = Invoke-InRunspace ([scriptblock]::Create("""`$($_ 2>&1)""; Test-Path Typeset:x"))
        $told | Should -Match 'top level never ends'
        $isSet | Should -BeFalse
    }
}

Describe 'A named reference' {
    BeforeEach { Reset-Typeset }

    It 'is made by Set-TypesetVariable, and read and written through' {
        $Typeset:list = 'a', 'b'
        Set-TypesetVariable ref list -Reference
        Set-TypesetVariable second 'list[2]' -Reference
        $Typeset:ref += 'c'
        $Typeset:second = 'x'
        "$Typeset:list", $Typeset:second | Should -Be 'a x c', x
        Get-TypesetVariable ref -AsScript | Should -BeLike 'typeset *-n ref=list'
    }

    It 'is an item property, and is itself what is removed' {
        $Typeset:x = 'value'
        $Typeset:ref = 'x'
        Set-ItemProperty Typeset:ref Reference $true
        $Typeset:ref, (Get-ItemPropertyValue Typeset:ref Reference) | Should -Be value, $true
        Set-ItemProperty Typeset:ref Reference $false
        $Typeset:ref | Should -Be x
        typeset -gn ref
        Remove-TypesetVariable ref
        Test-Path Typeset:x, Typeset:ref | Should -Be $true, $false
    }

    It 'reaches a caller''s local past a function''s own' {
        function Set-Result([string] $Name) { local -n out=$Name; local result=mine; $Typeset:out = 'given' }
        & { local result; Set-Result result; $Typeset:result } | Should -Be given
    }

    It 'takes no type' {
        Get-ErrorId { Set-TypesetVariable ref x -Reference -Integer } | Should -Be InvalidOption
    }
}
