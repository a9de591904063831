# A value given as text, or in a row, means what it says.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $rows = 0..23 | ForEach-Object { '2023-02-01T{0:00}:00Z,5.{0:00}' -f $_ }
    $day = Import-WindSeries (New-File (@('Time,Speed') + $rows))
}

Describe 'A time span' {
    It '<Text> moves the clock by <Hours> hours' -ForEach @(
        @{ Text = '24:00:00'; Hours = 24 }
        @{ Text = '-36:30'; Hours = -36.5 }
        @{ Text = '1.01:00:00'; Hours = 25 }
    ) {
        (($day | Edit-WindSeries -TimeOffset $Text).Start - $day.Start).TotalHours | Should -Be $Hours
    }

    It 'of 24:00:00 is a day as an interval too' {
        ($day | Convert-WindInterval -ToInterval '24:00:00').Interval.TotalDays | Should -Be 1
    }
}

Describe 'A time with an offset' {
    It 'is moved to the series'' clock by <Name>' -ForEach @(
        @{ Name = 'Select'; Kept = { ($day | Select-WindSeries -To $noon).Records } }
        @{
            Name = 'Edit'
            Kept = { (($day | Edit-WindSeries -From $noon -Offset 10 | ConvertFrom-WindSeries).Speed -lt 10).Count }
        }
        @{ Name = 'a log'; Kept = { ($day | Repair-WindSeries -Exclude @{ Start = $noon; Stop = '' }).Records } }
    ) {
        $noon = '2023-02-01T12:00+05:00'
        & $Kept | Should -Be 7
    }
}

Describe 'A row' {
    It 'of a fit gives its calms and its location in their own units' {
        $fit = 'K,C (km/h),Location (km/h),CalmFraction (%)', '2,36,3.6,0.8' | ConvertFrom-Csv | New-WeibullFit
        Assert-Near $fit.Location 1 -Within 1e-12
        Assert-Near $fit.CalmFraction 0.008 -Within 1e-12
    }

    It 'of a turbine takes -Unit and -PowerUnit' {
        $file = New-File 'Name,RatedPower,CutIn,RatedSpeed,CutOut', 'A,2,10.8,43.2,90'
        $turbine = Import-WindTurbine $file -PowerUnit MW -Unit km/h
        $turbine.RatedPower | Should -Be 2000
        Assert-Near $turbine.CutOut 25 -Within 1e-12
    }

    It 'of a cleaning log is refused where a second sensor would be lost' {
        $log = New-File 'Start,Stop,Sensor', '2023-02-01 03:00,2023-02-01 05:00,Speed,Other'
        (Invoke-Caught { $day | Repair-WindSeries -Exclude $log }).Ids | Should -Be InvalidParameter
    }
}

Describe 'A power given as text' {
    It 'is refused where its comma could be either mark' {
        { New-WindTurbine -Speed 3, 9, 12 -Power '0', '1,200', '2,000' } | Should -Throw '*not a plain number*'
    }
}
