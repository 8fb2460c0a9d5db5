BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe '$Typeset:name' {
    BeforeEach { Reset-Typeset }

    It 'keeps case, and gives null for what is unset' {
        $Typeset:v, $Typeset:V = 'lower', 'upper'
        $Typeset:v, $Typeset:V, $Typeset:nothing | Should -Be lower, upper, $null
    }

    It 'puts a folder first on a unique path' {
        $env:PATH = '/usr/bin:/bin'
        typeset -gU path
        $Typeset:path = @('/bin') + $Typeset:path
        $env:PATH | Should -Be ('/bin:/usr/bin' | ConvertTo-NativeList)
    }

    It 'means the visible parameter from <_>, even after leaving it' -ForEach 'by-scope', 'by-scope/global', 'by-attribute/readonly' {
        $Typeset:x = 'global'
        local x=local
        Set-Location "Typeset:/$_"
        $Typeset:x += '!'
        Set-Location $TestDrive
        $Typeset:new = $Typeset:x
        $Typeset:new, (Get-Content Typeset:/by-scope/global/x) | Should -Be 'local!', global
    }

    It 'keeps an array an array' {
        typeset -a list=(1, 2)
        $Typeset:list = @('one')
        $Typeset:list.Count, $Typeset:list[0] | Should -Be 1, one
        $Typeset:list = $null
        $Typeset:list.Count, (Get-Item Typeset:/list).Type | Should -Be 0, Array
    }

    It 'keeps the value when a write fails' {
        integer n=5
        Get-ErrorId { $Typeset:n = '1 +' } | Should -Be InvalidExpression
        Get-ErrorId { Set-Content Typeset:/n '1 +' } | Should -Be InvalidExpression
        Get-ErrorId { Get-Item Typeset:/n | Set-Content -Value '1 +' } | Should -Be InvalidExpression
        $Typeset:n += 1
        $Typeset:n | Should -Be 6
    }
}

Describe 'A list from the store' {
    BeforeEach {
        Reset-Typeset
        typeset -gxUT LIST=a:b:c list
    }

    It 'gives <Result> after <Change>' -ForEach @(
        @{ Change = '$Typeset:list[0] = "z"'; Result = 'z:b:c' }
        @{ Change = '$Typeset:list[-1] = 5'; Result = 'a:b:5' }
        @{ Change = '$Typeset:list[4] = "e"'; Result = 'a:b:c::e' }
        @{ Change = '$Typeset:list += "d", "a"'; Result = 'a:b:c:d' }
        @{ Change = '$Typeset:list.Add("a"); $Typeset:list.AddRange((1, 2))'; Result = 'a:b:c:1:2' }
        @{ Change = '$Typeset:list.Insert(0, "c")'; Result = 'c:a:b' }
        @{ Change = '$Typeset:list.Remove("b"); $Typeset:list.RemoveAt(0)'; Result = 'c' }
        @{ Change = '$Typeset:list = $Typeset:list -ne "b"'; Result = 'a:c' }
        @{ Change = 'foreach ($item in $Typeset:list) { $Typeset:list.Add("$item$item") }'; Result = 'a:b:c:aa:bb:cc' }
        @{ Change = '(Get-TypesetVariable list).Value.Clear(); $Typeset:list.Add(1)'; Result = '1' }
    ) {
        . ([scriptblock]::Create($Change))
        $env:LIST | Should -BeExactly $Result
    }

    It 'reads as an array does' {
        $list = $Typeset:list
        $list.Count, $list.Length, $list[-1], $list[9], "$($list[0..1])", ($list -join '+'), ($list -contains 'b'), $list.IndexOf('c') |
            Should -Be 3, 3, c, $null, 'a b', 'a+b+c', $true, 2
        ConvertTo-Json $list -Compress | Should -Be '["a","b","c"]'
        $printed = if ($IsWindows) { & "$TestPrograms/show.exe" $list @list } else { printf '<%s>' $list @list }
        $printed | Should -Be '<a><b><c><a><b><c>'
    }

    It 'keeps the old elements after a whole assignment' {
        $saved = $Typeset:list
        $Typeset:list = 'x', 'y'
        $saved[0] = 'detached'
        "$saved", $env:LIST | Should -Be 'detached b c', 'x:y'
    }
}

