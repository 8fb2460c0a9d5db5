if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
    throw 'Only this task needs PlatyPS. Get it with: Install-PSResource Microsoft.PowerShell.PlatyPS -Version 1.0.3'
}

function Select-Node([Xml.XmlNode] $Parent, [string] $Name) {
    , @($Parent.SelectNodes(".//*[local-name()='$Name']"))
}

# PlatyPS leaves a whole example in its introduction, code fences included.
function Repair-Example([Xml.XmlElement] $Example) {
    $introduction = $Example['maml:introduction']
    $text = $introduction.ChildNodes.InnerText -join "`n"
    $code, $printed = [regex]::Matches($text, '(?s)```\w+\n(.*?)\n```').ForEach({ $_.Groups[1].Value })
    $Example['dev:code'].InnerText = $code
    $remark = $introduction.FirstChild
    $remark.InnerText = "Output:`n$printed`n"
    $null = $Example['dev:remarks'].AppendChild($remark)
    $null = $Example.RemoveChild($introduction)
}

# It also forgets which parameters take wildcards, and keeps links that only work between the Markdown files.
function Repair-Command([Xml.XmlElement] $Command, [object] $Source) {
    (Select-Node $Command 'example').ForEach({ Repair-Example $_ })
    $withWildcards = @($Source.Parameters | Where-Object SupportsWildcards | ForEach-Object Name)
    (Select-Node $Command 'parameter').Where({ $_['maml:name'].InnerText -in $withWildcards }).ForEach({ $_.SetAttribute('globbing', 'true') })
    foreach ($link in (Select-Node $Command 'navigationLink')) {
        $link['maml:uri'].InnerText = ''
        if ($link['maml:linkText'].InnerText -eq 'Online Version') { $null = $link.ParentNode.RemoveChild($link) }
    }
}

$sources = Get-ChildItem -LiteralPath "$Root/docs/commands" -Filter *.md | Sort-Object Name | Import-MarkdownCommandHelp
$exported = $sources | Export-MamlCommandHelp -OutputFolder "$Output/help" -Force
$maml = [xml] (Get-Content -LiteralPath $exported -Raw)
foreach ($command in $maml.DocumentElement.ChildNodes) {
    Repair-Command $command ($sources | Where-Object Title -CEQ $command['command:details']['command:name'].InnerText)
}

$target = Join-Path $Root 'module/en-US' $exported.Name
$writer = [Xml.XmlWriter]::Create($target, [Xml.XmlWriterSettings] @{ Indent = $true; NewLineChars = "`n"; Encoding = [Text.UTF8Encoding]::new($false) })
try { $maml.Save($writer) } finally { $writer.Dispose() }
"Wrote $target"
