using System.Runtime.CompilerServices;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Messages;
using WindWeibull.Series;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>Chooses one order of day and month for all the dates of a file, or of all merged files.</summary>
internal sealed class DateOrderFinder
{
    // Swapping day and month turns a step of one day into one of a month.
    private const int JumpDays = 20;

    // Monthly means on the first of each month step by a month, and that is no jump.
    private const int MonthlyJumpDays = 32;

    private readonly Dictionary<long, int> rowsByDate = [];
    private readonly HashSet<long> firstClocks = [];

    /// <summary>Where a stored record ends that these dates continue. It settles only what nothing else does.</summary>
    public DateTime? StoredEnd { get; init; }

    /// <summary>Counts the rows of each date that is in doubt.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(TickColumn stamps)
    {
        if (stamps.Lowest >= 0)
        {
            return;
        }

        int row = 0;
        while (row < stamps.Length)
        {
            if (!Stamp.IsOpen(stamps[row]))
            {
                row++;
                continue;
            }

            int first = row;
            long date = Stamp.OpenDate(stamps[first]);
            while (row < stamps.Length && Stamp.OpenDate(stamps[row]) == date)
            {
                row++;
            }

            rowsByDate[date] = rowsByDate.GetValueOrDefault(date) + row - first;
            firstClocks.Add(Stamp.ClockOf(stamps[first]));
        }
    }

    /// <summary>Null where no date is in doubt.</summary>
    public WindDateOrder? Choose(WindDateOrder? convention, string file, bool byJumps = true)
    {
        if (rowsByDate.Count == 0)
        {
            return null;
        }

        Reading dayFirst = Try(WindDateOrder.DMY, byJumps);
        Reading monthFirst = Try(WindDateOrder.MDY, byJumps);
        Reading yearFirst = Try(WindDateOrder.YMD, byJumps);
        if (yearFirst.Invalid == 0 && yearFirst.Beats(dayFirst) && yearFirst.Beats(monthFirst))
        {
            return WindDateOrder.YMD;
        }

        if (dayFirst.Beats(monthFirst))
        {
            return WindDateOrder.DMY;
        }

        if (dayFirst.Invalid == monthFirst.Invalid && UsualOrder(convention) is { } usual)
        {
            return usual;
        }

        if (monthFirst.Beats(dayFirst))
        {
            return WindDateOrder.MDY;
        }

        bool dayFirstContinues = Continues(WindDateOrder.DMY);
        if (dayFirstContinues != Continues(WindDateOrder.MDY))
        {
            return dayFirstContinues ? WindDateOrder.DMY : WindDateOrder.MDY;
        }

        long example = rowsByDate.Keys.FirstOrDefault(DependsOnOrder);
        throw ImportErrors.AmbiguousDateOrder(file, Show(example, WindDateOrder.DMY), Show(example, WindDateOrder.MDY));
    }

    private static bool DependsOnOrder(long date) =>
        Stamp.Settle(date, WindDateOrder.DMY) != Stamp.Settle(date, WindDateOrder.MDY);

    private static string Show(long date, WindDateOrder order)
    {
        long ticks = Stamp.Settle(date, order);
        return ticks == Stamp.None ? "no date" : Invariant($"{new DateTime(ticks):d MMMM yyyy}");
    }

    /// <summary>The order to take where both are possible; null where nothing says.</summary>
    private WindDateOrder? UsualOrder(WindDateOrder? convention)
    {
        // Nobody writes the month first with dots.
        bool dayFirstWillDo = rowsByDate.Keys.All(Stamp.IsDotted) || !rowsByDate.Keys.Any(DependsOnOrder);
        return convention ?? (dayFirstWillDo ? WindDateOrder.DMY : null);
    }

    private bool Continues(WindDateOrder order)
    {
        bool IsNearEnd(long ticks) =>
            ticks != Stamp.None && (new DateTime(ticks) - StoredEnd)?.Duration().TotalDays < JumpDays;

        return rowsByDate.Keys.Any(date => IsNearEnd(Stamp.Settle(date, order)));
    }

    private Reading Try(WindDateOrder order, bool byJumps)
    {
        List<long> days = [];
        long invalid = 0;
        long rows = 0;
        foreach ((long date, int count) in rowsByDate)
        {
            long ticks = Stamp.Settle(date, order);
            rows += count;
            if (ticks == Stamp.None)
            {
                invalid += count;
            }
            else
            {
                days.Add(ticks / TimeSpan.TicksPerDay);
            }
        }

        bool oneRowADate = rows == rowsByDate.Count && firstClocks.Count == 1;
        return new Reading(invalid, byJumps ? CountJumps(days, oneRowADate) : 0, rows);
    }

    private static int CountJumps(List<long> days, bool oneRowADate)
    {
        bool monthly = oneRowADate && days.TrueForAll(day => new DateTime(day * TimeSpan.TicksPerDay).Day == 1);
        int jump = monthly ? MonthlyJumpDays : JumpDays;
        days.Sort();
        return days.Zip(days.Skip(1)).Count(pair => pair.Second - pair.First >= jump);
    }

    /// <summary>
    /// How the dates fare under one order: the rows with an impossible date, and the jumps between days.
    /// </summary>
    private sealed record Reading(long Invalid, int Jumps, long Rows)
    {
        /// <summary>Impossible dates settle it, unless they are so few that they may be faults.</summary>
        public bool Beats(Reading other)
        {
            bool differByOverOnePercent = Math.Abs(Invalid - other.Invalid) * 100 > Rows;
            if (differByOverOnePercent)
            {
                return Invalid < other.Invalid;
            }

            return IsSmoother(other) || (!other.IsSmoother(this) && Invalid < other.Invalid);
        }

        private bool IsSmoother(Reading other) => Jumps < other.Jumps && 2 * Jumps <= other.Jumps;
    }
}
