# What differs between Windows and Unix. Tests that hold on both run on both.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $year = Import-WindSeries "$Samples/mast.csv" -Site Hill | Select-WindSeries -Highest
    $january = $year | Select-WindSeries -To 2023-02
    $february = $year | Select-WindSeries -From 2023-02 -To 2023-03

    function Skip-OutsideWindows {
        if (-not $IsWindows) {
            Set-ItResult -Skipped -Because 'it tests what only Windows does'
        }
    }

    function New-Folder {
        (New-Item (Join-Path $TestDrive (New-Guid)) -ItemType Directory).FullName
    }

    function Use-OpenFile($Path, [IO.FileAccess] $Access, [IO.FileShare] $Share, $Script) {
        $held = [IO.File]::Open($Path, 'Open', $Access, $Share)
        try {
            & $Script
        }
        finally {
            $held.Dispose()
        }
    }
}

Describe 'Paths' {
    BeforeEach {
        $folder = New-Folder
        $null = New-Item "$folder/Logs" -ItemType Directory
        Copy-Item "$Samples/reference.csv" "$folder/Logs/Day.CSV"
        Push-Location $folder
    }

    AfterEach { Pop-Location }

    It 'may be written <_>' -ForEach '.\Logs\Day.CSV', 'Logs\*.csv', 'Logs\', 'Logs\..\Logs/Day.CSV' {
        (Import-WindSeries $_).Site | Should -Be Day
    }

    It 'may have a drive letter, or start at the drive''s root' {
        Skip-OutsideWindows
        $drive, $rest = "$folder\Logs\Day.CSV" -split ':'
        $paths = "${drive}:$rest", "$($drive.ToLower()):$rest", "${drive}:Logs\Day.CSV", $rest
        (Import-WindSeries $paths).Site | Should -Be (@('Day') * 4)
    }

    It 'on a drive that is not there give one error' {
        $absent = [char[]] 'QRSTUV' | Where-Object { -not (Test-Path "${_}:") } | Select-Object -First 1
        (Invoke-Caught { Import-WindSeries "${absent}:\a.csv" }).Ids | Should -Be FileNotFound
        (Invoke-Caught { $january | Export-WindSeries "${absent}:\a.csv" }).Ids | Should -Be FileNotFound
    }

    It 'in two letter cases are one file of a merge' {
        Skip-OutsideWindows
        (Import-WindSeries Logs\Day.CSV, logs\day.csv -Merge).Ledger.Duplicate | Should -Be 0
    }

    It 'in another letter case are still the file that a merge could not read' {
        Skip-OutsideWindows
        Set-Content store.csv 'damaged'
        $caught = Invoke-Caught { Import-WindSeries store.csv, Logs -Merge | Export-WindSeries STORE.CSV -Force }
        $caught.Errors | Should -Not -BeNullOrEmpty
        Get-Content store.csv | Should -Be damaged
    }

    It 'with a character that Windows forbids give one error' {
        Skip-OutsideWindows
        (Invoke-Caught { $january | Export-WindSeries 'a|b.csv' }).Ids | Should -Be FileUnwritable
    }
}

Describe 'A file that is open' {
    BeforeEach {
        $folder = New-Folder
        $store = Join-Path $folder store.csv
        $january | Export-WindSeries $store
    }

    It 'in <Program> is read' -ForEach @(
        @{ Program = 'a logger'; Access = 'Write'; File = 'samples/reference.csv' }
        @{ Program = 'Excel'; Access = 'ReadWrite'; File = 'samples/reference.csv' }
        @{ Program = 'Excel, as a workbook,'; Access = 'ReadWrite'; File = 'tests/Fixtures/formats/workbook.xlsx' }
    ) {
        $copy = (Copy-Item "$Root/$File" $folder -PassThru).FullName
        $read = Use-OpenFile $copy $Access Read { Import-WindSeries $copy -ErrorAction Stop }
        $read.Records | Should -Be (Import-WindSeries "$Root/$File").Records
    }

    It 'in a program that shares nothing is one error' {
        $caught = Use-OpenFile $store ReadWrite None { Invoke-Caught { Import-WindSeries $store } }
        $caught.Ids | Should -Be FileUnreadable
    }

    It 'in Excel stays whole under -<_>, and the error says to close it' -ForEach 'Force', 'Append' {
        Skip-OutsideWindows
        $switch = @{ $_ = $true }
        $caught = Use-OpenFile $store ReadWrite Read { Invoke-Caught { $february | Export-WindSeries $store @switch } }
        $caught.Ids | Should -Be FileUnwritable
        "$($caught.Errors)" | Should -BeLike '*Close any program*'
        (Import-WindSeries $store).Records | Should -Be $january.Records
        (Get-ChildItem $folder -Force).Name | Should -Be store.csv
    }

    It 'in a reader that allows it is replaced' {
        Use-OpenFile $store Read 'ReadWrite, Delete' { $february | Export-WindSeries $store -Force -ErrorAction Stop }
        (Import-WindSeries $store).Records | Should -Be (28 * 24)
    }
}

