using WindWeibull.Series;

namespace WindWeibull.Site.Cleaning;

/// <summary>Where a channel repeats its value, and how long a repeat must be to be suspect.</summary>
/// <param name="Runs">The runs of two or more equal values.</param>
/// <param name="UnlikelyLength">The length that chance does not explain at this record's resolution.</param>
internal sealed record Repeats(List<RowRun> Runs, int UnlikelyLength)
{
    /// <summary>
    /// So small because steady weather repeats a value far more often than independent chances would.
    /// </summary>
    private const double ChanceOfUnlikelyRun = 1e-11;

    private const int ShortestUnlikelyLength = 6;

    /// <summary>
    /// Added to the count of values, so that a few runs in a short record do not make repeats seem usual.
    /// </summary>
    private const double AssumedSingles = 5;

    private const double LowestChanceOfRepeat = 1e-3;
    private const double HighestChanceOfRepeat = 0.8;

    public static Repeats In(SensorWatch sensor, Channel channel)
    {
        ValueColumn values = sensor.Columns[channel]!;
        bool HasValue(int row) => !double.IsNaN(values[row]);
        bool EqualsPrevious(int row) => values[row] == values[row - 1];

        int singles = 0;
        List<RowRun> runs = [];
        foreach (RowRun run in sensor.Runs(HasValue, channel, continues: EqualsPrevious))
        {
            if (run.Length == 1)
            {
                singles++;
            }
            else
            {
                runs.Add(run);
            }
        }

        return new Repeats(runs, UnlikelyLengthFor(runs.Count, singles));
    }

    /// <summary>Solves chanceOfRepeat ^ length = ChanceOfUnlikelyRun. Coarse rounding makes repeats common.</summary>
    private static int UnlikelyLengthFor(int repeated, int singles)
    {
        double shareRepeated = repeated / (repeated + singles + AssumedSingles);
        double chanceOfRepeat = Math.Clamp(shareRepeated, LowestChanceOfRepeat, HighestChanceOfRepeat);
        int length = (int)Math.Ceiling(Math.Log(ChanceOfUnlikelyRun) / Math.Log(chanceOfRepeat));
        return Math.Max(ShortestUnlikelyLength, length);
    }
}
