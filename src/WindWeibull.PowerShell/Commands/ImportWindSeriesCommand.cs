using WindWeibull.Formats;
using WindWeibull.Formats.Disk;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Metadata;
using WindWeibull.Formats.Publishers;
using WindWeibull.Formats.SeriesImport;
using WindWeibull.Formats.Settings;
using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;
using WindWeibull.Series;

namespace WindWeibull.PowerShell.Commands;

/// <summary>Reads wind records from files, as one series for each speed sensor.</summary>
/// <remarks>
/// <para>
/// Recognises a file by its content: delimited text, workbooks, Parquet, NetCDF, and the formats of loggers, lidars,
/// weather services and models, also inside .gz and .zip. It works out each column's quantity, height and unit from its
/// name, and checks that against the values. Where it cannot be sure, it warns or stops, and names the parameter that
/// settles it. Get-WindColumn shows each decision and its basis.
/// </para>
/// <para>
/// Every row is accounted for in the series' Ledger. Rows that are unreadable, out of range or in conflict raise one
/// warning for each file.
/// </para>
/// <para>
/// A file from Export-WindSeries is checked for damage and read exactly as it was written, also in a merge. Only -Site
/// and -Height apply to it.
/// </para>
/// </remarks>
/// <inputs>Paths, or files from Get-ChildItem.</inputs>
/// <example>
/// Import a mast with three heights
/// <code>Import-WindSeries mast.csv</code>
/// </example>
/// <example>
/// See what became of every row
/// <code>(Import-WindSeries mast.csv).Ledger</code>
/// </example>
/// <example>
/// Name a column, its unit and its height
/// <code>Import-WindSeries reference.csv -SpeedColumn Speed -Unit m/s -Height 50</code>
/// </example>
/// <example>
/// Join a logger's files into one site
/// <code>Import-WindSeries mast*.csv -Merge -Site Hilltop</code>
/// </example>
[Cmdlet(VerbsData.Import, "WindSeries", DefaultParameterSetName = ByPath)]
[OutputType(typeof(WindSeries))]
public class ImportWindSeriesCommand : ImportCommand
{
    private readonly List<string> merged = [];
    private readonly HashSet<string> named = new(PathCase.Comparer);

    /// <summary>
    /// Joins all the files into one site, by sensor and time. Overlaps count once. Where a stored file among them
    /// cannot be read, there is no series.
    /// </summary>
    [Parameter]
    public SwitchParameter Merge { get; set; }

    /// <summary>
    /// The site's name, in place of the file's or the station's. Series that are given one name are one site.
    /// </summary>
    [Parameter]
    public string? Site { get; set; }

    /// <summary>Declares the sensor's height in metres. It changes no speed.</summary>
    [Parameter, Number]
    public double? Height { get; set; }

    /// <summary>The columns of mean speed, by name or by number from 1.</summary>
    [Parameter, SupportsWildcards, ArgumentCompleter(typeof(NameCompleter))]
    public string[]? SpeedColumn { get; set; }

    /// <summary>The column of directions for all sensors. The default is the nearest in height to each.</summary>
    [Parameter, ArgumentCompleter(typeof(NameCompleter))]
    public string? DirectionColumn { get; set; }

    /// <summary>The column that holds the time, or the columns that it is split over.</summary>
    [Parameter, ArgumentCompleter(typeof(NameCompleter))]
    public string[]? TimeColumn { get; set; }

    /// <summary>
    /// The dates' format in .NET's notation, such as 'dd.MM.yyyy HH:mm', for one that is not detected.
    /// </summary>
    [Parameter]
    public string? DateFormat { get; set; }

    /// <summary>DMY, MDY or YMD, for dates such as 01/02/2020 where the file does not show which.</summary>
    [Parameter, Choice]
    public WindDateOrder? DateOrder { get; set; }

    /// <summary>
    /// A zone such as Europe/Berlin, one from Get-TimeZone, or an offset such as +01:00. Times whose offset the file
    /// gives are moved to it; others are taken to be in it. Either way all end up at the first record's offset, with no
    /// daylight-saving jump.
    /// </summary>
    [Parameter, Zone, ArgumentCompleter(typeof(NameCompleter))]
    public string? TimeZone { get; set; }

