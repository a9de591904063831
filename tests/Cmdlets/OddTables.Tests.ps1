# Synthetic tables whose shape must not change what their cells mean.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $hours = 0..23 | ForEach-Object { '{0:00}:00' -f $_ }

    function New-Text($Name, $Lines) {
        $path = Join-Path $TestDrive $Name
        Set-Content $path ($Lines -join "`n") -NoNewline
        $path
    }
}

Describe 'A shifted row and a half-written last line' {
    It 'are unreadable in <Shape>' -ForEach @(
        @{ Shape = 'a plain table'; Header = 'Time,Speed'; Middle = ''; Blocks = 1 }
        @{ Shape = 'a long table'; Header = 'Time,Parameter,Value'; Middle = 'Wind speed,'; Blocks = 1 }
        @{ Shape = 'the second of two blocks'; Header = 'Time,Speed'; Middle = ''; Blocks = 2 }
    ) {
        $lines = foreach ($block in 1..$Blocks) {
            $block -eq 1 ? $Header : "$Header (m/s)"
            foreach ($day in 1..3) {
                $hours.ForEach{ "2020-01-0$day $_,${Middle}7.25" }
            }
        }
        $faulty = "2020-01-04 00:00,${Middle}5,37", "2020-01-04 01:00,${Middle}1"
        $series = Import-WindSeries (New-Text cut.csv ($lines + $faulty))
        $series.MeanSpeed | Should -Be (@(7.25) * @($series).Count)
        Get-Sum $series.Ledger.Unreadable | Should -Be 2
    }

    It 'spoil only their own day of a wide table' {
        $day = @('7.25') * 24 -join ','
        $lines = @("Date,$($hours -join ',')") + (1..5).ForEach{ "2020-01-0$_,$day" } + "2020-01-06,5,37,$day"
        $series = Import-WindSeries (New-File $lines) -Wide
        $series.MeanSpeed, $series.Ledger.Unreadable | Should -Be 7.25, 24
    }
}

Describe 'A column of heights' {
    It 'reads <Low> under <Name> in <Shape> table' -ForEach @(
        @{ Shape = 'a keyed'; Name = 'Height'; Low = '40 m'; High = '80 m'; Metres = 80, 40 }
        @{ Shape = 'a keyed'; Name = 'Height'; Low = '100 ft'; High = '200 ft'; Metres = 60.96, 30.48 }
        @{ Shape = 'a long'; Name = 'Height'; Low = '100 ft'; High = '200 ft'; Metres = 60.96, 30.48 }
        @{ Shape = 'a long'; Name = 'Height'; Low = '40m'; High = '80m'; Metres = 80, 40 }
    ) {
        $columns, $middle = $Shape -eq 'a long' ? ('Parameter,Value', 'Wind speed,') : ('Speed', '')
        $rows = $hours.ForEach{ "2020-01-01 $_,$Low,${middle}5.5", "2020-01-01 $_,$High,${middle}6.5" }
        $series = Import-WindSeries (New-File (@("Time,$Name,$columns") + $rows)) | Sort-Object Height -Descending
        $series.Height + $series.MeanSpeed | Should -Be ($Metres + 6.5, 5.5)
    }
}

Describe 'A label that is also a word for a summary' {
    It 'is a station where it is a code in a column of stations' {
        $rows = 'ND', 'SD' | ForEach-Object { $station = $_; $TenValues.ForEach{ "$station,$_" } }
        $series = Import-WindSeries (New-File (@('Station,Speed') + $rows + 'Mean,6.22'))
        $series.Site + $series.Records | Should -Be ND, SD, 10, 10
    }

    It 'keeps its row of a wide table, unless it stands for the time' {
        $day = @('7.25') * 24 -join ','
        $lines = "Date,Type,$($hours -join ',')", "2020-01-01,All,$day", "2020-01-02,All,$day", "Total,,$day"
        (Import-WindSeries (New-File $lines) -Wide).Ledger.Rows | Should -Be 48
    }
}

