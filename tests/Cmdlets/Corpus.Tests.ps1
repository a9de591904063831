BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    if ($Shared) {
        $table = Import-Csv "$Corpus/expected.tsv" -Delimiter "`t"
        $expected = @($table | ForEach-Object { @{ Row = $_; File = $_.File } })
    }
    else {
        # One case, so that the skip is reported.
        $expected = @(@{ File = 'each file' })
    }
}

BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Real files' {
    BeforeEach { Skip-WithoutCorpus }

    It 'imports <File>' -ForEach $expected {
        $import = [scriptblock]::Create("Import-WindSeries `$args[0] $($Row.Parameters) -ErrorAction Stop")
        $series = & $import "$Corpus/$File"
        $series |
            Where-Object { -not $Row.Height -or $_.Height -eq $Row.Height } |
            Where-Object { $_.Records -eq $Row.Records } |
            Where-Object { [Math]::Abs($_.MeanSpeed - $Row.MeanSpeed) -lt 1e-4 } |
            Should -Not -BeNullOrEmpty
    }

    It 'runs the main job on a mast with no column named' {
        $yields = Import-WindSeries "$Corpus/met-mast/bReeze_winddata.CONVERTED.csv" |
            Get-WeibullFit -Method EEM |
            Measure-FitQuality |
            Get-TurbineYield -Turbine 'Enercon E33' -WarningVariable warnings
        $yields.Height | Should -Be 40, 30, 20
        "$warnings" | Should -Match 'leave out a season'
    }

    It 'merges St Mary''s into one site of four sensors, and finds the frozen days that open it' {
        $mast = Import-WindSeries "$Corpus/nrg-sdr/stmarys_2008" -Merge
        $mast.Height | Should -Be 39, 29, 30, 21
        @($mast.Site | Select-Object -Unique).Count | Should -Be 1
        ($mast | Repair-WindSeries | Select-WindSeries -To 2008-01-02).Records | Should -Be 0, 0, 0, 0

        $icing = $mast | Find-WindAnomaly -Rule Icing
        $atTheStart = $icing | Where-Object { $_.Channel -eq 'Speed' -and $_.Start -lt [datetime] '2008-01-01 01:00' }
        $atTheStart.Count | Should -Be 4
    }

    It 'finds the dead channel of a SymphoniePRO mast, and no other' {
        $cleaned = Import-WindSeries "$Corpus/nrg-symphoniepro/bingo_standard.txt" | Repair-WindSeries
        $cleaned.Ledger.Flagged | Should -Be 870, 0, 0, 0, 0, 0
    }

    It 'leaves the calms and whole numbers of <_> alone' -ForEach @(
        'ndbc/46002c2016.txt'
        'ndbc/46097.txt'
        'tmy3/703165TY.csv'
        'iem-asos/asos_a.txt'
        'isd-lite/725300-2018.gz'
        'eccc/met_6358_hourly_2003_09_01.csv'
    ) {
        $series = Import-WindSeries "$Corpus/$_"
        $series | Find-WindAnomaly | Where-Object Rule -NotIn Gap, Spike | Should -BeNullOrEmpty
        $before = $series | Measure-WindSeries
        $after = $series | Repair-WindSeries | Measure-WindSeries
        Assert-Near ($after.CalmFraction * $after.Records) ($before.CalmFraction * $before.Records) -Within 1e-6
        $before.Records - $after.Records | Should -BeLessThan 3
    }

    It 'applies a brightwind cleaning log' {
        # Its first row runs from 15:30 to 17:10, over the records of 15:30, 15:40 and 17:00.
        $log = "$Corpus/met-mast/brightwind_demo_cleaning_file.csv"
        $mast = Import-WindSeries "$Corpus/met-mast/brightwind_demo_data2.csv"
        ($mast | Repair-WindSeries -Exclude $log).Ledger.Flagged | Should -Be (@(3) * 6)
        ($mast | Repair-WindSeries -Exclude (Import-Csv $log)).Records | Should -Be (@(185) * 6)
    }

    It 'splits a file of many stations' {
        $rows = Import-Csv "$Corpus/iem-asos/asos_b.txt" | Where-Object sknt -NE M | Group-Object station
        $series = Import-WindSeries "$Corpus/iem-asos/asos_b.txt"
        $series.Site | Sort-Object | Should -Be ($rows.Name | Sort-Object)
        foreach ($station in $rows) {
            $knots = ($station.Group.sknt | Measure-Object -Average).Average
            $own = $series | Where-Object Site -EQ $station.Name
            Assert-Near $own.MeanSpeed ($knots * 1852 / 3600) -Relative 1e-9
        }
    }

    It 'reads a zip as its content' {
        [IO.Compression.ZipFile]::ExtractToDirectory("$Corpus/knmi/uurgeg_330_2021-2030.zip", $TestDrive)
        $fifthCell = '^\s+330,(?:[^,]*,){3}\s*(\d+),'
        $tenths = Select-String -Path "$TestDrive/uurgeg_330_2021-2030.txt" -Pattern $fifthCell |
            ForEach-Object { [int] $_.Matches[0].Groups[1].Value } |
            Measure-Object -Average
        $series = Import-WindSeries "$Corpus/knmi/uurgeg_330_2021-2030.zip"
        $series.Records | Should -Be $tenths.Count
        Assert-Near $series.MeanSpeed ($tenths.Average / 10) -Relative 1e-9
    }

    It 'reads Parquet: four whole years, hourly, at two heights' {
        $series = Import-WindSeries "$Corpus/parquet/*.parquet"
        $series.Height | Should -Be 10, 100
        $series.Records | Should -Be (24 * 1461), (24 * 1461)
        $series[1].Channels | Should -Be 'Direction, Temperature, Pressure, Humidity'
    }

    It 'refuses a file whose speed column is empty' {
        $caught = Invoke-Caught { Import-WindSeries "$Corpus/eccc/eng-hourly-01012012-01312012.csv" }
        $caught.Ids | Should -Be NoSpeedValues
    }

    It 'reads both .tab files, with the sectors'' frequencies that they state' {
        $tabs = Import-WindHistogram "$Corpus/wasp-tab/*.tab"
        $tabs.Height | Should -Be 60, 100
        Assert-Near ($tabs[0] | Get-WindRose)[9].Frequency 0.23498 -Within 1e-5
        Assert-Near ($tabs[1] | Get-WindRose)[9].Frequency 0.182023 -Within 1e-5
    }

    It 'reads every curve table through each of its points' {
        foreach ($file in Get-ChildItem "$Corpus/power-curve-csv" -Recurse -Filter *.csv) {
            $points = Import-Csv $file
            $normalised = $null -ne $points[0].'Power [-]'
            $turbine = $normalised ? ($file | Import-WindTurbine -RatedPower 1000) : ($file | Import-WindTurbine)
            foreach ($point in $points | Where-Object 'Wind Speed [m/s]') {
                $kilowatts = $normalised ? 1000 * $point.'Power [-]' : [double] $point.'Power [kW]'
                Assert-Near $turbine.GetPower($point.'Wind Speed [m/s]') $kilowatts -Within 1e-6 -What $file.Name
            }
        }
    }

    It 'reads windpowerlib''s library and the .wtg files' {
        $rows = Import-Csv "$Corpus/oedb/power_curves.csv"
        $library = Import-WindTurbine "$Corpus/oedb/power_curves.csv"
        $library.Name | Should -Be $rows.turbine_type
        for ($index = 0; $index -lt $rows.Count; $index++) {
            $wattsAtTen = $rows[$index].'10.0'
            if ($wattsAtTen) {
                Assert-Near $library[$index].GetPower(10) ($wattsAtTen / 1000) -Within 1e-6
            }
        }

        $wtg = Import-WindTurbine "$Corpus/wasp-wtg/*.wtg"
        $wtg.RatedPower + $wtg.HubHeight + $wtg[0].GetPower(8) | Should -Be 2750, 2500, 70, 80, 941
    }
}
