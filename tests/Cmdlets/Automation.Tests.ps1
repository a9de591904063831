BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $archive = (New-Item "$TestDrive/archive" -ItemType Directory).FullName
    foreach ($number in 1..6) {
        $scale = 0.7 + $number / 10
        $speeds = $TenValues.ForEach{ $_ * $scale }
        Set-Content "$archive/station$number.csv" (@('Speed_50m') + $speeds)
    }

    $survey = "$Samples/Invoke-ArchiveSurvey.ps1"
    $local = & $survey "$archive/*.csv" -Module $Manifest
}

Describe 'On one machine' {
    It 'ForEach-Object -Parallel gives what one runspace does' {
        $fits = Get-ChildItem $archive | ForEach-Object -Parallel {
            Import-Module $using:Manifest
            $_ | Import-WindSeries | Get-WeibullFit EEM
        }
        $yields = $fits | Measure-FitQuality | Get-TurbineYield 'IEA 3.4 MW'
        ($yields | Sort-Object CapacityFactor -Descending).AnnualEnergy | Should -Be $local.AnnualEnergy
    }

    It 'a job''s fits pipe on' {
        # A job starts the launcher in PSHOME, and the .NET tool has one only for x64 Linux and Windows.
        $isTool = (Get-Process -Id $PID).ProcessName -eq 'dotnet'
        $isX64 = [Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture -eq 'X64'
        if ($IsHosted -or ($isTool -and ($IsMacOS -or -not $isX64))) {
            Set-ItResult -Skipped -Because 'this PowerShell cannot start jobs'
        }

        $job = Start-Job {
            Import-Module $using:Manifest
            Import-WindSeries $using:archive | Get-WeibullFit EEM | Measure-FitQuality
        }
        $fits = $job | Receive-Job -Wait -AutoRemoveJob
        $yields = $fits | Get-TurbineYield 'IEA 3.4 MW'
        ($yields | Sort-Object CapacityFactor -Descending).AnnualEnergy | Should -Be $local.AnnualEnergy
    }

    It 'stopping the pipeline stops a long fit' {
        $endless = {
            param($Module, $File)
            Import-Module $Module
            $series = Import-WindSeries $File
            while ($true) {
                $series | Get-WeibullFit All -ConfidencePercent 95
            }
        }
        $work = [powershell]::Create().AddScript($endless).AddArgument($Manifest).AddArgument("$Samples/mast.csv")
        $noInput = [Management.Automation.PSDataCollection[psobject]]::new([psobject[]] @())
        $output = [Management.Automation.PSDataCollection[psobject]]::new()
        $null = $work.BeginInvoke($noInput, $output)
        while ($output.Count -eq 0 -and $work.InvocationStateInfo.State -eq 'Running') {
            Start-Sleep -Milliseconds 20
        }

        $work.Stop()
        $work.InvocationStateInfo.State, $work.Streams.Error.Count | Should -Be Stopped, 0
    }
}

Describe 'The scheduled script' {
    It 'writes its table, and on failure exits with 1 and leaves the last one whole' {
        $table = "$TestDrive/out/yields.csv"
        New-Item (Split-Path $table) -ItemType Directory | Out-Null
        $script = "$Samples/Update-YieldTable.ps1"
        $run = { Invoke-ThisShell -NoProfile -NonInteractive -File $script -Module $Manifest -Table $table @args 2>&1 }
        & $run -Path $archive -MinimumDays 0
        $LASTEXITCODE, (Import-Csv $table).Count | Should -Be 0, 6
        $good = Get-Content $table

        Copy-Item $archive "$TestDrive/spoilt" -Recurse
        Set-Content "$TestDrive/spoilt/station9.csv" 'no data'
        Get-Content "$Samples/mast.csv" -TotalCount 1000 | Set-Content "$TestDrive/cut.csv"
        $failingRuns = @(
            @{ Arguments = '-Path', "$TestDrive/spoilt", '-MinimumDays', 0 }
            @{ Arguments = '-Path', "$TestDrive/cut.csv" }
            @{ Arguments = '-Path', $archive, '-Turbine', 'Nothing' }
            @{ Arguments = @() }
        )
        foreach ($failing in $failingRuns) {
            $arguments = $failing.Arguments
            "$(& $run @arguments)" | Should -Match 'NoTable|42 days of records|UnknownTurbine|Give -Path'
            $LASTEXITCODE | Should -Be 1
            Get-Content (Get-ChildItem (Split-Path $table) -Force) | Should -Be $good
        }
    }
}

Describe 'The survey over SSH' {
    BeforeAll {
        $servers = @()
        $hasOpenSsh = $IsLinux -and (Test-Path /usr/sbin/sshd) -and (Get-Command ssh -ErrorAction Ignore)

        # Run by root, sshd needs a folder that its service would have made.
        $canServe = $hasOpenSsh -and ((id -u) -ne '0' -or (Test-Path /run/sshd))

        function Get-FreePort {
            $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
            $listener.Start()
            try {
                $listener.LocalEndpoint.Port
            }
            finally {
                $listener.Stop()
            }
        }

        function Get-Connection($Port) {
            @{
                HostName    = '127.0.0.1'
                Port        = $Port
                KeyFilePath = "$TestDrive/user"
                Options     = @{ UserKnownHostsFile = "$TestDrive/known"; IdentitiesOnly = 'yes' }
            }
        }

        function Start-Server($Port, $Subsystem) {
            $settings = "$TestDrive/sshd$Port"
            Set-Content $settings @(
                "ListenAddress 127.0.0.1:$Port"
                "HostKey $TestDrive/host"
                "AuthorizedKeysFile $TestDrive/user.pub"
                'PidFile none'
                'StrictModes no'
                'PasswordAuthentication no'
                'KbdInteractiveAuthentication no'
                'SetEnv POWERSHELL_TELEMETRY_OPTOUT=1'
                "Subsystem powershell $Subsystem -sshs -NoLogo -NoProfile"
            )
            Add-Content "$TestDrive/known" "[127.0.0.1]:$Port $(Get-Content "$TestDrive/host.pub")"
            Start-Process /usr/sbin/sshd '-D', '-f', $settings, '-E', "$TestDrive/log$Port" -PassThru
        }

        function Wait-Server($Port) {
            foreach ($try in 1..100) {
                $log = Get-Content "$TestDrive/log$Port" -ErrorAction Ignore
                if ("$log" -match 'listening') {
                    return
                }

                Start-Sleep -Milliseconds 100
            }
        }

        if ($canServe) {
            'host', 'user' | ForEach-Object { ssh-keygen -q -t ed25519 -N '' -f "$TestDrive/$_" }
            $remoteShell = (Get-ShellCommand) -join ' '

            # Two hosts that work, and one whose PowerShell is missing.
            $ports = foreach ($subsystem in $remoteShell, $remoteShell, '/bin/false') {
                $port = Get-FreePort
                $servers += Start-Server $port $subsystem
                Wait-Server $port
                $port
            }
        }
    }

    BeforeEach {
        if (-not $canServe) {
            Set-ItResult -Skipped -Because 'OpenSSH''s server is not installed, or has no /run/sshd'
        }
    }

    AfterAll { $servers | Stop-Process }

    It 'equals the local run' {
        $hosts = $ports[0], $ports[1] | ForEach-Object { Get-Connection $_ }
        $remote = & $survey "$archive/*.csv" -Module $Manifest -Connection $hosts -ErrorAction Stop
        $remote | ConvertTo-Csv | Should -Be ($local | ConvertTo-Csv)
        $local.Site | Should -Be (6..1).ForEach{ "station$_" }
        $ports[0..1] | ForEach-Object { Get-Content "$TestDrive/log$_" -Raw | Should -Match 'Accepted publickey' }
    }

    It 'reports each host that fails with its files, and gives the rest' {
        $hosts = $ports[0], $ports[2], (Get-FreePort) | ForEach-Object { Get-Connection $_ }
        $caught = Invoke-Caught { & $survey "$archive/*.csv" -Module $Manifest -Connection $hosts }
        $caught.Ids | Should -Be HostFailed, HostFailed
        $notSurveyed = $caught.Errors.TargetObject | Split-Path -Leaf
        $notSurveyed | Should -Be station2.csv, station5.csv, station3.csv, station6.csv
        $caught.Results.Site | Should -Be station4, station1
    }

    It 'reports a host that lacks the module' {
        $caught = Invoke-Caught { & $survey "$archive/*.csv" -Module Absent -Connection (Get-Connection $ports[0]) }
        $caught.Ids | Should -Be HostFailed
    }
}
