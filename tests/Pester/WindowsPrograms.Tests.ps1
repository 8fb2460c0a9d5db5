BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'On Windows, a program' -Skip:(-not $IsWindows) {
    BeforeAll {
        $here = "$TestDrive".Replace('\', '/')
        $null = New-Item "$TestDrive/bin/kit.cmd" -Value '@echo cmd %0' -Force
        Set-Content "$TestDrive/bin/kit.bat" '@echo bat'
        Set-Content "$TestDrive/bin/kit", "$TestDrive/bin/page.js" text
        Set-Content "$TestDrive/first.cmd" '@echo off', 'set "word=%~1"', 'set word', 'if not [%2]==[] echo more'
        Set-Content "$TestDrive/mixed.cmd" '@echo off', 'echo 1', '>&2 echo 2', 'echo 3', '>&2 echo 4', 'exit /b 7'
    }
    BeforeEach {
        Reset-Typeset
        $env:Path, $env:PATHEXT = "$TestDrive\bin;$env:Path", '.EXE;.CMD;.BAT;.JS'
    }

    It 'is found by PATHEXT, and gets its own path with backslashes' {
        Invoke-TypesetScript 'print -l $commands[kit] =kit; command -v kit' | Should -BeExactly (, "$here/bin/kit.cmd" * 3)
        (Invoke-TypesetScript 'kit; bin/kit; ''bin\kit.cmd''').Replace('"', '') | Should -Be (, "cmd $TestDrive\bin\kit.cmd" * 3)
        Invoke-TypesetScript 'PATHEXT=".BAT;.CMD"; kit; rehash; print $commands[kit]:t' | Should -Be bat, kit.bat
        Invoke-TypesetScript 'print $+commands[page]; command -v page || print none' | Should -Be 0, none
    }

    It 'gets its arguments whole' {
        Set-TypesetVariable words ($words = 'a b', 'q"x', 'c&d', '%OS%', '', 'e f\', 'g\"', '*', "$([char] 0xE9)$([char] 0x20AC)", "t`tu", '^!')
        Invoke-TypesetScript 'show "$words[@]"' | Should -BeExactly "<$($words -join '><')>"
    }

    It 'that is a batch file gets <_> as one word' -ForEach 'a b', 'a=b', 'a,b;c', 'a&touch ran', 'a|b', 'a>ran', '(a)', 'a^b', '!OS!', 'C:\a\' {
        Invoke-TypesetScript './first.cmd $1' -ArgumentList $_ | Should -BeExactly "word=$_"
        Test-Path ran | Should -BeFalse
    }

    It 'that is a batch file runs from a folder whose name has <_>' -ForEach 'a b', 'a&b', 'a (b)' {
        $null = New-Item "$_/on.cmd" -Value '@show %*' -Force
        Invoke-TypesetScript '$1/on "x y" "" z' -ArgumentList $_ | Should -BeExactly '<x y><><z>'
    }

    It 'fails alone for <Code>' -ForEach @(
        @{ Code = './first.cmd 50%'; Cause = 'percent sign' }
        @{ Code = './first.cmd ''"&touch ran'''; Cause = 'quote' }
        @{ Code = './first.cmd $''a\ntouch ran'''; Cause = 'newline' }
        @{ Code = './first.cmd ''a b\'''; Cause = 'last backslash' }
        @{ Code = './first.cmd ${(l:9000::x:)}'; Cause = 'too long' }
        @{ Code = 'show ${(l:40000::x:)}'; Cause = 'too long' }
        @{ Code = 'show <(print x)'; Cause = 'no descriptor above 2' }
        @{ Code = 'bin/page.js'; Cause = 'permission denied' }
    ) {
        $result = Invoke-TypesetScript "$Code; print `$?" -AsResult
        $result.Output | Should -Be "126`n"
        $result.Error | Should -BeLike "*$Cause*"
        Test-Path ran | Should -BeFalse
    }

    It 'gives <Printed> for <Code>' -ForEach @(
        @{ Code = './mixed.cmd 2>&1; print $?'; Printed = '1 2 3 4 7' }
        @{ Code = './mixed.cmd >f 2>&1; print $(<f)'; Printed = '1 2 3 4' }
        @{ Code = './mixed.cmd |& cat; print $pipestatus'; Printed = '1 2 3 4 7 0' }
        @{ Code = 'setopt nomultios; ./mixed.cmd 2>&1 >/dev/null | cat'; Printed = '2 4' }
        @{ Code = './mixed.cmd 2>/dev/null; ./mixed.cmd >NUL 2>&-'; Printed = '1 3' }
        @{ Code = '{ print a; show b; print c; show d } >f; show e >>f; print g >>f; cat f'; Printed = 'a <b> c <d> <e> g' }
        @{ Code = 'print -l 1 2 3 >f; { read a; head -1; read b } <f; print $a $b'; Printed = '2 1 3' }
        @{ Code = 'print -l 1 2 3 | { read a; head -1; read b; print $a $b }'; Printed = '2 1 3' }
        @{ Code = 'print -l a b | while read x; do show $x; done'; Printed = '<a> <b>' }
        @{ Code = 'cat <<< here; cat =(print file); cat </dev/null; cat <&-; print end'; Printed = 'here file end' }
        @{ Code = 'yes | head -1; print $pipestatus'; Printed = 'y 141 0' }
        @{ Code = 'while :; do print z; done | head -1'; Printed = 'z' }
        @{ Code = 'sleep 600 & kill $!; wait $!; print $?'; Printed = '143' }
        @{ Code = 'cmd /c exit 256 || print $?'; Printed = '256' }
        @{ Code = 'cd bin; cmd /c cd | read -r x; print -r $x:t'; Printed = 'bin' }
    ) {
        (Invoke-TypesetScript $Code -ErrorAction Stop) -join ' ' | Should -BeExactly $Printed
    }

    It 'passes megabytes of any bytes through <_>' -ForEach 'cat <in | cat | cat >out', 'cat in >>out', 'x=$(cat in; print .); print -rn -- ${x%.} | cat >out' {
        $bytes = [byte[]]::new(3MB)
        [Random]::new(1).NextBytes($bytes)
        [IO.File]::WriteAllBytes("$TestDrive/in", [Text.Encoding]::Latin1.GetBytes([Text.Encoding]::Latin1.GetString($bytes).Replace("`r", '.')))
        Remove-Item out -ErrorAction Ignore
        Invoke-TypesetScript $_
        (Get-FileHash out).Hash | Should -Be (Get-FileHash in).Hash
    }

    It 'takes many lines from PowerShell, or none of them' {
        (1..50000 | Invoke-TypesetScript cat).Count | Should -Be 50000
        1..50000 | Invoke-TypesetScript 'show x' | Should -Be '<x>'
    }

    It 'has all its output read before the next command''s, by a slow reader too' {
        Set-Content long (1..20000)
        Invoke-TypesetScript '{ cat long; print end } | { sleep 3; cat }' | Select-Object -Last 2 | Should -Be 20000, end
    }

    It 'ends with its descendants when the pipeline is stopped' {
        Copy-Item "$TestPrograms/*" (New-Item -ItemType Directory own)
        Set-Content wait.cmd '@own\sleep 600'
        $shell = New-TypesetRunspace
        $null = $shell.AddScript("Set-Location '$TestDrive'; Invoke-TypesetScript './wait.cmd | cat; : > after'").BeginInvoke()
        $sleeper = foreach ($try in 1..600) {
            if ($found = Get-Process sleep -ErrorAction Ignore | Where-Object Path -Like "$TestDrive\*") { $found; break }
            Start-Sleep -Milliseconds 100
        }

        $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(20000) | Should -BeTrue
        $sleeper.WaitForExit(20000), (Test-Path after) | Should -Be $true, $false
        $shell.Dispose()
    }
}

Describe 'On Windows, where no such program is found,' -Skip:(-not $IsWindows) {
    BeforeEach {
        Reset-Typeset
        $env:Path = "$TestDrive\none"
    }

    It '<Code> gives <Printed>' -ForEach @(
        @{ Code = 'dirname ''C:\a\b'' C:/a C:/ a/b/ a'; Printed = 'C:/a C:/ C:/ a .' }
        @{ Code = 'basename ''C:\a\b.sh'' .sh; basename -- a/b/'; Printed = 'b b' }
        @{ Code = 'uname; command uname -s'; Printed = 'Windows_NT Windows_NT' }
        @{ Code = 'print a >f; cat f - f <<< b; cat f | cat'; Printed = 'a b a a' }
        @{ Code = ': >f; [[ $(readlink -f ./x/../f) == $PWD/f ]] && print same'; Printed = 'same' }
        @{ Code = 'readlink -f none/f || print $?'; Printed = '1' }
        @{ Code = 'A=1 printenv A; printenv NONE || print $?'; Printed = '1 1' }
        @{ Code = 'cat -n f 2>/dev/null || print refused'; Printed = 'refused' }
    ) {
        (Invoke-TypesetScript $Code -ErrorAction Stop) -join ' ' | Should -BeExactly $Printed
    }
}
