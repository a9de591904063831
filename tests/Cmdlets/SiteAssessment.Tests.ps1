BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/SyntheticTables.ps1"
}

Describe 'Directions in tens of degrees' {
    BeforeAll {
        $series = Import-Table 'speed,direction' 2021-01-01 60 720 { param($i) "5,$(10 * ($i % 36 + 1))" }
    }

    It 'give an even rose of <_> sectors' -ForEach 8, 12, 16, 72 {
        $count = $_
        $roses = ($series | Get-WindRose -SectorCount $count) + ($series | Get-WindHistogram -SectorCount $count |
            Get-WindRose)
        $roses | ForEach-Object { Assert-Near $_.Frequency (1 / $count) -Within 1e-9 }
    }

    It 'warn where they are split into uneven groups' {
        Get-Warning { $series | Split-WindSeries Sector -SectorCount 16 } | Should -Match 'rounded to 10 degrees'
        Get-Warning { $series | Split-WindSeries Sector } | Should -Be ''
    }
}

Describe 'The long term' {
    It 'follows the calendar with a monthly reference' {
        $level = { param($t) 5 + ($t.Year * 12 + $t.Month) * 7 % 11 / 2 }
        $site = Import-Table speed 2019-01-01 1440 731 { param($i, $t) & $level $t }
        $months = (0..71).ForEach{ [datetime]::new(2015, 1, 1).AddMonths($_) }
        $reference = $months.ForEach{ @{ Time = $_; Speed = 0.8 * (& $level $_) } } | ConvertTo-WindSeries
        $long = $site | ConvertTo-LongTermWind -Reference $reference
        Assert-Near $long.Slope 1.25 -Within 1e-9
        $long.Records, $long.ConcurrentRecords | Should -Be 72, 24
    }

    It 'aligns clocks whose offsets are stated' {
        $site = Import-Table speed '2020-01-01 01:00' 60 1000 { param($i) Get-Weather $i } '+01:00'
        $reference = Import-Table speed 2020-01-01 60 4000 { param($i) Get-Weather $i } 'Z'
        Assert-Near ($site | ConvertTo-LongTermWind -Reference $reference).R 1 -Within 1e-9
    }

    It 'takes a lidar with 75% of its records, and says so' {
        $cells = { param($i) $i % 4 ? (Get-Weather ($i - $i % 24)) : $null }
        $site = Import-Table speed 2020-01-01 60 2400 $cells
        $reference = Import-Table speed 2020-01-01 1440 1000 { param($i) 0.8 * (Get-Weather (24 * $i)) }
        $long = $site | ConvertTo-LongTermWind -Reference $reference
        Assert-Near $long.Slope 1.25 -Within 1e-6
        $long.Caveats | Should -Match ThinCoverage
        (Invoke-Caught { $site | ConvertTo-LongTermWind -Reference $reference -MinimumCoverage 0.8 }).Ids |
            Should -Be TooLittleOverlap
    }

    It 'keeps the site''s veer' {
        $site, $reference = @(265, 1000), @(235, 4000) | ForEach-Object {
            $first, $count = $_
            Import-Table 'speed,direction' 2020-01-01 60 $count { param($i) "$(Get-Weather $i),$($first + $i % 11)" }
        }
        Assert-Near ($site | ConvertTo-LongTermWind -Reference $reference |
            Measure-WindSeries).MeanDirection 270 -Within 0.1
    }
}

Describe 'Cleaning' {
    It 'keeps the one cup that turns while three are <Name>' -ForEach @(
        @{ Name = 'frozen'; Slowed = { 0.4 } }
        @{ Name = 'slowed'; Slowed = { param($v) $v / 3 } }
    ) {
        $cells = {
            param($i)
            $v = Get-Weather $i
            $other = $i -in 500..549 ? (& $Slowed $v) : $v
            "$v,$other,$other,$other,-5"
        }
        $file = New-Table 'speed 20m,speed 30m,speed 40m,speed 50m,temperature' 2021-01-01 10 1000 $cells
        (Import-WindSeries $file | Repair-WindSeries).Ledger.FlaggedBy |
            Should -Be '', 'Icing 50', 'Icing 50', 'Icing 50'
    }

    It 'lets two stuck cups not outvote a sound one in the warm' {
        $cells = { param($i) $v = Get-Weather $i; $i -in 500..549 ? "$v,14.5,14.5" : "$v,$v,$v" }
        $file = New-Table 'speed 20m,speed 30m,speed 40m' 2021-01-01 10 1000 $cells
        (Import-WindSeries $file | Repair-WindSeries).Ledger.Flagged | Should -Be 0, 50, 50
    }

    It 'keeps St Mary''s one turning cup, and removes a frozen one' {
        Skip-WithoutCorpus
        $day = Import-WindSeries "$Corpus/nrg-sdr/stmarys_2008" -Merge | Repair-WindSeries |
            Select-WindSeries -From '2008-01-14 10:00' -To '2008-01-15 12:00'
        ($day | Where-Object Height -EQ 21).Records | Should -BeGreaterThan 140
        ($day | Where-Object Height -EQ 39).Records | Should -BeLessThan 16
    }

    It 'takes no tower''s shadow for ice' {
        Skip-WithoutCorpus
        Import-WindSeries "$Corpus/met-mast/brightwind_demo_data2.csv" | Find-WindAnomaly -Rule Icing |
            Should -BeNullOrEmpty
    }

    It 'finds a cup that never moves' {
        $found = Import-Table 'speed,speed sd' 2021-06-01 1 370 { '0.139,0' } | Find-WindAnomaly
        $found.Rule, $found.Records | Should -Be FlatLine, 370
    }
}

Describe 'Extremes' {
    It 'the class heeds the mean speed' {
        (New-WeibullFit -K 2.6 -C 11.5 -Height 100 | Get-ExtremeWind).IecClass | Should -Be S
    }

    It 'a lone spike is told of and sets the class, and the advice takes it out' {
        $cells = { param($i) $i -eq 5000 ? 48 : (Get-Weather $i) }
        $series = Import-Table speed 2001-01-01 360 14608 $cells
        $spiked = $series | Get-ExtremeWind
        $spiked.IecClass | Should -Be I
        $spiked.Caveats | Should -Match 'SuspectMaximum, ExtremeBelowMeasured'

        $cleaned = $series | Repair-WindSeries | Get-ExtremeWind
        $cleaned.IecClass | Should -Be III
        $cleaned.Caveats | Should -Not -Match 'Suspect|Below'
    }
}
