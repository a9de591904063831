<#
.SYNOPSIS
Does one piece of benchmarked work in this process, and prints its figures as JSON.
#>
param(
    [Parameter(Mandatory)] [string] $Work,
    [string] $Path,
    [int] $Runs = 7
)
$ErrorActionPreference = 'Stop'

# A warning would be printed into the JSON.
$WarningPreference = 'SilentlyContinue'
$process = [Diagnostics.Process]::GetCurrentProcess()
$filesBetweenReadings = 200

function Measure-Archive {
    $table = Join-Path ([IO.Path]::GetTempPath()) "yields-$PID.csv"
    $memory = [Collections.Generic.List[double]]::new()
    $done = 0
    $watchMemory = {
        $done++
        if ($done % $filesBetweenReadings -eq 0) {
            $memory.Add([Environment]::WorkingSet / 1MB)
        }

        $_
    }

    $busyBefore = $process.TotalProcessorTime
    $elapsed = Measure-Command {
        Import-WindSeries "$Path/*.csv" |
            Get-WeibullFit -Method EEM |
            Measure-FitQuality |
            Get-TurbineYield -Turbine 'Enercon E33' |
            ForEach-Object $watchMemory |
            Export-Csv -LiteralPath $table
    }
    $process.Refresh()
    $busy = $process.TotalProcessorTime - $busyBefore

    $sites = (Import-Csv -LiteralPath $table).Site
    $fileNames = (Get-ChildItem -LiteralPath $Path | Sort-Object Name).BaseName
    Remove-Item -LiteralPath $table
    @{
        Seconds = $elapsed.TotalSeconds
        Memory  = $memory
        Cores   = $busy.TotalSeconds / $elapsed.TotalSeconds
        InOrder = "$sites" -eq "$fileNames"
    }
}

# Every run counts, the first too. R collects its garbage before each timing as well.
function Measure-Run([scriptblock] $Timed, [scriptblock] $Before = {}) {
    $seconds = foreach ($run in 1..$Runs) {
        $results = $null
        & $Before
        [GC]::Collect()
        $elapsed = Measure-Command { $results = & $Timed }
        $elapsed.TotalSeconds
    }

    $sorted = @($seconds | Sort-Object)
    @{
        Seconds = $sorted[[Math]::Floor($Runs / 2)]
        K       = $Work -in 'AllMethods', 'MLM' ? @($results | Where-Object Method -EQ MLM)[0].K : $null
    }
}

function Measure-OnSeries {
    $series = Import-WindSeries $Path
    $folder = New-Item -ItemType Directory -Path (Join-Path ([IO.Path]::GetTempPath()) "bench-$PID")
    try {
        switch ($Work) {
            'WriteParquet' { Measure-Run { $series | Export-WindSeries "$Path.parquet" -Force } }
            'WriteCsv' { Measure-Run { $series | Export-WindSeries "$Path.stored.csv" -Force } }
            'Append' { Measure-Append $series "$folder/store.parquet" }
            'Clean' { Measure-Run { $series | Repair-WindSeries } }
            'Rose' { Measure-Run { $series | Get-WindRose } }
            'Report' { Measure-Run { $series | Export-WindReport "$folder/report.html" -Force } }
            default { throw "There is no work called $Work." }
        }
    }
    finally {
        Remove-Item -LiteralPath $folder -Recurse
    }
}

function Measure-Append([object[]] $Series, [string] $Store) {
    $lastDay = $Series | Select-WindSeries -From $Series[0].End.Date
    $nextDay = $lastDay | Edit-WindSeries -TimeOffset ([timespan]::FromDays(1))
    $restore = { Copy-Item -LiteralPath "$Path.parquet" -Destination $Store }
    Measure-Run { $nextDay | Export-WindSeries $Store -Append } -Before $restore
}

if ($Work -ne 'Bare') {
    Import-Module "$PSScriptRoot/../../WindWeibull.psd1"
}

$figures = switch ($Work) {
    'Bare' { @{} }
    'Import' { Measure-Run { Import-WindSeries $Path } }
    'AllMethods' { Measure-Run { Import-WindSeries $Path | Get-WeibullFit -Method All | Measure-FitQuality } }
    'MLM' { Measure-Run { Import-WindSeries $Path | Get-WeibullFit -Method MLM } }
    'Convert' { Measure-Run { Import-Csv $Path | ConvertTo-WindSeries } }
    'CsvKept' { Measure-Run { Import-Csv $Path } }
    'CsvDropped' { Measure-Run { Import-Csv $Path | Out-Null } }
    'Archive' { Measure-Archive }
    default { Measure-OnSeries }
}

$process.Refresh()
$figures.PeakMB = $process.PeakWorkingSet64 / 1MB
$figures | ConvertTo-Json -Compress
