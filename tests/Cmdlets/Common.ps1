# Every test file loads this, for discovery and again for the run.

$Root = Convert-Path "$PSScriptRoot/../.."
$Manifest = Join-Path $Root 'WindWeibull.psd1'
$Samples = Join-Path $Root 'samples'
$Fixtures = Join-Path $Root 'tests/Fixtures'
$Shared = $env:WINDWEIBULL_TEST_DATA
$Corpus = "$Shared/corpus"
# A Windows without ICU, as Wine and older servers are, knows zones only by its own names.
$Berlin = $IsWindows ? 'W. Europe Standard Time' : 'Europe/Berlin'
$TenValues = 2.1, 3.4, 4.2, 4.9, 5.5, 6.1, 6.8, 7.7, 9.2, 12.3

. "$Root/tools/Shells.ps1"

# A PowerShell that the build made from the SDK package has only the engine's own modules.
$IsHosted = -not (Test-Path "$PSHOME/pwsh.dll")

Import-Module $Manifest
$WarningPreference = 'SilentlyContinue'
$ProgressPreference = 'SilentlyContinue'

function Skip-WithoutCorpus {
    if (-not $Shared) {
        Set-ItResult -Skipped -Because 'WINDWEIBULL_TEST_DATA is not set'
    }
}

function Assert-Near($Actual, $Expected, $Within = 0, $Relative = 0, $What) {
    $isOneValue = $null -ne $Actual -and @($Actual).Count -eq 1
    $allowed = $Within + $Relative * [Math]::Abs($Expected)
    $isNear = $isOneValue -and [Math]::Abs($Actual - $Expected) -le $allowed
    if (-not $isNear) {
        throw "Expected $What near $Expected, but got '$Actual'."
    }
}

# A script's results, and the ids of its errors, terminating or not.
function Invoke-Caught($Script) {
    $WarningPreference = 'Continue'
    $all = @(
        try {
            & $Script 2>&1 3>&1
        }
        catch {
            $_
        }
    )
    $errors, $others = $all.Where({ $_ -is [Management.Automation.ErrorRecord] }, 'Split')
    $warnings, $results = $others.Where({ $_ -is [Management.Automation.WarningRecord] }, 'Split')
    [pscustomobject]@{
        Results  = @($results)
        Errors   = @($errors)
        Warnings = @($warnings)
        Ids      = @($errors | ForEach-Object { $_.FullyQualifiedErrorId.Split(',')[0] })
    }
}

function Get-Sum($Values) {
    ($Values | Measure-Object -Sum).Sum
}

function Use-Culture($Name, $Script) {
    $before = [cultureinfo]::CurrentCulture
    try {
        [cultureinfo]::CurrentCulture = $Name
        $results = & $Script
    }
    finally {
        [cultureinfo]::CurrentCulture = $before
    }

    $results
}

function New-File($Lines) {
    $path = Join-Path $TestDrive "$(New-Guid).csv"
    Set-Content $path $Lines
    $path
}
