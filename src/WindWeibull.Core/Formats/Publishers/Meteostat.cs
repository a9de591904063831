using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Publishers;

/// <summary>
/// Meteostat's bulk files, and what its library and its site export. Speeds are in km/h, unless the export was set to
/// imperial units, which only its temperatures show.
/// </summary>
internal sealed class Meteostat : IFormat
{
    private const int RowsChecked = 100;
    private const int StationIdLength = 5;

    /// <summary>No place has a median temperature above this in degrees C.</summary>
    private const double HighestCelsiusMedian = 45;

    private static readonly WordSet Temperatures = new("temp dwpt tavg tmin tmax");

    /// <summary>Others call a speed wspd too, but have none of these sets of names beside it.</summary>
    private static readonly string[][] Signatures =
    [
        ["wpgt"],
        ["wspd_source"],
        ["coco"],
        ["tsun", "prcp"],
        ["tavg", "prcp", "pres"],
        ["dwpt", "rhum", "prcp"],
    ];

    /// <summary>The columns of the hourly and the daily bulk files that have no header.</summary>
    private static readonly string[][] BulkColumns =
    [
        ["date", "hour", "temp", "dwpt", "rhum", "prcp", "snow", "wdir", "wspd", "wpgt", "pres", "tsun", "coco"],
        ["date", "tavg", "tmin", "tmax", "prcp", "snow", "wdir", "wspd", "wpgt", "pres", "tsun"],
    ];

    public string Name => "Meteostat";

    public Layout? Describe(Table table)
    {
        int names = table.KnownHeader?.NamesRow ?? 0;
        if (!table[names].Has("wspd") || !Array.Exists(Signatures, table[names].Has))
        {
            return DescribeHeaderless(table);
        }

        Layout layout = HeaderFinder.KnownOrBelow(table, names);
        layout.Forget();
        if (table[names].Has("wspd_source", "year"))
        {
            layout.UtcOffset = layout["hour"] is null ? null : TimeSpan.Zero;
            return DescribeColumns(layout, Units.KilometresPerHour);
        }

        return DescribeColumns(layout, layout.Required("wspd").Unit ?? UnitByTemperature(layout));
    }

    private static Layout? DescribeHeaderless(Table table)
    {
        string[]? columns = Array.Find(BulkColumns, each => each.Length == table[0].Cells.Length);
        if (columns is null || table is not DelimitedTable { Delimiter: ',' } || !IsBulk(table, columns))
        {
            return null;
        }

        Layout layout = HeaderFinder.At(table, -1, 0, columns.Length).Forget();
        layout.Fields.ForEach(field => field.Name = columns[field.Column]);
        layout.Times = [new(0, TimePart.Date)];
        if (layout["hour"] is { } hour)
        {
            layout.Times = [.. layout.Times, new(hour.Column, TimePart.Hour)];
            layout.UtcOffset = TimeSpan.Zero;
        }

        return DescribeColumns(layout, Units.KilometresPerHour);
    }

    /// <summary>Blanks fit any column, so it also takes a pressure, or a file that is named as a station's.</summary>
    private static bool IsBulk(Table table, string[] columns)
    {
        bool Fits(int row) => table[row].IsBlank || columns.Zip(table[row].Cells).All(Suits);

        int rows = Math.Min(RowsChecked, table.HeadLength);
        if (!Enumerable.Range(0, Math.Max(1, rows - 1)).All(Fits))
        {
            return false;
        }

        int pressure = Array.IndexOf(columns, "pres");
        bool isNamedAsStation =
            Path.GetFileName(table.Name).Split('.') is [{ Length: StationIdLength } id, "csv", ..]
            && id.All(character => char.IsAsciiDigit(character) || char.IsAsciiLetterUpper(character));
        return isNamedAsStation || table.FindRow(row => table[row][pressure].Length > 0, rows) >= 0;
    }

    private static bool Suits((string Column, string Cell) pair)
    {
        double value = Numbers.Parse(pair.Cell);
        return pair.Column switch
        {
            "date" => pair.Cell is [_, _, _, _, '-', _, _, '-', _, _],
            "hour" => IsWholeUpTo(value, 23),
            _ when pair.Cell.Length == 0 => true,
            var name when Temperatures.Has(name) => value is > -90 and < 60,
            "wdir" => IsWholeUpTo(value, 360),
            "pres" => value is > 850 and < 1100,
            _ => value >= 0,
        };
    }

    private static bool IsWholeUpTo(double value, int highest) =>
        double.IsInteger(value) && value >= 0 && value <= highest;

    /// <summary>Degrees F are made from tenths of a degree C, and keep those steps. Null where it is open.</summary>
    private static Unit? UnitByTemperature(Layout layout)
    {
        // Speeds with more decimals have been worked on, perhaps into m/s.
        bool isAsPublished = WrittenValues.InHead(layout, layout.Required("wspd")).HaveAtMost(decimals: 1);
        if (!isAsPublished || layout["temp", "tavg"] is not { } column)
        {
            return null;
        }

        var temperatures = WrittenValues.InHead(layout, column);
        if (temperatures.Median > HighestCelsiusMedian)
        {
            return Units.MilesPerHour;
        }

        if (!temperatures.CouldBeTenthsConvertedTo(Units.Fahrenheit, decimals: 1))
        {
            return Units.KilometresPerHour;
        }

        return temperatures.AreEnoughToShowSteps ? Units.MilesPerHour : null;
    }

    private static Layout DescribeColumns(Layout layout, Unit? unit)
    {
        Field speed = layout.Required("wspd").Is(Quantity.Speed, unit);
        speed.PossibleUnits = [Units.KilometresPerHour, Units.MilesPerHour];
        if (layout["wpgt"] is { } gust)
        {
            gust.Is(Quantity.Speed, unit).Statistic = Statistic.Gust;
        }

        layout["wdir"]?.Is(Quantity.Direction, Units.Degrees);
        layout["temp", "tavg"]?.Is(Quantity.Temperature, unit == Units.MilesPerHour ? Units.Fahrenheit : null);
        layout["rhum"]?.Is(Quantity.Humidity, Units.Percent);
        layout["pres"]?.SetAside("it is at sea level, and not of the site's air", Basis.Format);
        return layout;
    }
}
