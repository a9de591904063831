using WindWeibull.Caveats;

namespace WindWeibull.Series.Joining;

/// <summary>Tells of the sensors that have come, gone or fallen silent in what was added to a stored site.</summary>
internal static class SensorChanges
{
    /// <param name="before">The site as it was stored.</param>
    /// <param name="after">The same sensors in the same order, and then the new ones.</param>
    /// <param name="caveats">Takes what there is to tell.</param>
    public static void Tell(List<WindSeries> before, List<WindSeries> after, ICaveatSink caveats)
    {
        if (before.Count == 0)
        {
            return;
        }

        List<WindSeries> silent = Silent(before, after);
        foreach (WindSeries added in after.Skip(before.Count))
        {
            WindSeries? former = silent.Find(other => MayBeOne(other.Origin, added.Origin));
            if (former is null)
            {
                caveats.Add(JoinCaveats.SensorAdded(added.Origin));
                continue;
            }

            silent.Remove(former);
            caveats.Add(JoinCaveats.SensorMayBeRenamed(former.Origin, added.Origin));
        }

        silent.ForEach(series => caveats.Add(JoinCaveats.SensorSilent(series)));
    }

    private static bool MayBeOne(Origin one, Origin other) => one.Height == other.Height || one.Sensor == other.Sensor;

    /// <summary>
    /// Those with no record in the time by which the site has grown. One that was already absent has been told of.
    /// </summary>
    private static List<WindSeries> Silent(List<WindSeries> before, List<WindSeries> after)
    {
        long oldEnd = before.Max(LastRow);
        if (after.Max(LastRow) <= oldEnd)
        {
            return [];
        }

        bool IsSilent(WindSeries series) => LastRow(series) >= oldEnd && (series.End?.Ticks ?? 0) <= oldEnd;

        return [.. after.Take(before.Count).Where(IsSilent)];
    }

    private static long LastRow(WindSeries series) => series.Columns.Times?.Last ?? 0;
}
