BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'On Windows, a list of folders' -Skip:(-not $IsWindows) {
    BeforeEach {
        Reset-Typeset
        $env:HOME, $env:Path = 'C:\h', 'C:\a;D:\b'
    }

    It 'is <Result> after <Line>, in a script and typed' -ForEach @(
        @{ Line = 'export PATH="$HOME/bin:$PATH"'; Result = 'C:\h/bin;C:\a;D:\b' }
        @{ Line = 'export PATH="${PATH}:E:/c"'; Result = 'C:\a;D:\b;E:/c' }
        @{ Line = 'export PATH=/opt/x:/opt/y:${PATH}'; Result = '/opt/x;/opt/y;C:\a;D:\b' }
        @{ Line = 'export PATH="E:/c;$PATH"'; Result = 'E:/c;C:\a;D:\b' }
        @{ Line = 'export PATH=E:/c${PATH:+:$PATH}'; Result = 'E:/c;C:\a;D:\b' }
        @{ Line = 'export Path="E:/c:$PATH"'; Result = 'E:/c;C:\a;D:\b' }
    ) {
        foreach ($dialect in 'Zsh', 'Bash', 'Yash') {
            Invoke-TypesetScript $Line -Dialect $dialect
            $env:Path | Should -BeExactly $Result -Because $dialect
            $env:Path = 'C:\a;D:\b'
        }

        . ([scriptblock]::Create($Line))
        $env:Path | Should -BeExactly $Result
    }

    It 'is <Result> after <Line>' -ForEach @(
        @{ Line = 'PATH+=:E:/c'; Result = 'C:\a;D:\b;E:/c' }
        @{ Line = 'PATH=~/bin:$PATH:~/last'; Result = 'C:\h/bin;C:\a;D:\b;C:\h/last' }
        @{ Line = 'path=(E:/c $path)'; Result = 'E:/c;C:\a;D:\b' }
        @{ Line = 'typeset -gU PATH; PATH="c:/A/:$PATH"'; Result = 'c:/A/;D:\b' }
        @{ Line = 'typeset -gU PATH path; path+=(''d:\B\'' ''"C:\a"'')'; Result = 'C:\a;D:\b' }
        @{ Line = 'PATH=''"C:\x;y":''$PATH; path[2]=()'; Result = '"C:\x;y";D:\b' }
    ) {
        Invoke-TypesetScript $Line
        $env:Path | Should -BeExactly $Result
    }

    It 'reaches a program in Windows'' form from an assignment in front of it' {
        Invoke-TypesetScript 'PATH=E:/c:$PATH $1/printenv PATH' -ArgumentList $TestPrograms | Should -BeExactly 'E:/c;C:\a;D:\b'
    }

    It 'is searched in a quoted entry, and not here for a last semicolon' {
        $null = New-Item 'a;b/found.cmd' -Value '@echo ran' -Force
        Set-Content 'a;b/found.sh' 'echo sourced'
        Set-Content here.cmd '@echo wrong'
        $env:Path = "`"$TestDrive\a;b`";"
        Invoke-TypesetScript 'found; . found.sh; here 2>/dev/null; print $?' | Should -Be ran, sourced, 127
        source found.sh | Should -Be sourced
    }

    It 'gives a tie of <Value> the elements <Elements>' -ForEach @(
        @{ Value = 'C:\a;D:\b'; Elements = 'C:\a|D:\b' }
        @{ Value = 'C:/a'; Elements = 'C:/a' }
        @{ Value = '\\host\share;C:\a'; Elements = '\\host\share|C:\a' }
        @{ Value = 'di=1;34:ln=2'; Elements = 'di=1;34|ln=2' }
    ) {
        $env:LIB = $Value
        Invoke-TypesetScript 'typeset -gT LIB lib; print -r ${(j:|:)lib}' | Should -BeExactly $Elements
    }
}

Describe 'On Windows, a path' -Skip:(-not $IsWindows) {
    BeforeAll {
        $null = New-Item "$TestDrive/rc/deep/b.sh", "$TestDrive/rc/a.sh", "$TestDrive/rc/_x (1)/c.sh" -Force
        $here = "$TestDrive".Replace('\', '/')
        $drive = $here.Substring(0, 2)
    }
    BeforeEach {
        Reset-Typeset
        $env:HOME, $env:RC, $env:DRIVE = "$TestDrive", "$TestDrive\rc", $drive
    }

    It 'gives <Printed> for <Code> in <Dialect>' -ForEach @(
        @{ Dialect = 'Zsh'; Code = 'cd $DRIVE/; pwd; cd ..; print $PWD ${PWD:h}'; Printed = 'DRIVE/|DRIVE/ DRIVE/' }
        @{ Dialect = 'Zsh'; Code = 'cd "$DRIVE\\"; pwd; cd -; pwd; cd /; pwd'; Printed = 'DRIVE/|HERE|DRIVE/' }
        @{ Dialect = 'Zsh'; Code = 'cd $DRIVE; pwd; cd ${DRIVE}rc; pwd'; Printed = 'HERE|HERE/rc' }
        @{ Dialect = 'Zsh'; Code = 'cd $RC; pwd; cd ''.\deep''; print $OLDPWD; cd ''..\..''; pwd'; Printed = 'HERE/rc|HERE/rc|HERE' }
        @{ Dialect = 'Zsh'; Code = 'cd rc; print -P %~; cd; pwd; cd ~/rc; pwd -P'; Printed = '~/rc|HERE|HERE/rc' }
        @{ Dialect = 'Zsh'; Code = 'cd ${PWD#?:}/rc; pwd'; Printed = 'HERE/rc' }
        @{ Dialect = 'Zsh'; Code = '[[ -d $DRIVE/ && -d rc/ && ! -e rc/a.sh/ ]] && print ${${:-$DRIVE/}:A}'; Printed = 'DRIVE/' }
        @{ Dialect = 'Zsh'; Code = 'CDPATH=.:$RC; cd deep; pwd'; Printed = 'HERE/rc/deep' }
        @{ Dialect = 'Zsh'; Code = 'f=$RC\\a.sh; print -l $f:h $f:t $f:e $f:t:r $f:A'; Printed = 'HERE/rc|a.sh|sh|a|HERE/rc/a.sh' }
        @{ Dialect = 'Zsh'; Code = 'f=''rc\deep\..\a.sh''; print -l $f:a $f:A $f:P'; Printed = 'HERE/rc/a.sh|HERE/rc/a.sh|HERE/rc/a.sh' }
        @{ Dialect = 'Zsh'; Code = 'f=''C:\a.b\c''; print -l $f:h:h $f:h:h:h "[$f:e]"'; Printed = 'C:/|C:/|[]' }
        @{ Dialect = 'Zsh'; Code = 'print -rl $RC/*.sh ~/rc/d*(/) $RC\\deep\\*'; Printed = 'HERE/rc/a.sh|HERE/rc/deep|HERE/rc/deep/b.sh' }
        @{ Dialect = 'Zsh'; Code = 'print -l $PWD/**/?.sh(:t)'; Printed = 'a.sh|b.sh|c.sh' }
        @{ Dialect = 'Zsh'; Code = 'setopt nocaseglob; print -r "$RC"/A.S*'; Printed = 'HERE/rc/a.sh' }
        @{ Dialect = 'Zsh'; Code = 'all=($DRIVE/*(/)); print ${#${(M)all:#${(j:/:)${(s:/:)PWD}[1,2]}}}'; Printed = '1' }
        @{ Dialect = 'Zsh'; Code = 'print ${${:-${PWD#?:}/rc/a.sh}:A}; print ${PWD#?:}/rc/*.sh(:t)'; Printed = 'HERE/rc/a.sh|a.sh' }
        @{ Dialect = 'Bash'; Code = 'for f in $RC/*.sh $HOME/rc/*/b.sh; do echo "$f"; done'; Printed = 'HERE/rc/a.sh|HERE/rc/deep/b.sh' }
        @{ Dialect = 'Bash'; Code = 'p=''rc\deep\*.sh'' d=''rc\deep''; echo $p $d/* "$d"/*'; Printed = 'rc/deep/b.sh rc/deep/b.sh rc/deep/b.sh' }
        @{ Dialect = 'Bash'; Code = 'IFS=; d=''rc\_x (1)''; echo $d/*'; Printed = 'rc/_x (1)/c.sh' }
        @{ Dialect = 'Bash'; Code = 'p=''C:\none\*.sh''; echo $p'; Printed = 'C:\none\*.sh' }
        @{ Dialect = 'Bash'; Code = 'echo ${RC#$HOME}; [[ $RC == $HOME* && -f $RC/a.sh ]] && echo inside'; Printed = '\rc|inside' }
        @{ Dialect = 'Bash'; Code = 'p=''a\.b''; case a.b in $p) echo escaped;; esac'; Printed = 'escaped' }
        @{ Dialect = 'Yash'; Code = 'for f in $RC/*.sh; do echo "$f"; done'; Printed = 'HERE/rc/a.sh' }
    ) {
        (Invoke-TypesetScript $Code -Dialect $Dialect -ErrorAction Stop) -join '|' |
            Should -BeExactly $Printed.Replace('HERE', $here).Replace('DRIVE', $drive)
    }

    It 'moves PowerShell to a root, and starts from one' {
        Invoke-TypesetScript 'cd $DRIVE/'
        $PWD.Path | Should -Be "$drive\"
        Invoke-TypesetScript 'pwd; cd ${RC#?:?}; pwd' | Should -Be "$drive/", "$here/rc"
    }

    It 'is the real one on a drive of PowerShell''s' {
        $null = New-PSDrive Work FileSystem "$TestDrive\rc"
        Set-Location Work:\
        Set-Content Work:\own.zsh 'print ${0:A}'
        Invoke-TypesetScript 'print $PWD *.sh' | Should -Be "$here/rc a.sh"
        $PWD.Path | Should -Be 'Work:\'
        source Work:\own.zsh | Should -Be "$here/rc/own.zsh"
        Invoke-TypesetScript 'cd deep'
        $PWD.ProviderPath | Should -Be "$TestDrive\rc\deep"
    }

    It 'leads a sourced file to its own folder, given <_>' -ForEach 'source .\rc\own.bash', 'source $env:RC\own.bash',
        'Invoke-TypesetScript -Dialect Bash ''. "$RC\own.bash"''', 'Invoke-TypesetScript -Dialect Bash ''. "rc\own.bash"''' {
        Set-Content rc/own.bash 'where() { (cd "${BASH_SOURCE[0]%/*}" && pwd); }', 'echo "$(cd "$(dirname "$BASH_SOURCE")" && pwd)"', 'where'
        & ([scriptblock]::Create($_)) | Should -Be "$here/rc", "$here/rc"
    }

    It 'is found by . in zsh with backslashes only' {
        Set-Content rc/own.zsh 'print -r ${0:h}'
        Invoke-TypesetScript '. $RC\\own.zsh' | Should -Be "$here/rc"
    }

    It 'may be longer than 260 characters' {
        $folder = New-Item -ItemType Directory (Join-Path $TestDrive ('n' * 150) ('m' * 150))
        Invoke-TypesetScript 'print text > $1/f; print $(<$1/f)' -ArgumentList $folder.FullName | Should -Be text
    }

    It 'is USERPROFILE for a HOME that is not set' {
        $env:HOME, $env:USERPROFILE = $null, "$TestDrive\rc"
        Invoke-TypesetScript 'print $HOME ~/x; cd; pwd' | Should -Be "$here/rc $here/rc/x", "$here/rc"
    }
}

Describe 'On Windows, the environment' -Skip:(-not $IsWindows) {
    BeforeEach {
        Reset-Typeset
        $env:FOO, $env:MixedName = 'old', 'mixed'
    }

    It 'shows <Printed> in <Code>, and then <After>' -ForEach @(
        @{ Code = 'foo=new printenv FOO; print $FOO'; Printed = 'new|old'; After = 'old' }
        @{ Code = 'f() { printenv FOO }; foo=new f; f'; Printed = 'new|old'; After = 'old' }
        @{ Code = 'f() { local -x foo=new; printenv FOO }; f; printenv FOO'; Printed = 'new|old'; After = 'old' }
        @{ Code = 'f() { local foo=own; printenv FOO }; f'; Printed = 'old'; After = 'old' }
        @{ Code = 'foo=own; unset foo; printenv FOO'; Printed = 'old'; After = 'old' }
        @{ Code = 'export foo=new; printenv FOO'; Printed = 'new'; After = 'new' }
        @{ Code = '(export foo=new; printenv FOO); printenv FOO'; Printed = 'new|old'; After = 'old' }
        @{ Code = 'export foo=1; export FOO=2; printenv foo'; Printed = '2'; After = '2' }
        @{ Code = 'export foo=1 FOO=2; foo=3; printenv FOO'; Printed = '3'; After = '3' }
        @{ Code = 'export FOO=2; export foo=1; printenv FOO'; Printed = '1'; After = '1' }
        @{ Code = 'export foo=new; unset foo FOO; printenv FOO || print none'; Printed = 'none'; After = '' }
        @{ Code = 'export foo=new; unset FOO foo; printenv FOO || print none'; Printed = 'none'; After = '' }
        @{ Code = 'print $MIXEDNAME $MixedName; MIXEDNAME=x printenv MixedName'; Printed = 'mixed mixed|x'; After = 'old' }
    ) {
        (Invoke-TypesetScript $Code) -join '|' | Should -BeExactly $Printed
        "$env:FOO" | Should -BeExactly $After
    }

    It 'loses a variable when both spellings are unset in later calls' {
        Invoke-TypesetScript 'export http_proxy=a HTTP_PROXY=a'
        unset HTTP_PROXY
        $env:http_proxy | Should -Be a
        unset http_proxy
        Test-Path Env:HTTP_PROXY | Should -BeFalse
    }

    It 'gives a program the spelling that was exported last, in a later call too' {
        export FOO=1
        export foo=2
        Invoke-TypesetScript 'printenv FOO' | Should -Be 2
        export FOO=3
        Invoke-TypesetScript 'printenv FOO' | Should -Be 3
        $env:FOO = 4
        Invoke-TypesetScript 'printenv FOO' | Should -Be 4
    }

    It 'has its old spelling and value after <_>' -ForEach 'local -x foo=new', 'local -x FOO=new', 'local -x Foo=1; & { local -x foo=2 }; $Typeset:Foo = "new"' {
        & ([scriptblock]::Create("$_; `$env:FOO; Invoke-TypesetScript 'printenv FOO'")) | Should -Be new, new
        (Get-ChildItem Env: | Where-Object Name -EQ foo | ForEach-Object { "$($_.Name)=$($_.Value)" }) | Should -BeExactly 'FOO=old'
        Invoke-TypesetScript 'print "${FOO}[$foo]"' | Should -Be 'old[]'
    }

    It 'passes on a name that is no parameter''s' {
        ${env:Kit(x86)} = 'kit'
        Invoke-TypesetScript 'printenv "Kit(x86)"' | Should -Be kit
    }
}

