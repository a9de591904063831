BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $mast = Import-WindSeries "$Samples/mast.csv"
    $top = $mast[0]
}

Describe 'Groups' {
    It 'by <_> add up to the whole, in records and in hours' -ForEach @(
        'Year', 'Month', 'YearMonth', 'Season', 'Day', 'Hour', 'Sector', 'Month,Hour'
    ) {
        $groups = $top | Split-WindSeries ($_ -split ',')
        Get-Sum $groups.Records | Should -Be 8760
        Assert-Near (Get-Sum $groups.Hours) 8760 -Relative 1e-12

        $parts = $groups | Get-TurbineYield 'IEA 3.4 MW'
        $whole = $top | Get-TurbineYield 'IEA 3.4 MW'
        Assert-Near (Get-Sum $parts.AnnualEnergy) $whole.AnnualEnergy -Relative 1e-12
    }

    It 'by sector add up with the calms and the records that have no direction' {
        $series = 'Speed,Direction', '0,10', '5,10', '6,', '7,200' | ConvertFrom-Csv | ConvertTo-WindSeries
        $rose = $series | Get-WindRose
        ($series | Split-WindSeries Sector).Group | Should -Be N, SSW
        (Get-Sum $rose.Records), ($rose[0].CalmFraction * 4), $rose[0].NoDirectionRecords | Should -Be 2, 1, 1
    }

    It 'read the same in <_>' -ForEach 'de-DE', 'tr-TR', 'ar-SA' {
        $labels = Use-Culture $_ {
            $march = Import-WindSeries "$Samples/mast.csv" | Select-WindSeries -Highest -From 2023-03 -To 2023-04-01
            foreach ($by in 'YearMonth', 'Month', 'Season', 'Day', 'Hour') {
                $fits = @($march | Split-WindSeries $by | Get-WeibullFit mlmim)
                $fits[0].Group
            }
        }
        $labels | Should -Be '2023-03', 'Mar', 'MAM', '2023-03-01', '00:00'
    }

    It 'take their hours from -Month and -Hour, and not from -From and -To' {
        ($top | Select-WindSeries -Month 1, 2 -Hour 6).Hours | Should -Be 59
        ($top | Select-WindSeries -From 2023-06).Hours | Should -Be 8760
    }
}

Describe 'Sites' {
    BeforeAll {
        foreach ($folder in "$TestDrive/a", "$TestDrive/b") {
            New-Item $folder -ItemType Directory | Out-Null
            Copy-Item "$Samples/mast.csv" $folder
        }
    }

    It 'are their sources, and not their names' {
        (Import-WindSeries "$TestDrive/*/mast.csv" | Get-WindShear).Count | Should -Be 2
        $best = Get-ChildItem $TestDrive -Recurse | Import-WindSeries | Get-WeibullFit All | Measure-FitQuality -Best
        $best.Count | Should -Be 6
    }

    It 'are finished as the next one starts' {
        $events = [Collections.Generic.List[string]]::new()
        $noteInput = {
            $events.Add('in')
            $_
        }
        Import-WindSeries "$TestDrive/*/mast.csv" |
            ForEach-Object $noteInput |
            Get-WindShear |
            ForEach-Object { $events.Add('out') }
        "$events" | Should -Be 'in in in in out in in out'
    }

    It 'come out in the order of their files' {
        # Every third file is long, so that the short ones after it are ready first.
        $paths = foreach ($number in 1..40) {
            $rows = $number % 3 -eq 0 ? 30000 : 3
            $path = "$TestDrive/$number.txt"
            Set-Content $path (@(5) * $rows)
            $path
        }
        ($paths | Import-WindSeries).Site | Should -Be (1..40)
    }
}

