using WindWeibull.Formats;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.SmallTables;
using WindWeibull.Series;
using WindWeibull.Site;
using WindWeibull.Site.Cleaning;

namespace WindWeibull.PowerShell.Binding;

/// <summary>Reads -Exclude: anomalies, and the rows of a cleaning log.</summary>
internal static class GivenExclusions
{
    public static List<Exclusion> Read(IReadOnlyList<object> items, WindDateOrder? order)
    {
        CleaningRow[] all = [.. items.Where(item => item is not WindAnomaly).Select(RowOf)];
        CleaningRow[] rows = Array.FindAll(all, RemovesRecords);

        // The times are read together, since they share one order of day and month.
        string?[] startsAndEnds = [.. rows.SelectMany(row => new[] { row.Start, row.End })];
        long[] times = Moments.Parse(startsAndEnds, order, "The cleaning log");

        List<Exclusion> exclusions = [.. Exclusion.Of(items.OfType<WindAnomaly>())];
        for (int i = 0; i < rows.Length; i++)
        {
            exclusions.Add(ToExclusion(rows[i], start: times[2 * i], end: times[(2 * i) + 1]));
        }

        return exclusions;
    }

    private static bool RemovesRecords(CleaningRow row) =>
        row.Cells.Text("Rule") != nameof(AnomalyRule.Gap) && !row.MarksFilledValues;

    private static CleaningRow RowOf(object item)
    {
        var row = new CleaningRow(PipedRow.Of(item));
        if (!row.HasStart || !row.HasEnd)
        {
            throw InputErrors.Wrong(item, "anomalies, or rows with Sensor, Start and Stop, as -Exclude");
        }

        return row;
    }

    private static Exclusion ToExclusion(CleaningRow row, long start, long end)
    {
        long from = start == Stamp.None ? 0 : start;
        long to = FirstTickKept(row, end);
        if (from >= to)
        {
            throw BindingErrors.StopsBeforeStart(new DateTime(from));
        }

        // A Channel that is none of ours names a sensor.
        NamedRow cells = row.Cells;
        Channel? channel = FindChannel(cells.Text("Channel"));
        string? sensor = cells.Text("Sensor");
        if (channel is null)
        {
            sensor ??= cells.Text("Channel");
        }

        return new Exclusion(cells.Text("Site"), sensor ?? row.Sensor, channel, from, to)
        {
            Offsets = (Moments.OffsetIn(row.Start), Moments.OffsetIn(row.End)),
            Height = cells.Metres("Height"),
            Reason = Exclusion.ReasonFor(cells.Text("Rule")),
        };
    }

    private static long FirstTickKept(CleaningRow row, long end)
    {
        if (end == Stamp.None)
        {
            return long.MaxValue;
        }

        return row.EndKind switch
        {
            PeriodEnd.Included => end + 1,
            PeriodEnd.WholeDay => end + TimeSpan.TicksPerDay,
            _ => end,
        };
    }

    private static Channel? FindChannel(string? name) =>
        Enum.GetValues<Channel>()
            .Cast<Channel?>()
            .FirstOrDefault(known => string.Equals(known.ToString(), name, StringComparison.OrdinalIgnoreCase));
}
