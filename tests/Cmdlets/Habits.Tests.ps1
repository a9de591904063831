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

    It 'refuses a word that is no month' {
        { $mast | Select-WindSeries -Month Winter } | Should -Throw "*'Winter' is no month*"
    }
}
