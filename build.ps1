<#
.SYNOPSIS
Builds, demonstrates, tests, lints, benchmarks, packages or installs WindWeibull.
.DESCRIPTION
It needs the .NET 10 SDK, and restores all else into the NuGet cache. Only Install writes outside the checkout.
.PARAMETER Task
Build (the default), Demo, Test, Lint, Bench, Docs (which writes the cmdlets' pages), Package or Install.
.PARAMETER Path
For Demo: a wind file of your own, in place of the synthetic sample.
.EXAMPLE
./build.ps1 Demo -Path ~/mast.csv
#>
#Requires -Version 7.4
[CmdletBinding()]
param(
    [Parameter(Position = 0)]
    [ValidateSet('Build', 'Demo', 'Test', 'Lint', 'Bench', 'Docs', 'Package', 'Install')]
    [string] $Task = 'Build',

    [string] $Path
)
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/tools/BuildSteps.ps1"
. "$PSScriptRoot/tools/TestSteps.ps1"

if ($Task -eq 'Lint') {
    Test-Style
    return
}

Build-Module
switch ($Task) {
    'Demo' { Invoke-Demo $Path }
    'Test' { Test-Module }
    'Bench' { Invoke-Shell "$PSScriptRoot/tests/Benchmarks/Invoke-Benchmarks.ps1" }
    'Docs' { Update-CmdletPage }
    'Package' { New-Package }
    'Install' { Install-Build }
}
