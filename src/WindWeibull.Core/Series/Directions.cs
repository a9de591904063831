using System.Runtime.CompilerServices;

namespace WindWeibull.Series;

/// <summary>Where the wind comes from.</summary>
internal static class Directions
{
    // Unit vectors whose sum is shorter than this have cancelled, and point nowhere.
    private const double ShortestSum = 1e-9;

    // Rounding keeps a mean that is due north from reading 359.999...
    private const int MeanDecimals = 10;

    /// <summary>
    /// The direction that wind with these eastward and northward parts comes from, in degrees from north.
    /// </summary>
    public static double From(double eastward, double northward)
    {
        double radians = Math.Atan2(-eastward, -northward);
        return SectorRule.Normalise(double.RadiansToDegrees(radians));
    }

    /// <summary>The vector mean of some rows' directions; NaN where they have none, or cancel.</summary>
    public static double Mean(ValueColumn directions, IEnumerable<int> rows, Func<int, double> weightAt) =>
        Mean(row => directions[row], rows, weightAt);

    /// <summary>The same of any angles.</summary>
    public static double Mean(Func<int, double> angleAt, IEnumerable<int> rows, Func<int, double> weightAt)
    {
        double eastward = 0;
        double northward = 0;
        foreach (int row in rows.Where(row => !double.IsNaN(angleAt(row))))
        {
            (double sine, double cosine) = Math.SinCos(double.DegreesToRadians(angleAt(row)));
            eastward -= weightAt(row) * sine;
            northward -= weightAt(row) * cosine;
        }

        return OfSum(eastward, northward);
    }

    /// <summary>The shortest turn from one direction to another, clockwise, from -180 to 180 degrees.</summary>
    public static double Turn(double from, double to) => Math.IEEERemainder(to - from, SectorRule.FullCircle);

    public static (double? Prevailing, double? Mean) Summarise(WindSeries series)
    {
        if (series.Columns[Channel.Direction] is not { } directions)
        {
            return (null, null);
        }

        var rule = new SectorRule();
        var sorted = new SectorRows(series, rule);
        double[] weights = [.. Enumerable.Range(0, rule.Count).Select(sorted.WeightIn)];
        double? prevailing = weights.Max() == 0 ? null : rule.Centre(Array.IndexOf(weights, weights.Max()));
        double mean = MeanInWind(series.Columns, directions);
        return (prevailing, double.IsNaN(mean) ? null : mean);
    }

    private static double OfSum(double eastward, double northward)
    {
        if (double.Hypot(eastward, northward) < ShortestSum)
        {
            return double.NaN;
        }

        return Math.Round(From(eastward, northward), MeanDecimals) % SectorRule.FullCircle;
    }

    /// <summary>Each distinct direction's sine and cosine are worked out once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double MeanInWind(Columns columns, ValueColumn directions)
    {
        ValueColumn speeds = columns.Speeds;
        ValueColumn sines = directions.Map(direction => Math.Sin(double.DegreesToRadians(direction)));
        ValueColumn cosines = directions.Map(direction => Math.Cos(double.DegreesToRadians(direction)));
        double eastward = 0;
        double northward = 0;
        for (int row = 0; row < speeds.Length; row++)
        {
            double sine = sines[row];
            if (speeds[row] > 0 && !double.IsNaN(sine))
            {
                eastward -= columns.WeightAt(row) * sine;
                northward -= columns.WeightAt(row) * cosines[row];
            }
        }

        return OfSum(eastward, northward);
    }
}
