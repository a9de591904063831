using System.Runtime.CompilerServices;

namespace WindWeibull.Series;

/// <summary>The steps between a column's times.</summary>
internal static class TimeSteps
{
    // The usual step is found from runs of rows all through the record, so that no rhythm in it can hide.
    private const int SampledRuns = 40;
    private const int RowsInRun = 50;

    /// <summary>A step within a sixth of a usual one is that one, with jitter.</summary>
    private const int JitterDivisor = 6;

    private static readonly int[] UsualMinutes = [1, 2, 5, 10, 15, 20, 30, 60, 180, 360, 1440];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNear(long step, long other) => Math.Abs(step - other) <= other / JitterDivisor;

    /// <summary>The commonest step between rising times, the shortest among equals; 0 where there is none.</summary>
    public static long Usual(TickColumn? sorted)
    {
        if (sorted is null)
        {
            return 0;
        }
        Dictionary<long, int> counts = [];
        int betweenRuns = sorted.Length / SampledRuns;
        for (int row = 1; row < sorted.Length; row++)
        {
            long step = WithoutJitter(sorted[row] - sorted[row - 1]);
            if (step > 0)
            {
                counts[step] = counts.GetValueOrDefault(step) + 1;
            }

            if (row % RowsInRun == 0)
            {
                row += betweenRuns;
            }
        }

        long usual = 0;
        int most = 0;
        foreach ((long step, int count) in counts)
        {
            if (count > most || (count == most && step < usual))
            {
                usual = step;
                most = count;
            }
        }

        return usual;
    }

    private static long WithoutJitter(long step)
    {
        if (step % TimeSpan.TicksPerMinute == 0)
        {
            return step;
        }

        foreach (int minutes in UsualMinutes)
        {
            long usual = minutes * TimeSpan.TicksPerMinute;
            if (IsNear(step, usual))
            {
                return usual;
            }
        }

        bool isAboutASecondOrMore = step >= TimeSpan.TicksPerSecond * 0.9;
        long grain = isAboutASecondOrMore ? TimeSpan.TicksPerSecond : TimeSpan.TicksPerMillisecond;
        return (step + (grain / 2)) / grain * grain;
    }
}
