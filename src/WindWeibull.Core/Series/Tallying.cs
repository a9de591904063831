using System.Runtime.CompilerServices;

namespace WindWeibull.Series;

/// <summary>
/// Three ways from a column of speeds to a tally. Sorting is the plain one, and the others are tested against it.
/// </summary>
internal static class Tallying
{
    // m/s. The few speeds outside this range are kept as they are.
    private const double LowestCondensed = 1.0 / 256;
    private const double HighestCondensed = 256;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Tally BySorting(ValueColumn speeds)
    {
        double[] sorted = speeds.Numbers();
        Array.Sort(sorted);

        // Each run of equal speeds is counted at its first place.
        double[] counts = new double[sorted.Length];
        int runStart = 0;
        for (int i = 0; i < sorted.Length; i++)
        {
            if (sorted[i] != sorted[runStart])
            {
                runStart = i;
            }

            counts[runStart]++;
        }

        return Tally.OfNonZero(sorted, counts);
    }

    /// <summary>The same for records that each have a weight.</summary>
    public static Tally BySorting(ValueColumn speeds, IEnumerable<RowShare> records)
    {
        RowShare[] shares = [.. records];
        double[] sorted = Array.ConvertAll(shares, share => speeds[share.Row]);
        Array.Sort(sorted, shares);

        return Merged(sorted, Array.ConvertAll(shares, share => share.Weight));
    }

    /// <summary>From the column's own counts, for speeds that a logger has rounded; null where it has none.</summary>
    public static Tally? ByCodes(ValueColumn speeds)
    {
        if (!speeds.IsCounted)
        {
            return null;
        }

        List<double> levels = [];
        List<double> counts = [];
        speeds.Visit(
            (speed, rows) =>
            {
                if (!double.IsNaN(speed))
                {
                    // Adding 0 turns -0 into 0.
                    levels.Add(speed + 0.0);
                    counts.Add(rows);
                }
            }
        );
        double[] sorted = [.. levels];
        double[] weights = [.. counts];
        Array.Sort(sorted, weights);
        return Merged(sorted, weights);
    }

    /// <summary>
    /// For unrounded speeds. Those within 0.1% of each other become two weighted speeds with the same first three
    /// moments (a Gauss rule), so the mean of a smooth function is kept to about 1e-13. Steps and ranks are not kept.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Tally ByCondensing(ValueColumn speeds, double above)
    {
        long firstCell = SpeedCell.NumberOf(LowestCondensed);
        var cells = new SpeedCell[SpeedCell.NumberOf(HighestCondensed) - firstCell];
        List<double> points = [];
        List<double> weights = [];
        for (int row = 0; row < speeds.Length; row++)
        {
            double speed = speeds[row];
            if (speed > above && speed is >= LowestCondensed and < HighestCondensed)
            {
                long number = SpeedCell.NumberOf(speed);
                cells[number - firstCell].Add(speed - SpeedCell.FloorOf(number));
            }
            else if (speed > above)
            {
                points.Add(speed);
                weights.Add(1);
            }
        }

        for (int i = 0; i < cells.Length; i++)
        {
            if (!cells[i].IsEmpty)
            {
                cells[i].WritePoints(SpeedCell.FloorOf(firstCell + i), points, weights);
            }
        }

        double[] sortedPoints = [.. points];
        double[] sortedWeights = [.. weights];
        Array.Sort(sortedPoints, sortedWeights);
        return new Tally(sortedPoints, sortedWeights);
    }

    /// <summary>Each run of equal speeds is weighed at its first place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Tally Merged(double[] sorted, double[] weights)
    {
        int runStart = 0;
        for (int i = 1; i < sorted.Length; i++)
        {
            if (sorted[i] == sorted[runStart])
            {
                weights[runStart] += weights[i];
                weights[i] = 0;
            }
            else
            {
                runStart = i;
            }
        }

        return Tally.OfNonZero(sorted, weights);
    }
}
