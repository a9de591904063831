using WindWeibull.Caveats;
using WindWeibull.Errors;

namespace WindWeibull.Series;

/// <summary>Which of a series' records to keep.</summary>
internal sealed class Selection
{
    private const long NoStart = 0;
    private const long NoEnd = long.MaxValue;

    private readonly long from;
    private readonly long to;
    private readonly int monthMask;
    private readonly int hourMask;
    private readonly string settings;

    public Selection(DateTime? from, DateTime? to, int[]? months, int[]? hours)
    {
        this.from = from?.Ticks ?? NoStart;
        this.to = to?.Ticks ?? NoEnd;
        monthMask = months is null ? CalendarMask.AllMonths : MaskOfMonths(months);
        hourMask = hours is null ? CalendarMask.AllHours : MaskOfHours(hours);
        settings = HistoryStep.SettingsOf(("From", from), ("To", to), ("Month", months), ("Hour", hours));
        if (this.from >= this.to)
        {
            throw SeriesErrors.FromNotBeforeTo();
        }
    }

    private bool KeepsAllDates => from == NoStart && to == NoEnd;

    private bool KeepsAll => KeepsAllDates && monthMask == CalendarMask.AllMonths && hourMask == CalendarMask.AllHours;

    /// <summary>The part of a series within a period. A caller that has found its rows already can give them.</summary>
    public static WindSeries Narrow(WindSeries series, Period period, Origin origin, List<int>? rows = null)
    {
        rows ??= RowsWithin(series.Columns, period);
        Columns columns = series.Columns.Take(rows);

        // A sector's share of January is not its share of the year.
        SectorShare? sector = series.Sector;
        if (sector?.Whole is { } allDirections)
        {
            sector = SectorShare.Of(columns, Narrow(allDirections, period, origin));
        }

        return new WindSeries(origin, columns, period, dropped: default, series.Provenance, sector);
    }

    public WindSeries Apply(WindSeries series, ICaveatSink caveats)
    {
        if (KeepsAll)
        {
            return series;
        }

        series.RequireTimes("selecting by date, month or hour");
        if (!KeepsAllDates)
        {
            series.RequireUnweighted("Select-WindSeries -From or -To");
        }

        Period period = series.Period.Within(from, to).InMonths(monthMask).InHours(hourMask);
        WindSeries chosen = Narrow(series, period, series.Origin);
        if (chosen.Records == 0 && series.Group is null)
        {
            caveats.Add(SeriesCaveats.EmptySelection(series));
        }

        return chosen.MadeBy(History.SelectCommand, settings);
    }

    private static List<int> RowsWithin(Columns columns, Period period)
    {
        TickColumn times = columns.Times!;
        int first = columns.RowAt(period.From);
        int end = columns.RowAt(period.To);
        List<int> rows = [];
        for (int row = first; row < end; row++)
        {
            if (period.Contains(times[row]))
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    private static int MaskOfMonths(int[] months)
    {
        int mask = CalendarMask.None;
        foreach (int month in months)
        {
            Require.Between(month, 1, Period.MonthsPerYear, "-Month");
            mask |= CalendarMask.OfMonth(month);
        }

        return mask;
    }

    private static int MaskOfHours(int[] hours)
    {
        int mask = CalendarMask.None;
        foreach (int hour in hours)
        {
            Require.Between(hour, 0, Period.HoursPerDay - 1, "-Hour");
            mask |= CalendarMask.OfHour(hour);
        }

        return mask;
    }
}