Describe 'Paths' {
    It 'follow the session''s drives and location, and take brackets as they are' {
        [IO.File]::WriteAllText("$TestDrive/odd [1].csv", "5`n7`n")
        Push-Location TestDrive:/
        try {
            (Import-WindSeries -LiteralPath './odd [1].csv').MeanSpeed | Should -Be 6
            (Import-WindSeries 'TestDrive:/odd [1].csv').MeanSpeed | Should -Be 6
            (Import-WindSeries odd*).MeanSpeed | Should -Be 6
        }
        finally {
            Pop-Location
        }
    }

    It 'may be open in a logger' {
        $logger = [IO.StreamWriter]::new([IO.File]::Open("$TestDrive/open.csv", 'Create', 'Write', 'Read'))
        try {
            $logger.Write("Time,Speed,Dir`n2020-01-01 00:00,5,90`n2020-01-01 00:10,7,90`n2020-01-01 00:20,1")
            $logger.Flush()
            $series = Import-WindSeries "$TestDrive/open.csv"
            $series.MeanSpeed, $series.Ledger.Unreadable | Should -Be 6, 1
        }
        finally {
            $logger.Dispose()
        }
    }

    It 'give the same times in any machine time zone' {
        $files = 'formats/era5-hdf5.nc', 'stored/format-1.parquet', 'formats/workbook.xlsx'
        $quoted = $files.ForEach{ "'$Fixtures/$_'" } -join ', '
        $command = "Import-Module '$Manifest'; (Import-WindSeries $quoted).Start.Ticks"
        $before = $env:TZ
        try {
            $env:TZ = 'Pacific/Chatham'
            $far = Invoke-ThisShell -NoProfile -Command $command
        }
        finally {
            $env:TZ = $before
        }

        $here = & ([scriptblock]::Create($command))
        $far | Should -Be $here
    }
}

Describe 'Rows' {
    It 'are read by our rules: a decimal comma is one, and a blank is no 0' {
        $fit = 'K;C;Height', '2,08;6,69;' | ConvertFrom-Csv -Delimiter ';' | New-WeibullFit
        $fit.K, $fit.C, $fit.Height | Should -Be 2.08, 6.69, $null
        (New-WeibullFit -K '2,08' -C 7).K | Should -Be 2.08
        $series = '8,5', '', $null, [double]::NaN, 9.5 | ConvertTo-WindSeries
        $series.MeanSpeed, $series.Coverage | Should -Be 9, 0.4
    }

    It 'of records make their series again' {
        function Get-Summary($Series) {
            $Series | Measure-WindSeries | ForEach-Object {
                "$($_.Site) $($_.Sensor) $($_.Height) $($_.MeanSpeed) $($_.MeanDeviation) $($_.MeanDirection)"
            }
        }

        $january = $mast | Select-WindSeries -Month 1
        $again = $january | ConvertFrom-WindSeries | ConvertTo-Csv | ConvertFrom-Csv | ConvertTo-WindSeries
        Get-Summary $again | Should -Be (Get-Summary $january)
    }

    It 'in km/h give the fit of those in m/s' {
        $fit = $TenValues.ForEach{ 3.6 * $_ } | ConvertTo-WindSeries -Unit km/h | Get-WeibullFit
        Assert-Near $fit.C 7.0383432774995125 -Relative 1e-6
    }
}

Describe 'Height' {
    It 'moves a series, its histogram and its fit alike' {
        $fit = $top | Get-WeibullFit | Convert-WindHeight 120
        Assert-Near ($top | Convert-WindHeight 120 | Get-WeibullFit).C $fit.C -Relative 1e-9

        $histogram = $top | Get-WindHistogram
        $moved = $histogram | Convert-WindHeight 120
        Assert-Near $moved.MeanSpeed ($histogram.MeanSpeed * [Math]::Pow(120 / 80, 0.14)) -Relative 1e-12

        ($fit | Measure-FitQuality).RMSE | Should -Be ($top | Get-WeibullFit | Measure-FitQuality).RMSE
    }

    It 'uses each group''s measured shear, for series and for fits' {
        $seasons = $mast | Split-WindSeries Season
        $factors = ($seasons | Get-WindShear).ForEach{ [Math]::Pow(110 / 80, $_.Alpha) }
        foreach ($inputs in $seasons, ($seasons | Get-WeibullFit PDM)) {
            $yields = $inputs | Get-TurbineYield 'IEA 3.4 MW' -UseMeasuredShear
            foreach ($season in 0..3) {
                $expected = $seasons[$season].MeanSpeed * $factors[$season]
                Assert-Near $yields[$season].HubSpeed $expected -Relative 1e-9
            }
        }
    }

    It 'leaves only the fit''s own error between a fit''s yield and its series''' {
        $atHub = $top | Convert-WindHeight 50 | Get-WeibullFit | Measure-FitQuality 'Enercon E33'
        $fromFit = $top | Get-WeibullFit | Get-TurbineYield 'Enercon E33'
        $fromSeries = $top | Get-TurbineYield 'Enercon E33'
        $ratio = $fromFit.AnnualEnergy / $fromSeries.AnnualEnergy
        Assert-Near (100 * ($ratio - 1)) $atHub.YieldError -Within 1e-6
    }
}

