using WindWeibull.Series;

namespace WindWeibull.Site.Cleaning;

/// <summary>
/// One sensor as the rules see it: its columns, and what the site's nearest other sensors read at the same times.
/// </summary>
/// <remarks>A missing value is NaN, for which every comparison is false. The rules rely on that.</remarks>
internal sealed class SensorWatch
{
    private const long LongestFrequentStep = 15 * TimeSpan.TicksPerMinute;

    /// <summary>Degrees C.</summary>
    private const double UsualIcingTemperature = 2;

    // A cup at rest reads its offset, which is up to 1 m/s for heated ones.
    private const double UsualRestingSpeed = 0.5;
    private const double HighestRestingSpeed = 1.2;

    /// <summary>A record may be this many steps further away than it should, and still count as near.</summary>
    private const double SlackInSteps = 1.5;

    public SensorWatch(WindSeries series, ValueColumn[] peers, AnomalySettings settings)
    {
        Columns = series.Columns;
        Settings = settings;
        Times = series.RequireTimes("looking for anomalies");
        Step = Math.Max(1, series.Period.Step);
        Peers = peers;
        RestingSpeed = RestingSpeedOf(series);
    }

    public Columns Columns { get; }

    public AnomalySettings Settings { get; }

    public TickColumn Times { get; }

    public ValueColumn Speeds => Columns.Speeds;

    /// <summary>Ticks between records.</summary>
    public long Step { get; }

    /// <summary>Whether records come so often that the wind changes little from one to the next.</summary>
    public bool IsFrequent => Step <= LongestFrequentStep;

    /// <inheritdoc cref="SiteWatch.PeersOf"/>
    public ValueColumn[] Peers { get; }

    /// <summary>How it compares with those of its peers that it is closely related to, in their order.</summary>
    public PeerRelation[] Relations =>
        field ??= [.. Peers.Select(peer => PeerRelation.Between(this, peer)).OfType<PeerRelation>()];

    /// <summary>The highest reading of a cup that stands still.</summary>
    public double RestingSpeed { get; }

    /// <summary>False where the temperature is not known.</summary>
    public bool IsCold(int row) =>
        Columns[Channel.Temperature]?[row] <= (Settings.IcingTemperature ?? UsualIcingTemperature);

    public double HoursOf(RowRun run) => run.Length * (double)Step / TimeSpan.TicksPerHour;

    /// <summary>The speed just before a row; NaN across a gap.</summary>
    public double SpeedBefore(int row) => Near(Speeds, row, distance: -1);

    /// <summary>The speed just after a row; NaN across a gap.</summary>
    public double SpeedAfter(int row) => Near(Speeds, row, distance: 1);

    /// <summary>A value some rows away, where no gap lies between; else NaN.</summary>
    public double Near(ValueColumn values, int row, int distance)
    {
        int other = row + distance;
        if (other < 0 || other >= values.Length)
        {
            return double.NaN;
        }

        long ticksApart = Math.Abs(Times[other] - Times[row]);
        bool gapLiesBetween = ticksApart > (Math.Abs(distance) + SlackInSteps) * Step;
        return gapLiesBetween ? double.NaN : values[other];
    }

    /// <summary>The runs of rows that pass a test and, where that is given, continue the row before.</summary>
    public IEnumerable<RowRun> Runs(
        Func<int, bool> passes,
        Channel channel = Channel.Speed,
        Func<int, bool>? continues = null
    )
    {
        bool ExtendsRun(int row) => row < Times.Length && passes(row) && (continues is null || continues(row));

        int first = 0;
        while (first < Times.Length)
        {
            int last = first;
            if (passes(first))
            {
                while (ExtendsRun(last + 1))
                {
                    last++;
                }

                yield return new RowRun(first, last, channel);
            }

            first = last + 1;
        }
    }

    private static double RestingSpeedOf(WindSeries series)
    {
        double lowest = series.Records == 0 ? 0 : series.Tally.Speeds[0];
        bool isHighOffset = lowest is > UsualRestingSpeed and <= HighestRestingSpeed;
        return isHighOffset ? lowest : UsualRestingSpeed;
    }
}
