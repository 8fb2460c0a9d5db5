BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'source' {
    BeforeEach { Reset-Typeset }

    It 'runs a file with its arguments, of which none is a flag' {
        Set-Content tool.sh 'printf "<%s>" "$@"; export KIT=on'
        source ./tool.sh -Global 'a b' '$(x)' | Should -Be '<-Global><a b><$(x)>'
        $env:KIT | Should -Be on
    }

    It 'has the file in $_, by which nvm finds its folder' {
        Set-Content tool.zsh 'print -r -- ${_:t}'
        Invoke-TypesetScript ': earlier'
        source ./tool.zsh | Should -Be tool.zsh
    }

    It 'has the name of its own shell in $0' {
        Set-Content tool.bash 'echo $0; later() { echo $0; }'
        (source ./tool.bash), (later) | Should -Be bash, bash
    }

    It 'finds a bare name here, and then on PATH' {
        $null = New-Item -ItemType Directory bin -Force
        Set-Content bin/wrapper.sh 'echo on PATH'
        $env:PATH = "$TestDrive/bin", $env:PATH -join [IO.Path]::PathSeparator
        source wrapper.sh | Should -Be 'on PATH'
        Set-Content wrapper.sh 'echo here'
        source wrapper.sh | Should -Be here
    }

    It 'lets a .bashrc past its guard, and leaves its EXIT trap alone' {
        Set-Content .bashrc 'case $- in *i*) ;; *) return ;; esac', 'trap "echo ended" EXIT', 'echo loaded'
        source ./.bashrc | Should -Be loaded
    }

    It 'runs the text that is piped to it' {
        'pick() {', '  export PICK=$1', '}' | source
        pick two
        $env:PICK | Should -Be two
    }

    It 'runs each file that is piped to it' {
        Set-Content 1.rc 'order=1'
        Set-Content 2.rc 'order+=2'
        Get-ChildItem *.rc | source
        $Typeset:order | Should -Be 12
    }

    It 'gives a file what is piped to it as its input' {
        Set-Content ask.sh 'read answer'
        'yes' | source ./ask.sh
        $Typeset:answer | Should -Be yes
    }

    It 'declares in the scope of its caller, or with -Global at the top' {
        Set-Content rc.zsh 'typeset kept=1'
        & { source ./rc.zsh; $Typeset:kept } | Should -Be 1
        Test-Path Typeset:/kept | Should -BeFalse
        & { local kept=mine; source -Global ./rc.zsh; $Typeset:kept } | Should -Be mine
        $Typeset:kept | Should -Be 1
    }

    It 'refuses <Line>' -ForEach @(
        @{ Line = 'source'; Message = 'give a file*' }
        @{ Line = 'source ./absent.sh'; Message = '*no such file*absent.sh' }
        @{ Line = 'source -x f'; Message = 'bad option: -x' }
        @{ Line = 'source ./Activate.ps1'; Message = '*write . ./Activate.ps1' }
    ) {
        "$(& ([scriptblock]::Create($Line)) 2>&1)" | Should -BeLike $Message
        $LASTEXITCODE | Should -Be 1
    }
}

