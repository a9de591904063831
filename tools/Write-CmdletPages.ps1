<#
.SYNOPSIS
Writes a Markdown page for each cmdlet, and their index, from the file that Get-Help reads.
#>
param(
    [Parameter(Mandatory)] [string] $HelpFile,
    [Parameter(Mandatory)] [string] $Destination
)
$ErrorActionPreference = 'Stop'

# The help file leaves out the elements that it has no use for.
Set-StrictMode -Off

$notice = '<!-- Written by ./build.ps1 Docs from the doc comments in src/WindWeibull.PowerShell/Commands. -->'
$syntaxWidth = 100
$help = [xml] (Get-Content -LiteralPath $HelpFile -Raw)

# Not by the whole name, since systems differ on where a hyphen sorts.
$commands = $help.helpItems.command | Sort-Object { $_.details.verb }, { $_.details.noun }
$names = $commands.details.name

# Markdown's own marks are escaped, and the names of other cmdlets become links.
function ConvertTo-Prose([string] $Text, [string] $OwnName) {
    $escaped = $Text -replace '[\\`*_<>\[\]|$]', '\$0'
    $escaped -creplace '\b[A-Z]\w+-[A-Z]\w+', {
        $isOtherCmdlet = $_.Value -in $names -and $_.Value -ne $OwnName
        $isOtherCmdlet ? "[$_]($_.md)" : $_.Value
    }
}

function Format-SyntaxWord([xml.XmlElement] $Parameter) {
    $word = $Parameter.position -eq 'named' ? "-$($Parameter.name)" : "[-$($Parameter.name)]"
    if ($Parameter.parameterValue) {
        $word += " <$($Parameter.type.name)>"
    }

    $Parameter.required -eq 'true' ? $word : "[$word]"
}

function Format-Syntax([xml.XmlElement] $Item) {
    $line = $Item.name
    foreach ($word in $Item.parameter | ForEach-Object { Format-SyntaxWord $_ }) {
        if ($line.Length + $word.Length -ge $syntaxWidth) {
            $line
            $line = '   '
        }

        $line += " $word"
    }

    $line
}

function Format-Parameter([xml.XmlElement] $Parameter, [string] $OwnName) {
    $meaning = @(
        if ($Parameter.required -eq 'true') {
            '**Required.**'
        }
        ConvertTo-Prose $Parameter.description.para $OwnName
        if ($Parameter.globbing -eq 'true') {
            'It takes wildcards.'
        }
        if ($Parameter.aliases -ne 'none') {
            "Also named -$($Parameter.aliases)."
        }
    )
    '| `-{0}` | `{1}` | {2} |' -f $Parameter.name, $Parameter.type.name, ($meaning -join ' ')
}

function Format-Page([xml.XmlElement] $Command) {
    $name = $Command.details.name
    $notice, "# $name", ''
    foreach ($paragraph in @($Command.details.description.para) + $Command.description.para) {
        (ConvertTo-Prose $paragraph $name), ''
    }

    '```text'
    $Command.syntax.syntaxItem | ForEach-Object { Format-Syntax $_ }
    '```', ''
    "- **Takes:** $(ConvertTo-Prose $Command.inputTypes.inputType.type.name $name)"
    "- **Gives:** $($Command.returnValues.returnValue.type.name.ForEach{ '`{0}`' -f $_ } -join ', ')"

    '', '## Examples', ''
    foreach ($example in $Command.examples.example) {
        $title = ConvertTo-Prose ($example.title -replace '^Example \d+: ') $name
        "${title}:", '', '```powershell', $example.code, '```', ''
    }

    '## Parameters', '', '| Name | Type | Meaning |', '|---|---|---|'
    $Command.parameters.parameter | ForEach-Object { Format-Parameter $_ $name }
}

function Format-Index {
    $notice, '# Cmdlets', ''
    'These pages say what `Get-Help` does. Their examples run in a copy of [`samples`](../../samples/README.md).', ''
    '| Cmdlet | What it does |', '|---|---|'
    foreach ($details in $commands.details) {
        '| [{0}]({0}.md) | {1} |' -f $details.name, (ConvertTo-Prose $details.description.para $details.name)
    }
}

# With the same line ends on every system.
function Write-Page([string] $Name, [string[]] $Lines) {
    [IO.File]::WriteAllText((Join-Path $Destination "$Name.md"), ($Lines -join "`n") + "`n")
}

Write-Page README (Format-Index)
foreach ($command in $commands) {
    Write-Page $command.details.name (Format-Page $command)
}
