using WindWeibull.Series;

namespace WindWeibull.Site.Cleaning;

/// <summary>
/// What <see cref="FlatLineRule"/> and <see cref="IcingRule"/> share: telling a cup that has stopped from a calm.
/// </summary>
internal static class StillnessRules
{
    /// <summary>Wind above this, in m/s, does not drop to a calm and come back from one record to the next.</summary>
    private const double GoodWind = 3.5;

    private const int FewestRecordsInAStop = 3;

    /// <summary>
    /// Where records are many hours apart, a few calm ones do not show that the time between was calm.
    /// </summary>
    private const int FewestRecordsInALongStop = 8;

    private const int PeersToAsk = 2;

    private const double ShortestHoursWithTwitches = 6;

    /// <summary>How far a twitch lifts the reading above the cup's offset, m/s.</summary>
    private const double LargestTwitch = 0.6;

    /// <summary>Whether the channels that <see cref="IcingRule"/> needs are there.</summary>
    public static bool CanJudgeIcing(Columns columns)
    {
        bool hasTemperature = columns[Channel.Temperature] is not null;
        bool hasDeviation = columns[Channel.Deviation] is not null || columns[Channel.DirectionDeviation] is not null;
        return hasTemperature && hasDeviation;
    }

    /// <summary>
    /// A cup at rest is at fault if it rests longer than calms last, or while the others turn. With no others, if it
    /// stops and starts in a good wind.
    /// </summary>
    public static bool IsStopped(SensorWatch sensor, RowRun run, double longestCalmHours)
    {
        if (run.Length < FewestRecordsInAStop)
        {
            return false;
        }

        bool outlastsACalm = sensor.HoursOf(run) >= longestCalmHours && run.Length >= FewestRecordsInALongStop;
        if (outlastsACalm)
        {
            return true;
        }

        return sensor.Peers.Length > 0 ? AnotherCupTurns(sensor, run) : StopsAbruptly(sensor, run);
    }

    /// <summary>Whether the records just before and after a run average a good wind.</summary>
    public static bool StopsAbruptly(SensorWatch sensor, RowRun run)
    {
        double windAround = (sensor.SpeedBefore(run.First) + sensor.SpeedAfter(run.Last)) / 2;
        return sensor.IsFrequent && windAround > GoodWind;
    }

    /// <summary>
    /// A cup that has stood for hours twitches before and after, a little above its offset, and is no more to be
    /// trusted then. Each such run is widened to take that in, and runs that become the same are given once.
    /// </summary>
    public static IEnumerable<RowRun> WithTwitches(SensorWatch sensor, IEnumerable<RowRun> runs) =>
        runs.Select(run => Widen(sensor, run)).Distinct();

    private static RowRun Widen(SensorWatch sensor, RowRun run)
    {
        double barelyTurning = sensor.RestingSpeed + LargestTwitch;
        bool isBrief = sensor.HoursOf(run) < ShortestHoursWithTwitches;
        bool readsWind = sensor.Speeds[run.First] > barelyTurning;
        if (isBrief || readsWind)
        {
            return run;
        }

        int first = run.First;
        while (sensor.SpeedBefore(first) <= barelyTurning)
        {
            first--;
        }

        int last = run.Last;
        while (sensor.SpeedAfter(last) <= barelyTurning)
        {
            last++;
        }

        return new RowRun(first, last);
    }

    private static bool AnotherCupTurns(SensorWatch sensor, RowRun run) =>
        sensor
            .Peers.Select(peer => MeanDuring(run, peer))
            .Where(double.IsFinite)
            .Take(PeersToAsk)
            .Any(mean => mean > CupSpeeds.ClearWind);

    /// <summary>NaN where there are no sound speeds.</summary>
    private static double MeanDuring(RowRun run, double[] speeds)
    {
        IEnumerable<double> known = run.Rows.Select(row => speeds[row]).Where(double.IsFinite);
        return known.DefaultIfEmpty(double.NaN).Average();
    }
}
