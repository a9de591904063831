using WindWeibull.Caveats;
using WindWeibull.Errors;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Checks;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Reading;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.SmallTables;
using WindWeibull.Formats.Turbines;
using WindWeibull.Series;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>
/// One table, read, checked and converted. Its times are not yet settled, since that may take other files.
/// </summary>
internal sealed class ParsedTable
{
    private const int FewestRowsToRise = 5;

    private static readonly WordSet FrequencyNames = new("frequency freq hours count records probability %");

    public ParsedTable(ColumnPlan plan, RawRows rows, ImportLog log, string path)
    {
        Plan = plan;
        Rows = rows;
        Path = path;
        LeftOut = new LeftOutValues(plan, rows, log);

        if (rows.TextLines.Count > 0 && Layout.FormatName == Layout.PlainFormat)
        {
            UnitInProse.Gather(
                Layout,
                rows.TextLines.Select(Preamble.OfLine).Where(line => line.NamesWind),
                "the footer"
            );
        }

        Dictionary<Field, ValueColumn> columns = plan.Values.Zip(rows.Values).ToDictionary();
        List<(Field Field, Faults Faults)> faulty = ValueChecks.Run(plan, columns, log);

        Sensors = new SensorFinder(columns).Sensors();
        foreach ((Field field, Faults faults) in faulty.Where(column => IsMissed(column.Field)))
        {
            LeftOut.NoteFaults(field, columns[field], faults);
        }
    }

    public ColumnPlan Plan { get; }

    public Layout Layout => Plan.Layout;

    public string Name => Layout.Table.Name;

    /// <summary>The file that holds the table.</summary>
    public string Path { get; }

    /// <summary>Of that file; null for rows that were piped in.</summary>
    public string? Sha256 { get; set; }

    /// <summary>Whether that file is a text whose last line has no end, and may be half written.</summary>
    public bool EndsOpen { get; set; }

    public RawRows Rows { get; }

    public List<SensorColumns> Sensors { get; }

    public LeftOutValues LeftOut { get; }

    public bool HasTimes => Plan.Times.Length > 0;

    /// <summary>Whether some stamps have turned out to be no dates.</summary>
    public bool HasImpossibleDates => Rows.Stamps?.Lowest == Stamp.None;

    /// <summary>The interval in ticks, where the user or the format gives it.</summary>
    public long? StatedStep => (Plan.Settings.Interval ?? Layout.Interval)?.Ticks;

    /// <summary>The doubts that all its series share.</summary>
    public CaveatSet CaveatIds =>
        Rows.Unreadable.Count > 0 ? Layout.CaveatIds.With(CaveatId.ValuesLeftOut) : Layout.CaveatIds;

    /// <summary>Whether any speed column holds a valid value.</summary>
    public bool HasSpeeds => Sensors.Exists(sensor => sensor.Columns.Speeds.Any(double.IsFinite));

    public void RequireSpeeds()
    {
        if (!HasSpeeds || OtherKindOfTable() is not null)
        {
            throw WhyNoSpeeds();
        }
    }

    /// <summary>The likeliest reason why the table gives no records.</summary>
    public WindException WhyNoSpeeds()
    {
        if (Rows.Count == 0 && Rows.Unreadable.Count > 0 && HasTimes)
        {
            return ImportErrors.NoReadableRow(Name, Rows.Unreadable.FirstLine);
        }

        if (OtherKindOfTable() is { } other)
        {
            return other;
        }

        Field? speed = Array.Find(Plan.Values, field => field.IsMeanSpeed);
        string? firstCell = speed is null ? null : Layout.CellsOf(speed).FirstOrDefault();
        var ledger = new WindLedger(Sensors[0].Columns.Speeds, default);
        return ImportErrors.NoSpeedValues(Name, Sensors.ConvertAll(sensor => sensor.Name), firstCell, ledger);
    }

    /// <summary>The rows with a time, where some have none; else null. The others are counted as unreadable.</summary>
    public List<int>? DatedRows()
    {
        if (!HasImpossibleDates)
        {
            return null;
        }

        TickColumn stamps = Rows.Stamps!;
        List<int> dated = [.. Enumerable.Range(0, Rows.Count).Where(row => stamps[row] != Stamp.None)];
        if (dated.Count == 0)
        {
            throw ImportErrors.NoPossibleDate(Name);
        }

        Rows.Unreadable.Add(
            Rows.LineOf(stamps.TakeWhile(stamp => stamp != Stamp.None).Count()),
            Rows.Count - dated.Count
        );
        return dated;
    }

    /// <summary>
    /// With no times, speeds that are bins, or that only rise beside a power or a frequency, are no records.
    /// </summary>
    private WindException? OtherKindOfTable()
    {
        Field? speed = Array.Find(Plan.Values, field => field.IsMeanSpeed);
        if (HasTimes || Rows.Count < 3 || speed is null || speed.QuantityEvidence.Basis == Basis.Given)
        {
            return null;
        }

        bool HasColumn(WordSet names) =>
            Layout.Fields.Exists(field => field != speed && names.HasAny(Words.Split(field.Meaning.Text)));

        ValueColumn speeds = Sensors[0].Columns.Speeds;
        bool rises =
            speeds.Length >= FewestRowsToRise && speeds.Zip(speeds.Skip(1)).All(pair => pair.Second > pair.First);
        if (rises && HasColumn(CurveTableReader.PowerNames))
        {
            return ImportErrors.OtherKindOfTable(Name, "a power curve", "Import-WindTurbine");
        }

        bool holdsBins = Layout.Sample.Take(3).All(row => BinLabels.Parse(row[speed.Column])?.Upper > 0);
        return holdsBins || (rises && HasColumn(FrequencyNames))
            ? ImportErrors.OtherKindOfTable(Name, "a frequency table", "Import-WindHistogram")
            : null;
    }

    /// <summary>A spare column's faults cost nothing where another of its kind serves.</summary>
    private bool IsMissed(Field column)
    {
        List<Field> serving = [.. Sensors.SelectMany(sensor => sensor.Fields)];
        bool IsAlike(Field other) => other.Quantity == column.Quantity && other.Statistic == column.Statistic;

        return serving.Contains(column) || (!column.IsComponent && !serving.Exists(IsAlike));
    }
}
