using System.Runtime.InteropServices;
using WindWeibull.Caveats;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Checks;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Reading;
using WindWeibull.Formats.Recognition;
using WindWeibull.Series;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>One station's rows from one table, with their times, before they are split by sensor.</summary>
internal sealed class TablePart
{
    private readonly KeyedRows keyed;
    private readonly int unreadable;
    private CaveatSet caveats = CaveatSet.None;

    private TablePart(ParsedTable table, KeyedRows keyed, int unreadable)
    {
        Table = table;
        this.keyed = keyed;
        this.unreadable = unreadable;
        if (table.Rows.Stamps is { } all)
        {
            Times = keyed.Rows is null ? all : all.Take(CollectionsMarshal.AsSpan(keyed.Rows));
        }
    }

    public ParsedTable Table { get; }

    /// <summary>The station or grid point, where the table names one.</summary>
    public string? Station => keyed.Station ?? Table.Layout.Station;

    public Place Place => StatedPlace.Of(Table, keyed.Rows);

    /// <summary>In the table's order; null where it has none.</summary>
    public TickColumn? Times { get; set; }

    public static List<TablePart> Of(ParsedTable table)
    {
        List<KeyedRows> parts = KeyedRows.Of(table);

        // A row that cannot be read belongs to no station for sure, and is counted once, with the first.
        return [.. parts.Select((part, i) => new TablePart(table, part, i == 0 ? table.Rows.Unreadable.Count : 0))];
    }

    public void MendSwappedDays(ImportLog log)
    {
        bool orderIsGiven = Table.Plan.Settings is not { DateOrder: null, DateFormat: null };
        if (Times is not null && !orderIsGiven && TimeChecks.MendSwappedDays(Times) is { } swap)
        {
            Times = swap.Mended;
            caveats = log.Warn(ImportCaveats.DaysAndMonthsSwapped(Table.Name, swap.Example), caveats);
        }
    }

    /// <summary>
    /// The offsets from UTC of its times: from the cells, the format, or the user's zone. Empty where unknown.
    /// </summary>
    public List<Mark<long>> FindOffsets()
    {
        Layout layout = Table.Layout;
        if (Times is not { Length: > 0 })
        {
            return [];
        }

        if (Table.Rows.Offsets.Count > 0)
        {
            return OwnMarks(Table.Rows.Offsets);
        }

        TimeSpan? stated = layout.UtcOffsetOfStation.TryGetValue(Station ?? "", out TimeSpan own)
            ? own
            : layout.UtcOffset;
        if (stated is not null)
        {
            return [new Mark<long>(0, stated.Value.Ticks)];
        }

        return Table.Plan.Settings.TimeZone is { } zone ? SummerTime.OffsetsIn(zone, Times) : [];
    }

    /// <summary>A piece for each sensor, whose times mark the starts of its intervals.</summary>
    public IEnumerable<Piece> ToPieces(ImportLog log)
    {
        TickColumn? times = Times is null ? SpreadOverYear(log) : AsStarts(Times, log);
        return Table.Sensors.ConvertAll(sensor => new Piece
        {
            Table = Table,
            Sensor = NameOf(sensor),
            Height = sensor.Height ?? HeightInKey(),
            Group = keyed[KeyPart.Group],
            Columns = (keyed.Rows is null ? sensor.Columns : sensor.Columns.Take(keyed.Rows)).WithTimes(times),
            Rows = keyed.Rows,
            Unreadable = unreadable,
            CaveatIds = sensor.CaveatIds.With(Table.CaveatIds).With(caveats),
        });
    }

    /// <summary>The table's marks, by this part's own rows.</summary>
    private List<Mark<long>> OwnMarks(List<Mark<long>> marks)
    {
        if (keyed.Rows is null)
        {
            return marks;
        }

        List<Mark<long>> own = [];
        int mark = 0;
        for (int i = 0; i < keyed.Rows.Count; i++)
        {
            while (mark + 1 < marks.Count && marks[mark + 1].Row <= keyed.Rows[i])
            {
                mark++;
            }

            RowNotes.Note(own, i, marks[mark].Value);
        }

        return own;
    }

    private double? HeightInKey()
    {
        if (keyed.Height is not { } height)
        {
            return HeightInName.InCell(keyed[KeyPart.Height]);
        }

        ColumnName name = Table.Layout.Fields[Table.Plan.Keys[(int)KeyPart.Height]].Meaning;
        return HeightInName.IsInFeet(name.AllWords) ? HeightInName.FromFeet(height) : height;
    }

    private string NameOf(SensorColumns sensor)
    {
        string inColumn = keyed[KeyPart.Sensor];
        if (inColumn.Length == 0)
        {
            return sensor.Name;
        }

        return Table.Sensors.Count == 1 ? inColumn : $"{inColumn} {sensor.Name}";
    }

    private TickColumn AsStarts(TickColumn times, ImportLog log)
    {
        if (Table.Layout.StampsEnd)
        {
            long step = Table.StatedStep
                ?? TimeSteps.Usual(times.AreRising ? times : TickColumn.Of([.. times.Order()]));
            times = times.Shifted(-step);
            log.Details.Add(ImportDetails.MovedToStarts(Table.Name, new TimeSpan(step)));
        }

        if (TypicalYear.Join(times, Table.Layout.IsTypicalYear) is { } joined)
        {
            times = joined.Times;
            log.Details.Add(ImportDetails.TypicalYearJoined(Table.Name, joined.Year));
        }

        return times;
    }

    private TickColumn? SpreadOverYear(ImportLog log)
    {
        TickColumn? times = Table.Layout.IsTypicalYear ? TypicalYear.Spread(Table.Rows.Count) : null;
        if (times is not null)
        {
            log.Details.Add(ImportDetails.YearWithNoDates(Table.Name));
        }

        return times;
    }
}