Describe 'On Windows, CRLF is a line end' -Skip:(-not $IsWindows) {
    BeforeEach {
        Reset-Typeset
        Set-Content two.cmd '@echo a', '@echo b'
        Set-Content two.txt a, b
        Set-Content inner.sh 'v=a\', 'b', 'read w <<E', 'c', 'E', 'echo "<$v$w>"'
    }

    It 'in <Code>' -ForEach @(
        @{ Code = 'printf "<%s>" $(./two.cmd)'; Printed = '<a><b>' }
        @{ Code = 'printf "<%s>" $(<two.txt) "$(<two.txt)"'; Printed = "<a><b><a`nb>" }
        @{ Code = './two.cmd | while read x; do printf "<%s>" "$x"; done'; Printed = '<a><b>' }
        @{ Code = 'mapfile -t l < two.txt; printf "<%s>" "${l[@]}"'; Printed = '<a><b>' }
        @{ Code = '. ./inner.sh'; Printed = '<abc>' }
        @{ Code = '. <(cat inner.sh)'; Printed = '<abc>' }
        @{ Code = 'eval "$(cat inner.sh)"'; Printed = '<abc>' }
        @{ Code = './two.cmd'; Printed = "a`nb" }
        @{ Code = "if true; then`r`n  echo '<a>'`r`nfi`r`n"; Printed = '<a>' }
    ) {
        (Invoke-TypesetScript $Code -Dialect Bash) -join "`n" | Should -BeExactly $Printed
    }

    It 'in a sourced file of <_>, whose function then runs' -Tag PowerShell7 -ForEach 'utf8NoBOM', 'utf8BOM', 'unicode' {
        Set-Content kit.sh 'kit() {', '  export KIT=$1', '}' -Encoding $_
        source .\kit.sh
        kit C:\tools\
        $env:KIT | Should -BeExactly 'C:\tools\'
    }
}

Describe 'On Windows, an export' -Skip:(-not $IsWindows) {
    BeforeEach { Reset-Typeset }

    It 'is new with rights for its owner and the system only' {
        typeset token=1
        Export-TypesetVariable token -Path new.zsh
        $rules = (Get-Acl new.zsh).GetAccessRules($true, $true, [Security.Principal.SecurityIdentifier])
        $rules.IdentityReference.Value | Sort-Object -Unique | Should -Be 'S-1-5-18', ([Security.Principal.WindowsIdentity]::GetCurrent().User.Value)
    }

    It 'replaces a file and leaves no draft' {
        $null = New-Item saved/state.zsh -Value old -Force
        typeset token=2
        Export-TypesetVariable token -Path saved\state.zsh
        (Get-ChildItem saved -Force).Name | Should -Be state.zsh
        Get-Content saved/state.zsh -Raw | Should -Match 'token=2'
    }
}
