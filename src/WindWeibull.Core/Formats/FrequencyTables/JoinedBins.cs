using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.SmallTables;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.FrequencyTables;

/// <summary>
/// Edges in m/s with no gaps, and the bin that each row fills. A small gap, as in 0-0.9, 1-1.9, belongs to the bin
/// below; a wide one is a bin that was left out as empty.
/// </summary>
internal sealed record JoinedBins(double[] Edges, int[] BinOfRow)
{
    /// <summary>Edges that differ by less than this are one edge.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>A gap is small below this share of its bin's width: just under 1, to allow for rounding.</summary>
    private const double SmallGapShare = 0.99;

    public int Count => Edges.Length - 1;

    public static JoinedBins Of(TableRow[] rows, BinLimits[] bins, Unit unit, string file, ImportLog log)
    {
        int[] risingRows = [.. Enumerable.Range(0, rows.Length).OrderBy(row => bins[row].Lower)];
        BinLimits[] rising = Array.ConvertAll(risingRows, row => bins[row]);
        int[] binOfRow = new int[rows.Length];
        List<double> edges = [rising[0].Lower];
        for (int i = 0; i < rising.Length; i++)
        {
            double lower = rising[i].Lower;
            bool isLast = i == rising.Length - 1;
            double upper = isLast ? LastUpperEdge(rising, edges, file, log) : UpperEdge(rising[i], rising[i + 1].Lower);

            bool hasWidth = upper > lower;
            bool overlaps = lower < edges[^1] - Tolerance;
            bool isWindSpeed = unit.Convert(upper) < BinLimits.ImpossibleSpeed;
            if (!hasWidth || overlaps || !isWindSpeed)
            {
                throw FrequencyErrors.ImpossibleBin(file, rows[risingRows[i]]);
            }

            bool followsEmptyBin = lower > edges[^1] + Tolerance;
            if (followsEmptyBin)
            {
                edges.Add(lower);
            }

            edges.Add(upper);
            binOfRow[risingRows[i]] = edges.Count - 2;
        }

        return new JoinedBins([.. edges.Select(unit.Convert)], binOfRow);
    }

    private static double UpperEdge(BinLimits bin, double nextLower)
    {
        bool reachesNext = double.IsNaN(bin.Upper) || IsSmallGap(nextLower - bin.Upper, bin);
        return reachesNext ? nextLower : bin.Upper;
    }

    private static double LastUpperEdge(BinLimits[] rising, List<double> edges, string file, ImportLog log)
    {
        BinLimits last = rising[^1];
        if (rising.Length == 1)
        {
            return last.Upper;
        }

        if (double.IsNaN(last.Upper))
        {
            double widthBefore = edges[^1] - edges[^2];
            last = last with { Upper = last.Lower + widthBefore };
            log.Warnings.Add(FrequencyCaveats.LastEdgeAssumed(file, last.Upper));
        }

        // After small gaps, the last bin ends as far past its label as the one before did.
        double gapBefore = last.Lower - rising[^2].Upper;
        return IsSmallGap(gapBefore, last) ? last.Upper + gapBefore : last.Upper;
    }

    private static bool IsSmallGap(double gap, BinLimits bin) =>
        gap > 0 && gap < SmallGapShare * (bin.Upper - bin.Lower);
}
