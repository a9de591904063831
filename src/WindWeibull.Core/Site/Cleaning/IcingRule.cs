using WindWeibull.Series;

namespace WindWeibull.Site.Cleaning;

/// <summary>
/// Flags a cup or a vane that shows no deviation within its records, near or below freezing. A short, cold calm looks
/// the same, and is spared. Ice only slows a cup, so in the cold one is also flagged for being far slower than any
/// other, however many are as slow.
/// </summary>
internal static class IcingRule
{
    /// <summary>
    /// One witness is enough here, so the shortfall must be this many times what counts as disagreement. That is about
    /// 40%, and more than a tower's shadow takes.
    /// </summary>
    private const double StrictnessOfOneWitness = 2.2;

    /// <summary>A deviation up to this counts as none: m/s for a cup, degrees for a vane.</summary>
    private const double HighestStillDeviation = 0.005;

    private const int FewestStillRecords = 3;

    // Longer than another sensor's glitch lasts.
    private const int FewestSlowRecords = 4;
    private const double ShortestSlowHours = 2;

    private const double LongestColdCalmHours = 6;

    /// <summary>A cup that reads more than this, in m/s, and more than its offset, is not in a calm.</summary>
    private const double HighestCalmSpeed = 1;

    private const int FewestVaneRecordsInWind = 6;

    public static IEnumerable<RowRun> Find(SensorWatch sensor) =>
        RowRun.Union([.. StillCup(sensor), .. SlowCup(sensor)]).Concat(IcedVane(sensor));

    public static IEnumerable<RowRun> StillCup(SensorWatch sensor)
    {
        IEnumerable<RowRun> still = ColdAndStill(sensor, Channel.Speed, Channel.Deviation);
        IEnumerable<RowRun> iced = still.Where(run => IsCupIced(sensor, run));
        return StillnessRules.WithTwitches(sensor, iced);
    }

    private static IEnumerable<RowRun> SlowCup(SensorWatch sensor)
    {
        if (sensor.Columns[Channel.Temperature] is null)
        {
            return [];
        }

        PeerRelation[] strict = Array.ConvertAll(sensor.Relations, relation =>
            relation with
            {
                Limit = StrictnessOfOneWitness * relation.Limit,
            }
        );
        bool IsSlow(int row) =>
            sensor.IsCold(row) && Array.Exists(strict, relation => relation.DepartsSomewhat(row, PeerRelation.TooLow));
        bool IsClearlySlow(int row) =>
            Array.Exists(strict, relation => relation.DepartsClearly(row, PeerRelation.TooLow));

        return sensor
            .Runs(IsSlow)
            .Where(run => run.Length >= FewestSlowRecords && sensor.HoursOf(run) >= ShortestSlowHours)
            .Where(run => PeerRelation.HasEnough(run, IsClearlySlow));
    }

    private static bool IsCupIced(SensorWatch sensor, RowRun run)
    {
        double highestCalmSpeed = Math.Max(HighestCalmSpeed, sensor.RestingSpeed);
        bool readsWind = run.Rows.Any(row => sensor.Speeds[row] > highestCalmSpeed);
        return readsWind
            || StillnessRules.IsStopped(sensor, run, LongestColdCalmHours)
            || StillnessRules.StopsAbruptly(sensor, run);
    }

    private static IEnumerable<RowRun> IcedVane(SensorWatch sensor)
    {
        IEnumerable<RowRun> still = ColdAndStill(sensor, Channel.Direction, Channel.DirectionDeviation);
        return still.Where(run => IsVaneIced(sensor, run));
    }

    private static bool IsVaneIced(SensorWatch sensor, RowRun run)
    {
        bool outlastsACalm = sensor.HoursOf(run) >= LongestColdCalmHours;
        int recordsInWind = run.Rows.Count(row => sensor.Speeds[row] > CupSpeeds.ClearWind);
        return outlastsACalm || recordsInWind >= FewestVaneRecordsInWind;
    }

    /// <summary>
    /// The runs in which a channel has no deviation in the cold. There are none where either is unknown.
    /// </summary>
    private static IEnumerable<RowRun> ColdAndStill(SensorWatch sensor, Channel channel, Channel itsDeviation)
    {
        ValueColumn? temperatures = sensor.Columns[Channel.Temperature];
        ValueColumn? deviations = sensor.Columns[itsDeviation];
        if (temperatures is null || deviations is null)
        {
            return [];
        }

        double[] speeds = sensor.Speeds;
        ValueColumn? values = sensor.Columns[channel];

        bool IsStill(int row) => deviations[row] <= HighestStillDeviation;
        bool IsMissing(int row) => double.IsNaN(speeds[row]) || (values is not null && double.IsNaN(values[row]));

        IEnumerable<RowRun> runs = sensor.Runs(row => sensor.IsCold(row) && IsStill(row) && !IsMissing(row), channel);
        return runs.Where(run => run.Length >= FewestStillRecords);
    }
}
