BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    # Twins whose long names differ only in the middle, and whose records are the same.
    $names = 'North', 'South' | ForEach-Object { "LiDAR_Horizontal_${_}_WindSpeed_120m" }
    $lines = Import-Csv "$Samples/reference.csv" | Select-Object -First 1460 | ForEach-Object {
        $time, $speed, $direction = $_.PSObject.Properties.Value
        "$time,$speed,$speed,$direction"
    }
    $twins = Import-WindSeries (New-File (@("Time,$($names -join ','),Direction") + $lines))

    function Get-ShownLine($Results) {
        ($Results | Out-String -Width 80) -replace "`e\[[\d;]*m" -split '\r?\n'
    }

    # The first column, with its wrapped parts joined again.
    function Get-FirstColumn($Results) {
        $view = (Get-FormatData $Results[0].PSTypeNames[0]).FormatViewDefinition[0]
        $width = $view.Control.Headers[0].Width
        -join (Get-ShownLine $Results).ForEach{ $_.PadRight($width).Substring(0, $width).Trim() }
    }
}

Describe 'A table in 80 columns' {
    It 'of <Name> has each sensor''s whole name and its group' -ForEach @(
        @{ Name = 'series'; Make = { $input } }
        @{ Name = 'statistics'; Make = { $input | Measure-WindSeries } }
        @{ Name = 'fits'; Make = { $input | Get-WeibullFit } }
        @{ Name = 'intervals'; Make = { $input | Get-WeibullFit -ConfidencePercent 90 } }
        @{ Name = 'qualities'; Make = { $input | Get-WeibullFit | Measure-FitQuality } }
        @{ Name = 'yield errors'; Make = { $input | Get-WeibullFit | Measure-FitQuality 'IEA 3.4 MW' } }
        @{ Name = 'yields'; Make = { $input | Get-TurbineYield 'IEA 3.4 MW' } }
        @{ Name = 'P90s'; Make = { $input | Get-TurbineYield 'IEA 3.4 MW' -UncertaintyPercent 10 } }
        @{ Name = 'sectors'; Make = { $input | Get-WindRose } }
    ) {
        $results = @($twins | Split-WindSeries Season | Where-Object Group -EQ JJA | & $Make)
        $shown = Get-FirstColumn $results
        $names | ForEach-Object { $shown | Should -Match "$_, ?JJA" }
    }

    It 'has a turbine and its yield error only where one was given' {
        $fit = $twins[0] | Get-WeibullFit
        "$(Get-ShownLine ($fit | Measure-FitQuality))" | Should -Not -Match 'Yield|Turbine'
        "$(Get-ShownLine ($fit | Measure-FitQuality 'NREL 5 MW'))" | Should -Match 'Yield.*NREL 5 MW'
    }

    It 'breaks a long name between its words' {
        $yield = $twins[0] | Split-WindSeries YearMonth | Select-Object -First 1 | Get-TurbineYield 'NREL 5 MW'
        $starts = (Get-ShownLine $yield).ForEach{ $_.Split(' ')[0] }
        "$starts" | Should -Match 'LiDAR_ Horizontal_ North_ WindSpeed_ 120m,'
    }

    It 'tells all methods apart' {
        $fits = $twins[0] | Get-WeibullFit All, EnergyDistance, Mixture
        $yields = $fits | Get-TurbineYield 'NREL 5 MW' -UncertaintyPercent 10
        $methods = (Get-ShownLine $yields) -match 'NREL' -replace '.* 120 (.+?) +NREL.*', '$1'
        @($methods | Select-Object -Unique).Count | Should -Be 22
    }

    It 'fits for every view' {
        foreach ($view in ([xml] (Get-Content "$Root/bin/WindWeibull.Format.ps1xml")).SelectNodes('//View')) {
            $widths = $view.SelectNodes('.//Width').InnerText
            (Get-Sum $widths) + $widths.Count | Should -BeLessOrEqual 80 -Because $view.Name
        }
    }
}
