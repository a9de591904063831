using WindWeibull.Caveats;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.Layouts;

/// <summary>Where a table's data start, and what its columns hold. This is all that a format has to give.</summary>
internal sealed class Layout(Table table, int namesRow, int firstRow, List<Field> fields)
{
    /// <summary>The name for a table in no known format.</summary>
    public const string PlainFormat = "Table";

    private const int SampledRows = 30;

    public Table Table { get; } = table;

    /// <summary>The format's name, as -Format takes it.</summary>
    public string FormatName { get; set; } = PlainFormat;

    /// <summary>The head's row that holds the names; -1 where none does.</summary>
    public int NamesRow { get; } = namesRow;

    /// <summary>The head's first row of data.</summary>
    public int FirstRow { get; } = firstRow;

    public int Width { get; } = fields.Count;

    public List<Field> Fields { get; } = fields;

    /// <summary>Null leaves them to be found from the names and the cells.</summary>
    public TimeColumn[]? Times { get; set; }

    /// <summary>The station's name, where the header gives it.</summary>
    public string? Station { get; set; }

    /// <summary>The column of stations, where the format has one that its name does not show.</summary>
    public Field? StationColumn { get; set; }

    /// <summary>The ground's height above sea level in metres, where the header gives it.</summary>
    public double? Elevation { get; set; }

    /// <summary>Where the format fixes the cells that state it.</summary>
    public Place Place { get; private set; } = Place.Unknown;

    /// <summary>Whether the header says that the file is in imperial units, without saying which.</summary>
    public bool IsImperial { get; set; }

    /// <summary>Whether its preamble is to be read as any table's, though its format is known.</summary>
    public bool HasFreePreamble { get; set; }

    /// <summary>Whether a time marks the end of its interval.</summary>
    public bool StampsEnd { get; set; }

    /// <summary>The interval, where the format fixes it.</summary>
    public TimeSpan? Interval { get; set; }

    /// <summary>The clock's offset from UTC, where the format says it and the cells do not.</summary>
    public TimeSpan? UtcOffset { get; set; }

    /// <summary>
    /// The offsets of stations that each have a clock of their own, by the cell that names the station.
    /// </summary>
    public Dictionary<string, TimeSpan> UtcOffsetOfStation { get; } = [];

    /// <summary>The format's convention, for when the dates themselves do not tell.</summary>
    public WindDateOrder? DateOrder { get; set; }

    /// <summary>Whether months from different years stand for one year.</summary>
    public bool IsTypicalYear { get; set; }

    /// <summary>Doubts about the whole table, which all its series carry.</summary>
    public CaveatSet CaveatIds { get; set; } = CaveatSet.None;

    /// <summary>The first rows of data, without the blanks and the lines of a footer.</summary>
    public IReadOnlyList<TableRow> Sample => field ??= [.. HeadRows(SampledRows).Where(LooksLikeData)];

    /// <summary>The first column with one of these names.</summary>
    public Field? this[params string[] names] => names.Select(Named).FirstOrDefault(column => column is not null);

    /// <summary>The offset from UTC in a text such as "UTC-03:00" or "-9"; null where it holds none.</summary>
    public static TimeSpan? OffsetIn(string? text)
    {
        if (text is null)
        {
            return null;
        }

        string bare = text.ToUpperInvariant()
            .Replace("UTC", "", StringComparison.Ordinal)
            .Replace("HRS", "", StringComparison.Ordinal)
            .Trim();
        double hours = Numbers.Parse(bare);
        if (Math.Abs(hours) <= Clock.LargestOffsetHours)
        {
            return TimeSpan.FromMinutes(Math.Round(hours * 60));
        }

        long clock = DateText.ParseClock(bare.TrimStart('+', '-')).Clock;
        if (clock is < 0 or > Clock.LargestOffsetHours * TimeSpan.TicksPerHour)
        {
            return null;
        }

        return new TimeSpan(bare[0] == '-' ? -clock : clock);
    }

    /// <summary>Up to so many of the rows of data that the table's head holds.</summary>
    public IEnumerable<TableRow> HeadRows(int most) =>
        Enumerable.Range(FirstRow, Math.Clamp(Table.HeadLength - FirstRow, 0, most)).Select(row => Table[row]);

    /// <summary>A column's cells in the sample, blanks left out.</summary>
    public IEnumerable<string> CellsOf(Field column) =>
        Sample.Select(row => row[column.Column]).Where(cell => cell.Length > 0);

    /// <summary>A column without which the format cannot be read.</summary>
    public Field Required(params string[] names)
    {
        if (this[names] is not { } column)
        {
            throw ImportErrors.DamagedHeader(Table.Name, names[0]);
        }

        return column;
    }

    /// <summary>Drops what the names suggested, for a format whose names are codes.</summary>
    public Layout Forget()
    {
        foreach (Field column in Fields)
        {
            column.SetAside("the format gives it no meaning that is read", Basis.Format);
            column.SetHeight(null, Evidence.Format);
            column.Identity = [];
        }

        return this;
    }

    public Layout WithCodes(params double[] codes)
    {
        Fields.ForEach(column => column.Codes = codes);
        return this;
    }

    public Layout WithPlace(string latitude, string longitude, string elevation)
    {
        Place = Place.Of(Numbers.Parse(latitude), Numbers.Parse(longitude), Numbers.Parse(elevation));
        return this;
    }

    public Layout WithOffset(string? text)
    {
        UtcOffset = OffsetIn(text);
        return this;
    }

    private Field? Named(string name) =>
        Fields.Find(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private bool LooksLikeData(TableRow row) => row.FilledWidth > 1 || Width == 1 || row[0] is [>= '0' and <= '9', ..];
}
