BeforeDiscovery {
    . "$PSScriptRoot/Common.ps1"
    $kinds = [enum]::GetNames([WindWeibull.Charts.WindChartKind]) -notmatch 'SensorRatio|LongTerm'
    $textKinds = $kinds -notmatch 'Cumulative|Probability|PowerCurve|TimeSeries'
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Browser.ps1"
    $mast = Import-WindSeries "$Samples/mast.csv"
    $mastLines = Get-Content "$Samples/mast.csv" -First 1500
    Set-Content "$TestDrive/hostile.csv" ($mastLines -replace 'Speed_80m', '</svg>_{x}Speed_80m')
    $hostile = Import-WindSeries "$TestDrive/hostile.csv" -Site '<script>alert(1)</script>'

    function Get-Texts($Path) {
        $drawing = [xml] (Get-Content $Path -Raw)
        $drawing.GetElementsByTagName('text').InnerText
    }
}

Describe 'Export-WindChart' {
    It 'draws <_> as SVG with a unit on it, and users'' names as text' -ForEach $kinds {
        $hostile | Export-WindChart "$TestDrive/chart.svg" -Chart $_ -Force -ErrorAction Stop
        $texts = Get-Texts "$TestDrive/chart.svg"
        "$texts" | Should -Match 'm/s|%|W/m'
        "$texts" | Should -Match '<script>alert'
        Get-Content "$TestDrive/chart.svg" -Raw | Should -Not -Match '<script|NaN|Infinity'
    }

    It 'picks <Title> for what is piped' -ForEach @(
        @{ Title = 'Wind speed distribution'; Make = { $mast[0] } }
        @{ Title = 'Wind speed distribution'; Make = { New-WeibullFit -K 0.8 -C 5 } }
        @{ Title = 'Wind speed distribution'; Make = { Import-WindHistogram "$Samples/hatay.csv" } }
        @{ Title = 'Methods compared'; Make = { $mast[0] | Get-WeibullFit All | Measure-FitQuality } }
        @{ Title = 'Wind rose*'; Make = { $mast[0] | Get-WindRose } }
        @{ Title = 'Turbines compared'; Make = { $mast[0] | Get-TurbineYield } }
        @{ Title = 'NREL 5 MW at 90 m'; Make = { $mast[0] | Get-TurbineYield NREL* } }
        @{ Title = 'Wind shear'; Make = { $mast | Get-WindShear } }
        @{ Title = 'Daily profile*'; Make = { $mast[0] | Split-WindSeries Season, Hour | Measure-WindSeries } }
        @{ Title = 'Speed_80mN / *'; Make = { Import-WindSeries "$Samples/twin-mast.csv" | Compare-WindSensor } }
    ) {
        & $Make | Export-WindChart "$TestDrive/chart.svg" -Force -ErrorAction Stop
        @(Get-Texts "$TestDrive/chart.svg") -like $Title | Should -Not -BeNullOrEmpty
    }

    It 'draws a long-term series against its reference' {
        $mast[0] | ConvertTo-LongTermWind -Reference $mast[1] | Export-WindChart "$TestDrive/line.svg" -Chart LongTerm
        Get-Texts "$TestDrive/line.svg" | Should -Contain '1,460 of 8,760 pairs'
    }

    It 'draws the same in any culture' {
        $mast[0] | Export-WindChart "$TestDrive/plain.svg" -Chart TimeSeries
        Use-Culture ar-SA { $mast[0] | Export-WindChart "$TestDrive/other.svg" -Chart TimeSeries }
        Get-Content "$TestDrive/other.svg" | Should -BeExactly (Get-Content "$TestDrive/plain.svg")
    }
}

Describe 'Show-WindChart' {
    It 'fits <_> to the window, with no colour when its output goes on' -ForEach $textKinds {
        foreach ($width in 30, 64, 80) {
            $lines = $hostile | Show-WindChart $_ -Width $width -ErrorAction Stop | Write-Output
            ($lines | Measure-Object Length -Maximum).Maximum | Should -BeLessOrEqual $width
            "$lines" | Should -Match '[#\u2588]'
            "$lines" | Should -Not -Match "`e"
        }
    }

    It 'shows each bin''s share' {
        $lines = Import-WindHistogram "$Samples/hatay.csv" | Show-WindChart
        $lines -match '^1-2 34.3 ' | Should -Not -BeNullOrEmpty
    }

    It 'uses colour in a terminal, unless NO_COLOR is set' {
        if (-not $IsLinux -or -not (Get-Command script -ErrorAction Ignore)) {
            Set-ItResult -Skipped -Because 'there is no script command to make a terminal with'
        }

        function Show-InTerminal($Setting) {
            $shell = Join-ShellWord (Get-ShellCommand)
            $command = "env -u NO_COLOR TERM=xterm $Setting $shell -NoProfile -File '$TestDrive/show.ps1'"
            $lines = '' | script -qec $command /dev/null
            "$lines"
        }

        Set-Content "$TestDrive/show.ps1" "Import-Module '$Manifest'; New-WeibullFit -K 2 -C 7 | Show-WindChart"
        $coloured = Show-InTerminal ''
        $plain = Show-InTerminal 'NO_COLOR=1'
        $coloured | Should -Match "`e\[33m"
        $plain | Should -Match 'Share of time'
        $plain | Should -Not -Match "`e\[3\dm"
    }
}

