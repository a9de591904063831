using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Publishers;

/// <summary>
/// NOAA's GHCN-Daily. Its archive is in tenths of m/s, and Climate Data Online converts that to m/s or to mph under
/// the same names, so only the digits tell which a file has.
/// </summary>
internal sealed class GhcnDaily : IFormat
{
    private const double NoValue = -9999;
    private const string FlagsSuffix = "_ATTRIBUTES";

    /// <summary>So many different speeds in m/s or mph are not all whole by chance.</summary>
    private const int FewestToShowTenths = 3;

    private static readonly Unit Tenths = Units.MetresPerSecond.Tenths;

    public string Name => "GHCND";

    public Layout? Describe(Table table)
    {
        if (GhcnElements.ToColumns(table) is { } archive)
        {
            return DescribeColumns(HeaderFinder.Find(archive).Forget().WithCodes(NoValue), Tenths);
        }

        int names = table.KnownHeader?.NamesRow ?? 0;
        if (!table[names].Has("AWND", "DATE"))
        {
            return null;
        }

        Table vetted = EditedTable.Of(table, names, FlagsIn(table[names]));
        Layout layout = HeaderFinder.KnownOrBelow(vetted, names);
        layout.Forget().WithCodes(NoValue);

        // Elements such as DT00, a count of cold days, would pass for a time of day.
        Field date = layout.Required("DATE");
        if (layout.CellsOf(date).Any(DateText.IsDate))
        {
            layout.Times = [new(date.Column, TimePart.Date)];
        }

        return DescribeColumns(layout, UnitOf(layout));
    }

    private static List<CellEdit> FlagsIn(TableRow names) =>
        [
            .. GhcnElements
                .Read.Where(element => names.Has(element, element + FlagsSuffix))
                .Select(element =>
                    CellEdit.Flagged(names.IndexOf(element), names.IndexOf(element + FlagsSuffix), FailedACheck)
                ),
        ];

    /// <summary>The flags are of measurement, quality and source. The second is blank unless a check failed.</summary>
    private static bool FailedACheck(string flags) =>
        flags.Split(',') is [_, var quality, _, ..] && !string.IsNullOrWhiteSpace(quality);

    /// <summary>Null where the speeds leave it open.</summary>
    private static Unit? UnitOf(Layout layout)
    {
        Field speed = layout.Required("AWND");
        if (speed.Unit is not null)
        {
            return speed.Unit;
        }

        // A station's winds may start decades after its temperatures, far below the head.
        var speeds = new WrittenValues(layout.Table.Rows(layout.FirstRow, [speed.Column]), speed);
        if (speeds.HaveAtMost(decimals: 0))
        {
            return speeds.Count >= FewestToShowTenths ? Tenths : null;
        }

        if (!speeds.HaveAtMost(decimals: 1))
        {
            return speeds.CouldBeTenthsConvertedTo(Units.MilesPerHour, decimals: 2) ? Units.MilesPerHour : null;
        }

        if (!speeds.CouldBeTenthsConvertedTo(Units.MilesPerHour, decimals: 1))
        {
            return Units.MetresPerSecond;
        }

        return speeds.AreEnoughToShowSteps ? Units.MilesPerHour : null;
    }

    private static Layout DescribeColumns(Layout layout, Unit? unit)
    {
        Field speed = layout.Required("AWND").Is(Quantity.Speed, unit, NoValue);
        speed.PossibleUnits = [Units.MetresPerSecond, Units.MilesPerHour, Tenths];
        layout["AWDR"]?.Is(Quantity.Direction, Units.Degrees, NoValue);
        layout["RHAV"]?.Is(Quantity.Humidity, Units.Percent, NoValue);
        if (unit is null)
        {
            return layout;
        }

        if (layout["WSF5", "WSFG"] is { } gust)
        {
            gust.Is(Quantity.Speed, unit, NoValue).Statistic = Statistic.Gust;
        }

        if (unit == Tenths)
        {
            layout["TAVG"]?.Is(Quantity.Temperature, Units.Celsius.Tenths, NoValue);
            layout["ASTP"]?.Is(Quantity.Pressure, Units.Hectopascals.Tenths, NoValue);
        }
        else
        {
            Unit degrees = unit == Units.MilesPerHour ? Units.Fahrenheit : Units.Celsius;
            layout["TAVG"]?.Is(Quantity.Temperature, degrees, NoValue);
        }

        return layout;
    }
}
