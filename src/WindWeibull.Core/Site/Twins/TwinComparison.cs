using MathNet.Numerics.Statistics;
using WindWeibull.Series;

namespace WindWeibull.Site.Twins;

/// <summary>Finds where a cup stands in its mast's shadow, from its ratio to a twin and from its boom.</summary>
internal static class TwinComparison
{
    /// <summary>Degrees to either side of the direction opposite the boom.</summary>
    private const double BehindMast = 30;

    // A dip starts where a sector with so many records is this much below the usual, and so many standard errors.
    private const int FewestRecords = 10;
    private const double ClearDip = 0.03;
    private const double StandardErrors = 4;

    // It goes on for up to so many sectors each way, while they are this much below.
    private const int WidestEdge = 3;
    private const double SlightDip = 0.01;

    /// <summary>Times the median deviation over the root of the count, it gives a median's standard error.</summary>
    private const double ErrorOfMedian = 1.86;

    /// <summary>Takes measured speeds and directions on the same rows.</summary>
    public static TwinRatios Compare(
        Origin sensor,
        ValueColumn speeds,
        string? reference,
        ValueColumn others,
        ValueColumn directions
    )
    {
        SectorRule rule = TwinRatios.Rule;
        List<double>[] ratios = [.. Enumerable.Range(0, rule.Count).Select(_ => new List<double>())];
        for (int row = 0; row < speeds.Length; row++)
        {
            // The mean of the two decides, so that neither's noise chooses the records.
            bool isSteady = speeds[row] + others[row] >= 2 * CupSpeeds.SteadyWind && speeds[row] > 0 && others[row] > 0;
            if (isSteady && !double.IsNaN(directions[row]))
            {
                ratios[rule.IndexOf(directions[row])].Add(speeds[row] / others[row]);
            }
        }

        double[] medians = Array.ConvertAll(ratios, sector => sector.Median());
        double usual = UsualOf(ratios, medians);
        bool[] dips = FindDips(ratios, Array.ConvertAll(medians, median => 1 - (median / usual)));
        TwinSector SectorAt(int sector) =>
            new(
                ratios[sector].Count,
                double.IsNaN(medians[sector]) ? null : medians[sector],
                dips[sector],
                IsBehindMast(sensor, rule.Centre(sector))
            );

        return new TwinRatios(sensor, reference, usual, [.. Enumerable.Range(0, rule.Count).Select(SectorAt)]);
    }

    public static bool IsBehindMast(Origin sensor, double direction) =>
        sensor.BoomDirection is { } boom
        && Math.Abs(Directions.Turn(from: boom + (SectorRule.FullCircle / 2), direction)) <= BehindMast;

    /// <summary>Each sector counts once, since the prevailing wind may be the shaded one.</summary>
    private static double UsualOf(List<double>[] ratios, double[] medians)
    {
        double[] full = [.. medians.Where((_, sector) => ratios[sector].Count >= FewestRecords)];
        return (full.Length > 0 ? full : Array.FindAll(medians, double.IsFinite)).Median();
    }

    /// <summary>A depth is NaN where the sector has no records.</summary>
    private static bool[] FindDips(List<double>[] ratios, double[] depths)
    {
        bool[] dips = new bool[depths.Length];
        foreach (
            int sector in Enumerable.Range(0, depths.Length).Where(sector => IsClearDip(ratios[sector], depths[sector]))
        )
        {
            dips[sector] = true;
            Widen(dips, depths, sector, side: -1);
            Widen(dips, depths, sector, side: 1);
        }

        return dips;
    }

    private static bool IsClearDip(List<double> ratios, double depth)
    {
        if (ratios.Count < FewestRecords || !(depth > ClearDip))
        {
            return false;
        }

        double median = ratios.Median();
        double scatter = ratios.Select(ratio => Math.Abs((ratio / median) - 1)).Median();
        return depth > StandardErrors * ErrorOfMedian * scatter / Math.Sqrt(ratios.Count);
    }

    /// <summary>An empty sector, as between directions that are rounded to tens, does not end a dip.</summary>
    private static void Widen(bool[] dips, double[] depths, int from, int side)
    {
        for (int step = 1; step <= WidestEdge; step++)
        {
            int sector = (from + (side * step) + dips.Length) % dips.Length;
            if (depths[sector] <= SlightDip)
            {
                return;
            }

            dips[sector] |= !double.IsNaN(depths[sector]);
        }
    }
}
