# Replaces a folder's content while a shell may have its libraries loaded. Windows lets such a file be renamed, and
# neither changed nor deleted.

$setAsideEnding = '.replaced'

function Reset-Folder([string] $Folder) {
    if (Test-Path -LiteralPath $Folder) {
        Remove-Item -LiteralPath $Folder -Recurse -Force
    }

    [IO.Directory]::CreateDirectory($Folder).FullName
}

# The paths of its files at any depth, from the folder on. Those that were set aside are no part of it.
function Get-FolderFile([string] $Folder) {
    Get-ChildItem -LiteralPath $Folder -Recurse -File -Force |
        Where-Object Extension -NE $setAsideEnding |
        ForEach-Object { [IO.Path]::GetRelativePath($Folder, $_.FullName) }
}

function Test-SameFile([string] $First, [string] $Second) {
    if (-not [IO.File]::Exists($First) -or -not [IO.File]::Exists($Second)) {
        return $false
    }

    [Linq.Enumerable]::SequenceEqual([IO.File]::ReadAllBytes($First), [IO.File]::ReadAllBytes($Second))
}

function Update-File([hashtable] $Change) {
    if ([IO.File]::Exists($Change.Target)) {
        $setAside = "$($Change.Target).$(New-Guid)$setAsideEnding"
        [IO.File]::Move($Change.Target, $setAside)
        $Change.SetAside = $setAside
    }

    if ([IO.File]::Exists($Change.Source)) {
        $null = [IO.Directory]::CreateDirectory((Split-Path $Change.Target))
        $Change.IsCopied = $true
        [IO.File]::Copy($Change.Source, $Change.Target)
    }
}

function Undo-File([hashtable] $Change) {
    if ($Change.IsCopied -and [IO.File]::Exists($Change.Target)) {
        [IO.File]::Delete($Change.Target)
    }

    if ($Change.SetAside) {
        [IO.File]::Move($Change.SetAside, $Change.Target)
    }
}

# One that is still loaded stays until a later run.
function Remove-SetAsideFile([string] $Folder) {
    $setAside = { Get-ChildItem -LiteralPath $Folder -Recurse -Force -Filter "*$setAsideEnding" }
    & $setAside | Remove-Item -Force -ErrorAction Ignore
    if (& $setAside) {
        Write-Host 'A shell still has the old module loaded. Open a new one to use this one.'
    }
}

# Makes the destination a copy of the source, or fails and leaves it as it was.
function Sync-Folder([string] $Source, [string] $Destination) {
    $null = [IO.Directory]::CreateDirectory($Destination)
    $names = @(Get-FolderFile $Source) + @(Get-FolderFile $Destination) | Sort-Object -Unique
    $changes = foreach ($name in $names) {
        $from = Join-Path $Source $name
        $to = Join-Path $Destination $name
        if (-not (Test-SameFile $from $to)) {
            @{ Source = $from; Target = $to; SetAside = $null; IsCopied = $false }
        }
    }

    $isDone = $false
    try {
        foreach ($change in $changes) {
            Update-File $change
        }

        $isDone = $true
    }
    catch {
        $reason = $_.Exception.GetBaseException().Message
        throw "'$($change.Target)' cannot be replaced: $reason Close what uses it. '$Destination' is as it was."
    }
    finally {
        if (-not $isDone) {
            foreach ($change in $changes) {
                Undo-File $change
            }
        }
    }

    Remove-SetAsideFile $Destination
}
