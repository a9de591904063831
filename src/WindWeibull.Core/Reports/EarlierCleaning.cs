using WindWeibull.Series;
using WindWeibull.Site.Twins;

namespace WindWeibull.Reports;

/// <summary>Finds what cleaning removed from each sensor before the report.</summary>
internal static class EarlierCleaning
{
    /// <summary>Cups that have since been merged are known only by their history.</summary>
    public static List<(string? Sensor, Removals Removed)> Find(IReadOnlyList<WindSeries> site) =>
        [.. site.SelectMany(RemovalsOf).Where(row => row.Removed.Total > 0)];

    private static IEnumerable<(string? Sensor, Removals Removed)> RemovalsOf(WindSeries series)
    {
        List<HistoryStep> steps = [.. series.Provenance.History.Steps];
        if (!steps.Exists(step => step.Command == SensorMerger.Command))
        {
            return [(series.Sensor, series.Ledger.Removed)];
        }

        return steps
            .Where(step => step.Removed is not null)
            .GroupBy(step => step.Sensor, step => step.Removed!)
            .Select(texts => (texts.Key, Removals.Sum(texts)));
    }
}
