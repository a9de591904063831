# The steps behind build.ps1.

. "$PSScriptRoot/Folders.ps1"
. "$PSScriptRoot/Shells.ps1"

$root = Split-Path $PSScriptRoot
$artifacts = Join-Path $root 'artifacts'
$manifest = Join-Path $root 'WindWeibull.psd1'
$helpFile = Join-Path $root 'en-US/WindWeibull.PowerShell.dll-Help.xml'
$version = (Import-PowerShellDataFile -LiteralPath $manifest).ModuleVersion
$release = '--configuration', 'Release'
$quietly = '--verbosity', 'quiet', '--nologo'
$runFile = '-NoProfile', '-NonInteractive', '-File'

function Invoke-Program([string] $Program, [string[]] $Arguments) {
    & $Program @Arguments
    if ($LASTEXITCODE -ne 0) {
        throw "$(Split-Path -Leaf $Program) $Arguments failed with exit code $LASTEXITCODE."
    }
}

# A shell of its own keeps the module out of this one, which could not load the next build.
function Invoke-Shell {
    $program, $arguments = @(Get-ShellCommand) + $runFile + $args
    Invoke-Program $program $arguments
}

function Build-Module {
    $project = "$root/src/WindWeibull.PowerShell"
    $published = Join-Path $artifacts 'publish/WindWeibull.PowerShell/release'
    Invoke-Program dotnet (@('publish', $project) + $release + $quietly)

    $bin = Reset-Folder "$artifacts/staging/bin"
    $dependencies = Reset-Folder "$bin/deps"
    Get-ChildItem -LiteralPath $published -Filter *.dll |
        Copy-Item -Destination { $_.Name -like 'WindWeibull.*' ? $bin : $dependencies }
    & "$root/tools/Write-Views.ps1" -Source "$project/Views.psd1" -Destination "$bin/WindWeibull.Format.ps1xml"
    Sync-Folder $bin "$root/bin"

    $help = Reset-Folder "$root/en-US"
    Copy-Item -LiteralPath "$project/about_WindWeibull.help.txt" -Destination $help
    $comments = "$published/WindWeibull.PowerShell.xml"
    Invoke-Shell "$root/tools/Write-Help.ps1" -Manifest $manifest -DocComments $comments -Destination $helpFile
    Write-Host "Built WindWeibull $version. To use it: Import-Module $manifest"
}

function Update-CmdletPage {
    $pages = Reset-Folder "$root/docs/cmdlets"
    & "$root/tools/Write-CmdletPages.ps1" -HelpFile $helpFile -Destination $pages
}

function Invoke-Demo([string] $WindFile) {
    if (-not $WindFile) {
        $WindFile = "$root/samples/mast.csv"
    }

    Invoke-Shell "$root/samples/Show-Demo.ps1" -Module $manifest -Path $WindFile -Report "$artifacts/report.html"
}

function Test-Style {
    # Building runs the analyzers, with warnings as errors.
    $solution = "$root/WindWeibull.slnx"
    Invoke-Program dotnet (@('build', $solution) + $release + $quietly)
    $readability = '-p:CheckReadability=true', '--artifacts-path', "$artifacts/lint", '-warnaserror'
    Invoke-Program dotnet (@('build', $solution) + $readability + $quietly)
    Invoke-Program dotnet 'format', 'style', $solution, '--verify-no-changes', '--no-restore'
    Push-Location $root
    try {
        Invoke-Program dotnet 'tool', 'restore', '--verbosity', 'quiet'
        Invoke-Program dotnet 'csharpier', 'check', '.'
    }
    finally {
        Pop-Location
    }

    & "$root/tools/Test-Scripts.ps1" -Root $root
    Write-Host 'Lint found nothing.'
}

# Gives a folder with all that is shipped.
function New-StagedModule {
    $folder = Reset-Folder "$artifacts/staging/WindWeibull"
    $shipped = 'WindWeibull.psd1', 'README.md', 'artifacts/staging/bin', 'en-US', 'docs', 'samples' |
        ForEach-Object { Join-Path $root $_ }
    Copy-Item -LiteralPath $shipped -Destination $folder -Recurse

    $notices = @{
        Assets      = "$artifacts/obj/WindWeibull.PowerShell/project.assets.json"
        Libraries   = "$folder/bin/deps"
        Destination = "$folder/THIRD-PARTY-NOTICES.txt"
    }
    & "$root/tools/Write-Notices.ps1" @notices
    $folder
}

function New-Package {
    $packages = Reset-Folder "$artifacts/package"
    Compress-PSResource -Path (New-StagedModule) -DestinationPath $packages
    Write-Host "Packaged $((Get-ChildItem -LiteralPath $packages).FullName)"
}

function Get-UserModuleFolder {
    if ($IsWindows) {
        # DoNotVerify, since a new account has no such folder yet.
        $documents = [Environment]::GetFolderPath('MyDocuments', 'DoNotVerify')
        return Join-Path $documents 'PowerShell/Modules'
    }

    $dataHome = $env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : (Join-Path $HOME '.local/share')
    Join-Path $dataHome 'powershell/Modules'
}

function Install-Build {
    $destination = Join-Path (Get-UserModuleFolder) "WindWeibull/$version"
    Sync-Folder (New-StagedModule) $destination
    Write-Host "Installed in $destination"
}