Describe 'A dictionary from the store' {
    BeforeEach {
        Reset-Typeset
        Set-TypesetVariable map @{ key = 1 } -Global
    }

    It 'writes through, with keys that keep their case' {
        $Typeset:map.KEY = 2
        $Typeset:map[3] = 'three'
        $Typeset:map.Add('gone', 0)
        $Typeset:map.Remove('gone')
        Expand-TypesetString '$map[key] $map[KEY] $map[3] $#map' | Should -Be 1, 2, three, 3
    }

    It 'reads as a hash table does' {
        $map = $Typeset:map
        $map.key, $map['none'], $map.Count, $map.ContainsKey('Key'), "$($map.Keys)", @($map.GetEnumerator())[0].Name | Should -Be 1, $null, 1, $false, key, key
        ConvertTo-Json $map -Compress | Should -Be '{"key":"1"}'
        & { param([string] $Key) $Key } @map | Should -Be 1
        $Typeset:map += @{ more = 2 }
        $Typeset:map.Count | Should -Be 2
    }
}

Describe 'The drive' {
    BeforeEach {
        Reset-Typeset
        typeset -g ab=1 aB=2
    }

    It 'lists its folders, and a scope with what it owns' {
        local ab=inner
        (Get-ChildItem Typeset: | Where-Object PSIsContainer).Name | Should -Be by-attribute, by-element, by-origin, by-scope
        Get-ChildItem Typeset:/by-scope -Name | Should -Be global, 1
        (Get-Item Typeset:/by-scope/*/ab).Value | Should -Be 1, inner
        Get-ChildItem Typeset:/by-attribute/local -Name | Should -Be ab
    }

    It 'has a folder for each word of ${(t)name}' {
        typeset -L1 -l -r -t -x -h -H a
        typeset -R1 -u b
        typeset -Z1 -i c
        typeset -aU d
        foreach ($name in 'a', 'b', 'c', 'd', 'path') {
            $folders = Get-Item "Typeset:/by-attribute/*/$name" | ForEach-Object { Split-Path $_.PSParentPath -Leaf }
            $folders | Should -Be ((Expand-TypesetString "`${(t)$name}") -split '-' | Sort-Object)
        }
    }

    It 'finds <Names> with <Call>' -ForEach @(
        @{ Call = 'Get-ChildItem Typeset:/?B -Name'; Names = 'aB' }
        @{ Call = '(Get-ChildItem Typeset:/pa?h).Name'; Names = 'path' }
        @{ Call = '(Get-ChildItem Typeset:/by-scope -Recurse -Filter ?B).Name'; Names = 'aB' }
        @{ Call = 'Split-Path Typeset:/ab'; Names = 'Typeset:/' }
        @{ Call = '(Get-Item Typeset:/a? -Exclude aB).Name'; Names = 'ab' }
        @{ Call = '(Get-ChildItem Typeset:/by-scope -Recurse -Include ?B).Name'; Names = 'aB' }
        @{ Call = '(Get-ChildItem Typeset: -Recurse -Name) -clike "*[\/]aB"'; Names = 'by-attribute/scalar/aB', 'by-origin/Drive.Tests.ps1/aB', 'by-scope/global/aB' }
        @{ Call = 'Set-Location Typeset:/by-scope/global; (Get-Item ../../by-attribute/scalar/ab, ./aB).Name'; Names = 'ab', 'aB' }
        @{ Call = 'Set-Location Typeset:/by-scope/global; Set-Location ..; $PWD.Path; Set-Location ..; $PWD.Path'; Names = 'Typeset:/by-scope', 'Typeset:/' }
    ) {
        . ([scriptblock]::Create($Call)) | ConvertTo-NativePath | Should -BeExactly ($Names | ConvertTo-NativePath)
    }

    It 'tests paths' {
        Test-Path Typeset:/ab, Typeset:/AB, Typeset:/a*, Typeset:/by-scope/ab, Typeset:/by-attribute/export/ab | Should -Be $true, $false, $true, $false, $false
        Test-Path Typeset:/ab, Typeset:/by-scope -PathType Container | Should -Be $false, $true
    }

    It 'gives <State> after <Call>' -ForEach @(
        @{ Call = 'Set-Item Typeset:/ab 5'; State = 'aB=2 ab=5' }
        @{ Call = 'Set-Item Typeset:/ac x, y'; State = 'aB=2 ab=1 ac=x y' }
        @{ Call = 'New-Item Typeset:/ac -ItemType Integer -Value 6*7'; State = 'aB=2 ab=1 ac=42' }
        @{ Call = 'New-Item Typeset: -Name ab -Value 3 -Force'; State = 'aB=2 ab=3' }
        @{ Call = 'Remove-Item Typeset:/a[b]'; State = 'aB=2' }
        @{ Call = 'Get-Item Typeset:/aB | Remove-Item'; State = 'ab=1' }
        @{ Call = 'Rename-Item Typeset:/ab ac'; State = 'aB=2 ac=1' }
        @{ Call = 'Move-Item Typeset:/ab Typeset:/ac'; State = 'aB=2 ac=1' }
        @{ Call = 'Copy-Item Typeset:/ab Typeset:/aB'; State = 'aB=1 ab=1' }
        @{ Call = 'Clear-Item Typeset:/ab'; State = 'aB=2 ab=' }
        @{ Call = 'Clear-Content Typeset:/ab'; State = 'aB=2 ab=' }
        @{ Call = '1..3 | Set-Content Typeset:/ac; Add-Content Typeset:/ac 4'; State = 'aB=2 ab=1 ac=1 2 3 4' }
        @{ Call = 'local ac=inner; Set-Item Typeset:/by-scope/global/ac 7; Rename-Item Typeset:/by-scope/global/ac ad'; State = 'aB=2 ab=1 ac=inner ad=7' }
        @{ Call = '& { local z=1; New-Item Typeset:/by-scope/1/ac -Value 7; $Typeset:ab = $Typeset:ac }'; State = 'aB=2 ab=7' }
        @{ Call = 'Add-Content Typeset:/ab 0'; State = 'aB=2 ab=10' }
        @{ Call = 'local ab=inner; Set-Item Typeset:/by-scope/global/ab 7; Copy-Item Typeset:/by-scope/global/ab Typeset:/ac'; State = 'aB=2 ab=inner ac=7' }
    ) {
        $null = . ([scriptblock]::Create($Call))
        "$(Get-TypesetVariable 'a?' | ForEach-Object { "$($_.Name)=$($_.Text)" })" | Should -BeExactly $State
    }

    It 'reports <Call> as <Id>' -ForEach @(
        @{ Call = 'Get-Item Typeset:/nothing'; Id = 'PathNotFound' }
        @{ Call = 'Get-ChildItem Typeset:/by-scope/9'; Id = 'PathNotFound' }
        @{ Call = 'Get-Content Typeset:/nothing'; Id = 'PathNotFound' }
        @{ Call = 'Remove-Item Typeset:/nothing'; Id = 'PathNotFound' }
        @{ Call = 'Set-Location Typeset:/ab'; Id = 'PathNotFound' }
        @{ Call = 'Set-Item Typeset:/by-origin/environment/new 1'; Id = 'PathNotFound' }
        @{ Call = 'Remove-Item Typeset:/by-scope -Recurse'; Id = 'NotSupported' }
        @{ Call = 'New-Item Typeset:/ab -Value 1'; Id = 'ParameterExists' }
        @{ Call = 'Rename-Item Typeset:/ab aB'; Id = 'ParameterExists' }
        @{ Call = 'New-Item Typeset:/a.b -Value 1'; Id = 'InvalidName' }
        @{ Call = 'New-Item Typeset:/new -ItemType Directory'; Id = 'InvalidArgument' }
        @{ Call = 'Set-ItemProperty Typeset:/ab Colour red'; Id = 'InvalidArgument' }
    ) {
        Get-ErrorId ([scriptblock]::Create($Call)) | Should -Be $Id
    }

    It 'holds readonly against <_>' -ForEach @(
        '$Typeset:fixed = 2', '$Typeset:fixed += 2', '$Typeset:fixed[0] = 2', '$Typeset:fixed.Add(2)', '$Typeset:map.k = 2', '$Typeset:map.Clear()'
        'Set-Item Typeset:/fixed 2 -Force', 'New-Item Typeset:/fixed -Value 2 -Force', 'Remove-Item Typeset:/fixed -Force'
        'Clear-Item Typeset:/fixed -Force', 'Rename-Item Typeset:/fixed other -Force', 'Copy-Item Typeset:/ab Typeset:/fixed -Force'
        'Set-Content Typeset:/fixed 2', 'Add-Content Typeset:/fixed 2', 'Clear-Content Typeset:/fixed', 'Set-Item Typeset:/by-scope/global/fixed 2'
    ) {
        typeset -gr fixed=('1') map=@{ k = 1 }
        Get-ErrorId ([scriptblock]::Create($_)) | Should -Be ReadOnlyParameter
        "$Typeset:fixed", $Typeset:map.k, (Test-Path Typeset:/other) | Should -Be 1, 1, $false
    }

    It 'changes nothing with -WhatIf' {
        Invoke-InRunspace {
            $Typeset:x = 1
            $WhatIfPreference = $true
            Set-Item Typeset:/x 2; Clear-Item Typeset:/x; Remove-Item Typeset:/x; Rename-Item Typeset:/x y; Copy-Item Typeset:/x Typeset:/y
            New-Item Typeset:/y; Set-Content Typeset:/x 2; Clear-Content Typeset:/x; Set-ItemProperty Typeset:/x Export $true
            $Typeset:x, (Test-Path Typeset:/y), (Test-Path Env:x)
        } | Should -Be 1, $false, $false
    }

    It 'reads an array an element at a time' {
        Get-Content Typeset:/path -TotalCount 1 | Should -Be $env:PATH.Split([IO.Path]::PathSeparator)[0]
    }

    It 'shows and changes attributes as item properties' {
        Set-ItemProperty Typeset:/ab Integer $true
        Set-ItemProperty Typeset:/ab Base 2
        New-ItemProperty Typeset:/ab Export | Out-Null
        $properties = Get-ItemProperty Typeset:/ab
        $properties.Integer, $properties.Base, $properties.ReadOnly, $env:ab | Should -Be $true, 2, $false, '2#1'
        Move-ItemProperty Typeset:/ab Typeset:/aB Export
        Get-ChildItem Env: | Where-Object Name -EQ ab | ForEach-Object { "$($_.Name)=$($_.Value)" } | Should -BeExactly 'aB=2'
        Clear-ItemProperty Typeset:/aB Export
        Remove-ItemProperty Typeset:/ab Integer
        (Get-ItemPropertyValue Typeset:/aB Export), (Get-Item Typeset:/ab).Type | Should -Be $false, Scalar
    }
}

