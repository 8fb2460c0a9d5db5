#Requires -Version 7.4
# Reads and checks the examples of a Markdown page.
#
# Every `powershell` block runs, in order, in one new PowerShell. An `output` block right after it is what it must print;
# without one, it must give no error. A `zsh` block with an `output` block is run by real zsh. A comment on the line before
# a block changes that: <!-- no-run --> skips it, and <!-- file: NAME --> writes it to that file.
# <!-- unix: REASON --> skips it on Windows, where no `zsh` block runs either. There output may have ; for :, and a path \ for /.

function Get-PageStep([string] $Page) {
    $fence = '(?ms)^(?:<!-- (?<note>[^\n]*?) -->\n)?```(?<language>\w*)\n(?<code>.*?)^```$'
    $blocks = [regex]::Matches((Get-Content -LiteralPath $Page -Raw).Replace("`r`n", "`n"), $fence)
    for ($index = 0; $index -lt $blocks.Count; $index++) {
        $note, $language, $code = 'note', 'language', 'code' | ForEach-Object { $blocks[$index].Groups[$_].Value }
        $next = $index + 1 -lt $blocks.Count ? $blocks[$index + 1].Groups : $null
        $expected = $next -and $next['language'].Value -eq 'output' ? $next['code'].Value : $null
        if ($IsWindows -and ($note -like 'unix: ?*' -or ($language -eq 'zsh' -and $note -notlike 'file: *'))) { continue }
        if ($note -like 'unix: ?*') { $note = '' }
        if ($note -like 'file: *') { @{ Kind = 'file'; Name = $note.Substring(6); Code = $code } }
        if ($note -ne 'no-run' -and (($language -eq 'powershell' -and -not $note) -or ($language -in 'powershell', 'zsh' -and $null -ne $expected))) {
            @{ Kind = $language; Code = $code; Expected = $expected }
        }
    }
}

function ConvertTo-Comparable([string] $Text) {
    if ($IsWindows) { $Text = $Text.Replace(';', ':').Replace('\', '/') }
    ($Text -replace '(?m)[ \r]+$').Trim("`n")
}

# Describes each example of the page that does not do what the page says. The module must be on the given module path.
function Get-PageProblem([string] $Page, [hashtable] $Environment) {
    $steps = @(Get-PageStep $Page)
    if (-not $steps) { return }
    if ($steps.Kind -contains 'zsh') { Assert-RealShell zsh }
    $folder = New-Item -ItemType Directory "$TestDrive/$(New-Guid)/work"
    $stepFile = Join-Path $folder.Parent 'steps.json'
    ConvertTo-Json $steps | Set-Content -LiteralPath $stepFile
    $results = (Invoke-NewPowerShell '-File', "$PSScriptRoot/Invoke-Steps.ps1", $stepFile $Environment $folder) -split "`u{1}"
    if ($results.Count -ne $steps.Count + 1) { return "The page ended early:`n$results" }

    for ($index = 0; $index -lt $steps.Count; $index++) {
        $step, $printed = $steps[$index], $results[$index]
        $actual = ConvertTo-Comparable $printed.Replace("`u{2}", '')
        $isWrong = $null -eq $step['Expected'] ? $printed.Contains("`u{2}") : $actual -cne (ConvertTo-Comparable $step.Expected)
        if ($isWrong) { "$($step.Code)--- should print:`n$($step['Expected'])--- but printed:`n$actual" }
    }
}
