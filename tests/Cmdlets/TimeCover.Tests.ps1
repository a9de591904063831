BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/SyntheticTables.ps1"
}

Describe 'Time that is unevenly covered' {
    BeforeAll {
        $cells = { param($i, $t) "$(($t.Month -in 4..9 ? 5 : 9) + $i % 4 / 2 - 0.75),$($t.Month -in 4..9 ? 90 : 270)" }
        $twoWinters = Import-WindSeries (New-Table 'speed,direction' 2020-10-01 360 2188 $cells) -Height 50
        $annual = $twoWinters | ConvertTo-AnnualWind
    }

    It 'two winters and one summer warn, and the advice gives the year''s energy with no warning' {
        Get-Warning { $twoWinters | Get-TurbineYield $turbine } | Should -Match 'uneven.*ConvertTo-AnnualWind'
        $caught = Invoke-Caught { $annual | Get-TurbineYield $turbine }
        Assert-Near $caught.Results.AnnualEnergy 388800 -Relative 1e-9
        $caught.Warnings | Should -BeNullOrEmpty
    }

    It 'the same holds for 18 months from the DWD' {
        Skip-WithoutCorpus
        $series = Import-WindSeries "$Corpus/dwd/*.txt" -Height 50
        ($series | Get-TurbineYield $turbine).Caveats | Should -Match UnevenSeasons

        # From pandas, with each month weighted by its days.
        Assert-Near ($series | ConvertTo-AnnualWind | Get-TurbineYield $turbine).AnnualEnergy 357153 -Within 1
    }

    It 'weights are honoured by <Name>' -ForEach @(
        @{ Name = 'statistics'; Mean = { ($annual | Measure-WindSeries).MeanSpeed } }
        @{ Name = 'histograms'; Mean = { ($annual | Get-WindHistogram -BinWidth 0.5).MeanSpeed } }
        @{ Name = 'fits'; Mean = { ($annual | Get-WeibullFit PDM).MeanSpeed } }
        @{ Name = 'heights'; Mean = { ($annual | Convert-WindHeight 100 -ShearExponent 1).MeanSpeed / 2 } }
        @{ Name = 'roses'; Mean = { Get-Sum ($annual | Get-WindRose).ForEach{ $_.Frequency * $_.MeanSpeed } } }
        @{
            Name = 'sectors'
            Mean = { (Get-Sum ($annual | Split-WindSeries Sector).ForEach{ $_.Hours * $_.MeanSpeed }) / 8760 }
        }
        @{
            Name = 'rows'
            Mean = { (Get-Sum ($annual | ConvertFrom-WindSeries).ForEach{ $_.Weight * $_.Speed }) / 2188 }
        }
        @{
            Name = 'stored files'
            Mean = { ($annual | Export-WindSeries "$TestDrive/annual.csv" -PassThru | Import-WindSeries).MeanSpeed }
        }
    ) {
        Assert-Near (& $Mean) ((183 * 5 + 182 * 9) / 365) -Relative 1e-9
    }

    It 'weights are honoured by shear and turbulence' {
        $cells = { param($i, $t) $t.Month -in 4..9 ? '5,5,0.5' : '5,10,1.5' }
        $site = Import-Table 'speed 40m,speed 80m,speed 40m sd' 2020-10-01 1440 547 $cells | ConvertTo-AnnualWind
        Assert-Near ($site | Get-WindShear).Alpha ([Math]::Log2((183 + 182 * 2) / 365)) -Within 1e-9
        Assert-Near ($site[0] | Measure-Turbulence).MeanTI ((183 * 0.1 + 182 * 0.3) / 365) -Within 1e-9
    }

    It 'weights are refused by <_>' -ForEach @(
        { $annual | Repair-WindSeries }
        { $annual | Select-WindSeries -From 2021 }
        { $annual | Split-WindSeries Year }
        { $annual | Get-WeibullFit -ConfidencePercent 95 }
        { $annual | Convert-WindInterval -ToInterval Month }
        { $annual | ConvertTo-LongTermWind -Reference $twoWinters }
    ) {
        (Invoke-Caught $_).Ids | Should -Be WeightedSeries
    }

    It 'lost nights warn, and weighting by hour mends them' {
        $cells = { param($i, $t) $t.Hour -ge 12 ? 9 : ($t.Day % 2 ? 5 : $null) }
        $series = Import-WindSeries (New-Table speed 2021-01-01 360 1460 $cells) -Height 50
        Get-Warning { $series | Measure-WindSeries } | Should -Match 'day and night.*-By Month,Hour'
        $caught = Invoke-Caught { $series | ConvertTo-AnnualWind -By Month, Hour | Measure-WindSeries }
        Assert-Near $caught.Results.MeanSpeed 7 -Within 1e-9
        $caught.Warnings | Should -BeNullOrEmpty
    }

    It 'nights that are all lost cannot be weighted' {
        $series = Import-Table speed 2021-01-01 60 8760 { param($i, $t) $t.Hour -ge 6 ? 5 : $null }
        $series.Caveats | Should -Match ThinHours
        (Invoke-Caught { $series | ConvertTo-AnnualWind -By Month, Hour }).Ids | Should -Be TooFewRecords
    }

    It 'a month of one record gives no figure that leans on it' {
        $cells = { param($i, $t) $t.Month -ne 7 ? 5.25 + $i % 4 / 2 : ($t -eq [datetime] '2021-07-09' ? 19 : $null) }
        $series = Import-Table speed 2021-01-01 360 1460 $cells
        $caught = Invoke-Caught { $series | Measure-WindSeries }
        $caught.Results.MeanOfMonthlyMeans | Should -BeNullOrEmpty
        "$($caught.Warnings)" | Should -Match 'records are there for Jul'
        (Invoke-Caught { $series | ConvertTo-AnnualWind }).Ids | Should -Be TooFewRecords
    }

    It 'an hourly day merged with a 10-minute one warns, and averaging mends it' {
        $days = (New-Table speed 2021-01-01 60 24 { 4 }), (New-Table speed 2021-01-02 10 144 { 8 })
        $caught = Invoke-Caught { Import-WindSeries $days -Merge }
        "$($caught.Warnings)" | Should -Match 'but 6.00 over time.*Convert-WindInterval -ToInterval 01:00:00'
        $hourly = $caught.Results | Convert-WindInterval -ToInterval 01:00:00
        $hourly.Records, $hourly.MeanSpeed | Should -Be 48, 6
        $hourly.Caveats | Should -Not -Match UnevenIntervals
    }

    It 'extra reports in storms warn, and averaging mends them' {
        $cells = { param($i, $t) $t.Hour -eq 0 ? 20 : ($t.Minute -eq 0 ? 4 : $null) }
        $series = Import-Table speed 2021-01-01 20 720 $cells
        $series.Caveats | Should -Match UnevenIntervals
        Assert-Near ($series | Convert-WindInterval -ToInterval 01:00:00).MeanSpeed ((20 + 23 * 4) / 24) -Within 1e-9
    }
}

