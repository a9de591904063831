using System.Runtime.CompilerServices;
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

    private readonly bool hasNoGap;
    private readonly ValueColumn? temperatures;

    public SensorWatch(WindSeries series, double[] speeds, double[][] peers, AnomalySettings settings)
    {
        Columns = series.Columns;
        Speeds = speeds;
        Settings = settings;
        Times = series.RequireTimes("looking for anomalies");
        Step = Math.Max(1, series.Period.Step);
        hasNoGap = Times.EvenStep == Step;
        temperatures = Columns[Channel.Temperature];
        Peers = peers;
        RestingSpeed = RestingSpeedOf(series);
    }

    public Columns Columns { get; }

    public AnomalySettings Settings { get; }

    public TickColumn Times { get; }

    /// <summary>As an array, since the rules pass over them many times.</summary>
    public double[] Speeds { get; }

    /// <summary>Ticks between records.</summary>
    public long Step { get; }

    /// <summary>Whether records come so often that the wind changes little from one to the next.</summary>
    public bool IsFrequent => Step <= LongestFrequentStep;

    /// <summary>The others' sound speeds, row for row with its own. The nearest in height comes first.</summary>
    public double[][] Peers { get; }

    /// <summary>How it compares with those of its peers that it is closely related to, in their order.</summary>
    public PeerRelation[] Relations =>
        field ??= [.. Peers.Select(peer => PeerRelation.Between(this, peer)).OfType<PeerRelation>()];

    /// <summary>The highest reading of a cup that stands still.</summary>
    public double RestingSpeed { get; }

    /// <summary>False where the temperature is not known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsCold(int row) => temperatures?[row] <= (Settings.IcingTemperature ?? UsualIcingTemperature);

    public double HoursOf(RowRun run) => run.Length * (double)Step / TimeSpan.TicksPerHour;

    /// <summary>The speed just before a row; NaN across a gap.</summary>
    public double SpeedBefore(int row) => Near(Speeds, row, distance: -1);

    /// <summary>The speed just after a row; NaN across a gap.</summary>
    public double SpeedAfter(int row) => Near(Speeds, row, distance: 1);

    /// <summary>A value some rows away, where no gap lies between; else NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Near(double[] values, int row, int distance)
    {
        int other = row + distance;
        if (other < 0 || other >= values.Length)
        {
            return double.NaN;
        }

        return hasNoGap || !GapLiesBetween(row, other) ? values[other] : double.NaN;
    }

    /// <summary>The runs of rows that pass a test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<RowRun> Runs(Func<int, bool> passes, Channel channel = Channel.Speed)
    {
        List<RowRun> runs = [];
        int rows = Speeds.Length;
        int first = 0;
        for (int row = 0; row <= rows; row++)
        {
            if (row < rows && passes(row))
            {
                continue;
            }

            if (row > first)
            {
                runs.Add(new RowRun(first, row - 1, channel));
            }

            first = row + 1;
        }

        return runs;
    }

    /// <summary>The runs of values that pass a test. Mostly none does, which the column knows at once.</summary>
    public List<RowRun> RunsOf(Channel channel, Func<double, bool> passes) =>
        Columns[channel] is { } values && values.Any(passes) ? Runs(row => passes(values[row]), channel) : [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool GapLiesBetween(int row, int other) =>
        Math.Abs(Times[other] - Times[row]) > (Math.Abs(other - row) + SlackInSteps) * Step;

    private static double RestingSpeedOf(WindSeries series)
    {
        double lowest = series.Records == 0 ? 0 : series.Tally.Speeds[0];
        bool isHighOffset = lowest is > UsualRestingSpeed and <= HighestRestingSpeed;
        return isHighOffset ? lowest : UsualRestingSpeed;
    }
}
