using WindWeibull.Series;

namespace WindWeibull.Reports.Sections;

/// <summary>What cleaning removed from each sensor before the report, and why.</summary>
internal static class RemovedSection
{
    public static Html Of(List<(string? Sensor, Removals Removed)> rows)
    {
        HtmlTable<(string? Sensor, Removals Removed)> table = new("removed", rows);
        table.Text("Sensor", row => row.Sensor);
        foreach (
            RemovalReason reason in Enum.GetValues<RemovalReason>()
                .Where(reason => rows.Exists(row => row.Removed[reason] > 0))
        )
        {
            table.Number(AnomalySection.HeadingOf(reason.ToString()), "N0", row => row.Removed[reason]);
        }

        table.Number("All", "N0", row => row.Removed.Total);
        const string Explanation =
            "Records that cleaning removed before this report, each under one rule. "
            + "For cups that were merged, the counts are of their whole records.";
        return Html.Of($"<p>{Explanation}</p>\n{table.ToHtml()}");
    }
}
