# The steps behind build.ps1 Test. They build on those of BuildSteps.ps1.

$results = Join-Path $artifacts 'test-results'

# Gives the path of Pester's manifest in the NuGet cache.
function Restore-Pester {
    $project = "$root/tools/Pester"
    Invoke-Program dotnet 'restore', $project, '--verbosity', 'quiet' | Out-Host
    $answer = dotnet msbuild $project -getProperty:NuGetPackageRoot -getProperty:PesterVersion | ConvertFrom-Json
    $restored = $answer.Properties
    Join-Path $restored.NuGetPackageRoot "pester/$($restored.PesterVersion)/tools/Pester.psd1"
}

function Read-CoreCounts([string] $TrxFile, [int] $ExitCode) {
    $run = [xml] (Get-Content -LiteralPath $TrxFile -Raw)
    $counters = $run.TestRun.ResultSummary.Counters
    $failed = [int] $counters.failed

    # A run can break with no test to blame.
    if ($failed -eq 0 -and $ExitCode -ne 0) {
        $failed = 1
    }

    @{
        Passed  = [int] $counters.passed
        Failed  = $failed
        Skipped = $counters.total - $counters.executed
    }
}

function Test-Core {
    $logging = '--logger', 'trx;LogFileName=core.trx', '--results-directory', $results
    dotnet test "$root/tests/WindWeibull.Core.Tests" @release --nologo @logging | Out-Host
    Read-CoreCounts "$results/core.trx" $LASTEXITCODE
}

# A PowerShell as a self-contained program, made from its SDK package. Gives its folder.
function Build-HostedShell([string] $Project, [string[]] $Runtime) {
    $folder = Join-Path $artifacts $Project
    $publish = 'publish', "$root/tools/$Project", '--output', $folder
    Invoke-Program dotnet ($publish + $Runtime + $quietly) | Out-Host
    $folder
}

function Get-SuiteArgument([string] $Pester, [string] $Run) {
    $runFile
    "$root/tools/Invoke-PesterSuite.ps1", '-Pester', $Pester, '-CountsFile', "$results/$Run.json"
}

function Invoke-InTerminal([string[]] $Command) {
    # A terminal that script makes from no terminal has no size.
    $line = 'stty rows 50 cols 120; TERM=xterm ' + (Join-ShellWord $Command)
    Invoke-Program script '--quiet', '--return', '--command', $line, '/dev/null'
}

function Test-InOldestShell([string] $Pester) {
    $folder = Build-HostedShell PowerShell74 '--use-current-runtime'
    Invoke-Program "$folder/pwsh74" (Get-SuiteArgument $Pester 'oldest')
}

# Wine shows this machine's files as drive Z.
function ConvertTo-WinePath([string] $Word) {
    $Word.StartsWith('/') ? 'Z:' + $Word.Replace('/', '\') : $Word
}

function Test-UnderWine([string] $Pester) {
    $folder = Build-HostedShell PowerShellForWindows '--runtime', 'win-x64'

    # It links to the whole machine, so no tool that walks the checkout must meet it.
    $prefix = [IO.Directory]::CreateTempSubdirectory('wine').FullName
    $inPrefix = @(
        "WINEPREFIX=$prefix"
        'WINEDEBUG=-all'
        'DOTNET_EnableWriteXorExecute=0'
        'PSModulePath='
        "WINDWEIBULL_TEST_DATA=$(ConvertTo-WinePath "$env:WINDWEIBULL_TEST_DATA")"
    )
    $suite = Get-SuiteArgument $Pester 'windows' | ForEach-Object { ConvertTo-WinePath $_ }
    $shell = 'wine', "$folder/pwshwin.exe", '-ExecutionPolicy', 'Bypass'
    try {
        Invoke-Program env ($inPrefix + 'wineboot', '--init')
        Invoke-Program env ($inPrefix + 'wine', 'winecfg', '-v', 'win10')
        Invoke-InTerminal (@('env') + $inPrefix + $shell + $suite)
    }
    finally {
        env @inPrefix wineserver --kill
        env @inPrefix wineserver --wait

        # This follows no link.
        rm -rf $prefix
    }
}

function Test-Wanted([string] $Setting, [string] $What) {
    $isSet = [bool] [Environment]::GetEnvironmentVariable($Setting)
    if (-not $isSet) {
        Write-Host "Skipped: $What, since $Setting is not set."
    }

    $isSet
}

function Test-Cmdlet {
    $pester = Restore-Pester
    $command = @(Get-ShellCommand) + (Get-SuiteArgument $pester 'current')
    if ($env:WINDWEIBULL_TEST_TERMINAL) {
        Invoke-InTerminal $command
    }
    else {
        $program, $arguments = $command
        Invoke-Program $program $arguments
    }

    if (Test-Wanted WINDWEIBULL_TEST_POWERSHELL74 'the run on PowerShell 7.4') {
        Test-InOldestShell $pester
    }

    if (Test-Wanted WINDWEIBULL_TEST_WINE 'the run on PowerShell for Windows under Wine') {
        Test-UnderWine $pester
    }
}

function Test-Module {
    $null = Reset-Folder $results
    $total = Test-Core
    Test-Cmdlet
    foreach ($file in Get-ChildItem -LiteralPath $results -Filter *.json) {
        $counts = Get-Content -LiteralPath $file.FullName | ConvertFrom-Json
        $total.Passed += $counts.Passed
        $total.Failed += $counts.Failed
        $total.Skipped += $counts.Skipped
    }

    $null = Test-Wanted WINDWEIBULL_TEST_DATA 'the tests on real files'
    Write-Host "$($total.Passed) passed, $($total.Failed) failed, $($total.Skipped) skipped"
    if ($total.Failed -gt 0) {
        exit 1
    }
}
