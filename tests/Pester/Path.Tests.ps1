BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'PATH' {
    BeforeEach {
        Reset-Typeset
        $env:PATH = $start = '/usr/bin:/bin' | ConvertTo-NativeList
        $separator = [IO.Path]::PathSeparator
    }

    It 'is <Result> after <Call>' -ForEach @(
        @{ Call = 'Set-TypesetVariable PATH /x -Append'; Result = '/usr/bin:/bin:/x' }
        @{ Call = 'Set-TypesetVariable PATH /x, /y -Prepend'; Result = '/x:/y:/usr/bin:/bin' }
        @{ Call = 'Set-TypesetVariable path /x -Prepend'; Result = '/x:/usr/bin:/bin' }
        @{ Call = 'Set-TypesetVariable PATH "$separator/x" -Append'; Result = '/usr/bin:/bin:/x' }
        @{ Call = 'Set-TypesetVariable PATH "/x$separator" -Prepend'; Result = '/x:/usr/bin:/bin' }
        @{ Call = 'Set-TypesetVariable PATH "" -Append'; Result = '/usr/bin:/bin' }
        @{ Call = 'Set-TypesetVariable path /bin -Prepend -Unique'; Result = '/bin:/usr/bin' }
        @{ Call = 'Add-Content Typeset:/PATH /x'; Result = '/usr/bin:/bin:/x' }
        @{ Call = 'Set-TypesetVariable PATH /x'; Result = '/x' }
        @{ Call = 'Set-TypesetVariable PATH /x, /y'; Result = '/x:/y' }
        @{ Call = 'Set-TypesetVariable path /x; Set-TypesetVariable PATH /y'; Result = '/y' }
        @{ Call = '$Typeset:PATH = "/x", "/y"'; Result = '/x:/y' }
        @{ Call = '$path = "/x"; Set-TypesetVariable PATH $path'; Result = '/x' }
        @{ Call = '$Typeset:path = $Typeset:path | Where-Object { $_ -ne "/bin" }'; Result = '/usr/bin' }
        @{ Call = 'Get-TypesetVariable path -Element | Where-Object Value -EQ /bin | Set-TypesetVariable -Value /x'; Result = '/usr/bin:/x' }
    ) {
        . Get-Complaint $Call | Should -BeNullOrEmpty
        $env:PATH | Should -BeExactly ($Result | ConvertTo-NativeList)
    }

    It 'takes ~ for the home folder in <_>' -ForEach @(
        'Set-TypesetVariable path ~/bin -Append', 'Set-TypesetVariable PATH ~/bin -Append', '$Typeset:path += "~/bin"'
        'Add-Content Typeset:/path ~/bin', 'Set-Item Typeset:/by-element/path/2 ~/bin'
    ) {
        $env:HOME = $TestDrive
        . Invoke-Code $_
        $Typeset:path[-1] | ConvertTo-NativePath | Should -BeExactly (Join-Path $TestDrive bin)
    }

    It 'stays after <Call>' -ForEach @(
        @{ Call = '$Typeset:path = "/x" + $Typeset:path'; Says = 'joined the list' }
        @{ Call = 'Set-TypesetVariable PATH "/x$separator$Typeset:path"'; Says = 'joined the list' }
        @{ Call = 'export PATH="/x$separator$Typeset:path"'; Says = 'joined the list' }
        @{ Call = '$Typeset:PATH = "/x" + $Typeset:PATH'; Says = 'parts the new folder' }
        @{ Call = '$Typeset:PATH += "/x"'; Says = 'parts the new folder'; Unix = $true }
        @{ Call = 'Set-TypesetVariable PATH "/x$separator$PATH"'; Says = '$PATH has no value' }
        @{ Call = '$Typeset:path = @("/x") + $Typeset:Path'; Says = '$Typeset:Path has no value'; Unix = $true }
        @{ Call = 'Set-TypesetVariable PATH "/x:$env:Path"'; Says = '$env:Path has no value'; Unix = $true }
        @{ Call = 'export PATH="/x:$env:Path"'; Says = '$env:Path has no value'; Unix = $true }
        @{ Call = '$Typeset:PATH += ";/x"'; Says = 'only on Windows'; Unix = $true }
        @{ Call = 'Set-TypesetVariable path /x -Key 9'; Says = 'no element 9' }
        @{ Call = 'Clear-Item Typeset:/by-element/path/1'; Says = 'the current folder' }
    ) {
        if ($_['Unix']) { Skip-OnWindows 'PATH has other rules there' }
        $complaint = . Get-Complaint "Remove-Variable path -Scope Global -ErrorAction Ignore; $Call"
        $complaint | Should -BeLike "*$Says*"
        $complaint | Should -Not -BeLike 'Warning*'
        $env:PATH | Should -BeExactly $start
    }

    It 'is warned of after <Call>' -ForEach @(
        @{ Call = '$Typeset:path = $null'; Says = 'folders are gone' }
        @{ Call = '$Typeset:path -like "none" | Set-TypesetVariable PATH'; Says = 'folders are gone' }
        @{ Call = 'typeset -U path'; Says = 'an empty local' }
        @{ Call = 'local PATH=/x'; Says = 'programs do not get' }
        @{ Call = 'Set-TypesetVariable path "" -Append'; Says = 'an empty entry'; Unix = $true }
        @{ Call = '$Typeset:PATH = "${env:PATH}:$env:NONE"'; Says = 'an empty entry'; Unix = $true }
        @{ Call = 'Set-TypesetVariable Path /x -Append'; Says = 'Path is not PATH'; Unix = $true }
        @{ Call = '$Typeset:Path += "/x"'; Says = 'Path is not PATH'; Unix = $true }
        @{ Call = 'export Path=/x'; Says = 'Path is not PATH'; Unix = $true }
        @{ Call = 'export KITPATH=/a; Set-TypesetVariable KITPATH /b -Append'; Says = 'is not tied'; Unix = $true }
    ) {
        if ($_['Unix']) { Skip-OnWindows 'PATH has other rules there' }
        Get-Complaint $Call | Should -BeLike "Warning: *$Says*"
    }

    It 'loses only the element that went through <_>' -ForEach @(
        'Select-Object *', 'Select-Object Name, Key', 'Select-Object Name, Value, Origin', 'ConvertTo-Csv | ConvertFrom-Csv'
        'ForEach-Object { $_ | Export-Clixml element.xml; Import-Clixml element.xml }'
    ) {
        Get-Complaint "Get-TypesetVariable path -Element | Where-Object Value -EQ /bin | $_ | Remove-TypesetVariable" | Should -BeNullOrEmpty
        $env:PATH | Should -BeExactly /usr/bin
    }

    It 'stays when what is left of an element fits <Case>' -ForEach @(
        @{ Case = 'several'; Change = '$Typeset:path += "/bin"'; Kept = 'Name', 'Value' }
        @{ Case = 'none'; Change = '$Typeset:path[1] = "/other"'; Kept = 'Name', 'Key', 'Value' }
        @{ Case = 'all'; Change = ''; Kept = 'Name' }
    ) {
        $element = Get-TypesetVariable path -Key 2 | Select-Object $Kept
        Invoke-Code $Change
        $before = $env:PATH
        Get-ErrorId { $element | Remove-TypesetVariable } | Should -Be InvalidSubscript
        $env:PATH | Should -BeExactly $before
    }
}

