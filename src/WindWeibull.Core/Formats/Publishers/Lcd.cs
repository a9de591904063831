using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Publishers;

/// <summary>
/// NOAA's Local Climatological Data: reports in local standard time, among rows that sum up a day or a month. Version 1
/// is imperial and version 2 metric, under the same names.
/// </summary>
internal sealed class Lcd : IFormat
{
    private const string HourlySpeed = "HourlyWindSpeed";
    private const string DailySpeed = "DailyAverageWindSpeed";

    /// <summary>A pressure is about 30 in inches of mercury, and about 1000 in hPa.</summary>
    private const double HighestInches = 40;

    /// <summary>So many different speeds in m/s are not all whole by chance.</summary>
    private const int FewestToShowMph = 3;

    private static readonly string[] Pressures =
    [
        "HourlyStationPressure",
        "HourlyAltimeterSetting",
        "HourlySeaLevelPressure",
        "DailyAverageStationPressure",
    ];

    public string Name => "LCD";

    public Layout? Describe(Table table)
    {
        int names = table.KnownHeader?.NamesRow ?? 0;
        if (!table[names].Has(HourlySpeed, "DATE") && !table[names].Has(DailySpeed, "DATE"))
        {
            return null;
        }

        Layout layout = HeaderFinder.KnownOrBelow(table, names);
        layout.Forget();
        bool isHourly = HasSpeeds(layout, HourlySpeed) || !HasSpeeds(layout, DailySpeed);
        Field speed = isHourly ? layout.Required(HourlySpeed, DailySpeed) : layout.Required(DailySpeed);
        Unit? unit = speed.Unit ?? UnitOf(layout, speed);
        Take(speed, Quantity.Speed, unit);
        speed.PossibleUnits = [Units.MetresPerSecond, Units.MilesPerHour];
        if (isHourly)
        {
            DescribeReports(layout, unit);
        }
        else
        {
            DescribeDays(layout, unit);
        }

        return layout;
    }

    private static bool HasSpeeds(Layout layout, string name) =>
        layout[name] is { } column && WrittenValues.InHead(layout, column).Count > 0;

    /// <summary>Null where neither a pressure nor the speeds show it.</summary>
    private static Unit? UnitOf(Layout layout, Field speed)
    {
        foreach (Field column in Pressures.Select(name => layout[name]).OfType<Field>())
        {
            if (WrittenValues.InHead(layout, column) is { Count: > 0 } pressures)
            {
                return pressures.Median < HighestInches ? Units.MilesPerHour : Units.MetresPerSecond;
            }
        }

        var speeds = WrittenValues.InHead(layout, speed);
        return speeds.Count >= FewestToShowMph && speeds.HaveAtMost(decimals: 0) ? Units.MilesPerHour : null;
    }

    private static void DescribeReports(Layout layout, Unit? unit)
    {
        // A calm has the direction 0, and north is 360.
        Take(layout["HourlyWindDirection"], Quantity.Direction, Units.Degrees, 0);
        TakeGust(layout["HourlyWindGustSpeed"], unit);
        Take(layout["HourlyDryBulbTemperature", "HourlyDryBulbTempF"], Quantity.Temperature, DegreesBeside(unit));
        Take(layout["HourlyRelativeHumidity"], Quantity.Humidity, Units.Percent);
        Take(layout["HourlyStationPressure"], Quantity.Pressure, unit: null);

        // It keeps its unit, for -SpeedColumn.
        if (layout[HourlySpeed] is not null)
        {
            Take(layout[DailySpeed], Quantity.Speed, unit)?.SetAside("it sums up the day's reports", Basis.Format);
        }
    }

    private static void DescribeDays(Layout layout, Unit? unit)
    {
        TakeGust(layout["DailyPeakWindSpeed"], unit);
        Field? temperature = layout["DailyAverageDryBulbTemperature", "DailyAverageDryBulbTemp"];
        Take(temperature, Quantity.Temperature, DegreesBeside(unit));
        Take(layout["DailyAverageRelativeHumidity"], Quantity.Humidity, Units.Percent);
        Take(layout["DailyAverageStationPressure"], Quantity.Pressure, unit: null);
    }

    private static Unit? DegreesBeside(Unit? speedUnit)
    {
        if (speedUnit is null)
        {
            return null;
        }

        return speedUnit == Units.MilesPerHour ? Units.Fahrenheit : Units.Celsius;
    }

    private static void TakeGust(Field? column, Unit? unit)
    {
        if (Take(column, Quantity.Speed, unit) is { } gust)
        {
            gust.Statistic = Statistic.Gust;
        }
    }

    private static Field? Take(Field? column, Quantity quantity, Unit? unit, params double[] codes)
    {
        column?.Is(quantity, unit, codes).PickedBy(WithoutSuffix);
        return column;
    }

    /// <summary>An s after a value says that it is suspect, and a V that it varied.</summary>
    private static ReadOnlySpan<char> WithoutSuffix(ReadOnlySpan<char> cell) =>
        Numbers.Trim(cell) switch
        {
            [.., 's' or '*'] => "",
            [.. var value, 'V'] => value,
            var plain => plain,
        };
}
