using WindWeibull.Formats.Reading;
using WindWeibull.Series;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>Finds the offsets from UTC of local times, among which one hour comes twice each autumn.</summary>
internal static class SummerTime
{
    public static List<Mark<long>> OffsetsIn(TimeZoneInfo zone, TickColumn times)
    {
        HashSet<int> inSummer = SummerRowsOfRepeatedHours(zone, times);
        List<Mark<long>> offsets = [];
        for (int row = 0; row < times.Length; row++)
        {
            var time = new DateTime(times[row]);
            TimeSpan offset = inSummer.Contains(row)
                ? zone.GetAmbiguousTimeOffsets(time).Max()
                : zone.GetUtcOffset(time);
            RowNotes.Note(offsets, row, offset.Ticks);
        }

        return offsets;
    }

    /// <summary>
    /// Of two rows with one time, the earlier in the file's order is in summer time. A time that has only one row is in
    /// summer time until the clock has been seen to go back.
    /// </summary>
    private static HashSet<int> SummerRowsOfRepeatedHours(TimeZoneInfo zone, TickColumn times)
    {
        IEnumerable<int> rows = Enumerable
            .Range(0, times.Length)
            .Where(row => zone.IsAmbiguousTime(new DateTime(times[row])));
        bool newestFirst = times[0] > times[^1];
        HashSet<int> inSummer = [];
        foreach (
            IGrouping<long, int> night in (newestFirst ? rows.Reverse() : rows).GroupBy(row =>
                times[row] / TimeSpan.TicksPerDay
            )
        )
        {
            Dictionary<long, int> counts = night
                .GroupBy(row => times[row])
                .ToDictionary(alike => alike.Key, alike => alike.Count());
            HashSet<long> seen = [];
            long previous = long.MinValue;
            bool wentBack = StartsAfterClockWentBack([.. night], times, newestFirst);
            foreach (int row in night)
            {
                wentBack |= times[row] < previous;
                previous = times[row];
                if (seen.Add(times[row]) && (counts[times[row]] > 1 || !wentBack))
                {
                    inSummer.Add(row);
                }
            }
        }

        return inSummer;
    }

    /// <summary>Whether a file starts within the repeated hour, and runs on past it with no going back.</summary>
    private static bool StartsAfterClockWentBack(int[] night, TickColumn times, bool newestFirst)
    {
        bool startsFile = night[0] == (newestFirst ? times.Length - 1 : 0);
        return startsFile && night.Length < times.Length && times.Take(night).AreRising;
    }
}
