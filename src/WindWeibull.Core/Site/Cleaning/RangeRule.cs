using WindWeibull.Series;

namespace WindWeibull.Site.Cleaning;

/// <summary>
/// Flags a speed, a deviation or a temperature beyond what the weather gives. A storm that builds up to such speeds and
/// dies down is spared, unless the user has set the limit.
/// </summary>
internal static class RangeRule
{
    // m/s.
    private const double UsualMaximumSpeed = 45;
    private const double LowestDeviation = 0;
    private const double HighestDeviation = 12;

    // Degrees C.
    private const double LowestTemperature = -60;
    private const double HighestTemperature = 55;

    /// <summary>
    /// In a storm, the record outside each end of the run has more than this share of that end's speed.
    /// </summary>
    private const double ShareBesideStorm = 0.75;

    public static IEnumerable<RowRun> Find(SensorWatch sensor) =>
        [
            .. TooFast(sensor),
            .. Outside(sensor, Channel.Deviation, LowestDeviation, HighestDeviation),
            .. Outside(sensor, Channel.Temperature, LowestTemperature, HighestTemperature),
        ];

    private static IEnumerable<RowRun> TooFast(SensorWatch sensor)
    {
        if (sensor.Settings.MaximumSpeed is { } givenMaximum)
        {
            return sensor.RunsOf(Channel.Speed, speed => speed > givenMaximum);
        }

        return sensor.RunsOf(Channel.Speed, speed => speed > UsualMaximumSpeed).Where(run => !IsStorm(sensor, run));
    }

    /// <summary>A hurricane passes the usual limit too, but it builds up and dies down.</summary>
    private static bool IsStorm(SensorWatch sensor, RowRun run)
    {
        bool buildsUp = sensor.SpeedBefore(run.First) > ShareBesideStorm * sensor.Speeds[run.First];
        bool diesDown = sensor.SpeedAfter(run.Last) > ShareBesideStorm * sensor.Speeds[run.Last];
        return buildsUp && diesDown;
    }

    private static List<RowRun> Outside(SensorWatch sensor, Channel channel, double lowest, double highest) =>
        sensor.RunsOf(channel, value => value < lowest || value > highest);
}
