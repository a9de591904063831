using WindWeibull.Formats.Cells;
using WindWeibull.Formats.ParquetFiles.Output;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.Stored;

/// <summary>The columns of a version of the stored table, as docs/stored-series.md lays it out.</summary>
internal sealed class StoredFormat
{
    public const int SeriesColumn = 0;
    public const int SiteColumn = 1;
    public const int SensorColumn = 2;
    public const int HeightColumn = 3;
    public const int GroupColumn = 4;
    public const int TimeColumn = 5;
    public const int StatusColumn = 6;
    public const int FirstChannelColumn = 7;

    // From version 2.
    public const int ReasonColumn = 16;
    public const int WeightColumn = 17;
    public const int HistoryColumn = 18;

    private const string VersionPrefix = "WindWeibull";

    /// <summary>How every description starts, as it stands in a CSV.</summary>
    private const string DescriptionStart = "{\"\"SiteNumber\"\":";

    private static readonly string[] CommonNames =
    [
        "Series",
        "Site",
        "Sensor",
        "Height",
        "Group",
        "Time",
        "Status",
        "Speed",
        "Direction",
        "Deviation",
        "Maximum",
        "Minimum",
        "Temperature",
        "Pressure",
        "Humidity",
        "DirectionDeviation",
    ];

    private StoredFormat(int version, params string[] ownNames)
    {
        Version = version;
        Header = [.. CommonNames, .. ownNames, Invariant($"{VersionPrefix}{version}")];
    }

    public static StoredFormat First { get; } = new(version: 1);

    public static StoredFormat Current { get; } = new(version: 2, "Reason", "Weight", "History");

    public int Version { get; }

    public string[] Header { get; }

    public int DescriptionColumn => Header.Length - 1;

    public bool IsFirst => this == First;

    public static int ColumnOf(Channel channel) => FirstChannelColumn + (int)channel;

    public static string NameOf(Channel channel) => CommonNames[ColumnOf(channel)];

    /// <summary>Whether we wrote it, though its names may since have been cut, damaged or lost.</summary>
    public static bool Recognises(Table table)
    {
        TableRow names = table.FirstRow;
        bool hasOurNames = names[0] == CommonNames[0] && IsVersionName(names.Cells[^1]);
        if (hasOurNames)
        {
            return true;
        }

        if (table is not DelimitedTable)
        {
            return table is ParquetTable { Creator: { } creator }
                && creator.StartsWith(ParquetFileWriter.Creator, StringComparison.Ordinal);
        }

        bool HasDescription(int row) => table.Line(row).Contains(DescriptionStart, StringComparison.Ordinal);
        bool IsCutHeader(StoredFormat format) =>
            string.Join(',', format.Header).StartsWith(table.Line(0), StringComparison.Ordinal);

        bool endsInHeader = table.HeadLength == 1 && (IsCutHeader(First) || IsCutHeader(Current));
        return endsInHeader || HasDescription(0) || HasDescription(1);
    }

    public static StoredFormat Of(Table table)
    {
        string[] names = table.FirstRow.Cells;
        if (Array.Find([First, Current], format => format.Header.SequenceEqual(names)) is { } known)
        {
            return known;
        }

        string last = names.LastOrDefault() ?? "";
        bool mayBeLater = IsVersionName(last) && Numbers.Parse(last.AsSpan(VersionPrefix.Length)) > First.Version;
        throw mayBeLater ? StoredErrors.UnknownVersion(table.Name, last) : StoredErrors.Edited(table.Name, line: 1);
    }

    private static bool IsVersionName(string name) => name.StartsWith(VersionPrefix, StringComparison.Ordinal);
}
