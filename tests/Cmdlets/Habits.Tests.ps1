# What PowerShell's users are used to typing.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $mast = Import-WindSeries "$Samples/mast.csv"
    $reference = Import-WindSeries "$Samples/reference.csv"
}

Describe 'Select-WindSeries' {
    It 'keeps the sites that -Site names, and chooses among their sensors only' {
        $caught = Invoke-Caught { $reference, $mast | Select-WindSeries -Site MA* -Height 60 }
        $caught.Ids | Should -BeNullOrEmpty
        $caught.Results.Site, $caught.Results.Height | Should -Be mast, 60
    }

    It 'names the sites where none has that name' {
        $caught = Invoke-Caught { $reference, $mast | Select-WindSeries -Site hill }
        $caught.Ids | Should -Be NoMatchingSeries
        "$($caught.Errors)" | Should -BeLike "*'mast', 'reference'*"
    }

    It 'keeps the years <Years>' -ForEach @(
        @{ Years = @(2016); Days = 366; Coverage = 1 }
        @{ Years = 2018, 2017; Days = 730; Coverage = 1 }
        @{ Years = 2017, 2019; Days = 730; Coverage = 2 / 3 }
    ) {
        $chosen = $reference | Select-WindSeries -Year $Years
        $chosen.Records, $chosen.Hours | Should -Be (4 * $Days), 8760
        Assert-Near $chosen.Coverage $Coverage -Within 1e-9
    }

    It 'takes -Year together with -From, and refuses a year of two digits' {
        ($reference | Select-WindSeries -Year 2017 -From 2017-12).Records | Should -Be (4 * 31)
        (Invoke-Caught { $reference | Select-WindSeries -Year 17 }).Ids | Should -Be InvalidParameter
    }

    It 'reads -Month <Given> as January and February' -ForEach @(
        @{ Given = 'Jan', 'february' }
        @{ Given = 1, 'Feb' }
        @{ Given = '1,2' }
        @{ Given = 1..2 }
    ) {
        ($mast[1] | Select-WindSeries -Month $Given).Hours | Should -Be (59 * 24)
    }

    It 'refuses <_>, which is not one month' -ForEach 'Winter', 'Jun-Aug', 'Jun 2022', 'Junk', 'Ju' {
        $text = $_
        { $mast | Select-WindSeries -Month $text } | Should -Throw "*'$text' is no month*"
    }

    It 'reads -Hour ''1,2'' as two hours, and not as twelve' {
        ($mast[1] | Select-WindSeries -Hour '1,2').Records | Should -Be (2 * 365)
    }
}

Describe '-TimeZone' {
    It 'takes <Name>' -ForEach @(
        @{ Name = 'Get-TimeZone''s object'; Hour = 14; Zone = { Get-TimeZone -Id $Berlin } }
        @{
            Name = 'one that has travelled'
            Hour = 14
            Zone = {
                $serialiser = [Management.Automation.PSSerializer]
                $serialiser::Deserialize($serialiser::Serialize((Get-TimeZone -Id $Berlin)))
            }
        }
        @{ Name = 'a custom one'; Hour = 9; Zone = { [TimeZoneInfo]::CreateCustomTimeZone('Own', '-3:00', '', '') } }
    ) {
        $file = New-File 'Time,Speed', '2023-07-01T12:00Z,4.5', '2023-07-01T13:00Z,5.5'
        (Import-WindSeries $file -TimeZone (& $Zone)).Start.Hour | Should -Be $Hour
    }
}

Describe '-Encoding' {
    It 'reads what Export-Csv wrote as <_>' -ForEach @(
        'ansi', 'bigendianunicode', 'bigendianutf32', 'latin1', 'oem', 'unicode', 'utf7', 'utf8', 'utf8BOM', 'utf8NoBOM'
        'utf32', 'windows-1250', 850, [Text.Encoding]::UTF8
    ) {
        $name = "Speed S`u{FC}d"
        $rows = $TenValues.ForEach{ [pscustomobject]@{ $name = "$_" } }
        $rows | Export-Csv "$TestDrive/encoded.csv" -Encoding $_
        $series = Import-WindSeries "$TestDrive/encoded.csv" -Encoding $_
        $series.Sensor, $series.Records | Should -Be $name, 10
    }

    It 'takes ansi for the code page of the user''s language' {
        $name = "Speed Do`u{11F}u"
        @($name) + $TenValues.ForEach{ "$_" } | Set-Content "$TestDrive/turkish.csv" -Encoding 1254
        (Use-Culture tr-TR { Import-WindSeries "$TestDrive/turkish.csv" -Encoding ansi }).Sensor | Should -Be $name
    }
}

