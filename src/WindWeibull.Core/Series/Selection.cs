using WindWeibull.Caveats;
using WindWeibull.Errors;

namespace WindWeibull.Series;

/// <summary>Which of a series' records to keep.</summary>
internal sealed class Selection
{
    private const string Command = "Select-WindSeries";
    private const long NoStart = 0;
    private const long NoEnd = long.MaxValue;

    /// <summary>So that -Year 23 is refused, and does not just find nothing.</summary>
    private const int FirstYear = 1000;
    private const int LastYear = 9998;

    private readonly long from;
    private readonly long to;
    private readonly int monthMask;
    private readonly int hourMask;
    private readonly int[]? years;
    private readonly Period wanted;
    private readonly string settings;

    public Selection(DateTime? from, DateTime? to, int[]? months, int[]? hours, int[]? years = null)
    {
        this.from = from?.Ticks ?? NoStart;
        this.to = to?.Ticks ?? NoEnd;
        monthMask = months is null ? CalendarMask.AllMonths : MaskOfMonths(months);
        hourMask = hours is null ? CalendarMask.AllHours : MaskOfHours(hours);
        settings = HistoryStep.SettingsOf(
            ("From", from),
            ("To", to),
            ("Year", years),
            ("Month", months),
            ("Hour", hours)
        );
        if (this.from >= this.to)
        {
            throw SeriesErrors.FromNotBeforeTo();
        }

        if (years is [_, ..])
        {
            Array.ForEach(years, year => Require.Between(year, FirstYear, LastYear, "-Year"));
            this.years = years;
            this.from = Math.Max(this.from, StartOf(years.Min()));
            this.to = Math.Min(this.to, StartOf(years.Max() + 1));
        }

        wanted = new Period(this.from, this.to, Anchor: 0, Step: 0).InMonths(monthMask).InHours(hourMask);
    }

    private bool KeepsAllDates => from == NoStart && to == NoEnd;

    private bool KeepsAll => KeepsAllDates && monthMask == CalendarMask.AllMonths && hourMask == CalendarMask.AllHours;

    /// <summary>The part of a series within a period. A caller that has found its rows already can give them.</summary>
    public static WindSeries Narrow(WindSeries series, Period period, Origin origin, List<int>? rows = null) =>
        Narrow(series, period, origin, rows, period.Contains);

    public WindSeries Apply(WindSeries series, ICaveatSink caveats)
    {
        if (KeepsAll)
        {
            return series;
        }

        series.RequireTimes("selecting by date, month or hour");
        if (!KeepsAllDates)
        {
            series.RequireUnweighted("Select-WindSeries -From, -To or -Year");
        }

        Period period = series.Period.Within(from, to).InMonths(monthMask).InHours(hourMask);
        WindSeries chosen = Narrow(series, period, series.Origin, rows: null, Keeps);
        if (chosen.Records == 0 && series.Group is null)
        {
            caveats.Add(SeriesCaveats.EmptySelection(series));
        }

        return chosen.MadeBy(Command, settings);
    }

    private static long StartOf(int year) => new DateTime(year, 1, 1).Ticks;

    private static WindSeries Narrow(
        WindSeries series,
        Period period,
        Origin origin,
        List<int>? rows,
        Func<long, bool> keeps
    )
    {
        rows ??= RowsWithin(series.Columns, period, keeps);
        Columns columns = series.Columns.Take(rows);

        // A sector's share of January is not its share of the year.
        SectorShare? sector = series.Sector;
        if (sector?.Whole is { } allDirections)
        {
            sector = SectorShare.Of(columns, Narrow(allDirections, period, origin, rows: null, keeps));
        }

        // A part of a record that was scaled to the long term does not have that term's mean.
        bool isWhole = columns.Length == series.Columns.Length;
        Provenance provenance = isWhole ? series.Provenance : series.Provenance with { YearsBehindMean = null };
        return new WindSeries(origin, columns, period, dropped: default, provenance, sector);
    }

    private static List<int> RowsWithin(Columns columns, Period period, Func<long, bool> keeps)
    {
        TickColumn times = columns.Times!;
        int first = columns.RowAt(period.From);
        int end = columns.RowAt(period.To);
        List<int> rows = [];
        for (int row = first; row < end; row++)
        {
            if (keeps(times[row]))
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

    /// <summary>
    /// By this selection alone. A day's mean of the afternoons is stamped at midnight, outside its own period's hours.
    /// </summary>
    private bool Keeps(long ticks) =>
        wanted.Contains(ticks) && (years is null || Array.IndexOf(years, new DateTime(ticks).Year) >= 0);
}
