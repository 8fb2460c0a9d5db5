Invoke-Dotnet build $Solution --configuration Release --verbosity quiet --nologo
Invoke-Dotnet format $Solution --verify-no-changes --no-restore

function Get-ScriptProblem([IO.FileInfo] $File) {
    $tokens = $errors = $null
    $tree = [Management.Automation.Language.Parser]::ParseFile($File.FullName, [ref] $tokens, [ref] $errors)
    $errors | ForEach-Object { "${File}:$($_.Extent.StartLineNumber): $($_.Message)" }
    $untyped = { $args[0] -is [Management.Automation.Language.ParameterAst] -and -not $args[0].Attributes.Where({ $_.TypeName.Name -ne 'Parameter' }) }
    $tree.FindAll($untyped, $true) | ForEach-Object { "${File}:$($_.Extent.StartLineNumber): $($_.Name) has no type" }
    if ($File.Directory.Name -in 'Pester', 'module' -and -not $tree.ScriptRequirements) {
        $tokens | Where-Object { $_.Kind -match '^(Question|AndAnd|OrOr)' -or $_.Text -match '[^\x00-\x7F]' } |
            ForEach-Object { "${File}:$($_.Extent.StartLineNumber): Windows PowerShell 5.1 cannot read $($_.Text)" }
    }

    Select-String -LiteralPath $File -Pattern '\t|\s$' | ForEach-Object { "${File}:$($_.LineNumber): a tab or a trailing space" }
}

$scripts = @(Get-ChildItem -LiteralPath $Root -File) + (Get-ChildItem -LiteralPath "$Root/.build", "$Root/module", "$Root/tests" -File -Recurse)
$scripts = $scripts.Where({ [IO.Path]::GetRelativePath($Root, $_.FullName) -notmatch '[\\/](bin|obj)[\\/]' })
$problems = @($scripts | Where-Object Extension -In '.ps1', '.psm1', '.psd1' | ForEach-Object { Get-ScriptProblem $_ })
$sources = Get-ChildItem -LiteralPath "$Root/src" -Filter *.cs -Recurse | Where-Object FullName -NotMatch '[\\/]obj[\\/]'
$problems += @($sources | Select-String -Pattern '^.{121}' | ForEach-Object { "$($_.Path):$($_.LineNumber): over 120 columns" })
if ($problems) { throw "The lint found problems:`n$($problems -join "`n")" }
'Lint found nothing.'