Describe 'A read-only file' {
    It 'is replaced by <Writer> -Force, and stays read-only' -ForEach @(
        @{ Writer = 'Export-WindSeries'; Name = 'store.parquet' }
        @{ Writer = 'Export-WindChart'; Name = 'chart.svg' }
    ) {
        $file = New-Item (Join-Path (New-Folder) $Name)
        $file.IsReadOnly = $true
        $february | & $Writer $file.FullName -Force -ErrorAction Stop
        $file.Refresh()
        $file.Length | Should -BeGreaterThan 0
        $file.IsReadOnly | Should -BeTrue
    }
}

Describe '-Append' {
    It 'waits for the writer before it, under any name that the file has' {
        $store = Join-Path (New-Folder) store.parquet
        $otherName = $IsWindows ? $store.ToUpper() : $store.Replace('/store', '/./store')

        # Its lock is taken as its pipeline begins.
        $first = { Export-WindSeries $store }.GetSteppablePipeline()
        $first.Begin($true)
        $append = { param($Module, $Series, $Path) Import-Module $Module; $Series | Export-WindSeries $Path -Append }
        $second = [powershell]::Create().AddScript($append).AddParameters(@($Manifest, $february, $otherName))
        $running = $second.BeginInvoke()
        try {
            $running.AsyncWaitHandle.WaitOne(1500) | Should -BeFalse
        }
        finally {
            $first.Process($january)
            $first.End()
            $null = $second.EndInvoke($running)
        }

        (Import-WindSeries $store).Records | Should -Be (59 * 24)
    }
}

Describe 'A chart on code page <_>' -ForEach 437, 850, 866 {
    It 'has only characters that the console can show' {
        $mast = Import-WindSeries "$Samples/mast.csv"
        $before = [Console]::OutputEncoding
        try {
            [Console]::OutputEncoding = [Text.Encoding]::GetEncoding($_)
            $lines = 'Histogram', 'Rose', 'Shear', 'Turbines' | ForEach-Object {
                $mast | Show-WindChart $_ -ErrorAction Stop | Write-Output
            }
        }
        finally {
            [Console]::OutputEncoding = $before
        }

        "$lines" | Should -Match '#####'
        "$lines" | Should -Not -Match '[^ -~]'
    }
}

Describe 'The build''s copy into a folder' {
    BeforeAll { . "$Root/tools/Folders.ps1" }

    BeforeEach {
        $old, $new = (New-Folder), (New-Folder)
        'a.txt', 'gone.txt', 'z.txt' | ForEach-Object { Set-Content "$old/$_" old }
        'a.txt', 'added.txt', 'z.txt' | ForEach-Object { Set-Content "$new/$_" new }
    }

    It 'replaces a library that a shell has loaded, and clears it away later' {
        Copy-Item "$Root/bin/deps/Sep.dll" "$old/library.dll"
        Set-Content "$new/library.dll" new
        $sync = ". '$Root/tools/Folders.ps1'; Sync-Folder '$new' '$old'"
        $null = Invoke-ThisShell -NoProfile -Command "[Reflection.Assembly]::LoadFrom('$old/library.dll'); $sync"
        Get-FolderFile $old | ForEach-Object { Get-Content "$old/$_" } | Should -Be new, new, new, new

        Sync-Folder $new $old
        (Get-ChildItem $old -Force).Name | Should -Be (Get-ChildItem $new).Name
    }

    It 'leaves all as it was where one file cannot be replaced' {
        Remove-Item "$old/z.txt"
        $null = New-Item "$old/z.txt" -ItemType Directory
        { Sync-Folder $new $old } | Should -Throw "*z.txt' cannot be replaced*"
        Get-ChildItem $old -File -Force | ForEach-Object { "$($_.Name) $(Get-Content $_)" } |
            Should -Be 'a.txt old', 'gone.txt old'
    }
}
