BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $mast = Import-WindSeries "$Samples/mast.csv"

    function Get-Everything($Series) {
        foreach ($one in $Series) {
            $one | ConvertTo-Json -Compress -Depth 3
            $one | ConvertFrom-WindSeries | ConvertTo-Json -Compress
        }
    }
}

Describe 'Export-WindSeries' {
    It 'gives equal series back from <_>' -ForEach 'csv', 'parquet' {
        $oneDay = @{ Sensor = 'All'; Start = '2023-01-02'; Stop = '2023-01-03' }
        $january = $mast | Repair-WindSeries -Exclude $oneDay | Select-WindSeries -Month 1
        $reference = Import-WindSeries "$Samples/reference.csv" | Select-WindSeries -From 2023-10
        $all = @(
            $january
            $january[0] | Split-WindSeries Sector -SectorCount 4
            $january[1] | Convert-WindHeight 123.4
            1, $null, 3 | ConvertTo-WindSeries -Site "'quoted"
            $mast[0] | ConvertTo-LongTermWind -Reference $reference
        )
        $all | Export-WindSeries "$TestDrive/all.$_"
        Get-Everything (Import-WindSeries "$TestDrive/all.$_") | Should -BeExactly (Get-Everything $all)
    }

    It 'still reads format 1 as <_>' -ForEach 'csv', 'parquet' {
        $series = Import-WindSeries "$Fixtures/stored/format-1.$_"
        $summaries = $series.ForEach{ "$($_.Site)|$($_.Sensor)|$($_.Height)|$($_.Group)|$($_.Records)|$($_.Hours)" }
        $summaries | Should -Be @(
            '=Hügel, "A"|Spd50m|50||3|8760'
            '=Hügel, "A"|Spd20m|20||3|8760'
            '=Hügel, "A"|Spd50m|50|Feb|2|672'
            '=Hügel, "A"|Spd50m|50|E|1|2920'
            'Bare|Speed|||2|8760'
            '=Hügel, "A"|Spd50m|50||0|8760'
        )
        "$($series[0].Ledger)" |
            Should -Be '5 rows: 3 used, 0 missing, 1 unreadable, 0 out of range, 1 duplicate, 0 flagged'

        $records = $series[0] | ConvertFrom-WindSeries
        $records.ForEach{ '{0:HH:mm} {1} {2} {3} {4}' -f $_.Time, $_.Speed, $_.Direction, $_.Deviation, $_.Pressure } |
            Should -Be '23:40 4.25 90 0.5 1000', '00:00 6.5  0.7 1000', '00:20 8 270 0.9 1000'
    }

    It 'refuses a stored file that was cut, or is of a later format' {
        $lines = Get-Content "$Fixtures/stored/format-1.csv"
        Set-Content "$TestDrive/cut.csv" $lines[0..2]
        Set-Content "$TestDrive/later.csv" ($lines -replace 'WindWeibull1', 'WindWeibull2')
        $caught = Invoke-Caught { Import-WindSeries "$TestDrive/cut.csv", "$TestDrive/later.csv" }
        $caught.Ids | Should -Be CorruptFile, UnsupportedFormat
    }

    It 'merges stored files with new ones' {
        $mast | Select-WindSeries -To 2023-07 | Export-WindSeries "$TestDrive/half.parquet"
        $merged = Import-WindSeries "$TestDrive/half.parquet", "$Samples/mast.csv" -Merge -Site Both -ErrorAction Stop
        $merged.Records | Should -Be 8760, 8760, 8760
        $merged.Height | Should -Be 80, 60, 40
        $merged[0].Ledger.Duplicate | Should -Be 4344
    }

    It 'keeps a formula as text' {
        foreach ($name in '=1+1', '+A1', '-A1', '@SUM(1)') {
            $series = 4, 5 | ConvertTo-WindSeries -Site $name
            $series | Export-WindSeries "$TestDrive/series.csv" -Force
            $series | Get-WindHistogram | Export-WindHistogram "$TestDrive/bins.csv" -Force

            $rows = Import-Csv "$TestDrive/series.csv", "$TestDrive/bins.csv"
            $rows.Site | Select-Object -Unique | Should -Be "'$name"
            (Import-WindSeries "$TestDrive/series.csv").Site | Should -Be $name
            (Import-WindHistogram "$TestDrive/bins.csv").Site | Should -Be $name
        }
    }
}

