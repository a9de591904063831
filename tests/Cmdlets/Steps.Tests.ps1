# What one step has found must hold, or be dropped, through the next.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $top = Import-WindSeries "$Samples/mast.csv" | Select-WindSeries -Highest
    $scaled = $top | ConvertTo-LongTermWind -Reference (Import-WindSeries "$Samples/reference.csv") -ScaleMeasured
    $daytime = $top | Select-WindSeries -Hour (6..17)
}

Describe 'A series scaled to the long term' {
    It 'lends its ten years to no month of it, be that split off or selected' {
        $variability = @{ Name = 'Years'; Kind = 'Variability'; Percent = 6 }
        $januaries = ($scaled | Split-WindSeries Month)[0], ($scaled | Select-WindSeries -Month 1)
        foreach ($yield in $januaries | Get-TurbineYield 'NREL 5 MW' -Budget $variability -HorizonYears 1) {
            # One year behind the mean, and one ahead.
            Assert-Near $yield.UncertaintyPercent (6 * $yield.Sensitivity * [Math]::Sqrt(2)) -Relative 1e-9
        }
    }

    It 'keeps its correlation through cleaning' {
        ($scaled | Repair-WindSeries).R | Should -Be $scaled.R
    }
}

Describe 'Some hours of the day' {
    It 'keep their daily means through a later selection' {
        $daily = $daytime | Convert-WindInterval -ToInterval 1.00:00:00
        ($daily | Select-WindSeries -From 2023-12).Records | Should -Be 31
    }

    It 'cannot be moved to other hours, and nor can a sector' {
        foreach ($part in $daytime, ($top | Split-WindSeries Sector)[0]) {
            $caught = Invoke-Caught { $part | Edit-WindSeries -TimeOffset 01:00:00 }
            $caught.Results.Count, $caught.Ids | Should -Be 0, ConflictingParameters
        }
    }
}