Describe 'Convert-WindInterval' {
    It 'takes vector means, pools deviations, and keeps the extremes' {
        $cells = { param($i) ('4,350,3,9,1', '12,30,3,15,8')[$i] }
        $file = New-Table 'speed,direction,speed sd,speed max,speed min' 2021-01-01 30 2 $cells
        $hour = Import-WindSeries $file | Convert-WindInterval -ToInterval 01:00:00 | ConvertFrom-WindSeries
        $hour.Speed, $hour.Direction, $hour.Deviation, $hour.Maximum, $hour.Minimum | Should -Be 8, 10, 5, 15, 1
    }

    It 'follows the calendar, and leaves out a month that is too thin' {
        $series = Import-Table speed 2020-01-01 1440 101 { param($i, $t) $t.Month }
        $months = $series | Convert-WindInterval -ToInterval Month
        ($months | ConvertFrom-WindSeries).ForEach{ "$($_.Time.ToString('MM-dd')) $($_.Speed)" } |
            Should -Be '01-01 1', '02-01 2', '03-01 3'
        $months.Ledger.Missing, $months.Coverage | Should -Be 1, 0.75
        ($series | Convert-WindInterval -ToInterval Month -MinimumCoverage 0.3).Records | Should -Be 4
    }

    It 'refuses <_>' -ForEach '60', 'soon', '00:10:00' {
        $hourly = Import-Table speed 2020-01-01 60 3 { 5 }
        $interval = $_
        (Invoke-Caught { $hourly | Convert-WindInterval -ToInterval $interval }).Ids | Should -Be InvalidParameter
    }
}