Describe 'Export-WindReport' {
    It 'says in a line why the data cannot support a section' {
        $report = $TenValues | ConvertTo-WindSeries | Export-WindReport "$TestDrive/bare.html" -PassThru
        $page = $report | Get-Content -Raw
        $reasons = [regex]::Matches($page, 'Not shown: ([^<]+)').ForEach{ $_.Groups[1].Value }
        $lacking = $reasons -replace '.*(times|directions|heights|deviation).*', '$1'
        $lacking | Should -Be times, times, directions, heights, deviation
    }

    It 'still reports on a record that cannot be fitted' {
        $report = 0, 0, 0 | ConvertTo-WindSeries | Export-WindReport "$TestDrive/calm.html" -PassThru -ErrorAction Stop
        $report | Get-Content -Raw | Should -Match 'There is no fit: .*all calm'
    }

    It 'opens several sites with their comparison' {
        $report = @($mast) + $hostile | Export-WindReport "$TestDrive/both.html" -PassThru
        $report | Get-Content -Raw | Should -Match '(?s)</h1>\s*<h2>Sites compared.*<h2>mast</h2>.*<h2>&lt;script'
    }

    It 'stays under 2 MB for 20 years of 10-minute data' {
        $comment, $header, $hours = Get-Content "$Samples/mast.csv"
        $valuesOfHours = $hours.ForEach{ $_.Substring('yyyy-MM-dd HH:mm,'.Length) }
        $startOf2000 = 946684800
        $stepSeconds = 600
        $file = [IO.StreamWriter]::new("$TestDrive/long.csv")
        $file.WriteLine($header.Replace('Time', 'epoch'))
        for ($row = 0; $row -lt 1051200; $row++) {
            $file.WriteLine("$($startOf2000 + $stepSeconds * $row),$($valuesOfHours[$row % 8760])")
        }

        $file.Dispose()
        $series = Import-WindSeries "$TestDrive/long.csv"
        $series[0].Records, $series[0].End.Year | Should -Be 1051200, 2019
        ($series | Export-WindReport "$TestDrive/long.html" -PassThru).Length | Should -BeLessThan 2MB
    }
}

Describe 'The report in a browser' {
    BeforeEach {
        if (-not (Find-Browser)) {
            Set-ItResult -Skipped -Because 'Chromium is not installed'
        }
    }

    It 'is checked by a harness that sees errors and requests' {
        Set-Content "$TestDrive/faulty.html" '<img src="absent.png"><script>console.error("seen")</script>'
        $seen = Invoke-InBrowser "$TestDrive/faulty.html" '1'
        $seen.Console.Count, $seen.Requests.Count | Should -Be 2, 2
    }

    It 'loads cleanly, fits a phone, keeps names as text, and shows the cmdlets'' figures' {
        $hostile | Export-WindReport "$TestDrive/site.html" -Method EEM
        $seen = Invoke-InBrowser "$TestDrive/site.html" @'
(() => {
    const all = selector => [...document.querySelectorAll(selector)];
    const cellsOf = row => [...row.cells].map(cell => cell.textContent);
    const rowsOf = table => [...table.tBodies[0].rows].map(cellsOf);
    return {
        scripts: document.scripts.length,
        text: document.body.innerText,
        overflow: document.documentElement.scrollWidth - innerWidth,
        drawn: all('figure > svg').map(svg => svg.textContent),
        figures: Object.fromEntries(all('[data-figure]').map(cell => [cell.dataset.figure, cell.textContent])),
        tables: Object.fromEntries(all('table').map(table => [table.dataset.table, rowsOf(table)]))
    };
})()
'@
        $page = $seen.Value
        $seen.Console | Should -BeNullOrEmpty
        $seen.Requests | Should -HaveCount 1
        $page.scripts, ($page.overflow -le 0), $page.drawn.Count | Should -Be 0, $true, 12
        $page.text | Should -Match '(?s)<script>alert\(1\)</script>.*</svg>_\{x\}Speed_80m.*Settings used'
        $page.drawn[0] | Should -Match '</svg>'

        $fit = $hostile[0] | Get-WeibullFit EEM
        $yields = $fit | Get-TurbineYield
        $measured = $hostile[0] | Measure-WindSeries
        $qualities = $hostile[0] | Get-WeibullFit All, EnergyDistance, Mixture | Measure-FitQuality
        $sectors = $hostile[0] | Get-WindRose
        $shear = $hostile | Get-WindShear
        Use-Culture '' {
            $page.figures.MeanSpeed | Should -Be ('{0:0.00} m/s' -f $measured.MeanSpeed)
            $page.figures.Weibull | Should -Be ("k {0:0.00}`nc {1:0.00} m/s" -f $fit.K, $fit.C)
            $page.figures.PowerDensity | Should -BeLike ('{0:0} W*' -f $measured.PowerDensity)
            $page.figures.Turbine | Should -Be $yields[0].Turbine

            $yieldRows = $yields.ForEach{ '{0} {1:N0}' -f $_.Turbine, $_.AnnualEnergy }
            $page.tables.yields.ForEach{ "$($_[0]) $($_[7])" } | Should -Be $yieldRows

            $methodFormat = '{0} {1} {2:0.000} {3:0.000} {4:0.00000}'
            $methodRows = $qualities.ForEach{ $methodFormat -f $_.FitRank, $_.Method, $_.K, $_.C, $_.RMSE }
            $page.tables.methods.ForEach{ "$($_[0..4])" } | Should -Be $methodRows

            $roseRows = $sectors.ForEach{ '{0} {1:0.0%}' -f $_.Sector, $_.Frequency }
            $page.tables.rose.ForEach{ "$($_[0..1])" } | Should -Be $roseRows

            $page.text | Should -Match ('exponent is {0:0.000}' -f $shear.Alpha)
        }
    }
}
