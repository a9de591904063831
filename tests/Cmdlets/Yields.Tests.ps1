BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/SyntheticTables.ps1"
}

Describe 'Shear' {
    It 'leaves out a short-lived sensor, and names it' {
        $cells = {
            param($i, $t)
            $v = 4 + $i % 4
            $alpha = $t.Month -eq 1 ? 0.3 : 0.12
            "$v,$($t.Month -eq 1 ? $v * [Math]::Pow(1.5, $alpha) : ''),$($v * [Math]::Pow(2, $alpha))"
        }
        $file = New-Table 'speed 40m,speed 60m,speed 80m' 2021-01-01 360 1460 $cells
        $caught = Invoke-Caught { Import-WindSeries $file | Get-WindShear }
        Assert-Near $caught.Results.Alpha 0.1362 -Within 1e-4
        "$($caught.Warnings)" | Should -Match 'speed 60m.*left out'
    }

    It 'joins a cup and its replacement' {
        $cells = { param($i) $v = 4 + $i % 4; $i -lt 100 ? "$v,$(2 * $v)," : "$v,,$($v * 1.2)" }
        $shear = Import-Table 'speed 40m,speed 80m A,speed 80m B' 2021-01-01 60 400 $cells | Get-WindShear
        $shear.Records | Should -Be 400
        Assert-Near $shear.Alpha ([Math]::Log2(1.4)) -Within 1e-9
    }

    It 'leaves out the month of a cup that reads <_>' -ForEach 0, 5.1 {
        $reading = $_
        $cells = { param($i, $t) $v = 4 + $i % 4 * 2; "$($t.Month -eq 1 ? $reading : $v),$($v * [Math]::Pow(2, 0.14))" }
        $caught = Invoke-Caught { Import-Table 'speed 40m,speed 80m' 2021-01-01 360 1460 $cells | Get-WindShear }
        Assert-Near $caught.Results.Alpha 0.14 -Within 1e-9
        "$($caught.Warnings)" | Should -Match 'stopped or stuck for 124 records'
    }

    It 'by sector takes the sectors from the top vane' {
        $cells = { param($i) ('4,4.4,265,268', '4,6,250,275', '4,4.4,240,242')[$i] }
        $file = New-Table 'speed 40m,speed 80m,dir 40m,dir 80m' 2021-01-01 60 3 $cells
        $shears = Import-WindSeries $file | Split-WindSeries Sector | Get-WindShear | Sort-Object Group
        $shears.ForEach{ "$($_.Group) $($_.Records) $($_.UpperSpeed)" } | Should -Be 'W 2 5.2', 'WSW 1 4.4'
    }

    It 'to a height between two sensors takes those two, from any sensor' {
        $site = Import-Table 'speed 10m,speed 80m,speed 100m,speed 120m' 2021-01-01 60 2 { '3,7,7.2,7.35' }
        $expected = 7.2 * [Math]::Pow(1.1, [Math]::Log(7.35 / 7.2, 1.2))
        $site | Convert-WindHeight 110 -UseMeasuredShear |
            ForEach-Object { Assert-Near $_.MeanSpeed $expected -Within 1e-9 }
    }

    It 'above the top leaves out the heights near the ground' {
        $site = Import-Table 'speed 3m,speed 40m,speed 80m' 2021-01-01 60 2 { '2,6,6.6' }
        Assert-Near ($site | Convert-WindHeight 160 -UseMeasuredShear)[2].MeanSpeed 7.26 -Within 1e-9
    }

    It 'on NREL M5 rests on most records, and carries 80 m to within 1% of the 130 m cup' {
        Skip-WithoutCorpus
        $mast = Import-WindSeries "$Corpus/met-mast/nrel_m5/*.csv" -Merge
        $shear = $mast | Get-WindShear
        $shear.Records | Should -BeGreaterThan 7000
        Assert-Near $shear.Alpha 0.138 -Within 0.001

        $carried = $mast | Where-Object Height -LE 80 | Get-TurbineYield 'IEA 3.4 MW' -HubHeight 130 -UseMeasuredShear
        $measured = $mast[0] | Get-TurbineYield 'IEA 3.4 MW' -HubHeight 130
        Assert-Near $carried[0].AnnualEnergy $measured.AnnualEnergy -Relative 0.01
    }

    It 'that no site has is doubted: <Name> <Value>' -ForEach @(
        @{ Name = 'ShearExponent'; Value = 0.7 }
        @{ Name = 'ShearExponent'; Value = -0.14 }
        @{ Name = 'RoughnessLength'; Value = 3 }
    ) {
        $option = @{ $Name = $Value }
        $caught = Invoke-Caught { New-WeibullFit -K 2 -C 6 -Height 10 | Get-TurbineYield $turbine @option }
        "$($caught.Warnings)" | Should -Match $Name
        $caught.Results.Caveats | Should -Be UnlikelyShear
    }
}

