using System.Globalization;
using System.Text;
using WindWeibull.Benchmarks;
using WindWeibull.Caveats;
using WindWeibull.Energy;
using WindWeibull.Errors;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.SeriesImport;
using WindWeibull.Formats.Settings;
using WindWeibull.Heights;
using WindWeibull.Series;
using WindWeibull.Weibull;

namespace WindWeibull.Tests;

internal static class Support
{
    /// <summary>Of the standard atmosphere at sea level, in kg/m3.</summary>
    public const double StandardDensity = 1.225;

    public static readonly double[] TenValues = [2.1, 3.4, 4.2, 4.9, 5.5, 6.1, 6.8, 7.7, 9.2, 12.3];

    public static readonly string Root = FindRoot(AppContext.BaseDirectory);

    public static string Fixture(string name) => Path.Join(Root, "tests", "Fixtures", name);

    public static ICaveatSink Ignore => new CaveatLog();

    public static WindSeries SeriesOf(params double[] speeds) => SyntheticWind.SeriesOf(speeds);

    public static WindSeries Hourly(DateTime start, IEnumerable<double> speeds)
    {
        double[] values = [.. speeds];
        long[] times = [.. values.Select((_, hour) => start.AddHours(hour).Ticks)];
        Origin origin = Origin.Named("Hourly", "Speed", height: 10);
        return new WindSeries(
            origin,
            new Columns(times, values),
            Period.Spanning(TickColumn.Of(times), TimeSpan.TicksPerHour)
        );
    }

    public static WindSeries With(this WindSeries series, Channel channel, params double[] values) =>
        series.With(series.Columns.With(channel, values));

    public static WeibullFit Fit(IWindData data, string method = "MLM", FitSettings settings = null) =>
        new Fitter(data, settings ?? new FitSettings(), Ignore).Fit(Estimators.Find(method));

    /// <summary>A given distribution at 80 m, standing for a year.</summary>
    public static WeibullFit Known(double k, double c, double location = 0, double calms = 0)
    {
        Origin origin = Origin.Named("Known", sensor: null, height: 80);
        return WeibullFit.Known(origin, new Distribution(k, c, location, calms), hours: 8760, StandardDensity);
    }

    public static TurbineYield YieldOf(IWindData data, WindTurbine turbine, YieldSettings settings = null)
    {
        var calculator = new YieldCalculator(data, HeightLaw.Power(), settings ?? new YieldSettings(), Ignore);
        return calculator.Compare([turbine]).Single();
    }

    /// <summary>Speeds at evenly spaced probabilities: a sample with no sampling error.</summary>
    public static double[] Quantiles(double k, double c, int count)
    {
        IEnumerable<double> probabilities = Enumerable.Range(0, count).Select(i => (i + 0.5) / count);
        return [.. probabilities.Select(probability => c * Math.Pow(-Math.Log(1 - probability), 1 / k))];
    }

    public static void Near(double expected, double? actual, double relative = 1e-9)
    {
        // An expected 0 would otherwise allow no error at all.
        const double SmallestScale = 1e-6;
        double error = Math.Abs(expected - (actual ?? double.NaN));
        double allowed = relative * Math.Max(Math.Abs(expected), SmallestScale);
        Assert.True(error <= allowed, $"Expected {expected:R}, but got {actual:R}.");
    }

    public static WindException Refused(ErrorId id, Action work)
    {
        WindException failure = Assert.Throws<WindException>(work);
        Assert.True(failure.Id == id, $"Expected {id}, but got {failure.Id}: {failure.Message}");
        return failure;
    }

    public static T InFile<T>(byte[] content, Func<string, T> read, string extension = ".csv")
    {
        string path = Path.Join(Path.GetTempPath(), Path.GetRandomFileName() + extension);
        File.WriteAllBytes(path, content);
        try
        {
            return read(path);
        }
        finally
        {
            File.Delete(path);
        }
    }

    public static T InFile<T>(string text, Func<string, T> read) => InFile(Encoding.UTF8.GetBytes(text), read);

    /// <summary>A text of these lines, each with its line end.</summary>
    public static string Lines(params IEnumerable<string> lines) => string.Concat(lines.Select(line => line + "\n"));

    public static void InEachCulture(Action check)
    {
        string[] cultures = ["en-US", "de-DE", "tr-TR", "ar-SA"];
        Assert.All(cultures, name =>
        {
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(name);
            check();
        });
    }

    /// <summary>Imports a file, and throws its first failure.</summary>
    public static List<WindSeries> Import(string path, ImportSettings settings = null, ImportLog log = null)
    {
        log ??= new ImportLog();
        List<WindSeries> series = new SeriesImporter(settings ?? new ImportSettings(), log).Import(path);
        ThrowFirstFailure(log);
        return series;
    }

    public static List<WindSeries> Read(string text, ImportSettings settings = null, ImportLog log = null) =>
        InFile(text, path => Import(path, settings, log));

    public static void ThrowFirstFailure(ImportLog log)
    {
        if (log.Failures.Count > 0)
        {
            throw log.Failures[0].Failure;
        }
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Join(folder, "WindWeibull.psd1")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
