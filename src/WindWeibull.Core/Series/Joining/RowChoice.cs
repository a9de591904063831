namespace WindWeibull.Series.Joining;

/// <summary>Of rows that may repeat their times and be in any order, the one that stays for each time.</summary>
internal sealed class RowChoice
{
    /// <summary>
    /// For each time the first row with a speed stays, even one that cleaning removed; else its first.
    /// </summary>
    public RowChoice(TickColumn unsortedTimes, ValueColumn speeds)
    {
        long[] times = [.. unsortedTimes];
        int[] order = [.. Enumerable.Range(0, times.Length)];
        Array.Sort(times, order);

        Kept = new List<int>(times.Length);
        int first = 0;
        while (first < times.Length)
        {
            int next = first + 1;
            while (next < times.Length && times[next] == times[first])
            {
                next++;
            }

            // The sort is not stable, so rows of one time are put back in their own order.
            Span<int> alike = order.AsSpan(first..next);
            alike.Sort();
            Kept.Add(Choose(alike, speeds));
            first = next;
        }

        Conflicts.Sort();
    }

    /// <summary>In order of time.</summary>
    public List<int> Kept { get; }

    /// <summary>The rows left out that say something else of a record that stays, in their own order.</summary>
    public List<int> Conflicts { get; } = [];

    private static bool HadSpeed(double speed) => !double.IsNaN(speed) || Gap.ReasonOf(speed) is not null;

    private int Choose(ReadOnlySpan<int> rows, ValueColumn speeds)
    {
        int chosen = rows[0];
        foreach (int row in rows[1..])
        {
            if (!HadSpeed(speeds[row]))
            {
                continue;
            }

            if (!HadSpeed(speeds[chosen]))
            {
                chosen = row;
            }
            else if (!double.IsNaN(speeds[chosen]) && speeds[row] != speeds[chosen])
            {
                Conflicts.Add(row);
            }
        }

        return chosen;
    }
}