Describe 'The contracts of a provider' {
    BeforeEach {
        Reset-Typeset
        typeset -g a=1 b=2
    }

    It 'gives <Result> for <Call>' -ForEach @(
        @{ Call = 'Set-Content Typeset:/a, Typeset:/b 3 -Exclude a'; Result = 'a=1 b=3' }
        @{ Call = 'Add-Content Typeset:/a, Typeset:/b 3 -Include a'; Result = 'a=13 b=2' }
        @{ Call = 'Set-Content Typeset:/[ab] 3 -Filter b'; Result = 'a=1 b=3' }
        @{ Call = 'Clear-Content Typeset:/a, Typeset:/b -Exclude b'; Result = 'a= b=2' }
        @{ Call = 'Get-Content Typeset:/a, Typeset:/b -Exclude a'; Result = '2 a=1 b=2' }
        @{ Call = 'Test-Path Typeset:/a, Typeset:/b, Typeset:/[a] -Include b'; Result = 'False True False a=1 b=2' }
        @{ Call = '"Typeset:/a" | Test-Path -Exclude a'; Result = 'False a=1 b=2' }
        @{ Call = 'Move-Item Typeset:/a Typeset:/b -Force'; Result = 'b=1' }
        @{ Call = 'local b=inner; Move-Item Typeset:/a Typeset:/b -Force'; Result = 'b=1' }
        @{ Call = '$ExecutionContext.InvokeProvider.Content.Clear("Typeset:/a")'; Result = 'a= b=2' }
        @{ Call = '$Typeset:a; $ExecutionContext.InvokeProvider.Content.Clear("Typeset:a"); $Typeset:b = 3'; Result = '1 a= b=3' }
        @{ Call = 'export a; $ExecutionContext.InvokeProvider.Content.Clear("Typeset:a"); "[$env:a]"'; Result = '[] a= b=2' }
        @{ Call = 'Set-Location Env:; Get-Item Typeset:/a | Clear-Content; Add-Content Typeset:/a 3'; Result = 'a=3 b=2' }
    ) {
        $printed = . ([scriptblock]::Create($Call)) 2>&1
        "$printed $(Get-TypesetVariable '[ab]' | ForEach-Object { "$($_.Name)=$($_.Text)" })".Trim() | Should -BeExactly $Result
    }

    It 'refuses <Call> with <Id>' -ForEach @(
        @{ Call = 'Move-Item Typeset:/a Typeset:/b'; Id = 'ParameterExists' }
        @{ Call = 'Move-Item Typeset:/a Typeset:/a -Force'; Id = 'ParameterExists' }
        @{ Call = 'typeset -gr b; Move-Item Typeset:/a Typeset:/b -Force'; Id = 'ReadOnlyParameter' }
        @{ Call = 'typeset -gT a list; Move-Item Typeset:/a Typeset:/list -Force'; Id = 'InvalidTie' }
    ) {
        Get-ErrorId ([scriptblock]::Create($Call)) | Should -Be $Id
        $Typeset:a, $Typeset:b | Should -Be 1, 2
    }

    It 'removes both halves of a tie without an error for <_>' -ForEach @(
        'Remove-Item Typeset:/[lL][iI][bB]', 'Remove-Item Typeset:/lib, Typeset:/LIB', 'Get-Item Typeset:/[lL][iI][bB] | Remove-Item'
        'Get-ChildItem Typeset:/[lL][iI][bB] | Remove-Item', 'Get-ChildItem Typeset: | Where-Object Name -EQ lib | Remove-Item'
        'Get-TypesetVariable [lL][iI][bB] | Remove-Item', 'Remove-TypesetVariable [lL][iI][bB]'
    ) {
        typeset -gT LIB=a:b lib
        Get-ErrorId ([scriptblock]::Create($_)) | Should -BeNullOrEmpty
        Test-Path Typeset:/LIB, Typeset:/lib | Should -Be $false, $false
    }

    It 'keeps the value after a failed write from <_>' -ForEach 'Env:', 'Variable:', 'Typeset:', 'Typeset:/by-scope/global' {
        integer -gx n=5
        Set-Location $_
        Get-ErrorId {
            Get-Item Typeset:/n | Set-Content -Value '1 +'
            Set-Content Typeset:/n '1 +'
            $Typeset:n = '1 +'
        } | Should -Be InvalidExpression, InvalidExpression, InvalidExpression
        Get-Item Typeset:/n | Set-Content -Value 'n + 1'
        $env:n | Should -Be 6
    }
}

Describe '$null' {
    BeforeEach {
        Reset-Typeset
        $env:PATH = '/bin'
    }

    It 'is no element of a tied array in <_>' -ForEach @(
        '$Typeset:path += $null', '$Typeset:path = $env:NONE, $Typeset:path', '$Typeset:path.Add($null)', '$Typeset:path.Insert(0, $null)'
        'Add-Content Typeset:/path $null, $null', 'Set-Item Typeset:/path /bin, $null', 'Set-TypesetVariable path $null, /bin -Global'
        '"/bin", $null | Set-TypesetVariable path -Global', 'typeset -g path=($env:NONE, "/bin")', 'typeset -g path=/bin,$null'
        'Register-TiedParameter PATH path -Value /bin, $null -Global'
    ) {
        . ([scriptblock]::Create($_))
        $Typeset:PATH | Should -BeExactly /bin
    }

    It 'differs from empty text, and keeps its place in other arrays' {
        $Typeset:path += ''
        $Typeset:list = 1, $null, 3
        $env:PATH, ($Typeset:list -join ',') | Should -Be ('/bin:' | ConvertTo-NativeList), '1,,3'
    }
}
