#Requires -Version 7.4
# Runs the steps of one page at the global scope, a statement at a time, as if they were typed.
# It ends each step's text with U+0001, and marks each error with U+0002.
param([string] $StepFile)

filter ConvertTo-Printable {
    if ($_ -is [Management.Automation.ErrorRecord]) { "`u{2}$_" }
    elseif ($_ -is [Management.Automation.WarningRecord]) { "WARNING: $_" }
    elseif ($_ -is [Management.Automation.VerboseRecord]) { "VERBOSE: $_" }
    else { , $_ }
}

function Get-Statement([hashtable] $Step) {
    if ($Step.Kind -eq 'file') {
        $null = New-Item $Step.Name -Value $Step.Code -Force
    } elseif ($Step.Kind -eq 'zsh') {
        [scriptblock]::Create("zsh -f -c '$($Step.Code.Replace("'", "''"))'")
    } else {
        [scriptblock]::Create($Step.Code).Ast.EndBlock.Statements | ForEach-Object { [scriptblock]::Create($_.Extent.Text) }
    }
}

# An example must not depend on the reader's EDITOR or PAGER.
Get-ChildItem Env: | Where-Object Name -NotMatch '^(HOME|TMPDIR|TMP|SystemRoot|NO_COLOR|PSModulePath|XDG_.*|DOTNET_.*)$' | Remove-Item
$env:PATH = '/usr/bin', '/bin' -join [IO.Path]::PathSeparator
$env:LC_ALL = 'C.UTF-8'

# On Windows, PowerShell's ~ and $HOME do not follow the variable, and examples write files there.
if (-not $env:HOME) { throw 'The examples need a scratch home in HOME.' }
(Get-PSProvider FileSystem).Home = $env:HOME
Set-Variable HOME $env:HOME -Force -Scope Global
Import-Module Typeset
foreach ($pageStep in Get-Content -LiteralPath $StepFile | ConvertFrom-Json -AsHashtable) {
    foreach ($pageStatement in Get-Statement $pageStep) {
        . { try { . $pageStatement } catch { $_ } } *>&1 | ConvertTo-Printable | Out-String -Stream -Width 80 | ForEach-Object { [Console]::WriteLine($_) }
    }

    [Console]::Write("`u{1}")
}

exit 0
