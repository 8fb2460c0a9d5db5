BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'A hidden value' {
    BeforeEach {
        Reset-Typeset
        Set-TypesetVariable token 'hunter2 +' -HideValue -Export -Global
        Set-TypesetVariable keys @{ k = 'hunter2' } -HideValue -Global
    }

    It 'does not show in <_>' -ForEach @(
        'Get-TypesetVariable token, keys', 'Get-Date; Get-TypesetVariable token, keys', 'Get-TypesetVariable token | Format-List'
        'Get-TypesetVariable token | Format-Custom', '"$(Get-TypesetVariable token)"', 'Get-ChildItem Typeset: -Recurse -Filter token'
        'Get-TypesetVariable keys -Element', 'Get-Date; Get-ChildItem Typeset:/by-element/keys', 'Get-TypesetVariable token, keys -AsPowerShell'
        'Get-TypesetVariable token -AsScript -Dialect Bash', 'typeset -p token', 'export', 'Set-TypesetVariable token -Tag -Global -PassThru'
        'Set-TypesetVariable alias token -Reference -PassThru', 'Copy-Item Typeset:/token Typeset:/copy -PassThru'
        'Copy-Item Typeset:/by-element/keys/k Typeset:/copy -PassThru', 'Invoke-TypesetScript "token=hunter2" -PassThru | ForEach-Object Changes'
        'Set-TypesetVariable token -Integer -Global', 'Set-TypesetVariable token -Reference -Global', 'typeset -gi token', 'integer n=token'
        'Set-TypesetVariable token -Array -Global -PassThru', 'Remove-TypesetVariable keys -Key k -Verbose', '$Typeset:token = "hunter2", 2; Get-Item Typeset:/token'
    ) {
        $(try { Invoke-Code $_ *>&1 } catch { $_ }) | ForEach-Object { $_; if ($_ -is [Management.Automation.ErrorRecord]) { $_.TargetObject } } |
            Out-String -Width 200 | Should -Not -Match hunter2
    }

    It 'is there for whoever asks' {
        $Typeset:token, $env:token, (Get-TypesetVariable token -ValueOnly) | Should -BeExactly (@('hunter2 +') * 3)
    }
}

Describe 'A SecureString' {
    BeforeEach {
        Reset-Typeset
        $secret = [Net.NetworkCredential]::new('', 'hunter2').SecurePassword
    }

    It 'is refused in <_>' -ForEach @(
        'Set-TypesetVariable v $secret', 'Set-TypesetVariable v "Bearer $secret"', '$Typeset:v = $secret', 'Set-Item Typeset:/v $secret, 2'
        'export v=$secret', 'export v="Bearer $secret"', '@{ v = $secret } | Import-TypesetVariable', 'Invoke-TypesetScript ''v=$1'' -ArgumentList $secret'
    ) {
        . Get-Complaint $_ | Should -BeLike 'TypeMismatch: *-HideValue'
        Test-Path Typeset:/v | Should -BeFalse
    }

    It 'gives its text to a hidden parameter in <_>' -ForEach @(
        'Set-TypesetVariable v $secret -HideValue', '@{ v = $secret } | Import-TypesetVariable -HideValue', 'typeset -H v; $Typeset:v = $secret'
    ) {
        . Invoke-Code $_
        $Typeset:v | Should -BeExactly hunter2
    }
}

Describe 'The error of an import' {
    BeforeEach { Reset-Typeset }

    It 'quotes no value of <_>' -ForEach @(
        "KEY=-----BEGIN KEY-----`nhunter2/x+y==`n-----END KEY-----", 'KEY="hunter2', "KEY='a' hunter2'", 'hunter2 x', 'KEY=$(hunter2)'
        'KEY=${NONE:?hunter2', 'typeset -i KEY="hunter2 +"', 'n=hunter2+'
    ) {
        integer -g n
        Set-Content secrets.env $_
        $complaint = Get-Complaint 'Import-TypesetVariable secrets.env -Format Shell; Import-TypesetVariable secrets.env'
        $complaint | Should -Not -BeNullOrEmpty
        "$complaint" | Should -Not -Match hunter2
    }
}

Describe 'A dictionary' {
    BeforeEach { Reset-Typeset }

    It 'is imported by <_>' -ForEach @(
        '$settings | Import-TypesetVariable -Export', 'Import-TypesetVariable $settings -Export', 'Import-TypesetVariable -InputObject $settings -Export'
        '$settings | ConvertTo-Json | ConvertFrom-Json | Import-TypesetVariable -Export'
    ) {
        $settings = [ordered] @{ CODE = '$(throw) "q"'; 'API-KEY' = 'k'; PORT = 80; DAY = '2024-01-02T03:04:05Z' }
        . Get-Complaint $_ | Should -BeNullOrEmpty
        printenv CODE API-KEY PORT DAY | Should -BeExactly '$(throw) "q"', k, '80', '2024-01-02T03:04:05Z'
    }

    It 'is imported hidden, until the scope ends' {
        & { (@{ TOKEN = 't' } | Import-TypesetVariable -Export -Local -HideValue -PassThru).Attributes } | Should -Be Export, HideValue
        Test-Path Env:TOKEN | Should -BeFalse
    }

    It 'is imported whole or not at all' {
        Get-Complaint '[ordered] @{ A = 1; B = @{ C = @{ D = 1 } } } | Import-TypesetVariable' | Should -BeLike 'TypeMismatch: B: *'
        Test-Path Typeset:/A | Should -BeFalse
    }
}