Describe 'The writer of <File>' -ForEach @(
    @{ File = 'out.csv'; Writer = 'Export-WindSeries' }
    @{ File = 'out.parquet'; Writer = 'Export-WindSeries' }
    @{ File = 'out.tab'; Writer = 'Export-WindHistogram' }
    @{ File = 'out.svg'; Writer = 'Export-WindChart' }
    @{ File = 'out.html'; Writer = 'Export-WindReport' }
) {
    It 'honours -WhatIf, -Force and -PassThru, and a failure leaves the old file whole' {
        $item = $TenValues | ConvertTo-WindSeries
        if ($Writer -eq 'Export-WindHistogram') {
            $item = $item | Get-WindHistogram
        }

        $path = Join-Path $TestDrive $File
        $item | & $Writer $path -WhatIf
        Test-Path $path | Should -BeFalse

        Set-Content $path old
        (Invoke-Caught { $item | & $Writer $path }).Ids | Should -Be FileExists
        (Invoke-Caught { @() | & $Writer $path -Force }).Ids | Should -Be NoInput
        $failUpstream = {
            $item
            throw 'upstream'
        }
        { & $failUpstream | & $Writer $path -Force } | Should -Throw upstream
        Get-Content $path | Should -Be old
        (Get-ChildItem $TestDrive -Force).Name | Should -Be $File

        $item | & $Writer $path -Force | Should -BeNullOrEmpty
        ($item | & $Writer $path -Force -PassThru).Length | Should -BeGreaterThan 100
    }
}

Describe 'Results that travel by <Name>' -ForEach @(
    @{
        Name = 'Export-Clixml'
        Send = {
            param($Objects)
            $Objects | Export-Clixml "$TestDrive/sent.xml"
            Import-Clixml "$TestDrive/sent.xml"
        }
    }
    @{
        Name = 'Export-Csv in de-DE'
        Send = {
            param($Objects)
            Use-Culture de-DE { $Objects | ConvertTo-Csv | ConvertFrom-Csv }
        }
    }
    @{
        Name = 'JSON'
        Send = {
            param($Objects)
            $Objects | ConvertTo-Json -Depth 3 | ConvertFrom-Json
        }
    }
) {
    It 'still pipe on, as fits and as qualities' {
        $fits = $mast[1] | Split-WindSeries Season | Get-WeibullFit MLM3, EEM -CalmThreshold 0.2 -AirDensity 1.1

        # YieldError, and its caveat, need the records.
        $asCsv = { $input | Get-TurbineYield 'NREL 5 MW' | Select-Object -Exclude YieldError, Caveats | ConvertTo-Csv }
        $expected = $fits | & $asCsv
        & $Send $fits | & $asCsv | Should -Be $expected

        $qualities = & $Send ($fits | Measure-FitQuality)
        $fromQualities = $qualities | & $asCsv
        $fromQualities | Sort-Object | Should -Be ($expected | Sort-Object)
    }

    It 'still serve, as turbines and as yields' {
        $turbines = @(Get-WindTurbine) + (Import-WindTurbine "$Fixtures/tables/turbine.wtg", "$Samples/curve.csv")
        $yields = $mast[0] | Get-TurbineYield $turbines -AirDensity 1.05
        $sent = & $Send $turbines
        ($mast[0] | Get-TurbineYield $sent -AirDensity 1.05).AnnualEnergy | Should -Be $yields.AnnualEnergy
        & $Send $yields | Show-WindChart | Should -Be ($yields | Show-WindChart | Write-Output)
    }

    It 'say so where they need their records' {
        $fit = $mast[0] | Get-WeibullFit
        (Invoke-Caught { & $Send $fit | Measure-FitQuality }).Ids | Should -Be RecordsNotAvailable
        (Invoke-Caught { & $Send $mast[0] | Get-WeibullFit }).Ids | Should -Be RecordsNotAvailable
    }
}
