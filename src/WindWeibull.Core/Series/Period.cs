namespace WindWeibull.Series;

/// <summary>The time that a series stands for: a span, narrowed to some months and hours of the day.</summary>
/// <param name="From">Ticks at which the span starts, included.</param>
/// <param name="To">Ticks at which it ends, excluded.</param>
/// <param name="Anchor">Ticks of one time at which a record is due.</param>
/// <param name="Step">Ticks between records; 0 where unknown.</param>
internal sealed record Period(long From, long To, long Anchor, long Step)
{
    public const double HoursPerYear = 8760;
    public const int DaysPerYear = 365;
    public const int MonthsPerYear = 12;
    public const int HoursPerDay = 24;
    public const int AllMonths = CalendarMask.AllMonths;
    public const int AllHours = CalendarMask.AllHours;

    /// <summary>A year with no leap day, for dates that have no year of their own.</summary>
    public const int CommonYear = 2001;

    /// <summary>The months kept, as a <see cref="CalendarMask"/>.</summary>
    public int Months { get; init; } = AllMonths;

    /// <summary>The hours of the day kept, as a <see cref="CalendarMask"/>.</summary>
    public int HoursOfDay { get; init; } = AllHours;

    /// <summary>The calendar year, where the period is a group within one.</summary>
    public int? Year { get; init; }

    public bool IsOneDay { get; init; }

    /// <summary>Whether energies over this period are meant to stand for all seasons.</summary>
    public bool IsAnnual => KeepsAllMonths && !IsOneDay;

    /// <summary>The hours that turn this period's mean power into its energy.</summary>
    public double Hours => CountDays() * CalendarMask.Count(HoursOfDay);

    /// <summary>Whether no month and no hour of the day is left out of its span.</summary>
    public bool KeepsAllTimes => KeepsAllMonths && KeepsAllHours;

    private bool KeepsAllMonths => Months == AllMonths;

    private bool KeepsAllHours => HoursOfDay == AllHours;

    /// <summary>
    /// The span of a column of times. It ends half a step late, so that jitter neither adds nor loses a record.
    /// </summary>
    public static Period Spanning(TickColumn? times, long step)
    {
        if (times is null || times.Length == 0)
        {
            return new Period(From: 0, To: 0, Anchor: 0, step);
        }

        long end = times[^1] + (step / 2) + 1;
        return new Period(From: times[0], To: end, Anchor: times[0], step);
    }

    public Period Within(long from, long to) => this with { From = Math.Max(From, from), To = Math.Min(To, to) };

    /// <summary>The same months and hours, over the span of other times.</summary>
    public Period Over(TickColumn times, long step)
    {
        Period span = Spanning(times, step);
        return this with { From = span.From, To = span.To, Anchor = span.Anchor, Step = step };
    }

    public Period Shifted(long ticks) => this with { From = From + ticks, To = To + ticks, Anchor = Anchor + ticks };

    /// <summary>Keeps only those of its months that are also in a <see cref="CalendarMask"/>.</summary>
    public Period InMonths(int months) => this with { Months = Months & months };

    /// <summary>Keeps only those of its hours of the day that are also in a <see cref="CalendarMask"/>.</summary>
    public Period InHours(int hours) => this with { HoursOfDay = HoursOfDay & hours };

    public bool Contains(long time) => time >= From && time < To && KeepsHourOf(time) && KeepsMonthOf(time);

    /// <summary>How many records a logger that missed none would have written.</summary>
    public long DueRecords()
    {
        if (Step == 0 || To <= From)
        {
            return 0;
        }

        if (KeepsAllTimes)
        {
            return DueBetween(From, To);
        }

        // Walks in days or in hours, each of which is kept or left out as a whole.
        long stride = KeepsAllHours ? TimeSpan.TicksPerDay : TimeSpan.TicksPerHour;
        long due = 0;
        for (long start = From - (From % stride); start < To; start += stride)
        {
            long first = Math.Max(start, From);
            if (Contains(first))
            {
                long end = Math.Min(start + stride, To);
                due += DueBetween(first, end);
            }
        }

        return due;
    }

    private int CountDays()
    {
        if (IsOneDay)
        {
            return 1;
        }

        if (KeepsAllMonths)
        {
            return DaysPerYear;
        }

        int days = 0;
        for (int month = 1; month <= MonthsPerYear; month++)
        {
            if (CalendarMask.HasMonth(Months, month))
            {
                days += DateTime.DaysInMonth(Year ?? CommonYear, month);
            }
        }

        return days;
    }

    private bool KeepsHourOf(long time) =>
        KeepsAllHours || CalendarMask.HasHour(HoursOfDay, (int)(time / TimeSpan.TicksPerHour % HoursPerDay));

    private bool KeepsMonthOf(long time) => KeepsAllMonths || CalendarMask.HasMonth(Months, new DateTime(time).Month);

    private long DueBetween(long start, long end) => DueBefore(end) - DueBefore(start);

    private long DueBefore(long time)
    {
        long whole = Math.DivRem(time - Anchor, Step, out long rest);
        return rest > 0 ? whole + 1 : whole;
    }
}
