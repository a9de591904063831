using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Reading;
using WindWeibull.Series;

namespace WindWeibull.Formats.Checks;

/// <summary>Holds a table's times against each other.</summary>
internal static class TimeChecks
{
    /// <summary>A date that is written unlike so many others is a damaged one.</summary>
    private const int CertainDatesPerStray = 20;

    private const int FewestTimesToJudge = 10;
    private const int MostStrayTimes = 3;
    private const int JumpDays = 20;
    private const long LongestRange = 3 * TimeSpan.TicksPerHour;
    private const long Year = 365 * TimeSpan.TicksPerDay;

    /// <summary>
    /// Among dates that start with their year, a torn line's "4-03-12" is no date with its day first. Such stamps
    /// become <see cref="Stamp.None"/>, unless one order puts them all within the others' span. Null where none does.
    /// </summary>
    public static TickColumn? WithoutTornDates(TickColumn stamps)
    {
        if (stamps.Lowest >= 0)
        {
            return null;
        }

        int mostOpen = stamps.Length / (CertainDatesPerStray + 1);
        long[] open = [.. stamps.Where(Stamp.IsOpen).Take(mostOpen + 1)];
        if (open.Length > mostOpen)
        {
            return null;
        }

        long first = stamps.Where(stamp => stamp >= 0).Min() - (2 * TimeSpan.TicksPerDay);
        long last = stamps.Max() + (2 * TimeSpan.TicksPerDay);

        foreach (WindDateOrder order in (WindDateOrder[])[WindDateOrder.DMY, WindDateOrder.MDY])
        {
            if (Array.TrueForAll(open, stamp => IsBetween(Stamp.Settle(Stamp.OpenDate(stamp), order), first, last)))
            {
                return null;
            }
        }

        return stamps.Map(stamp => Stamp.IsOpen(stamp) ? Stamp.None : stamp);
    }

    /// <summary>
    /// A spreadsheet swaps day and month where the day is 12 or less, and leaves the others. Where swapping those back
    /// is what puts the rows in order, this gives them so, and the first such day as it was written.
    /// </summary>
    public static (TickColumn Mended, DateTime Example)? MendSwappedDays(TickColumn times)
    {
        if (times.AreRising)
        {
            return null;
        }

        List<long> days = DaysInOrder(times);
        List<long> swapped = days.ConvertAll(Swap);
        bool goesBack = days.Zip(days.Skip(1)).Any(pair => pair.Second < pair.First);
        bool runsOnIfSwapped = swapped.Zip(swapped.Skip(1)).All(pair => pair.Second > pair.First);
        if (!goesBack || !runsOnIfSwapped || 2 * CountJumps(swapped) >= CountJumps(days))
        {
            return null;
        }

        var example = new DateTime(days.First(day => Swap(day) != day));
        return (times.Map(Swap), example);
    }

    /// <summary>
    /// A time at either end that lies a year or more from all the rest, and farther than they span; else null.
    /// </summary>
    public static DateTime? FindStray(TickColumn sorted)
    {
        int most = Math.Min(MostStrayTimes, sorted.Length / FewestTimesToJudge);
        if (most == 0)
        {
            return null;
        }

        long farthest = Math.Max(Year, sorted[^(most + 1)] - sorted[most]);
        for (int count = 1; count <= most; count++)
        {
            if (sorted[count] - sorted[count - 1] > farthest)
            {
                return new DateTime(sorted[0]);
            }

            if (sorted[^count] - sorted[^(count + 1)] > farthest)
            {
                return new DateTime(sorted[^1]);
            }
        }

        return null;
    }

    /// <summary>
    /// "09:00-10:00" reads as a time with an offset. One that moves on with the clock is an interval's end.
    /// </summary>
    public static bool OffsetsAreEnds(RawRows rows)
    {
        bool IsEnd(Mark<long> offset)
        {
            long length =
                (-offset.Value - Stamp.ClockOf(rows.Stamps![offset.Row]) + TimeSpan.TicksPerDay) % TimeSpan.TicksPerDay;
            return length is > 0 and <= LongestRange;
        }

        return rows.Offsets.Count > 1 && rows.Offsets.TrueForAll(IsEnd);
    }

    private static bool IsBetween(long time, long first, long last) => time >= first && time <= last;

    /// <summary>The midnights of the rows' days, each once for as long as it lasts.</summary>
    private static List<long> DaysInOrder(TickColumn times)
    {
        List<long> days = [];
        foreach (long time in times)
        {
            long midnight = time - (time % TimeSpan.TicksPerDay);
            if (days.Count == 0 || days[^1] != midnight)
            {
                days.Add(midnight);
            }
        }

        return days;
    }

    private static long Swap(long ticks)
    {
        var time = new DateTime(ticks);
        return time.Day > 12 ? ticks : (new DateTime(time.Year, time.Day, time.Month) + time.TimeOfDay).Ticks;
    }

    private static int CountJumps(List<long> days) =>
        days.Zip(days.Skip(1)).Count(pair => Math.Abs(pair.Second - pair.First) >= JumpDays * TimeSpan.TicksPerDay);
}
