using MathNet.Numerics.Distributions;
using WindWeibull.Series;

namespace WindWeibull.Benchmarks;

/// <summary>
/// One synthetic record of a mast. Speeds and deviations are for <see cref="SyntheticWind.Heights"/>.
/// </summary>
internal sealed record MastRecord(
    DateTime Time,
    double[] Speeds,
    double[] Deviations,
    double Direction,
    double Temperature,
    double Pressure
);

/// <summary>Seeded synthetic wind. It is no measurement of any place.</summary>
internal static class SyntheticWind
{
    public const int TenMinuteRowsInAYear = 52_560;

    public static readonly double[] Heights = [80, 60, 40];

    private const int ColdestDay = 15;
    private const int WarmestHour = 14;

    /// <summary>A standard normal process whose correlation falls to 1/e in a number of steps.</summary>
    public static IEnumerable<double> Persistent(Random random, double memorySteps)
    {
        double kept = Math.Exp(-1 / memorySteps);
        double fresh = Math.Sqrt(1 - (kept * kept));
        double value = Normal.Sample(random, 0, 1);
        while (true)
        {
            yield return value;
            value = (kept * value) + (fresh * Normal.Sample(random, 0, 1));
        }
    }

    /// <summary>The Weibull speed with the same probability as a standard normal value.</summary>
    public static double ToWeibull(double normal, double k, double c) =>
        c * Math.Pow(-Math.Log(Normal.CDF(0, 1, -normal)), 1 / k);

    /// <summary>
    /// A mast with seasons, a daily cycle, weather that lasts, more shear at night, and a prevailing south-westerly.
    /// </summary>
    public static IEnumerable<MastRecord> Mast(int seed, DateTime start, TimeSpan step)
    {
        var random = new Random(seed);
        IEnumerator<double> Lasting(double hours) => Persistent(random, hours / step.TotalHours).GetEnumerator();

        IEnumerator<double> wind = Lasting(hours: 26);
        IEnumerator<double> gusts = Lasting(hours: 1.5);
        IEnumerator<double> eastward = Lasting(hours: 20);
        IEnumerator<double> northward = Lasting(hours: 20);
        IEnumerator<double> warmth = Lasting(hours: 60);
        IEnumerator<double> pressure = Lasting(hours: 80);
        IEnumerator<double> shear = Lasting(hours: 3);
        for (DateTime time = start; ; time += step)
        {
            // All draw on one random stream, so another order would give other files.
            var weather = new Weather(
                Next(wind),
                Next(gusts),
                Next(eastward),
                Next(northward),
                Next(warmth),
                Next(pressure),
                Next(shear)
            );
            yield return RecordAt(time, weather, random);
        }
    }

    /// <summary>A series of 10-minute records from the start of 2023.</summary>
    public static WindSeries SeriesOf(double[] speeds, double? height = 80, long[]? times = null)
    {
        const long Step = 10 * TimeSpan.TicksPerMinute;
        long start = new DateTime(2023, 1, 1).Ticks;
        times ??= [.. speeds.Select((_, row) => start + (row * Step))];
        Origin origin = Origin.Named("Synthetic", Invariant($"Speed{height}"), height);
        return new WindSeries(origin, new Columns(times, speeds), Period.Spanning(TickColumn.Of(times), Step));
    }

    private static double Next(IEnumerator<double> endless)
    {
        endless.MoveNext();
        return endless.Current;
    }

    private static MastRecord RecordAt(DateTime time, Weather weather, Random random)
    {
        // Each runs from -1 to 1.
        double winter = Math.Cos(2 * Math.PI * (time.DayOfYear - ColdestDay) / 365.25);
        double afternoon = Math.Cos(2 * Math.PI * (time.TimeOfDay.TotalHours - WarmestHour) / 24);

        double windiness = (0.96 * weather.Wind) + (0.28 * weather.Gusts);
        double top = ToWeibull(windiness, k: 2.2, c: 7.9) * (1 + (0.14 * winter)) * (1 + (0.06 * afternoon));
        double shear = 0.18 - (0.06 * afternoon) + (0.03 * weather.Shear);
        double[] speeds = Array.ConvertAll(Heights, height => SpeedAt(height, top, shear, random));
        double[] deviations = [.. speeds.Select((speed, level) => DeviationOf(speed, level, afternoon, random))];

        double eastward = weather.Eastward + 0.75 + (0.25 * weather.Wind) + Normal.Sample(random, 0, 0.08);
        double northward = weather.Northward + 0.45;
        double direction = Directions.From(eastward, northward);

        double temperature = 9 - (8.5 * winter) + (3 * afternoon) + (3 * weather.Warmth);
        double pressure = 992 + (8 * weather.Pressure) - (3 * weather.Wind);
        return new MastRecord(time, speeds, deviations, direction, temperature, pressure);
    }

    private static double SpeedAt(double height, double topSpeed, double shear, Random random)
    {
        double onProfile = topSpeed * Math.Pow(height / Heights[0], shear);
        return Math.Abs(onProfile + Normal.Sample(random, 0, 0.05));
    }

    // Turbulence is stronger near the ground and in the afternoon.
    private static double DeviationOf(double speed, int level, double afternoon, Random random)
    {
        double intensity = 0.085 + (0.008 * level) + (0.012 * afternoon);
        double scatter = Math.Exp(Normal.Sample(random, 0, 0.2));
        return (0.22 + (speed * intensity)) * scatter;
    }

    /// <summary>One moment's weather, each part a standard normal value.</summary>
    private readonly record struct Weather(
        double Wind,
        double Gusts,
        double Eastward,
        double Northward,
        double Warmth,
        double Pressure,
        double Shear
    );
}
