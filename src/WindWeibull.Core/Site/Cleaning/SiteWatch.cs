using WindWeibull.Series;

namespace WindWeibull.Site.Cleaning;

/// <summary>A site's sensors as witnesses against each other. One that is itself at fault has no say.</summary>
internal sealed class SiteWatch(IReadOnlyList<WindSeries> site, AnomalySettings settings)
{
    private const int MostPeers = 6;

    private readonly Dictionary<WindSeries, Columns> testimonies = [];

    public IReadOnlyList<WindSeries> Sensors => site;

    public AnomalySettings Settings => settings;

    /// <summary>The others' sound speeds, row for row with this one's. The nearest in height comes first.</summary>
    public ValueColumn[] PeersOf(WindSeries series)
    {
        bool IsComparable(WindSeries other) =>
            other != series && other.Group == series.Group && other.Columns.Times is not null && other.Records > 0;

        // Wind grows with the logarithm of height. An unknown height counts as the same one.
        double DistanceInHeight(WindSeries other) => Math.Abs(Math.Log((other.Height / series.Height) ?? 1));

        IEnumerable<WindSeries> nearest = site.Where(IsComparable).OrderBy(DistanceInHeight).Take(MostPeers);
        return [.. nearest.Select(other => TestimonyOf(other).SpeedsBeside(series.Columns))];
    }

    /// <summary>Its speeds, less those that it shows to be faulty by itself.</summary>
    private Columns TestimonyOf(WindSeries series)
    {
        if (testimonies.TryGetValue(series, out Columns? known))
        {
            return known;
        }

        var alone = new SensorWatch(series, peers: [], settings);
        double[] speeds = [.. series.Columns.Speeds];
        IEnumerable<RowRun> faults =
        [
            .. RangeRule.Find(alone),
            .. FlatLineRule.FlatSpeeds(alone),
            .. IcingRule.StillCup(alone),
        ];
        foreach (RowRun run in faults.Where(run => run.Channel == Channel.Speed))
        {
            speeds.AsSpan(run.First, run.Length).Fill(Gap.Missing);
        }

        return testimonies[series] = series.Columns.With(Channel.Speed, speeds);
    }
}
