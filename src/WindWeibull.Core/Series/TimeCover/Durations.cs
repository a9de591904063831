using System.Runtime.CompilerServices;

namespace WindWeibull.Series.TimeCover;

/// <summary>The time that each row stands for, where a record's interval changes or it has extra reports.</summary>
internal static class Durations
{
    /// <summary>So many equal steps in a row are the logger's interval, and no accident of its gaps.</summary>
    private const int StepsInARun = 12;

    /// <summary>Steps longer than this and than the usual one are gaps, however regular.</summary>
    private const long LongestOtherInterval = 6 * TimeSpan.TicksPerHour;

    /// <summary>
    /// In ticks: up to the next row, but no more than the interval there. Null where all are the usual.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long[]? Of(TickColumn times, long usual)
    {
        if (usual == 0 || times.Length < 2 || times.EvenStep == usual)
        {
            return null;
        }

        long[]? durations = null;
        long interval = usual;
        int row = 0;
        while (row < times.Length - 1)
        {
            long step = times[row + 1] - times[row];
            int end = EndOfRun(times, row, step);
            if (end - row >= StepsInARun && step <= Math.Max(usual, LongestOtherInterval))
            {
                interval = TimeSteps.IsNear(step, usual) ? usual : step;
            }

            long duration = step >= interval || TimeSteps.IsNear(step, interval) ? interval : step;
            if (duration != usual)
            {
                durations ??= [.. Enumerable.Repeat(usual, times.Length)];
                durations.AsSpan(row..end).Fill(duration);
            }

            row = end;
        }

        if (durations is not null)
        {
            durations[^1] = interval;
        }

        return durations;
    }

    /// <summary>The last row that is reached by such steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int EndOfRun(TickColumn times, int first, long step)
    {
        int end = first + 1;
        while (end + 1 < times.Length && TimeSteps.IsNear(times[end + 1] - times[end], step))
        {
            end++;
        }

        return end;
    }
}
