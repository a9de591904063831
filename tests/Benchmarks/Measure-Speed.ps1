<#
.SYNOPSIS
Times the built module beside its peers, and gives a row for each piece of work.
#>
param([Parameter(Mandatory)] [string] $Data)
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/../../tools/Shells.ps1"
$manifest = Convert-Path "$PSScriptRoot/../../WindWeibull.psd1"
$twentyYears = "$Data/20-years.csv"
$twoCenturies = "$Data/200-years.csv"

function Measure-Work {
    Invoke-ThisShell -NoProfile -File "$PSScriptRoot/Measure-Work.ps1" @args | ConvertFrom-Json
}

function Get-Median([double[]] $Values) {
    $sorted = @($Values | Sort-Object)
    $sorted[[Math]::Floor($Values.Count / 2)]
}

# Each round runs both commands once, so that a slow minute of the machine weighs on both alike.
function Measure-Cold([scriptblock] $Ours, [scriptblock] $Theirs) {
    $times = foreach ($round in 1..7) {
        [pscustomobject]@{
            Ours   = (Measure-Command $Ours).TotalSeconds
            Theirs = (Measure-Command $Theirs).TotalSeconds
        }
    }

    @{
        Ours   = Get-Median $times.Ours
        Theirs = Get-Median $times.Theirs
    }
}

function Get-Interpreter([string] $Script) {
    if ($Script -like '*.R') {
        return 'Rscript'
    }

    # Debian's packages install for the system's own Python.
    (Test-Path /usr/bin/python3) ? '/usr/bin/python3' : 'python3'
}

# Gives the peer's seconds and its k, or nothing where the peer is missing.
function Invoke-Peer([string] $Script, [string] $File) {
    $program = Get-Interpreter $Script
    if (-not (Get-Command $program -ErrorAction Ignore)) {
        return
    }

    $output = & $program "$PSScriptRoot/Peers/$Script" $File 2>$null
    if ($LASTEXITCODE -eq 0) {
        $seconds, $k = [double[]] "$output".Trim().Split(' ')
        @{ Seconds = $seconds; K = $k }
    }
}

function Format-Time([double] $Seconds) {
    $Seconds -lt 1 ? '{0:0} ms' -f (1000 * $Seconds) : '{0:0.00} s' -f $Seconds
}

# Theirs holds the seconds of each peer, which add up. The target is the highest ratio that we aim for.
function New-Row([string] $Work, [double] $Ours, [Collections.IDictionary] $Theirs, [object] $Target) {
    $areInstalled = $Theirs.Values -notcontains $null
    $parts = $Theirs.Keys | ForEach-Object { "$_ $($areInstalled ? (Format-Time $Theirs[$_]) : '(not installed)')" }
    [pscustomobject]@{
        Work   = $Work
        Ours   = Format-Time $Ours
        Beside = $parts -join ' + '
        Ratio  = $areInstalled ? $Ours / ($Theirs.Values | Measure-Object -Sum).Sum : $null
        Target = $Target
    }
}

function Compare-WithBestPairing([string] $Work, [string] $File, [object] $Ours, [object] $Target) {
    $fread = Invoke-Peer fread.R $File
    $numpy = Invoke-Peer numpy_newton.py $File
    if ($numpy -and [Math]::Abs($numpy.K / $Ours.K - 1) -gt 1e-8) {
        throw "The module's k, $($Ours.K), is not NumPy's, $($numpy.K)."
    }

    New-Row $Work $Ours.Seconds ([ordered]@{ fread = $fread.Seconds; NumPy = $numpy.Seconds }) $Target
}

function Compare-WithFread([string] $Work, [object] $Ours, [object] $Target, [string] $File = $twentyYears) {
    New-Row $Work $Ours.Seconds @{ fread = (Invoke-Peer fread.R $File).Seconds } $Target
}

function Compare-WithImportCsv {
    $file = "$Data/5-years.csv"
    $work = '5 years: Import-Csv into ConvertTo-WindSeries'
    $ours = (Measure-Work Convert $file).Seconds
    New-Row $work $ours @{ 'Import-Csv into a variable' = (Measure-Work CsvKept $file).Seconds } -Target 1.5
    New-Row $work $ours @{ 'Import-Csv into Out-Null' = (Measure-Work CsvDropped $file).Seconds } -Target 1.5
}

