<#
.SYNOPSIS
Expands the short table definitions in Views.psd1 into PowerShell's format file.
#>
param(
    [Parameter(Mandatory)] [string] $Source,
    [Parameter(Mandatory)] [string] $Destination
)
Set-StrictMode -Version Latest

$withoutSite = 'WindWeibull.Series.WindLedger', 'WindWeibull.Energy.WindTurbine'
$byFile = @('WindWeibull.Formats.WindColumn')
$ellipsis = '&#x2026;'

function Read-Column([string] $Definition) {
    $label, $property, $width, $format = $Definition -split '\|'
    $isDate = [bool] ($format -match 'yyyy')
    @{
        Label    = $label
        Property = $property
        Width    = [int] $width
        Format   = $format
        IsDate   = $isDate
        IsNumber = $format -and -not $isDate -and $format -notin 'wrap', 'cut'
    }
}

function ConvertTo-Header([hashtable] $Column) {
    $lastBlank = ' (?=\S+$)'
    $label = $Column.Label -replace $lastBlank, '&#10;'
    $alignment = $Column.IsNumber ? 'Right' : 'Left'
    -join @(
        '<TableColumnHeader>'
        "<Label>$label</Label>"
        "<Width>$($Column.Width)</Width>"
        "<Alignment>$alignment</Alignment>"
        '</TableColumnHeader>'
    )
}

# PowerShell would break a line in the middle of a word or a number.
function ConvertTo-WrapScript([string] $Property, [int] $Width) {
    $values = $Property.Split(',').ForEach{ "`$_.$_" } -join ', '
    $text = "(@($values) -ne `$null -ne '' -join ', ')"
    $whileTooLong = "\G(?=.{$($Width + 1)})"
    $line = ".{1,$Width}(?= )|.{1,$($Width - 1)}_|.{$Width}"
    "$text -replace '$whileTooLong($line) ?', `"```$1``n`""
}

# Gives nothing for a column that shows its property as it is.
function ConvertTo-Script([hashtable] $Column) {
    $property = $Column.Property
    if ($Column.IsDate) {
        # A culture's own calendar would show other years than the groups' labels do.
        "if (`$_.$property) { `$_.$property.ToString('$($Column.Format)', [cultureinfo]::InvariantCulture) }"
    }
    elseif ($Column.Format -eq 'cut') {
        "`$_.$property -replace '^(.{$($Column.Width - 1)})..+', '`$1$ellipsis'"
    }
    elseif ($Column.Format -eq 'wrap') {
        ConvertTo-WrapScript $property $Column.Width
    }
}

function ConvertTo-Item([hashtable] $Column) {
    $script = ConvertTo-Script $Column
    $content = $script ? "<ScriptBlock>$script</ScriptBlock>" : "<PropertyName>$($Column.Property)</PropertyName>"
    if ($Column.IsNumber) {
        $content += "<FormatString>{0:$($Column.Format)}</FormatString>"
    }

    "<TableColumnItem>$content</TableColumnItem>"
}

function ConvertTo-View([string] $TypeName, [string[]] $Definitions) {
    $columns = $Definitions | ForEach-Object { Read-Column $_ }
    -join @(
        "<View><Name>$TypeName</Name>"
        "<ViewSelectedBy><TypeName>$TypeName</TypeName></ViewSelectedBy>"
        if ($TypeName -in $byFile) {
            '<GroupBy><PropertyName>File</PropertyName></GroupBy>'
        }
        elseif ($TypeName -notin $withoutSite) {
            "<GroupBy><Label>Site</Label><ScriptBlock>`$_.Site ?? 'not named'</ScriptBlock></GroupBy>"
        }
        '<TableControl><TableHeaders>'
        $columns | ForEach-Object { ConvertTo-Header $_ }
        '</TableHeaders><TableRowEntries><TableRowEntry><Wrap/><TableColumnItems>'
        $columns | ForEach-Object { ConvertTo-Item $_ }
        '</TableColumnItems></TableRowEntry></TableRowEntries></TableControl></View>'
    )
}

$tables = Import-PowerShellDataFile -LiteralPath $Source
$lines = @(
    '<?xml version="1.0" encoding="utf-8"?>'
    '<Configuration><ViewDefinitions>'
    $tables.Keys | Sort-Object | ForEach-Object { ConvertTo-View $_ $tables[$_] }
    '</ViewDefinitions></Configuration>'
)
Set-Content -LiteralPath $Destination -Value $lines
