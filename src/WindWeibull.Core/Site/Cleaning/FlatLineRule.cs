using WindWeibull.Series;

namespace WindWeibull.Site.Cleaning;

/// <summary>
/// Flags a cup or a vane that repeats one value for longer than chance allows, and a cup that rests when there is no
/// calm. Calms and coarsely rounded speeds are spared.
/// </summary>
internal static class FlatLineRule
{
    private const double LongestCalmHours = 24;
    private const double ShortestStuckVaneHours = 6;

    /// <summary>Above this, in m/s, a sound cup varies within a record and a sound vane moves.</summary>
    private const double TurningSpeed = 1.5;

    private const int FewestRecordsWithoutDeviation = 4;
    private const int FewestRecordsOfDeadCup = 12;

    /// <summary>A vane must repeat itself for this many times the length that chance does not explain.</summary>
    private const int VaneMargin = 2;

    public static IEnumerable<RowRun> Find(SensorWatch sensor) => FlatSpeeds(sensor).Concat(FlatDirections(sensor));

    public static IEnumerable<RowRun> FlatSpeeds(SensorWatch sensor)
    {
        Repeats repeats = Repeats.In(sensor.Columns.Speeds, Channel.Speed);
        bool neverMoves = NeverMoves(sensor);
        IEnumerable<RowRun> stuck = repeats.Runs.Where(run =>
            neverMoves || IsCupStuck(sensor, run, repeats.UnlikelyLength)
        );
        return StillnessRules.WithTwitches(sensor, stuck);
    }

    /// <summary>With nothing else in its whole record, there is no sign that it ever worked.</summary>
    private static bool NeverMoves(SensorWatch sensor)
    {
        double first = Array.Find(sensor.Speeds, double.IsFinite);
        bool moves = sensor.Columns.Speeds.Any(speed => double.IsFinite(speed) && speed != first);
        return !moves && sensor.Columns.Speeds.Count(double.IsFinite) >= FewestRecordsOfDeadCup;
    }

    private static bool IsCupStuck(SensorWatch sensor, RowRun run, int unlikelyLength)
    {
        double? givenHours = sensor.Settings.FlatLineHours;
        bool isAtRest = sensor.Speeds[run.First] <= sensor.RestingSpeed;
        if (isAtRest)
        {
            double longestCalmHours = Math.Max(LongestCalmHours, givenHours ?? 0);
            return StillnessRules.IsStopped(sensor, run, longestCalmHours);
        }

        if (givenHours is not null)
        {
            return sensor.HoursOf(run) >= givenHours;
        }

        return run.Length >= unlikelyLength || ReadsWindWithoutDeviation(sensor, run);
    }

    /// <summary>Wind always varies within a record, so a shorter run is enough where it does not.</summary>
    private static bool ReadsWindWithoutDeviation(SensorWatch sensor, RowRun run)
    {
        ValueColumn? deviations = sensor.Columns[Channel.Deviation];
        if (deviations is null || run.Length < FewestRecordsWithoutDeviation)
        {
            return false;
        }

        bool readsWind = sensor.Speeds[run.First] > TurningSpeed;
        return readsWind && run.Rows.All(row => deviations[row] == 0);
    }

    private static IEnumerable<RowRun> FlatDirections(SensorWatch sensor)
    {
        if (sensor.Columns[Channel.Direction] is not { } directions)
        {
            return [];
        }

        Repeats repeats = Repeats.In(directions, Channel.Direction);
        return repeats.Runs.Where(run => IsVaneStuck(sensor, run, repeats.UnlikelyLength));
    }

    /// <summary>A vane rests in a calm, so only its records in wind count.</summary>
    private static bool IsVaneStuck(SensorWatch sensor, RowRun run, int unlikelyLength)
    {
        double shortestHours = Math.Max(ShortestStuckVaneHours, sensor.Settings.FlatLineHours ?? 0);
        if (sensor.HoursOf(run) < shortestHours)
        {
            return false;
        }

        int recordsInWind = run.Rows.Count(row => sensor.Speeds[row] > TurningSpeed);
        return recordsInWind >= VaneMargin * unlikelyLength;
    }
}
