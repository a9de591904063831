using WindWeibull.Charts;
using WindWeibull.Site;
using WindWeibull.Site.Cleaning;

namespace WindWeibull.Reports.Sections;

/// <summary>The main sensor against time, and how many of each sensor's records break each rule.</summary>
internal static class AnomalySection
{
    private const string Explanation =
        "Records that are still in the data and break a rule, in any of a sensor's channels. A record may break "
        + "several. The report removes none; those removed before it count here as gaps. "
        + "A dash marks a rule that these data cannot be checked by.";

    public static Html Of(SiteFindings site, Figures figures) =>
        Html.Of(
            $"""
            {figures.DrawWide(WindChartKind.TimeSeries, site.Main.Series)}
            {(site.Main.Series.IsPredicted ? Html.Empty : CoverageSection.Of(site))}
            <p>{Explanation}</p>
            {Counts(site)}
            """
        );

    public static string HeadingOf(string rule) => rule == nameof(AnomalyRule.FlatLine) ? "Flat line" : rule;

    private static Html Counts(SiteFindings site)
    {
        HtmlTable<SensorFindings> table = new HtmlTable<SensorFindings>("anomalies", site.Sensors)
            .Text("Sensor", sensor => sensor.Series.Sensor)
            .Number("Height (m)", "0.##", sensor => sensor.Series.Height);

        // After cleaning, a column of zeros would say that there had been no such fault.
        bool wasCleaned = EarlierCleaning.Find(site.Site).Count > 0;
        bool IsShown(AnomalyRule rule) =>
            !wasCleaned || site.Sensors.Any(sensor => RecordsBreaking(rule, sensor, site) > 0);

        foreach (AnomalyRule rule in Enum.GetValues<AnomalyRule>().Where(IsShown))
        {
            table.Number(HeadingOf(rule.ToString()), "N0", sensor => RecordsBreaking(rule, sensor, site));
        }

        return table.Number("Suspect speeds", "0.0%", sensor => sensor.SuspectShare).ToHtml();
    }

    /// <summary>Null where the data give the rule nothing to judge by, which a 0 would hide.</summary>
    private static long? RecordsBreaking(AnomalyRule rule, SensorFindings sensor, SiteFindings site)
    {
        bool canBeJudged = rule switch
        {
            AnomalyRule.Disagreement => site.Sensors.Length > 1,
            AnomalyRule.Icing => StillnessRules.CanJudgeIcing(sensor.Series.Columns),
            _ => true,
        };
        if (!canBeJudged || sensor.Anomalies is null)
        {
            return null;
        }

        return sensor.Anomalies.Where(anomaly => anomaly.Broken == rule).Sum(anomaly => (long)anomaly.Records);
    }
}
