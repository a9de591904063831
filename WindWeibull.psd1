@{
    RootModule           = 'bin/WindWeibull.PowerShell.dll'
    NestedModules        = @('bin/WindWeibull.Loader.dll')
    ModuleVersion        = '1.1.0'
    GUID                 = '6f0b1c52-8f4e-4d0a-9a57-3c1e7d2b94a6'
    Author               = 'The WindWeibull developers'
    Description          =
        'Takes a wind record to a Weibull fit, says how good the fit is, and says what a turbine would yield there.'
    PowerShellVersion    = '7.4'
    CompatiblePSEditions = @('Core')
    FormatsToProcess     = @('bin/WindWeibull.Format.ps1xml')
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'Compare-WindSensor'
        'Convert-WindHeight'
        'Convert-WindInterval'
        'ConvertFrom-WindSeries'
        'ConvertTo-AnnualWind'
        'ConvertTo-LongTermWind'
        'ConvertTo-WindSeries'
        'Edit-WindSeries'
        'Export-WindChart'
        'Export-WindHistogram'
        'Export-WindReport'
        'Export-WindSeries'
        'Find-WindAnomaly'
        'Get-ExtremeWind'
        'Get-TurbineYield'
        'Get-WeibullFit'
        'Get-WindColumn'
        'Get-WindHistogram'
        'Get-WindRose'
        'Get-WindShear'
        'Get-WindTurbine'
        'Import-WindAtlas'
        'Import-WindHistogram'
        'Import-WindSeries'
        'Import-WindTurbine'
        'Measure-FitQuality'
        'Measure-Turbulence'
        'Measure-WindSeries'
        'Merge-WindSensor'
        'New-WeibullFit'
        'New-WindTurbine'
        'Repair-WindSeries'
        'Select-WindSeries'
        'Show-WindChart'
        'Split-WindSeries'
    )
    PrivateData          = @{
        PSData = @{
            Tags = @(
                'Wind', 'Weibull', 'Energy', 'Turbine', 'Statistics', 'Meteorology'
                'PSEdition_Core', 'Linux', 'Windows', 'MacOS'
            )
        }
    }
}
