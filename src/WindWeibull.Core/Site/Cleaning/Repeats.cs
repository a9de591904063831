using System.Runtime.CompilerServices;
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Repeats In(ValueColumn values, Channel channel)
    {
        List<RowRun> runs = [];
        int repeated = 0;
        double previous = double.NaN;
        for (int row = 0; row < values.Length; row++)
        {
            double value = values[row];
            if (value == previous)
            {
                repeated++;
                Extend(runs, row, channel);
            }

            previous = value;
        }

        int singles = values.Count(double.IsFinite) - repeated - runs.Count;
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

    private static void Extend(List<RowRun> runs, int row, Channel channel)
    {
        if (runs.Count > 0 && runs[^1].Last == row - 1)
        {
            runs[^1] = runs[^1] with { Last = row };
        }
        else
        {
            runs.Add(new RowRun(row - 1, row, channel));
        }
    }
}