Describe 'A path' {
    BeforeAll {
        $folder = [IO.Directory]::CreateDirectory("$TestDrive/site[a]").FullName
        Copy-Item -LiteralPath "$Samples/mast.csv" "$folder/mast[1].csv"
        Copy-Item -LiteralPath "$Samples/budget.csv" "$folder/budget[1].csv"
        $null = New-PSDrive Wind FileSystem $TestDrive -Scope Global

        function Invoke-Completed($Typed, $Rest) {
            $completion = TabExpansion2 $Typed $Typed.Length
            $line = $Typed.Substring(0, $completion.ReplacementIndex) + $completion.CompletionMatches[0].CompletionText
            $line | Should -Match '\[1`*\]'
            & ([scriptblock]::Create("$line $Rest"))
        }

        Push-Location $TestDrive
    }

    AfterAll {
        Pop-Location
        Remove-PSDrive Wind
    }

    It 'with brackets is read as Tab completes it' {
        (Invoke-Completed 'Import-WindSeries site*/ma').Site | Should -Be (@('mast[1]') * 3)
        (Invoke-Completed '$mast[0] | Get-TurbineYield ''IEA 3.4 MW'' -Budget site*/bu').P90 | Should -BeGreaterThan 0
    }

    It 'with brackets is written where Tab found it' {
        $mast[0] | Export-WindSeries './site`[a`]/store`[1`].csv'
        (Import-WindSeries -LiteralPath "$folder/store[1].csv").Records | Should -Be 8760
    }

    It 'with brackets offers its columns as -LiteralPath' {
        $line = "Import-WindSeries -LiteralPath '$folder/mast[1].csv' -SpeedColumn Dir"
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be Direction_78m
    }

    It 'with a backslash is a pattern under -Recurse too' {
        (Import-WindSeries 'site*\mast*.csv' -Recurse).Count | Should -Be 3
    }

    It 'is not unescaped where it is literal' {
        (Invoke-Caught { Import-WindSeries -LiteralPath './site`[a`]/mast`[1`].csv' }).Ids | Should -Be FileNotFound
    }

    It '<_> that leaves its drive is one error, and the next is read' -ForEach 'Wind:/../a.csv', 'Wind:/../*.csv' {
        $path = $_
        $caught = Invoke-Caught { Import-WindSeries $path, "$Samples/reference.csv" }
        $caught.Ids, $caught.Results.Site | Should -Be FileNotFound, reference
        (Invoke-Caught { $mast | Export-WindSeries $path }).Ids | Should -Be FileNotFound
    }
}

Describe 'One wrong kind of input' {
    BeforeAll {
        $rows = Import-Csv "$Samples/budget.csv"
        $fits = $mast | Get-WeibullFit
    }

    It 'gives one error for <Name>' -ForEach @(
        @{ Name = 'numbers'; Id = 'WrongInputType'; Script = { 1, 2.5, 3 | Get-WeibullFit } }
        @{ Name = 'rows'; Id = 'WrongInputType'; Script = { $rows | Get-WindRose } }
        @{ Name = 'series'; Id = 'WrongInputType'; Script = { $mast | Measure-FitQuality } }
        @{ Name = 'rows as paths'; Id = 'WrongInputType'; Script = { $rows | Import-WindSeries } }
        @{ Name = 'series as paths'; Id = 'WrongInputType'; Script = { $mast | Get-WindColumn } }
        @{
            Name   = 'fits from a table'
            Id     = 'RecordsNotAvailable'
            Script = { $fits | ConvertTo-Csv | ConvertFrom-Csv | Measure-FitQuality }
        }
    ) {
        (Invoke-Caught $Script).Ids | Should -Be $Id
    }

    It 'leaves the right ones their results, and another wrong kind its own error' {
        $caught = Invoke-Caught { $rows + $mast + $fits + $rows | Get-WeibullFit }
        $caught.Results.Count | Should -Be 3
        $caught.Ids | Should -Be WrongInputType, WrongInputType
    }

    It 'is not what a row with a path is' {
        ([pscustomobject]@{ LiteralPath = "$Samples/reference.csv" } | Import-WindSeries).Site | Should -Be reference
    }
}

Describe 'A yield that is piped back' {
    BeforeAll {
        $yield = New-WeibullFit -K 2 -C 6 -Height 10 | Get-TurbineYield 'IEA 3.4 MW'
    }

    It 'is refused with <Columns>, which would shear it twice' -ForEach @(
        @{ Columns = '*' }
        @{ Columns = 'Height', 'HubHeight', 'K', 'C' }
        @{ Columns = 'Height', 'K', 'C', 'Extrapolation' }
        @{ Columns = 'Sensor', 'Height', 'Turbine', 'K', 'C' }
        @{ Columns = 'Height', 'Turbine', 'K', 'C', 'CapacityFactor' }
        @{ Columns = 'Height', 'K', 'C', 'AnnualEnergy' }
    ) {
        $row = $yield | Select-Object $Columns | ConvertTo-Csv | ConvertFrom-Csv
        foreach ($next in { $row | Get-TurbineYield }, { $row | New-WeibullFit }, { $row | Convert-WindHeight 120 }) {
            $caught = Invoke-Caught $next
            $caught.Results.Count, $caught.Ids | Should -Be 0, WrongInputType
            "$($caught.Errors)" | Should -BeLike '*at its hub*'
        }
    }

    It 'is not what a quality with a turbine is' {
        $rows = $mast[0] | Get-WeibullFit | Measure-FitQuality 'IEA 3.4 MW' | ConvertTo-Csv | ConvertFrom-Csv
        ($rows | Get-TurbineYield 'IEA 3.4 MW').HubHeight | Should -Be 110
    }

    It 'is known by its type where no column shows it' {
        (Invoke-Caught { $yield | Select-Object Height, K, C | Get-TurbineYield }).Ids | Should -Be WrongInputType
    }

    It 'gives the same energy where its Height is its hub''s, or is left out' {
        $atHub = $yield | Select-Object K, C, HubHeight, @{ Name = 'Height'; Expression = 'HubHeight' }
        foreach ($row in $atHub, ($yield | Select-Object K, C)) {
            Assert-Near ($row | Get-TurbineYield 'IEA 3.4 MW').AnnualEnergy $yield.AnnualEnergy -Relative 1e-12
        }
    }
}