Describe 'A sourced function' {
    BeforeEach {
        Reset-Typeset
        'show() { printf "<%s>" "$@"; echo }', 'ends() { return $1 }' | source
    }

    It 'gets its arguments as they are written' {
        show -v -ErrorAction 007 1.10 0x1F 1kb a,b -x:y --lts=* 'a b' '' -- -? |
            Should -Be '<-v><-ErrorAction><007><1.10><0x1F><1kb><a,b><-x:y><--lts=*><a b><><--><-?>'
    }

    It 'takes a value as data, and a list as one word for each element' {
        $value, $list = '$(touch ran) *', @('a b', 'c')
        show $value $list @list | Should -Be '<$(touch ran) *><a b><c><a b><c>'
    }

    It 'gets them so through a wrapper too' {
        function Invoke-Splat { show @args }
        function Invoke-List { show $args $args[0] }
        Invoke-Splat 20.10 0.1 007 -x:y a= b | Should -Be '<20.10><0.1><007><-x:y><a=><b>'
        Invoke-List 20.10 0.1 | Should -Be '<20.10><0.1><20.10>'
    }

    It 'is told from one whose name differs in case or has colons' {
        'Up() { echo upper }', 'up() { echo lower }', 'log::info() { echo info }' | source
        $(up; Up; log::info) | Should -Be lower, upper, info
    }

    It 'comes and goes under -WhatIf too' {
        $WhatIfPreference = $true
        'once() { unset -f once; echo ran }' | source
        once | Should -Be ran
        Test-Path Function:once | Should -BeFalse
    }

    It 'does not pass to the next block of a runspace that is reused' -Tag PowerShell7 {
        1, 2 | ForEach-Object -ThrottleLimit 1 -Parallel {
            Import-Module $using:Manifest
            "task$_() { : }" | source
            (Get-Command task1, task2 -ErrorAction Ignore).Name
        } | Should -Be task1, task2
    }

    It 'reads pipeline input' {
        'count() { local lines=(${(f)"$(cat)"}); print $#lines }' | source
        'a', 2, $TestDrive | count | Should -Be 3
    }

    It 'gives its status to $LASTEXITCODE and $?' {
        ends 3
        $?, $LASTEXITCODE | Should -Be $false, 3
        ends 0
        $?, $LASTEXITCODE | Should -Be $true, 0
    }

    It 'goes with && and ||' -Tag PowerShell7 {
        Invoke-Code 'ends 0 && "and"; ends 1 && "wrong"; ends 1 || "or"' | Should -Be 'and', 'or'
    }

    It 'throws for a status only when programs do' {
        $ErrorActionPreference = 'Stop'
        $Error.Clear()
        ends 2
        $Error.Count | Should -Be 0
        $PSNativeCommandUseErrorActionPreference = $true
        Get-ErrorId { ends 2 } | Should -Be NonZeroStatus
    }

    It 'succeeds although it wrote to standard error' {
        'warn() { echo careful >&2 }' | source
        warn 2>$null
        $? | Should -BeTrue
    }

    It 'scopes its declarations as the shell does' {
        'declares() { typeset own=1; shared=$seen; export OUT=1 }' | source
        & { local seen=caller; declares }
        Test-Path Typeset:/own | Should -BeFalse
        $Typeset:shared, $env:OUT | Should -Be caller, 1
    }

    It 'keeps the dialect that it was written in' {
        Set-Content first.bash 'first() { local list=("$@"); echo "${list[0]}"; }'
        source ./first.bash
        first a b | Should -Be a
    }

    It 'moves PowerShell to the folder that it changes to' {
        $null = New-Item -ItemType Directory 'a[1]'
        'into() { cd $1 }' | source
        into 'a[1]'
        Split-Path -Leaf $PWD | Should -Be 'a[1]'
    }

    It 'follows a new definition, and brings the commands of those that it defines' {
        'lazy() { lazy() { echo loaded }; extra() { echo more }; lazy }' | source
        $(lazy; lazy; extra) | Should -Be loaded, loaded, more
    }

    It 'goes when <Line>' -ForEach @(
        @{ Line = 'unset -f show' }
        @{ Line = 'Invoke-TypesetScript "unfunction show"' }
        @{ Line = '"off() { unset -f show off }" | source; off' }
        @{ Line = 'Remove-Module Typeset' }
    ) {
        & ([scriptblock]::Create($Line))
        Test-Path Function:show | Should -BeFalse
    }

    It 'stays when a subshell unsets it' {
        Invoke-TypesetScript '(unset -f show)'
        show a | Should -Be '<a>'
    }

    It 'stands in front of a program' {
        'uname() { echo "not $(command uname)" }' | source
        uname | Should -BeLike 'not *'
    }

    It 'replaces no function, cmdlet or alias' {
        function greet { 'mine' }
        'greet() { echo theirs }', 'Get-Date() { echo theirs }', 'cd() { echo theirs }', 'export() { echo theirs }' | source
        greet | Should -Be mine
        Get-Date | Should -BeOfType datetime
        Test-Path Function:cd | Should -BeFalse
        export A=1 | Should -BeNullOrEmpty
    }

    It 'leaves a function that has taken its name since' {
        function global:show { 'mine' }
        try {
            unset -f show
            show | Should -Be mine
        } finally {
            Remove-Item Function:show
        }
    }
}

Describe 'Invoke-TypesetScript' {
    BeforeEach { Reset-Typeset }

    It 'makes commands only of the functions that -ExportFunction matches' {
        Invoke-TypesetScript 'one() { : }'
        Invoke-TypesetScript 'two() { echo hi }; three() { : }' -ExportFunction tw*
        two | Should -Be hi
        Test-Path Function:one, Function:three | Should -Be $false, $false
    }

    It 'runs at the top level under -Global' {
        function Import-Profile { Invoke-TypesetScript 'typeset kept=1; typeset -U path' -Global }
        $before = $env:PATH.Split([IO.Path]::PathSeparator) | Select-Object -Unique
        Import-Profile
        $Typeset:kept | Should -Be 1
        $Typeset:path | Should -Be $before
    }

    It 'gives the script a line for each object' {
        'a', 1.5, $null, "b`nc" | Invoke-TypesetScript 'while read x; do print "<$x>"; done' | Should -Be '<a>', '<1.5>', '<b>', '<c>'
        Set-Content rest.zsh 'read first; tr c d'
        'z', 'c', 'b' | Invoke-TypesetScript -Path rest.zsh | Should -Be d, b
    }

    It 'runs the files that are piped to it' {
        Set-Content piped.zsh 'print ran'
        Get-Item piped.zsh | Invoke-TypesetScript | Should -Be ran
    }

    It 'makes $? false after a status that is not zero, and throws nothing' {
        $ErrorActionPreference = 'Stop'
        $(Invoke-TypesetScript false; $?; Invoke-TypesetScript true; $?) | Should -Be $false, $true
        $PSNativeCommandUseErrorActionPreference = $true
        Get-ErrorId { Invoke-TypesetScript 'return 4' } | Should -Be NonZeroStatus
        (Invoke-TypesetScript 'return 4' -AsResult).ExitCode | Should -Be 4
    }
}
