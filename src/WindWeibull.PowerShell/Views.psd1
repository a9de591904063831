# The default tables. Each column is: heading, property, width, and a format.
# A heading's last word goes on a second line. A table's widths and the blanks between them add up to at most 79.
# The format is .NET's for a number or a date. A name has 'wrap', since any part of it may tell two rows apart; a text
# whose start is enough has 'cut'. Two properties with a comma share a column, which is then never left empty.
@{
    'WindWeibull.Series.WindSeries' = @(
        'Sensor, group|Sensor,Group|28|wrap'
        'Height m|Height|6|0.##'
        'Start|Start|10|yyyy-MM-dd'
        'End|End|10|yyyy-MM-dd'
        'Records|Records|8|0'
        'Cover|Coverage|6|0.0%'
        'Mean m/s|MeanSpeed|5|0.00'
    )
    'WindWeibull.Series.LongTermWindSeries' = @(
        'Sensor|Sensor|15|wrap'
        'Height m|Height|6|0.##'
        'Start|Start|10|yyyy-MM-dd'
        'End|End|10|yyyy-MM-dd'
        'Pairs|ConcurrentRecords|6|0'
        'R|R|5|0.000'
        'Slope|Slope|6|0.000'
        'Offset m/s|Intercept|6|0.00'
        'Mean m/s|MeanSpeed|5|0.00'
    )
    'WindWeibull.Formats.WindColumn' = @(
        'Column|Column|20|wrap'
        'Quantity|Quantity|11'
        'Statistic|Statistic|9'
        'Height m|Height|6|0.##'
        'Unit|Unit|9'
        'Sensor|Sensor|11|cut'
        'Basis|Basis|7'
    )
    'WindWeibull.Series.WindLedger' = @(
        'Rows|Rows|9|0'
        'Used|Used|9|0'
        'Missing|Missing|8|0'
        'Unreadable|Unreadable|10|0'
        'OutOfRange|OutOfRange|10|0'
        'Duplicate|Duplicate|9|0'
        'Flagged|Flagged|8|0'
        'Filled|Filled|8|0'
    )
    'WindWeibull.Series.WindRecord' = @(
        'Sensor|Sensor|15'
        'Time|Time|19|yyyy-MM-dd HH:mm:ss'
        'Speed m/s|Speed|6|0.00'
        'Dir deg|Direction|5|0'
        'SD m/s|Deviation|5|0.00'
        'Max m/s|Maximum|6|0.00'
        'Temp degC|Temperature|6|0.0'
        'Press hPa|Pressure|7|0.0'
    )
    'WindWeibull.Series.WindStatistics' = @(
        'Sensor, group|Sensor,Group|25|wrap'
        'Height m|Height|6|0.##'
        'Records|Records|8|0'
        'Cover|Coverage|6|0.0%'
        'Mean m/s|MeanSpeed|5|0.00'
        'SD m/s|StandardDeviation|5|0.00'
        'Max m/s|Maximum|5|0.0'
        'Power W/m2|PowerDensity|6|0'
        'Class|PowerClass|5|0'
    )
    'WindWeibull.Series.WindHistogram' = @(
        'Sensor, group|Sensor,Group|30|wrap'
        'Height m|Height|6|0.##'
        'Records|Records|8|0'
        'Mean m/s|MeanSpeed|5|0.00'
        'Sectors|SectorCount|7|0'
    )
    'WindWeibull.Series.WindBin' = @(
        'Sensor, group|Sensor,Group|30|wrap'
        'Lower m/s|Lower|7|0.###'
        'Upper m/s|Upper|7|0.###'
        'Records|Records|9|0'
        'Frequency|Frequency|9|0.00%'
        'Cumulative|Cumulative|10|0.00%'
    )
    'WindWeibull.Weibull.WeibullFit' = @(
        'Sensor, group|Sensor,Group|24|wrap'
        'Height m|Height|6|0.##'
        'Method|Method|14|cut'
        'K|K|6|0.000'
        'C m/s|C|6|0.000'
        'Calm|CalmFraction|5|0.0%'
        'Mean m/s|MeanSpeed|5|0.00'
        'Power W/m2|PowerDensity|6|0'
    )
    'WindWeibull.Weibull.WeibullFit#Interval' = @(
        'Sensor, group|Sensor,Group|23|wrap'
        'Height m|Height|6|0.##'
        'Method|Method|9|cut'
        'K|K|5|0.000'
        'K lower|KLower|5|0.000'
        'K upper|KUpper|5|0.000'
        'C m/s|C|6|0.000'
        'C lower|CLower|6|0.000'
        'C upper|CUpper|6|0.000'
    )
    'WindWeibull.Weibull.FitQuality' = @(
        'Sensor, group|Sensor,Group|17|wrap'
        'Height m|Height|6|0.##'
        'Rank|FitRank|4|0'
        'Method|Method|12|cut'
        'K|K|6|0.000'
        'C m/s|C|6|0.000'
        'RMSE|RMSE|7|0.00000'
        'R2|RSquared|6|0.000'
        'Power error|PowerDensityError|7|0.0\%;-0.0\%;0.0\%'
    )
    'WindWeibull.Weibull.FitQuality#Turbine' = @(
        'Sensor, group|Sensor,Group|14|wrap'
        'Height m|Height|6|0.##'
        'Rank|FitRank|4|0'
        'Method|Method|9|cut'
        'Turbine|Turbine|12|wrap'
        'K|K|6|0.000'
        'C m/s|C|6|0.000'
        'RMSE|RMSE|7|0.00000'
        'Yield error|YieldError|7|0.0\%;-0.0\%;0.0\%'
    )
    'WindWeibull.Heights.WindShear' = @(
        'Group|Group|10'
        'Lower m|LowerHeight|6|0.##'
        'Upper m|UpperHeight|6|0.##'
        'Lower m/s|LowerSpeed|6|0.00'
        'Upper m/s|UpperSpeed|6|0.00'
        'Alpha|Alpha|7|0.0000'
        'Roughness m|RoughnessLength|9|0.0000'
        'Records|Records|9|0'
    )
    'WindWeibull.Energy.WindTurbine' = @(
        'Name|Name|26|wrap'
        'Rated kW|RatedPower|8|0.#'
        'Hub m|HubHeight|5|0.#'
        'Rotor m|RotorDiameter|5|0.#'
        'CutIn m/s|CutIn|5|0.0'
        'Rated m/s|RatedSpeed|5|0.0'
        'CutOut m/s|CutOut|6|0.0'
        'Model|CurveModel|10'
    )
    'WindWeibull.Energy.TurbineYield' = @(
        'Sensor, group|Sensor,Group|13|wrap'
        'Height m|Height|6|0.##'
        'Method|Method|8|cut'
        'Turbine|Turbine|18|wrap'
        'Hub m|HubHeight|3|0'
        'Hub m/s|HubSpeed|5|0.00'
        'Cap. factor|CapacityFactor|6|0.0%'
        'Energy kWh|AnnualEnergy|13|N0'
    )
    'WindWeibull.Energy.TurbineYield#Exceedance' = @(
        'Sensor, group|Sensor,Group|13|wrap'
        'Height m|Height|6|0.##'
        'Method|Method|6|cut'
        'Turbine|Turbine|12|wrap'
        'Hub m|HubHeight|3|0'
        'Cap. factor|CapacityFactor|6|0.0%'
        'P50 kWh|P50|13|N0'
        'P90 kWh|P90|13|N0'
    )
    'WindWeibull.Site.WindSector' = @(
        'Sensor, group|Sensor,Group|17|wrap'
        'Height m|Height|6|0.##'
        'Sector|Sector|6'
        'Dir deg|Direction|5|0.#'
        'Frequency|Frequency|9|0.0%'
        'Mean m/s|MeanSpeed|5|0.00'
        'Energy share|EnergyShare|6|0.0%'
        'K|K|5|0.00'
        'C m/s|C|5|0.00'
        'Calm|CalmFraction|6|0.0%'
    )
    'WindWeibull.Site.WindAnomaly' = @(
        'Sensor|Sensor|12|wrap'
        'Rule|Rule|12'
        'Channel|Channel|9'
        'Start|Start|16|yyyy-MM-dd HH:mm'
        'End|End|16|yyyy-MM-dd HH:mm'
        'Records|Records|7|0'
    )
    'WindWeibull.Site.SensorRatio' = @(
        'Sensor|Sensor|18|wrap'
        'Reference|Reference|18|wrap'
        'Height m|Height|6|0.##'
        'Dir deg|Direction|5|0'
        'Records|Records|8|0'
        'Ratio|Ratio|6|0.000'
        'Shaded|Shaded|6'
    )
    'WindWeibull.Site.TurbulenceBin' = @(
        'Sensor, group|Sensor,Group|30|wrap'
        'Height m|Height|6|0.##'
        'Speed m/s|Speed|5|0'
        'Records|Records|8|0'
        'Mean TI|MeanTI|7|0.0%'
        'Representative TI|RepresentativeTI|14|0.0%'
        'IEC|IecCategory|3'
    )
    'WindWeibull.Site.ExtremeWind' = @(
        'Sensor, group|Sensor,Group|30|wrap'
        'Height m|Height|6|0.##'
        'Return years|ReturnPeriod|6|0.##'
        'Speed m/s|Speed|6|0.0'
        'Method|Method|8|cut'
        'Years|Years|5|0'
        'IEC class|IecClass|5'
    )
}
