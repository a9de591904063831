using WindWeibull.Series;

namespace WindWeibull.Site.Cleaning;

/// <summary>A site's sensors as witnesses against each other. One that is itself at fault has no say.</summary>
internal sealed class SiteWatch(IReadOnlyList<WindSeries> site, AnomalySettings settings)
{
    private const int MostPeers = 6;

    private readonly Dictionary<WindSeries, double[]> speeds = [];
    private readonly Dictionary<WindSeries, double[]> testimonies = [];

    public IReadOnlyList<WindSeries> Sensors => site;

    public AnomalySettings Settings => settings;

    public SensorWatch Watch(WindSeries series) => new(series, SpeedsOf(series), PeersOf(series), settings);

    private static double[] Remembered(Dictionary<WindSeries, double[]> known, WindSeries series, Func<double[]> make)
    {
        if (!known.TryGetValue(series, out double[]? values))
        {
            values = make();
            known[series] = values;
        }

        return values;
    }

    private double[][] PeersOf(WindSeries series)
    {
        bool IsComparable(WindSeries other) =>
            other != series && other.Group == series.Group && other.Columns.Times is not null && other.Records > 0;

        // Wind grows with the logarithm of height. An unknown height counts as the same one.
        double DistanceInHeight(WindSeries other) => Math.Abs(Math.Log((other.Height / series.Height) ?? 1));

        IEnumerable<WindSeries> nearest = site.Where(IsComparable).OrderBy(DistanceInHeight).Take(MostPeers);
        return [.. nearest.Select(other => TestimonyBeside(series, other))];
    }

    private double[] SpeedsOf(WindSeries series) => Remembered(speeds, series, series.Columns.Speeds.ToArray);

    private double[] TestimonyBeside(WindSeries series, WindSeries witness)
    {
        double[] sound = Remembered(testimonies, witness, () => TestimonyOf(witness));
        bool sharesRows = witness.Columns.Times!.HasSameTimesAs(series.Columns.Times);
        return sharesRows ? sound : witness.Columns.With(Channel.Speed, sound).SpeedsBeside(series.Columns).ToArray();
    }

    /// <summary>Its speeds, less those that it shows to be faulty by itself.</summary>
    private double[] TestimonyOf(WindSeries series)
    {
        var alone = new SensorWatch(series, SpeedsOf(series), peers: [], settings);
        List<RowRun> faults =
        [
            .. RangeRule.Find(alone),
            .. FlatLineRule.FlatSpeeds(alone),
            .. IcingRule.StillCup(alone),
        ];
        faults.RemoveAll(run => run.Channel != Channel.Speed);
        double[] sound = faults.Count == 0 ? alone.Speeds : [.. alone.Speeds];
        faults.ForEach(run => sound.AsSpan(run.First, run.Length).Fill(Gap.Missing));
        return sound;
    }
}