Describe 'A tie of the user''s' {
    BeforeEach {
        Reset-Typeset
        Register-TiedParameter LIB lib : -Value a, b -Export -Global
    }

    It 'takes a list through its scalar in <_>' -ForEach 'Set-TypesetVariable LIB x, y -Global', '$Typeset:LIB = "x", "y"' {
        Invoke-Code $_
        $env:LIB, "$Typeset:lib" | Should -BeExactly 'x:y', 'x y'
    }

    It 'ends by <_>, and both keep their values' -ForEach @(
        'Unregister-TiedParameter LIB', 'Unregister-TiedParameter lib', 'Get-TypesetVariable LIB, lib | Unregister-TiedParameter'
    ) {
        Get-Complaint $_ | Should -BeNullOrEmpty
        $Typeset:lib += 'c'
        $env:LIB, "$Typeset:lib", (Get-TypesetVariable lib).TiedTo | Should -BeExactly 'a:b', 'a b c', $null
    }

    It 'is the only kind that ends: <Name>' -ForEach @(
        @{ Name = 'PATH'; Id = 'InvalidTie' }, @{ Name = 'PWD'; Id = 'InvalidTie' }, @{ Name = 'nothing'; Id = 'ParameterNotFound' }
    ) {
        Get-ErrorId { Unregister-TiedParameter $Name } | Should -Be $Id
    }

    It 'stays with -WhatIf' {
        Invoke-InRunspace { typeset -T A a; Unregister-TiedParameter A -WhatIf; (Get-TypesetVariable A).TiedTo } | Should -BeExactly a
    }
}
