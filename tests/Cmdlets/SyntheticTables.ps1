# Made-up records whose right results are plain arithmetic. It builds on Common.ps1.

# It gives 100 (v - 3)/9 kW from 3 to 12 m/s, so most right values are plain arithmetic.
$turbine = New-WindTurbine t -RatedPower 100 -HubHeight 50 -Speed 3, 12, 25 -Power 0, 100, 100

# A synthetic file. $Cells gets each row's index and time, and $null leaves the row out.
function New-Table($Names, $Start, $Minutes, $Count, $Cells, $Offset = '') {
    $rows = for ($row = 0; $row -lt $Count; $row++) {
        $time = ([datetime] $Start).AddMinutes($Minutes * $row)
        $text = & $Cells $row $time
        if ($null -ne $text) {
            $time.ToString('yyyy-MM-ddTHH:mm') + "$Offset,$text"
        }
    }

    New-File (@("time,$Names") + $rows)
}

function Import-Table {
    Import-WindSeries (New-Table @args)
}

function Get-Weather($Hour) {
    $swing = 2 * [Math]::Sin($Hour / 3.1) + 1.5 * [Math]::Sin($Hour / 17) + 2 * [Math]::Sin($Hour / 290)
    [Math]::Round(7 + $swing, 3)
}

function Get-Warning($Script) {
    "$((Invoke-Caught $Script).Warnings)"
}
