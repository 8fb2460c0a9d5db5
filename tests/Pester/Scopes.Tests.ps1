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

Describe 'At the top of a script file' {
    BeforeEach {
        Reset-Typeset
        $env:PATH, $env:LIBS, $env:COUNT = ($start = '/usr/bin:/bin:/usr/bin' | ConvertTo-NativeList), '/a:/b', '5'
    }

    It 'gives <Result> for <Code>' -ForEach @(
        @{ Code = 'typeset -U path; $Typeset:path = @("/bin") + $Typeset:path; $env:PATH'; Result = '/bin:/usr/bin' }
        @{ Code = 'Set-TypesetVariable path -Unique; $env:PATH'; Result = '/usr/bin:/bin' }
        @{ Code = 'Set-TypesetVariable path /x -Append; $env:PATH'; Result = '/usr/bin:/bin:/usr/bin:/x' }
        @{ Code = 'Set-TypesetVariable path /x; $env:PATH'; Result = '/x' }
        @{ Code = 'typeset -U PATH path; $env:PATH'; Result = '/usr/bin:/bin' }
        @{ Code = 'typeset -UT PATH path; $env:PATH'; Result = '/usr/bin:/bin' }
        @{ Code = 'typeset path=("/x"); $env:PATH'; Result = '/x' }
        @{ Code = 'local x=1; 1 | ForEach-Object { typeset -U path }; $env:PATH'; Result = '/usr/bin:/bin' }
        @{ Code = 'Invoke-TypesetScript "typeset -U path"; $env:PATH'; Result = '/usr/bin:/bin' }
        @{ Code = 'typeset -T LIBS libs; $Typeset:libs += "/c"; $env:LIBS'; Result = '/a:/b:/c' }
        @{ Code = 'readonly LIBS; $env:LIBS'; Result = '/a:/b' }
        @{ Code = 'integer COUNT; $Typeset:COUNT += 1; $env:COUNT'; Result = '6' }
        @{ Code = 'typeset COUNT=7; $env:COUNT'; Result = '7' }
        @{ Code = 'Set-TypesetOption -Dialect Bash; declare -i COUNT; declare COUNT+=2; $env:COUNT'; Result = '7' }
        @{ Code = 'Set-TypesetOption -Dialect Yash; typeset LIBS; $Typeset:LIBS'; Result = '/a:/b' }
        @{ Code = '$Typeset:own = 1; typeset own; "[$Typeset:own]"'; Result = '[]' }
        @{ Code = 'function f { typeset LIBS; "[$Typeset:LIBS]" }; f'; Result = '[]' }
        @{ Code = '& { typeset -U path; "[$env:PATH]" }'; Result = '[]' }
    ) {
        Set-Content setup.ps1 $Code
        if ($Code -like '*$env:PATH') { $Result = $Result | ConvertTo-NativeList }
        ./setup.ps1 2>&1 | Should -BeExactly $Result
        $env:PATH, $env:LIBS, $env:COUNT | Should -BeExactly $start, '/a:/b', '5'
    }
}

Describe 'Beside other runspaces' {
    BeforeEach { Reset-Typeset }

    It 'the environment shows <Seen> for the locals <Steps>' -ForEach @(
        @{ Start = $null; Steps = 'a=1 b=2 a b'; Seen = '1 2 2 -' }
        @{ Start = $null; Steps = 'a=1 b=2 b a'; Seen = '1 2 1 -' }
        @{ Start = $null; Steps = 'a=1 b=1 a b'; Seen = '1 1 1 -' }
        @{ Start = 'old'; Steps = 'a=1 b=2 c=3 b a c'; Seen = '1 2 3 3 3 old' }
        @{ Start = 'old'; Steps = 'a=1 b=2 a a=3 b a'; Seen = '1 2 2 3 3 old' }
    ) {
        if ($Start) { $env:SHARED = $Start }
        $shells = @{ a = New-TypesetRunspace; b = New-TypesetRunspace; c = New-TypesetRunspace }
        $calls = @{}
        $hold = {
            param([string] $Value, [object] $Gate)
            & { local -x SHARED=$Value; $null = $Gate.SignalAndWait(30000), $Gate.SignalAndWait(30000); $Typeset:SHARED }
        }
        $shown = foreach ($step in -split $Steps) {
            $name, $value = $step -split '='
            if ($value) {
                $gate = [Threading.Barrier]::new(2)
                $shells[$name].Commands.Clear()
                $calls[$name] = $gate, $value, $shells[$name].AddScript("$hold").AddArgument($value).AddArgument($gate).BeginInvoke()
            }

            $gate, $own, $call = $calls[$name]
            $null = $gate.SignalAndWait(30000)
            if (-not $value) { $shells[$name].EndInvoke($call) | Should -Be $own }
            if ($env:SHARED) { $env:SHARED } else { '-' }
        }

        $shells.Values | ForEach-Object Dispose
        "$shown" | Should -Be $Seen
    }

    It 'a parallel block starts with a new store, and its own locals end' -Tag PowerShell7 {
        local -x MODE=outer
        1..3 | ForEach-Object -ThrottleLimit 1 -Parallel {
            Import-Module $using:Manifest
            "[$Typeset:kept$env:OWN] $((Get-TypesetOption ksh_arrays).Value) $Typeset:MODE"
            readonly kept=$_
            local -x OWN=$_
            Set-TypesetOption ksh_arrays
        } | Should -Be (, '[] False outer' * 3)
        Test-Path Env:OWN | Should -BeFalse
    }
}

Describe 'A scope that PowerShell abandons' {
    BeforeEach {
        Reset-Typeset
        $shell = New-TypesetRunspace
        function Invoke-Line([string] $Line) { $shell.Commands.Clear(); $shell.AddScript($Line).Invoke() }
        Invoke-Line {
            function Get-Dynamic { [CmdletBinding()] param() dynamicparam { local -x LEAK=1 } end { $env:LEAK } }
            function Get-Stepped { begin { local -x LEAK=1 } process { $Typeset:LEAK; $env:LEAK } }
            function Get-Proxy { begin { $steps = { Get-Stepped }.GetSteppablePipeline(); $steps.Begin($true) } }
        }
    }
    AfterEach { $shell.Dispose() }

    It 'is out of the environment when the runspace is idle after <_>' -ForEach @(
        "TabExpansion2 'Get-Dynamic -'", '(Get-Command Get-Dynamic).Parameters', 'try { & { 1; throw } | Get-Proxy } catch { }'
    ) {
        $null = Invoke-Line $_
        Test-Path Env:LEAK | Should -BeFalse
        Invoke-Line '& { local other=1; "[$Typeset:LEAK$env:LEAK]" }' | Should -Be '[]'
    }

    It 'is gone at the next use of the store, if it was for dynamic parameters' {
        Invoke-Line '$null = TabExpansion2 "Get-Dynamic -"; "[$Typeset:LEAK$env:LEAK]"; Get-Dynamic' | Should -Be '[]', 1
    }

    It 'comes back if its pipeline goes on' {
        Invoke-Line '$steps = { Get-Stepped }.GetSteppablePipeline(); $steps.Begin($true)'
        Invoke-Line '$steps.Process(1); $steps.End(); Test-Path Env:LEAK' | Should -Be 1, 1, $false
    }
}