Describe 'Cleaning' {
    It 'removes only what is asked for, and counts it' {
        $icing = $mast | Find-WindAnomaly -Rule Icing
        $icing.Records | Should -Be 18
        foreach ($exclude in $icing, "$Samples/cleaning.csv", ($icing | ConvertTo-Csv | ConvertFrom-Csv)) {
            ($mast | Repair-WindSeries -Exclude $exclude).Ledger.Flagged | Should -Be 18, 0, 0
        }

        $outOfRange = $mast | Find-WindAnomaly -Rule Range
        ($mast | Repair-WindSeries -Exclude $outOfRange).Records | Should -Be 8760, 8760, 8760
        $top.Records | Should -Be 8760
    }

    It 'takes a vane''s fault from the direction and leaves the speed' {
        $exclusions = @(
            @{ Sensor = 'Dir'; Start = '2023-12-31'; Stop = '' }
            @{ Sensor = 'Misspelt'; Start = ''; Stop = '' }
        )
        $series = $top | Repair-WindSeries -Exclude $exclusions -WarningVariable warnings
        $rose = $series | Get-WindRose
        $series.Records, $series.Ledger.FlaggedValues, $rose[0].NoDirectionRecords | Should -Be 8760, 24, 24
        "$warnings" | Should -Match Misspelt
    }
}

Describe 'Each kind of result' {
    It '<Kind> pipes into <Into>' -ForEach @(
        @{
            Kind = 'a group'
            Make = { @($top | Split-WindSeries Season)[0] }
            Into = @(
                'Measure-WindSeries'
                'Get-WeibullFit'
                'Get-WindHistogram'
                'Get-WindRose'
                'Get-TurbineYield'
                'Measure-Turbulence'
                'Repair-WindSeries'
                'Show-WindChart'
            )
        }
        @{
            Kind = 'a long-term series'
            Make = { $top | ConvertTo-LongTermWind -Reference (Import-WindSeries "$Samples/reference.csv") }
            Into = 'Measure-WindSeries', 'Get-WeibullFit', 'Get-WindRose', 'Get-TurbineYield', 'Get-ExtremeWind'
        }
        @{
            Kind = 'a histogram'
            Make = { $top | Get-WindHistogram }
            Into = 'Get-WeibullFit', 'Get-WindRose', 'Get-TurbineYield', 'Show-WindChart'
        }
        @{
            Kind = 'statistics'
            Make = { $top | Split-WindSeries Month | Measure-WindSeries }
            Into = 'Get-WeibullFit', 'Show-WindChart'
        }
        @{
            Kind = 'a quality'
            Make = { $top | Get-WeibullFit | Measure-FitQuality }
            Into = 'Measure-FitQuality', 'Get-TurbineYield', 'Get-ExtremeWind', 'New-WeibullFit', 'Show-WindChart'
        }
        @{
            Kind = 'a rose'
            Make = { $top | Get-WindRose }
            Into = 'Get-TurbineYield', 'New-WeibullFit', 'Show-WindChart'
        }
        @{
            Kind = 'records'
            Make = { $top | Select-WindSeries -To 2023-01-02 | ConvertFrom-WindSeries }
            Into = 'ConvertTo-WindSeries'
        }
    ) {
        $made = & $Make
        $Into | ForEach-Object { $made | & $_ -ErrorAction Stop | Should -Not -BeNullOrEmpty -Because $_ }
    }
}
