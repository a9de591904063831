<#
.SYNOPSIS
Runs the benchmarks, and writes each table between its marks in docs/benchmarks.md.
#>
$ErrorActionPreference = 'Stop'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'
$root = Convert-Path "$PSScriptRoot/../.."
$data = "$root/artifacts/bench"

function Invoke-Trial {
    dotnet run --project $PSScriptRoot --configuration Release -- @args
    if ($LASTEXITCODE -ne 0) {
        throw "The benchmark program failed on: $args"
    }
}

function Write-Table([string] $Name, [string[]] $Lines) {
    $Lines | Write-Host
    $table = ($Lines -join "`n") + "`n"
    $betweenMarks = "(?s)(?<=<!-- $Name -->\n).*?(?=<!-- end -->)"
    $page = Get-Content -LiteralPath "$root/docs/benchmarks.md" -Raw
    $page = $page -replace $betweenMarks, { $table }
    Set-Content -LiteralPath "$root/docs/benchmarks.md" -Value $page -NoNewline
}

function Get-ProcessorName {
    if (-not $IsLinux) {
        return $env:PROCESSOR_IDENTIFIER
    }

    $model = Select-String -Path /proc/cpuinfo -Pattern '^model name\s*:\s*(.+)' -List
    $model.Matches.Groups[1].Value
}

function Format-Machine {
    $cores = [Environment]::ProcessorCount
    $system = [Runtime.InteropServices.RuntimeInformation]::OSDescription
    "Measured on $cores cores ($(Get-ProcessorName)), $system, PowerShell $($PSVersionTable.PSVersion)."
}

if ((Test-Path -LiteralPath "$data/wide.csv", "$data/stations/station1999.csv") -contains $false) {
    Write-Host "Writing 1.3 GB of synthetic data to $data"
    $folder = New-Item -ItemType Directory -Path $data -Force
    Invoke-Trial data $folder.FullName
}

$speeds = & "$PSScriptRoot/Measure-Speed.ps1" -Data $data
$speedTable = @(
    '| Work | WindWeibull | Beside it | Ratio |'
    '|---|--:|---|--:|'
    $speeds | ForEach-Object { '| {0} | {1} | {2} | {3:0.00} |' -f $_.Work, $_.Ours, $_.Beside, $_.Ratio }
    ''
    Format-Machine
)
Write-Table speed $speedTable
foreach ($row in $speeds | Where-Object { $_.Target -and $_.Ratio }) {
    $verdict = $row.Ratio -le $row.Target ? 'Met' : 'MISSED'
    Write-Host ('{0,-7} {1,5:0.00} of at most {2,5:0.00}: {3}' -f $verdict, $row.Ratio, $row.Target, $row.Work)
}

Write-Table intervals (Invoke-Trial intervals)
Write-Table anomalies (Invoke-Trial anomalies)
if ($env:WINDWEIBULL_TEST_DATA) {
    $corpus = "$env:WINDWEIBULL_TEST_DATA/corpus"
    Write-Table yield-error (& "$PSScriptRoot/Measure-YieldError.ps1" -Corpus $corpus)
    Write-Table icing (& "$PSScriptRoot/Measure-Icing.ps1" -Corpus $corpus)
    Write-Table gaps (& "$PSScriptRoot/Measure-Mast.ps1" -Corpus $corpus -Trial Gaps)
    Write-Table heights (& "$PSScriptRoot/Measure-Mast.ps1" -Corpus $corpus -Trial Heights)
}
else {
    Write-Host 'Skipped the trials on real files, since WINDWEIBULL_TEST_DATA is not set. Their tables stay.'
}

if ($env:WINDWEIBULL_KNMI_DATA) {
    Write-Table long-term (& "$PSScriptRoot/Measure-LongTerm.ps1" -Folder $env:WINDWEIBULL_KNMI_DATA)
}
else {
    Write-Host 'Skipped the long-term trial, since WINDWEIBULL_KNMI_DATA is not set. Its table stays.'
}
