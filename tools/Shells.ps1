# How to start a PowerShell, for the build, the tests and the benchmarks.

# This very PowerShell as a program and its first arguments. Under the .NET tool the process is dotnet, and the pwsh on
# its path is a launcher for x64 alone, which macOS and Arm cannot run.
function Get-ShellCommand {
    $program = [Environment]::ProcessPath
    $program
    if ((Split-Path -LeafBase $program) -eq 'dotnet') {
        Join-Path $PSHOME 'pwsh.dll'
    }

    # Windows lets no script run by default, nor one from a downloaded ZIP.
    if ($IsWindows) {
        '-ExecutionPolicy', 'Bypass'
    }
}

function Invoke-ThisShell {
    $program, $arguments = @(Get-ShellCommand) + $args
    & $program $arguments
}

# A command line for sh, in which every word stays as it is.
function Join-ShellWord([string[]] $Words) {
    $quoted = $Words | ForEach-Object { "'" + $_.Replace("'", "'\''") + "'" }
    $quoted -join ' '
}