    /// <summary>
    /// The time between records, such as '00:10:00', by which Coverage is judged. The default is the commonest step.
    /// </summary>
    [Parameter, Span]
    public TimeSpan? Interval { get; set; }

    /// <summary>
    /// Numbers or words that stand for no value, such as -999, beside blanks, NaN and the format's own codes.
    /// </summary>
    [Parameter]
    public object[]? MissingValue { get; set; }

    /// <summary>Reads the file as this format; Table reads it as a plain table. The default is detected.</summary>
    [Parameter, ArgumentCompleter(typeof(NameCompleter))]
    public string? Format { get; set; }

    /// <summary>
    /// What the columns are: Get-WindColumn's rows as edited, or a CSV file of them. A row needs its Column, and any of
    /// Quantity, Statistic, Height, Unit and Sensor. What it leaves out is detected.
    /// </summary>
    [Parameter]
    public object[]? ColumnMap { get; set; }

    /// <summary>
    /// The line that holds the columns' names, from 1; 0 where there are none. The default is detected.
    /// </summary>
    [Parameter, ValidateRange(0, int.MaxValue)]
    public int? HeaderLine { get; set; }

    /// <summary>Says that the columns are the hours, days or months of one series, and not a sensor each.</summary>
    [Parameter]
    public SwitchParameter Wide { get; set; }

    /// <summary>Reads subfolders too. A pattern such as logs/*.csv is then looked for at every depth.</summary>
    [Parameter]
    public SwitchParameter Recurse { get; set; }

    /// <summary>Gives a series for a sensor with no valid speed too, so that a script can alert on it.</summary>
    [Parameter]
    public SwitchParameter IncludeEmpty { get; set; }

    /// <summary>
    /// A JSON file in IEA Wind Task 43's data model. It gives the columns' meanings, heights and booms, the coordinates
    /// and the clock, and corrects the logger's slopes and offsets to the calibrations'.
    /// </summary>
    [Parameter]
    public string? Metadata { get; set; }

    private protected override bool? Recurses => Recurse;

    private protected ImportSettings Settings { get; private set; } = null!;

    private protected override void Prepare()
    {
        MastMetadata? metadata = Metadata is null ? null : Task43File.Read(FileSystemPath(Metadata), Site);
        Settings = CommonSettings with
        {
            Site = Site,
            Height = Height,
            SpeedColumns = SpeedColumn ?? [],
            DirectionColumn = DirectionColumn,
            TimeColumns = TimeColumn ?? [],
            DateFormat = DateFormat,
            DateOrder = DateOrder,
            TimeZone = ImportSettings.FindTimeZone(TimeZone),
            Interval = Interval,
            MissingValues = Array.ConvertAll(MissingValue ?? [], PipedRow.CellOf),
            Format = Format is null ? null : KnownFormats.Find(Format),
            ColumnMap = GivenColumnMap.Read(ColumnMap, metadata, FileSystemPath),
            Metadata = metadata,
            HeaderLine = HeaderLine,
            Wide = Wide,
            IncludeEmpty = IncludeEmpty,
        };
    }

    private protected override void TakeFile(string path, bool isNamed)
    {
        if (isNamed && Merge)
        {
            named.Add(path);
        }

        TakeFile(path);
    }

    private protected override void TakeFile(string path)
    {
        if (Merge)
        {
            merged.Add(path);
        }
        else
        {
            Start(path, log => new SeriesImporter(Settings, log).Import(path));
        }
    }

    private protected override void Finish()
    {
        if (merged.Count > 0)
        {
            Start(merged[0], MergeAll);
        }
    }

    private List<WindSeries> MergeAll(ImportLog log)
    {
        var merger = new SeriesMerger(Settings, log) { NamedFiles = named, ReadsSubfolders = Recurse };
        return merger.Merge([.. merged.Distinct(PathCase.Comparer)]);
    }
}
