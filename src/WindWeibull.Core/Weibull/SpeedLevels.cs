using WindWeibull.Series;

namespace WindWeibull.Weibull;

/// <summary>
/// A series as a short list of speeds and each record's place in it, so that a resample is quick to count.
/// </summary>
/// <param name="Speeds">The speed of each level, rising.</param>
/// <param name="LevelOfRecord">The level of each record, in the records' order.</param>
internal sealed record SpeedLevels(double[] Speeds, int[] LevelOfRecord)
{
    // With more distinct speeds than so many, those within such a share of each other are merged.
    private const int MostExactLevels = 4096;
    private const double MergedShare = 0.005;

    /// <summary>
    /// Only the replicates' spread is used, so close unrounded speeds can share a level, at their mean.
    /// </summary>
    public static SpeedLevels Of(Tally tally, ValueColumn speeds, double calmThreshold)
    {
        double reach = tally.Length <= MostExactLevels ? 0 : MergedShare;
        List<double> levels = [];
        int[] levelOfSpeed = new int[tally.Length];
        int next = 0;
        while (next < tally.Length)
        {
            // A calm must not share a level with a speed that is not calm.
            double lowest = tally.Speeds[next];
            double highest = lowest <= calmThreshold ? lowest : lowest * (1 + reach);
            double sumAboveLowest = 0;
            double weight = 0;
            while (next < tally.Length && tally.Speeds[next] <= highest)
            {
                levelOfSpeed[next] = levels.Count;
                sumAboveLowest += tally.Weights[next] * (tally.Speeds[next] - lowest);
                weight += tally.Weights[next];
                next++;
            }

            levels.Add(lowest + (sumAboveLowest / weight));
        }

        // A code that no row of this series has is in no level.
        double LevelOf(double speed) =>
            Array.BinarySearch(tally.Speeds, speed) is >= 0 and int place ? levelOfSpeed[place] : Gap.Missing;

        double[] ofRecords = speeds.Map(LevelOf).Numbers();
        return new SpeedLevels([.. levels], Array.ConvertAll(ofRecords, level => (int)level));
    }
}
