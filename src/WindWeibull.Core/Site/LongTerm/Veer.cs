using WindWeibull.Series;

namespace WindWeibull.Site.LongTerm;

/// <summary>How far the site's wind is turned from the reference's, which differs with where it comes from.</summary>
internal static class Veer
{
    private const int FewestPairsInSector = 30;

    private static readonly SectorRule Sectors = new();

    /// <summary>
    /// The site's direction at each of the reference's times; the reference's own where the site has none.
    /// </summary>
    public static ValueColumn? Predict(Overlap overlap)
    {
        if (overlap.ReferenceOnGrid[Channel.Direction] is not { } reference)
        {
            return null;
        }

        double[] turns = new double[reference.Length];
        Array.ForEach(overlap.Rows, row => turns[row] = overlap.SiteDirectionAt(row) - reference[row]);
        int[] pairs = Array.FindAll(overlap.Rows, row => !double.IsNaN(turns[row]));

        // In a light wind the vanes say little.
        double MeanTurn(IEnumerable<int> rows) => Directions.Mean(row => turns[row], rows, overlap.SiteSpeedAt);

        double usual = MeanTurn(pairs);
        if (double.IsNaN(usual))
        {
            return reference;
        }

        ILookup<int, int> bySector = pairs.ToLookup(row => Sectors.IndexOf(reference[row]));
        double TurnOf(int sector) =>
            bySector[sector].Count() >= FewestPairsInSector && MeanTurn(bySector[sector]) is >= 0 and var own
                ? own
                : usual;

        double[] ofSector = [.. Enumerable.Range(0, Sectors.Count).Select(TurnOf)];
        double Turned(double direction) => SectorRule.Normalise(direction + ofSector[Sectors.IndexOf(direction)]);

        return reference.Map(direction => double.IsNaN(direction) ? direction : Turned(direction));
    }
}