function Compare-WholeProcess {
    $command = "Import-Module '$manifest'; (Import-WindSeries '$twentyYears' | Get-WeibullFit -Method MLM).K"
    $isInstalled = [bool] (Invoke-Peer pandas_scipy.py "$Data/year.csv")
    $theirs = { Invoke-Peer pandas_scipy.py $twentyYears }
    $times = Measure-Cold -Ours { Invoke-ThisShell -NoProfile -Command $command } -Theirs $theirs
    $pandas = $isInstalled ? $times.Theirs : $null
    New-Row '20 years: import and MLM, whole process' $times.Ours @{ 'pandas with SciPy' = $pandas }
}

function Compare-WithBareShell([string] $Work, [string] $Pipeline, [object] $Target) {
    $ours = { Invoke-ThisShell -NoProfile -Command "Import-Module '$manifest'; $Pipeline" }
    $times = Measure-Cold -Ours $ours -Theirs { Invoke-ThisShell -NoProfile -Command '1' }
    New-Row $Work $times.Ours @{ 'bare pwsh' = $times.Theirs } $Target
}

function Measure-PeakMemory {
    $bare = (Measure-Work Bare).PeakMB
    $peak = (Measure-Work AllMethods $twoCenturies -Runs 1).PeakMB

    # A time, three speeds and a direction.
    $asDoubles = 10512000 * 5 * 8 / 1MB
    $allowedMB = 110
    [pscustomobject]@{
        Work   = '200 years: peak memory above bare pwsh'
        Ours   = '{0:0} MB' -f ($peak - $bare)
        Beside = 'its values at 8 bytes each {0:0} MB' -f $asDoubles
        Ratio  = ($peak - $bare) / $asDoubles
        Target = $allowedMB / $asDoubles
    }
}

function Measure-Archive {
    $archive = Measure-Work Archive "$Data/stations"
    if (-not $archive.InOrder) {
        throw 'The yields are not in the order of their files.'
    }

    $most = ($archive.Memory | Measure-Object -Maximum).Maximum
    $memory = '{0:0} MB at file 200, {1:0} MB at most' -f $archive.Memory[0], $most
    [pscustomobject]@{
        Work   = '2,000 station years: the main pipeline into Export-Csv, once'
        Ours   = Format-Time $archive.Seconds
        Beside = '{0}; {1:0.0} cores busy' -f $memory, $archive.Cores
        Ratio  = $null
        Target = $null
    }
}

$allMethods = Measure-Work AllMethods $twentyYears
Compare-WithBestPairing '20 years: import, 20 methods, ranking' $twentyYears $allMethods -Target 0.5
Compare-WithFread 'The same on 53 columns' (Measure-Work AllMethods "$Data/wide.csv") -Target 1 "$Data/wide.csv"
$unrounded = Measure-Work MLM "$Data/unrounded.csv"
Compare-WithBestPairing '20 years, unrounded: import and MLM' "$Data/unrounded.csv" $unrounded
$tenfold = Measure-Work AllMethods $twoCenturies
New-Row '200 years: import, 20 methods, ranking' $tenfold.Seconds @{ '20 years' = $allMethods.Seconds } -Target 10
Measure-PeakMemory

Compare-WithFread 'Writing 20 years as Parquet' (Measure-Work WriteParquet $twentyYears) -Target 4
Compare-WithFread 'Reading that' (Measure-Work Import "$twentyYears.parquet") -Target 2
Compare-WithFread 'Appending a day to it' (Measure-Work Append $twentyYears) -Target 6
Compare-WithFread 'Writing 20 years as a stored CSV' (Measure-Work WriteCsv $twentyYears)
Compare-WithFread 'Reading that' (Measure-Work Import "$twentyYears.stored.csv")
Compare-WithFread '20 years: Repair-WindSeries' (Measure-Work Clean $twentyYears) -Target 3
Compare-WithFread '20 years: Get-WindRose' (Measure-Work Rose $twentyYears)
Compare-WithFread '20 years: Export-WindReport' (Measure-Work Report $twentyYears) -Target 6
Compare-WithImportCsv

Compare-WholeProcess
$main = "Import-WindSeries '$Data/year.csv' | Get-WeibullFit -Method EEM | Measure-FitQuality | Get-TurbineYield"
Compare-WithBareShell 'A year: the main pipeline, printed, whole process' $main -Target 1.3
Compare-WithBareShell 'Get-WindTurbine alone, printed, whole process' 'Get-WindTurbine'
Measure-Archive
