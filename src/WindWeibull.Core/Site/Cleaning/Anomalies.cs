using WindWeibull.Series;

namespace WindWeibull.Site.Cleaning;

/// <summary>Applies the rules to one sensor of a site. Each rule has a file of its own, with its thresholds.</summary>
internal static class Anomalies
{
    /// <summary>In order of time.</summary>
    public static List<WindAnomaly> Find(WindSeries series, SiteWatch site)
    {
        series.RequireTimes("looking for anomalies");
        SensorWatch sensor = site.Watch(series);
        List<WindAnomaly> found = [];
        foreach (AnomalyRule rule in site.Settings.Rules.Distinct())
        {
            found.AddRange(Apply(rule, series, site.Sensors, sensor));
        }

        return [.. found.OrderBy(anomaly => anomaly.Start)];
    }

    private static IEnumerable<WindAnomaly> Apply(
        AnomalyRule rule,
        WindSeries series,
        IReadOnlyList<WindSeries> site,
        SensorWatch sensor
    )
    {
        WindAnomaly ToAnomaly(RowRun run) =>
            new(series.Origin, rule, run.Channel, sensor.Times[run.First], sensor.Times[run.Last], run.Length);

        return rule switch
        {
            AnomalyRule.Range => RangeRule.Find(sensor).Select(ToAnomaly),
            AnomalyRule.Spike => SpikeRule.Find(sensor).Select(ToAnomaly),
            AnomalyRule.FlatLine => FlatLineRule.Find(sensor).Select(ToAnomaly),
            AnomalyRule.Icing => IcingRule.Find(sensor).Select(ToAnomaly),
            AnomalyRule.Disagreement => DisagreementRule.Find(sensor).Select(ToAnomaly),
            _ => GapRule.Find(series, site).Concat(GapRule.OfVane(sensor).Select(ToAnomaly)),
        };
    }
}
