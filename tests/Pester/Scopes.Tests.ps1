BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'A local' {
    BeforeEach { Reset-Typeset }

    It 'ends with <Way>' -ForEach @(
        @{ Way = 'return'; Code = { function f { local -x FOO=1; $env:FOO; return }; f } }
        @{ Way = 'throw'; Code = { function f { local -x FOO=1; printenv FOO; throw 'x' }; try { f } catch { } } }
        @{ Way = 'break'; Code = { function f { local -x FOO=1; $env:FOO; break }; foreach ($i in 1, 2) { f } } }
        @{ Way = 'exit'; Code = { Set-Content s.ps1 'local -x FOO=1; $env:FOO; exit 3'; ./s.ps1 } }
        @{ Way = 'Select-Object -First'; Code = { & { local -x FOO=1; $env:FOO; 2 } | Select-Object -First 1 } }
        @{ Way = 'Invoke()'; Code = { { local -x FOO=1; $env:FOO }.Invoke() } }
        @{ Way = 'a method'; Code = { class Sample { static [string] Run() { local -x FOO=1; return $env:FOO } }; [Sample]::Run() } }
        @{ Way = 'a module function'; Code = { & (New-Module { function f { local -x FOO=1; $env:FOO } }) { f } } }
        @{ Way = 'a cmdlet call'; Code = { & { Set-TypesetVariable FOO 1 -Export -Local; $env:FOO } } }
        @{ Way = 'shell code'; Code = { & { Invoke-TypesetScript 'local -x FOO=1'; $env:FOO } } }
    ) {
        . $Code | Should -Be 1
        Test-Path Env:FOO, Typeset:/FOO | Should -Be $false, $false
        Get-PSDrive TypesetLocals* | Should -BeNullOrEmpty
    }

    It 'ends when its pipeline is stopped' {
        $shell = New-TypesetRunspace
        $null = $shell.AddScript('& { local -x FOO=1; Start-Sleep 60 }').BeginInvoke()
        foreach ($try in 1..200) { if (-not $env:FOO) { Start-Sleep -Milliseconds 50 } }
        $env:FOO | Should -Be 1
        $shell.Stop()
        $env:FOO | Should -BeNullOrEmpty
        $shell.Dispose()
    }

    It 'is seen and assigned by the functions that are called, in any module' {
        $module = New-Module { function Edit-X([scriptblock] $Then) { $Typeset:x += '+module'; local y=module; & $Then } }
        local x=caller y=caller
        & $module { Edit-X $args[0] } { $Typeset:y } | Should -Be module
        $Typeset:x, $Typeset:y | Should -Be 'caller+module', caller
    }

    It 'shares one scope with the other locals of its function' {
        & { local a=1; $null = New-Module { & { local b=2 } }; Set-TypesetVariable c 3; (Get-TypesetVariable a, c).Scope } | Should -Be 1, 1
    }

    It 'is new at each depth of a recursion' {
        function Get-Down([int] $Depth) { integer n=$Depth; if ($Depth) { Get-Down ($Depth - 1) }; $Typeset:n }
        Get-Down 3 | Should -Be 0, 1, 2, 3
    }

    It 'belongs to the caller when dot-sourced, and in ForEach-Object' {
        & { . { local a=1 }; 2 | ForEach-Object { local b=$_ }; $Typeset:a, $Typeset:b } | Should -Be 1, 2
        Test-Path Typeset:/a, Typeset:/b | Should -Be $false, $false
    }

    It 'still hides the outer parameter when it is unset' {
        $Typeset:x = 'outer'
        & { local x=inner; unset x; Test-Path Typeset:/x } | Should -BeFalse
        $Typeset:x | Should -Be outer
    }

    It 'gives PATH back' {
        $before = $env:PATH
        & { local path=('/only'); $env:PATH } | Should -Be /only
        $env:PATH | Should -Be $before
    }

    It 'is not made by export, -g, -Global, -Export or the drive' {
        & { export A=1; typeset -g b=2; Set-TypesetVariable c 3 -Global; Set-TypesetVariable D 4 -Export; $Typeset:e = 5 }
        (Get-TypesetVariable A, b, c, D, e).Scope | Should -Be Global, Global, Global, Global, Global
    }

    It 'is not made at the top level of a runspace or a module' {
        Invoke-InRunspace { local a=1; $null = New-Module { typeset b=2 }; (Get-TypesetVariable a, b).Scope } | Should -Be Global, Global
    }
}

Describe 'In a pipeline' {
    BeforeEach {
        Reset-Typeset
        $Typeset:x = 'global'
    }

    It 'each function sees its own local, when the second declares it in <Block> and the first is <Where>' -ForEach @(
        @{ Block = 'begin'; Where = 'beside it' }, @{ Block = 'process'; Where = 'beside it' }
        @{ Block = 'begin'; Where = 'in a module' }, @{ Block = 'process'; Where = 'in a module' }
    ) {
        $define = { function Get-Up { local -x x=up; 1; "up:$Typeset:x"; "up:$(& { $Typeset:x })" } }
        if ($Where -eq 'in a module') { $null = New-Module $define } else { . $define }
        function Get-Down {
            begin { if ($Block -eq 'begin') { local -x x=down } }
            process { if ($Block -eq 'process') { local -x x=down }; "$_ down:$Typeset:x" }
        }

        Get-Up | Get-Down | Should -Be '1 down:down', 'up:up down:down', 'up:up down:down'
        $Typeset:x, (Test-Path Env:x) | Should -Be global, $false
    }

    It 'a function does not see the locals of the other' {
        function Get-Down { begin { local x=down } process { "$_ $Typeset:y" } }
        & { local y=up; $Typeset:x; $Typeset:x } | Get-Down | Should -Be 'global ', 'global '
    }

    It 'a block keeps the locals of its own function, and declares beside them' {
        local x=mine
        & { local x=up; 1; $Typeset:x } | ForEach-Object { local last=$_; "$_ $Typeset:x" } | Should -Be '1 mine', 'up mine'
        $Typeset:last | Should -Be up
    }

    It 'the first function keeps its exports for its programs' {
        & { local -x FOO=up; 1; printenv FOO } | ForEach-Object { "$_ $Typeset:x" } | Should -Be '1 global', 'up global'
    }

    It 'a shell function keeps its locals while its output is read' {
        function Get-Down { process { local x=down; $_ } }
        Invoke-TypesetScript 'f() { local x=shell; echo 1; echo $x }; f' | Get-Down | Should -Be 1, shell
    }
}