Describe 'What a file says beside its rows' {
    It 'gives an elevation in feet where its units are English' {
        $lines = 'Units: English', 'Elevation: 1000', '', 'Time,Wind speed (mph)' + $hours.ForEach{ "2020-01-01 $_,9" }
        (Import-WindSeries (New-File $lines)).Elevation | Should -Be 304.8
    }

    It 'gives half an hour of an offset in the name of the times' {
        $file = New-File (@('Time (UTC+5.5),Speed') + $hours.ForEach{ "2020-01-02 $_,4.5" })
        (Import-WindSeries $file -TimeZone UTC).Start | Should -Be ([datetime] '2020-01-01 18:30')
    }

    It 'gives a JSON''s offset to times such as <_>' -ForEach '2020-01-02T00:00', '2020-01-02T00:00:00' {
        $times = $_, $_.Replace('T00', 'T01')
        $json = @{ utc_offset_seconds = 7200; hourly = @{ time = $times; wind_speed_10m = 4.5, 5.5 } } | ConvertTo-Json
        (Import-WindSeries (New-Text zone.json $json) -TimeZone UTC).Start | Should -Be ([datetime] '2020-01-01 22:00')
    }

    It 'is not today''s year where -DateFormat has none' {
        $file = New-File (@('Time,Speed') + $hours.ForEach{ "02.01 $_,4.5" })
        (Import-WindSeries $file -DateFormat 'dd.MM HH:mm').Start | Should -Be ([datetime] '2001-01-02')
    }

    It 'names one station in any letter case, across files too' {
        $files = 'JFK,2020-01-01', 'jfk,2020-01-02' | ForEach-Object {
            $start = $_
            New-File (@('Station,Time,Speed') + $hours.ForEach{ "$start $_,4.5" })
        }
        (Import-WindSeries $files -Merge).Records | Should -Be 48
    }

    It 'gives each histogram its sensor beside its month' {
        $rows = 'A', 'B' | ForEach-Object { "$_,0-1,5,6", "$_,1-2,9,8", "$_,2-3,4,3" }
        $file = New-File (@('Sensor,Bin,Jan,Feb') + $rows)
        (Import-WindHistogram $file).ForEach{ $_.Sensor + $_.Group } | Sort-Object | Should -Be AFeb, AJan, BFeb, BJan
    }
}

Describe 'A container' {
    It 'of UTF-32 with its bytes in either order is text' {
        foreach ($encoding in 'utf32', 'bigendianutf32') {
            @('Speed') + $TenValues.ForEach{ "$_" } | Set-Content "$TestDrive/wide.csv" -Encoding $encoding
            (Import-WindSeries "$TestDrive/wide.csv").Records | Should -Be 10
        }
    }

    It 'names each histogram of an archive after its entry' {
        $folder = New-Item "$TestDrive/tables" -ItemType Directory
        'east', 'west' | ForEach-Object { Copy-Item "$Samples/hatay.csv" "$folder/$_.csv" }
        [IO.Compression.ZipFile]::CreateFromDirectory($folder.FullName, "$TestDrive/two.zip")
        (Import-WindHistogram "$TestDrive/two.zip").Site | Sort-Object | Should -Be east, west

        Remove-Item "$folder/west.csv"
        [IO.Compression.ZipFile]::CreateFromDirectory($folder.FullName, "$TestDrive/one.zip")
        (Import-WindHistogram "$TestDrive/one.zip").Site | Should -Be one
    }

    It 'counts lines alike throughout, though each ends in CR CR LF' {
        $rows = (1..30000).ForEach{ ([datetime] '2020-01-01').AddHours($_).ToString('s') + ',4.5' }
        $rows[28999] += ',7'
        Set-Content "$TestDrive/twice.csv" ((@('Time,Speed') + $rows) -join "`r`r`n")
        "$((Invoke-Caught { Import-WindSeries "$TestDrive/twice.csv" }).Warnings)" | Should -Match '58,?001'
    }
}
