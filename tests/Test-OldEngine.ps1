# Before 7.3, PowerShell never ends the scope of a `begin` or `process` block whose pipeline fails. This runs on the bare
# engine of 7.2, which has too few cmdlets for Pester. It prints each failure, and then the tally.
param([Parameter(Mandatory)] [string] $Manifest)

$prelude = {
    function Stop-InBegin { begin { local -x FOO=1; throw } }
    function Stop-InProcess { [CmdletBinding()] param([Parameter(ValueFromPipeline)] [int] $Item) process { local -x FOO=1; throw } }
    function Stop-InEnd { local -x FOO=1; throw }
    function Show-Local { begin { local -x FOO=1 } process { $env:FOO } }
    function Get-Two { local up=1; 'a'; $Typeset:up }
}

# After a failure: the parameter, and then the environment after that use of Typeset.
$cases = [ordered] @{}
'Stop-InEnd', 'Stop-InBegin', '1 | Stop-InProcess', 'Get-Two | Show-Local | ForEach-Object { throw }', '& { 1; throw } | Show-Local',
'1, 2 | Show-Local | ForEach-Object { break }' | ForEach-Object {
    $cases["foreach (`$once in 1) { try { `$null = $_ } catch { } }; `"[`$Typeset:FOO][`$env:FOO]`""] = '[][]'
}

# A function that only waits for its turn keeps its export.
$cases['Get-Two | Show-Local'] = '1 1'
$cases['1, 2 | ForEach-Object { $Typeset:other } | Show-Local'] = '1 1'
$cases['& { Get-Two } | Show-Local | ForEach-Object { "$_$Typeset:FOO" }'] = '1 1'
$cases['Invoke-TypesetScript ''f() { local -x FOO=$1; print $FOO }; f 1 | read x; print $x $(f 2)'''] = '1 2'

$failed = 0
foreach ($code in $cases.Keys) {
    $shell = [powershell]::Create([initialsessionstate]::CreateDefault2())
    $actual = "$($shell.AddScript("Import-Module '$Manifest'; $prelude; $code").Invoke())$($shell.Streams.Error)$env:FOO"
    $shell.Dispose()
    if ($actual -cne $cases[$code]) {
        $failed++
        "[-] $code gave $actual, not $($cases[$code])"
    }
}

"On the engine of PowerShell $($PSVersionTable.PSVersion): $($cases.Count - $failed) passed, $failed failed"
