using WindWeibull.Caveats;
using WindWeibull.Series;

namespace WindWeibull.Site.Cleaning;

/// <summary>Removes faulty records, and counts them in the ledger.</summary>
internal static class Cleaner
{
    /// <summary>Removes what the rules find, and what the user excludes.</summary>
    public static WindSeries Repair(
        WindSeries series,
        SiteWatch site,
        IReadOnlyList<Exclusion> exclusions,
        ICaveatSink caveats
    )
    {
        AnomalySettings settings = site.Settings;
        series.RequireUnweighted("Repair-WindSeries").RequireTimes("cleaning");
        IEnumerable<WindAnomaly> found = settings.Rules.Count == 0 ? [] : Anomalies.Find(series, site);
        string excluded = exclusions.Count == 0 ? "" : Invariant($" -Exclude (periods: {exclusions.Count})");
        WindSeries repaired = Remove(series, Exclusion.Of(found).Concat(exclusions), $"{settings}{excluded}".Trim());
        repaired = WithSpareCleaned(repaired, settings, exclusions);

        bool lostHalfOrMore = series.Records > 0 && repaired.Records <= series.Records / 2.0;
        if (!lostHalfOrMore)
        {
            return repaired;
        }

        int removed = series.Records - repaired.Records;
        Caveat caveat = CleaningCaveats.MostRecordsRemoved(series.Origin, removed, series.Records);
        caveats.Add(caveat);
        return repaired.Carrying(caveat.Id);
    }

    /// <summary>A misspelt name in a log would otherwise leave its records in, unseen.</summary>
    public static void CheckNames(
        IReadOnlyList<WindSeries> site,
        IEnumerable<Exclusion> exclusions,
        ICaveatSink caveats
    )
    {
        List<string> unmatched = [];
        foreach (Exclusion exclusion in exclusions)
        {
            bool isLoggedForSite = exclusion.Source is null && exclusion.IsFor(site[0]);
            if (isLoggedForSite && !MatchesAnySensor(exclusion, site))
            {
                unmatched.Add(exclusion.Sensor ?? "");
            }
        }

        if (unmatched.Count > 0)
        {
            caveats.Add(CleaningCaveats.NoSuchSensor(site[0].Origin, unmatched));
        }
    }

    /// <summary>The settings are only for the history, which gains a step if anything is removed.</summary>
    public static WindSeries Remove(WindSeries series, IEnumerable<Exclusion> exclusions, string settings = "")
    {
        Columns columns = series.Columns;
        int otherValues = 0;
        List<string> counts = [];
        Removals? speeds = null;
        foreach (IGrouping<Channel, Exclusion> periods in ByChannel(series, exclusions))
        {
            Channel channel = periods.Key;
            double[] values = columns[channel]!.ToArray();
            var removed = new Removals();
            foreach (Exclusion period in periods.OrderBy(period => period.Reason))
            {
                Flag(values, period, columns, removed);
            }

            columns = columns.With(channel, values);
            otherValues += channel == Channel.Speed ? 0 : removed.Total;
            if (removed.Total > 0)
            {
                counts.Add($"{channel} removed for {removed}");
                speeds = channel == Channel.Speed ? removed : speeds;
            }
        }

        DroppedRows dropped = series.Dropped with { FlaggedValues = series.Dropped.FlaggedValues + otherValues };
        WindSeries cleaned = series.With(columns, dropped: dropped);
        return counts.Count == 0
            ? cleaned
            : cleaned.MadeBy("Repair-WindSeries", settings, string.Join("; ", counts), speeds);
    }

    /// <summary>A spare vane's faults would otherwise come in where it fills for another.</summary>
    private static WindSeries WithSpareCleaned(
        WindSeries series,
        AnomalySettings settings,
        IEnumerable<Exclusion> exclusions
    )
    {
        if (AsSpare(series) is not { } served)
        {
            return series;
        }

        IEnumerable<WindAnomaly> found =
            settings.Rules.Count == 0 ? [] : Anomalies.Find(served, new SiteWatch([served], settings));
        IEnumerable<Exclusion> logged = exclusions.Where(exclusion => exclusion.Channel is null);
        ValueColumn directions = Remove(served, Exclusion.Of(found).Concat(logged)).Columns[Channel.Direction]!;
        return series.With(series.Columns.WithSpare(series.Columns.Spare! with { Directions = directions }));
    }

    private static WindSeries? AsSpare(WindSeries series) =>
        series.Columns.Spare is { } spare ? series.With(spare.Serving(series.Columns)) : null;

    private static bool MatchesAnySensor(Exclusion exclusion, IReadOnlyList<WindSeries> site) =>
        site.Concat(site.Select(AsSpare).OfType<WindSeries>()).Any(series => exclusion.ChannelsOf(series).Any());

    /// <summary>Speeds first: a direction is counted only where its record stays.</summary>
    private static IEnumerable<IGrouping<Channel, Exclusion>> ByChannel(
        WindSeries series,
        IEnumerable<Exclusion> exclusions
    ) =>
        exclusions
            .SelectMany(exclusion => exclusion.ChannelsOf(series), (exclusion, channel) => (exclusion, channel))
            .Where(pair => series.Columns[pair.channel] is not null)
            .GroupBy(pair => pair.channel, pair => pair.exclusion.OnClockOf(series))
            .OrderBy(periods => periods.Key);

    /// <summary>Flags the values within a period, and counts those of them whose record has a speed.</summary>
    private static void Flag(double[] values, Exclusion period, Columns columns, Removals removed)
    {
        int end = columns.RowAt(period.To);
        for (int row = columns.RowAt(period.From); row < end; row++)
        {
            // A value that is already gone keeps the reason for that.
            if (double.IsNaN(values[row]))
            {
                continue;
            }

            values[row] = Gap.Flagged(period.Reason);
            if (!double.IsNaN(columns.Speeds[row]))
            {
                removed.Add(period.Reason);
            }
        }
    }
}
