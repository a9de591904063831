using System.Globalization;
using System.Text;
using WindWeibull.Errors;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Metadata;
using WindWeibull.Formats.Recognition;
using WindWeibull.Series;

namespace WindWeibull.Formats.Settings;

/// <summary>What the user says about a file, overruling what would be detected.</summary>
internal sealed record ImportSettings
{
    private const long ShortestInterval = TimeSpan.TicksPerMillisecond;
    private const long LongestInterval = 366 * TimeSpan.TicksPerDay;

    /// <summary>No time zone is further from UTC.</summary>
    private const long LargestOffset = Clock.LargestOffsetHours * TimeSpan.TicksPerHour;

    public string? Site { get; init; }

    public double? Height
    {
        get;
        init => field = Require.Height(value, "-Height");
    }

    public string[] SpeedColumns { get; init; } = [];

    public string? DirectionColumn { get; init; }

    public string[] TimeColumns { get; init; } = [];

    public Unit? Unit { get; init; }

    public string? DateFormat
    {
        get;
        init => field = CheckFormat(value);
    }

    public WindDateOrder? DateOrder { get; init; }

    public TimeZoneInfo? TimeZone { get; init; }

    public TimeSpan? Interval
    {
        get;
        init => field = CheckInterval(value);
    }

    /// <summary>A space stands for any run of blanks.</summary>
    public char? Delimiter
    {
        get;
        init => field = CheckDelimiter(value);
    }

    public Encoding? Encoding { get; init; }

    public string[] MissingValues { get; init; } = [];

    public string? Worksheet { get; init; }

    public string? Format { get; init; }

    /// <summary>The line that holds the columns' names, from 1; 0 where none does.</summary>
    public int? HeaderLine { get; init; }

    /// <summary>Whether the columns are the hours, days or months of one series.</summary>
    public bool Wide { get; init; }

    public ColumnMap? ColumnMap { get; init; }

    /// <summary>What it says of each column is in <see cref="ColumnMap"/> too.</summary>
    public MastMetadata? Metadata { get; init; }

    /// <summary>Whether a sensor with no valid speed gives a series too.</summary>
    public bool IncludeEmpty { get; init; }

    /// <summary>Whether the file is one of several that make up one record.</summary>
    public bool IsMerging { get; init; }

    /// <summary>How long after its last write a file that ends within a line may still be growing.</summary>
    public TimeSpan WriterPause { get; init; }

    public Limits Limits { get; init; } = new();

    public CancellationToken Cancellation { get; init; }

    /// <summary>Those that say how to read raw records, as they would be typed.</summary>
    public string ReadingParameters =>
        HistoryStep.SettingsOf(
            ("SpeedColumn", SpeedColumns),
            (nameof(DirectionColumn), DirectionColumn),
            ("TimeColumn", TimeColumns),
            (nameof(Unit), Unit?.Name),
            (nameof(DateFormat), DateFormat),
            (nameof(DateOrder), DateOrder),
            (nameof(TimeZone), TimeZone?.Id),
            (nameof(Interval), Interval),
            (nameof(Delimiter), Delimiter?.ToString()),
            (nameof(Encoding), Encoding?.WebName),
            ("MissingValue", MissingValues),
            (nameof(Worksheet), Worksheet),
            (nameof(Format), Format),
            (nameof(HeaderLine), HeaderLine),
            (nameof(Wide), Wide),
            (nameof(ColumnMap), ColumnMap?.HasUsersRows),
            (nameof(Metadata), Metadata?.FileName)
        );

    /// <summary>A zone by its name, or a fixed offset such as +02:00 or UTC-5.</summary>
    public static TimeZoneInfo? FindTimeZone(string? name)
    {
        if (name is null)
        {
            return null;
        }

        if (FixedOffset(name) is { } offset)
        {
            return TimeZoneInfo.CreateCustomTimeZone(name, offset, name, name);
        }

        if (!TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? zone))
        {
            throw SettingsErrors.UnknownTimeZone(name);
        }

        return zone;
    }

    /// <summary>Null where the name is no offset from UTC.</summary>
    private static TimeSpan? FixedOffset(string name)
    {
        if (!name.AsSpan().ContainsAny('+', '-'))
        {
            return null;
        }

        // After midnight's time, it reads as the offset in any timestamp does.
        (long clock, long offset) = DateText.ParseClock("00:00 " + name);
        bool isOffset = clock == 0 && offset != Stamp.None && Math.Abs(offset) <= LargestOffset;
        return isOffset ? new TimeSpan(offset) : null;
    }

    private static TimeSpan? CheckInterval(TimeSpan? interval)
    {
        if (interval is { Ticks: < ShortestInterval or > LongestInterval })
        {
            throw SettingsErrors.InvalidInterval(interval.Value);
        }

        return interval;
    }

    private static char? CheckDelimiter(char? delimiter)
    {
        if (delimiter is null or '\t')
        {
            return delimiter;
        }

        bool isPrintable = delimiter is >= ' ' and <= '~';
        bool startsQuoteOrComment = delimiter is '"' or '#';
        if (!isPrintable || startsQuoteOrComment)
        {
            throw SettingsErrors.InvalidDelimiter();
        }

        return delimiter;
    }

    private static string? CheckFormat(string? format)
    {
        try
        {
            _ = DateTimeOffset.UnixEpoch.ToString(format, CultureInfo.InvariantCulture);
            return format;
        }
        catch (FormatException failure)
        {
            throw SettingsErrors.InvalidDateFormat(format!, failure);
        }
    }
}
