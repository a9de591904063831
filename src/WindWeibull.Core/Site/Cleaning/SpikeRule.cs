using System.Buffers;
using System.Runtime.CompilerServices;

namespace WindWeibull.Site.Cleaning;

/// <summary>
/// Flags a speed far from the median of the seven records around it, by the measure of how much this series usually
/// changes. What looks like weather is spared, unless the user has set the threshold.
/// </summary>
internal static class SpikeRule
{
    /// <summary>The median takes in this many records on each side, so a longer run moves it and is no spike.</summary>
    private const int Reach = 3;

    // The threshold is so many m/s or so many usual changes between records, whichever is more.
    private const double LowestThreshold = 5;
    private const double UsualChangesInThreshold = 8;
    private const double UpperQuartileOverMean = 1.4;

    /// <summary>A strong wind swings by up to this share of its speed.</summary>
    private const double StormSwingShare = 0.35;

    // In thresholds: how far a real squall stands out in infrequent reports, and where other sensors show it too.
    private const double LargestSquallInOneReport = 1.5;
    private const double LargestSquallInSeveralReports = 3;
    private const double LargestSharedSquall = 3;

    // Shares of the peak's excess: what weather shows in the records beside the run, and on another sensor.
    private const double LeastShoulderShare = 0.3;
    private const double LeastPeerShare = 0.5;

    private const int PeersToAsk = 3;

    private const int Earlier = -1;
    private const int Later = 1;

    public static IEnumerable<RowRun> Find(SensorWatch sensor)
    {
        if (sensor.Settings.SpikeSpeed is { } givenThreshold)
        {
            return StandingOut(sensor, givenThreshold);
        }

        double threshold = Math.Max(LowestThreshold, UsualChangesInThreshold * UsualChange(sensor));
        return StandingOut(sensor, threshold).Where(run => !IsWeather(sensor, run, threshold));
    }

    /// <summary>The mean of the changes would grow with the spikes themselves; the upper quartile does not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double UsualChange(SensorWatch sensor)
    {
        double[] speeds = sensor.Speeds;
        double[] changes = ArrayPool<double>.Shared.Rent(speeds.Length);
        int count = 0;
        for (int row = 0; row < speeds.Length; row++)
        {
            changes[count] = Math.Abs(sensor.Near(speeds, row, distance: 1) - speeds[row]);
            count += double.IsFinite(changes[count]) ? 1 : 0;
        }

        double upperQuartile = OrderStatistics.UpperQuartile(changes.AsSpan(0, count));
        ArrayPool<double>.Shared.Return(changes);
        return upperQuartile / UpperQuartileOverMean;
    }

    private static List<RowRun> StandingOut(SensorWatch sensor, double threshold)
    {
        double[] speeds = sensor.Speeds;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        bool StandsOut(int row) =>
            IsFarFromAnyAround(speeds, row, threshold) && Math.Abs(Excess(sensor, speeds, row)) > threshold;

        return sensor.Runs(StandsOut);
    }

    /// <summary>The median is one of the speeds around, so this quick test spares most rows the sorting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsFarFromAnyAround(double[] speeds, int row, double threshold)
    {
        foreach (double other in speeds.AsSpan(Math.Max(0, row - Reach)..Math.Min(speeds.Length, row + Reach + 1)))
        {
            if (Math.Abs(other - speeds[row]) > threshold)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// A speed less the median around it: negative for a dip, and NaN where most of those are missing.
    /// </summary>
    private static double Excess(SensorWatch sensor, double[] speeds, int row)
    {
        Span<double> around = stackalloc double[(2 * Reach) + 1];
        int count = 0;
        for (int distance = -Reach; distance <= Reach; distance++)
        {
            double speed = sensor.Near(speeds, row, distance);
            if (!double.IsNaN(speed))
            {
                around[count] = speed;
                count++;
            }
        }

        if (count <= Reach)
        {
            return double.NaN;
        }

        around[..count].Sort();
        double median = around[count / 2];
        return speeds[row] - median;
    }

    /// <summary>A run is judged by its peak, the record that stands out most.</summary>
    private static bool IsWeather(SensorWatch sensor, RowRun run, double threshold)
    {
        int peak = run.Rows.MaxBy(row => Math.Abs(Excess(sensor, sensor.Speeds, row)));
        double excess = Excess(sensor, sensor.Speeds, peak);
        return IsSwingOfStorm(sensor.Speeds[peak], excess)
            || IsCaughtByInfrequentReport(sensor, run, excess, threshold)
            || BuildsUpAndDiesDown(sensor, run, excess)
            || ShowsOnAnotherSensor(sensor, peak, excess, threshold);
    }

    private static bool IsSwingOfStorm(double peakSpeed, double excess)
    {
        double windAround = peakSpeed - excess;
        return Math.Abs(excess) < StormSwingShare * windAround;
    }

    /// <summary>An hourly report can catch a moderate squall, or a lull of any depth: its excess is negative.</summary>
    private static bool IsCaughtByInfrequentReport(SensorWatch sensor, RowRun run, double excess, double threshold)
    {
        double largestSquall = run.Length > 1 ? LargestSquallInSeveralReports : LargestSquallInOneReport;
        return !sensor.IsFrequent && excess < largestSquall * threshold;
    }

    private static bool BuildsUpAndDiesDown(SensorWatch sensor, RowRun run, double excess)
    {
        bool buildsUp = Shoulder(sensor, run.First, Earlier) / excess > LeastShoulderShare;
        bool diesDown = Shoulder(sensor, run.Last, Later) / excess > LeastShoulderShare;
        return buildsUp && diesDown;
    }

    /// <summary>
    /// How far the wind had come before a run, or still was after it, against a few records further out.
    /// </summary>
    private static double Shoulder(SensorWatch sensor, int endOfRun, int side)
    {
        double beside = sensor.Near(sensor.Speeds, endOfRun, side);
        double furtherOut = sensor.Near(sensor.Speeds, endOfRun, side * (Reach + 1));
        return beside - furtherOut;
    }

    private static bool ShowsOnAnotherSensor(SensorWatch sensor, int peak, double excess, double threshold)
    {
        bool SharesPeak(double[] peer) => Excess(sensor, peer, peak) / excess > LeastPeerShare;

        bool couldBeSquall = Math.Abs(excess) < LargestSharedSquall * threshold;
        return couldBeSquall && sensor.Peers.Take(PeersToAsk).Any(SharesPeak);
    }
}