Describe 'Turbines and air' {
    It 'a curve that ends at full power warns, also after a CSV, until its cut-out is given' {
        $wind = New-WeibullFit -K 2 -C 9 -Height 50
        $short = @{ HubHeight = 50; Speed = 3, 12, 16.5; Power = 0, 100, 100 }
        $sent = New-WindTurbine @short | ConvertTo-Csv | ConvertFrom-Csv
        Get-Warning { $wind | Get-TurbineYield $sent } | Should -Match 'ends at full power at 16.5.*-CutOut'

        $caught = Invoke-Caught { $wind | Get-TurbineYield (New-WindTurbine @short -CutOut 25) }
        Assert-Near $caught.Results.AnnualEnergy ($wind | Get-TurbineYield $turbine).AnnualEnergy -Relative 1e-9
        $caught.Warnings + $caught.Results.Caveats | Should -Be ''
    }

    It 'the real V90 does so' {
        Skip-WithoutCorpus
        $wind = New-WeibullFit -K 2 -C 9 -Height 100
        $v90 = @{ Path = "$Corpus/oedb/power_curves.csv"; Name = 'V90/2000'; HubHeight = 100 }
        ($wind | Get-TurbineYield (Import-WindTurbine @v90)).Caveats | Should -Be CurveEndsEarly
        Assert-Near ($wind | Get-TurbineYield (Import-WindTurbine @v90 -CutOut 25)).AnnualEnergy 8065607 -Relative 1e-4
    }

    It 'a stall turbine''s power scales with the density, also after a CSV' {
        $stall = Import-WindTurbine "$Fixtures/tables/stall-curve.csv" -HubHeight 50 -Regulation Stall
        foreach ($curve in $stall, ($stall | ConvertTo-Csv | ConvertFrom-Csv)) {
            $yield = New-WeibullFit -K 2 -C 9 -Height 50 | Get-TurbineYield $curve -AirDensity 1.0
            Assert-Near $yield.AnnualEnergy 1659873 -Relative 1e-5
        }
    }

    # The standard atmosphere has 1.2089 kg/m3 at 138 m, and 1.0581 at 1,500 m.
    It 'the air is moved from its sensors to the hub, also after storing' {
        $file = New-Table 'speed 140m,temperature 2m (C),pressure 2m (hPa)' 2021-01-01 60 2 { '8,15,1013.25' }
        $stored = Import-WindSeries $file | Export-WindSeries "$TestDrive/air.parquet" -PassThru | Import-WindSeries
        Assert-Near ($stored |
            Get-TurbineYield $turbine -HubHeight 140 -UseMeasuredDensity).AirDensity 1.2089 -Within 1e-4
    }

    It '-Elevation stands in for a barometer, and for a thermometer too' {
        Assert-Near (New-WeibullFit -K 2 -C 9 -Height 50 |
            Get-TurbineYield $turbine -Elevation 1450).AirDensity 1.0581 -Within 1e-4
        $warm = Import-Table 'speed 50m,temperature (C)' 2021-01-01 60 2 { '8,30' }
        Assert-Near ($warm |
            Get-TurbineYield $turbine -Elevation 1450).AirDensity (84556 / 287.05 / 303.15) -Within 1e-4
    }
}

Describe 'A fit''s yield' {
    BeforeAll {
        $twoWinds = (1..300).ForEach{ 1 + $_ / 100 } + (1..700).ForEach{ 8 + $_ / 140 } |
            ConvertTo-WindSeries -Height 10
        $ofRecords = ($twoWinds | Get-TurbineYield $turbine).AnnualEnergy
    }

    It 'says how far it is from its records, also where it was moved before' {
        foreach ($fit in ($twoWinds | Get-WeibullFit MLM), ($twoWinds | Get-WeibullFit MLM | Convert-WindHeight 30)) {
            $caught = Invoke-Caught { $fit | Get-TurbineYield $turbine }
            Assert-Near $caught.Results.YieldError (100 * ($caught.Results.AnnualEnergy / $ofRecords - 1)) -Within 1e-9
            "$($caught.Warnings)" | Should -Match "$($ofRecords.ToString('N0', [cultureinfo]'')) kWh.*EnergyDistance"
        }

        ($twoWinds | Get-TurbineYield $turbine).YieldError | Should -BeNullOrEmpty
    }

    It 'from a mixture is close, and the same after <_>' -ForEach 'Csv', 'Json' {
        $fit = $twoWinds | Get-WeibullFit Mixture | Measure-FitQuality
        $yield = $fit | Get-TurbineYield $turbine
        Assert-Near $yield.AnnualEnergy $ofRecords -Relative 0.01
        $sent = $fit | & "ConvertTo-$_" | & "ConvertFrom-$_"
        Assert-Near ($sent | Get-TurbineYield $turbine).AnnualEnergy $yield.AnnualEnergy -Relative 1e-12
    }

    It 'by either new method comes from a histogram too, and All stays the twenty' {
        $yields = $twoWinds | Get-WindHistogram | Get-WeibullFit EnergyDistance, Mixture | Get-TurbineYield $turbine
        $ofSeries = $twoWinds | Get-WeibullFit EnergyDistance, Mixture | Get-TurbineYield $turbine
        0, 1 | ForEach-Object { Assert-Near $yields[$_].AnnualEnergy $ofSeries[$_].AnnualEnergy -Relative 0.02 }
        ($twoWinds | Get-WeibullFit All).Count, ($twoWinds | Get-WeibullFit All, Mixture).Count | Should -Be 20, 21
    }
}
