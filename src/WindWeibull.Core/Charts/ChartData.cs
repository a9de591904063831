using WindWeibull.Caveats;
using WindWeibull.Energy;
using WindWeibull.Errors;
using WindWeibull.Heights;
using WindWeibull.Series;
using WindWeibull.Site;
using WindWeibull.Site.Roses;
using WindWeibull.Site.Twins;
using WindWeibull.Weibull;

namespace WindWeibull.Charts;

/// <summary>
/// What was piped to a chart, and what each kind of chart needs of it, worked out by Core where it was not piped.
/// </summary>
internal sealed class ChartData(IReadOnlyList<object> inputs, ICaveatSink caveats)
{
    public WindChartKind NaturalKind => NaturalChart.Of(inputs);

    /// <summary>The inputs, with each quality standing for its fit.</summary>
    private IEnumerable<object> InputsAsFits =>
        inputs.Select(input => input is FitQuality quality ? quality.Fit : input);

    private IEnumerable<WeibullFit> Fits => InputsAsFits.OfType<WeibullFit>();

    private IEnumerable<IWindData> PipedMeasurements =>
        inputs.Where(input => input is WindSeries or WindHistogram).Cast<IWindData>();

    private IEnumerable<IWindData> FittedMeasurements => Fits.Select(fit => fit.Basis?.Data).OfType<IWindData>();

    /// <summary>Series and histograms, whether piped or behind the fits.</summary>
    private IEnumerable<IWindData> Measurements => PipedMeasurements.Concat(FittedMeasurements).Distinct();

    private IEnumerable<WindSeries> AllSeries => Measurements.OfType<WindSeries>();

    public List<WindSeries> Series() => Needed(AllSeries, "series, from Import-WindSeries");

    public List<DistributionView> Distributions()
    {
        List<WeibullFit> made = ManyFromEach(PipedMeasurements, data => FitsOf(data));
        IEnumerable<DistributionView> views = Fits.Concat(made).GroupBy(fit => fit.Origin).Select(DistributionView.Of);
        return Needed(views, "series, histograms or fits");
    }

    public List<Rose> Roses()
    {
        IEnumerable<Rose> piped = inputs.OfType<WindSector>().Select(sector => sector.Rose).Distinct();
        List<Rose> made = OneFromEach(Measurements, data => RoseOf(data, caveats));
        return Needed(piped.Concat(made), "series with directions, or the sectors from Get-WindRose");
    }

    public List<Rose> MonthlyRoses()
    {
        List<WindSeries> all = Series();
        WindSeries highest = all.MaxBy(series => series.Height)!;
        if (all.Count > 1)
        {
            caveats.Add(ChartCaveats.OneSensorDrawn(highest.Origin));
        }

        IEnumerable<WindSeries> months = Grouping.Filled(highest, WindGrouping.Month);
        return OneFromEach(months, month => RoseOf(month, new CaveatLog()));
    }

    public List<ProfileLine> Profiles(WindGrouping by, Func<ProfilePoint, double?> valueOf)
    {
        List<ProfilePoint> made = ManyFromEach(AllSeries, series => ProfileSums.PointsOf(series, by));
        IEnumerable<ProfilePoint> measured = inputs.OfType<WindStatistics>().Select(ProfilePoint.Of).Concat(made);

        // A fit with no records behind it, as from a paper's monthly table, stands for its group by itself.
        IEnumerable<ProfilePoint> fitted = Fits.Where(fit => fit.Basis?.Data is not WindSeries).Select(ProfilePoint.Of);

        IEnumerable<ProfileLine> lines = ProfileLine.Through(measured.Concat(fitted), by, valueOf);
        return Needed(
            lines,
            $"series with times (and, for turbulence, a deviation channel), or statistics or fits by {by}"
        );
    }

    public List<TurbulenceBin[]> Turbulence()
    {
        IEnumerable<TurbulenceBin[]> piped = inputs
            .OfType<TurbulenceBin>()
            .GroupBy(bin => bin.Origin)
            .Select(bins => bins.ToArray());
        List<TurbulenceBin[]> made = OneFromEach(AllSeries, series => TurbulenceBin.Of(series, caveats));
        return Needed(piped.Concat(made), "series with a deviation channel, or the bins from Measure-Turbulence");
    }

    public List<WindShear> Shears()
    {
        IEnumerable<WindShear> piped = inputs.OfType<WindShear>();
        IEnumerable<IEnumerable<WindSeries>> sites = AllSeries.GroupBy(series => (series.Origin.Source, series.Group));
        List<WindShear> made = OneFromEach(sites, site => Shear.Measure([.. site], minimumSpeed: 0, caveats));
        return Needed(piped.Concat(made), "a site's series at two heights or more, or the result of Get-WindShear");
    }

    /// <summary>Each pair of twins once, with its ratios either way.</summary>
    public List<TwinRatios[]> TwinPairs()
    {
        IEnumerable<TwinRatios> piped = inputs.OfType<SensorRatio>().Select(ratio => ratio.Ratios).Distinct();
        IEnumerable<IEnumerable<WindSeries>> sites = AllSeries.GroupBy(series => (series.Origin.Source, series.Group));
        List<TwinRatios> made = ManyFromEach(sites, site => Level.Compare([.. site]));
        IEnumerable<TwinRatios[]> pairs = piped.Concat(made).GroupBy(PairOf).Select(pair => pair.ToArray());
        return Needed(pairs, "a site's series with twin cups, or the result of Compare-WindSensor");
    }

    public List<LongTermWindSeries> LongTermSeries() =>
        Needed(
            AllSeries.OfType<LongTermWindSeries>().Where(series => series.Provenance.Pairs.Count > 0),
            "a series straight from ConvertTo-LongTermWind"
        );

    public List<FitQuality[]> Qualities()
    {
        IEnumerable<FitQuality[]> piped = inputs
            .OfType<FitQuality>()
            .GroupBy(quality => quality.Fit.Origin)
            .Select(rivals => rivals.ToArray());

        List<WeibullFit> made = ManyFromEach(PipedMeasurements, data => FitsOf(data, Estimators.AllName));
        IEnumerable<WeibullFit> unranked = inputs.OfType<WeibullFit>().Concat(made);
        IEnumerable<ScoredFit> scored = unranked.Select(fit => FitScoring.Score(fit, turbine: null));
        IEnumerable<FitQuality[]> ranked = FitRanking.Rank(scored, FitStatistic.RMSE);
        return Needed(piped.Concat(ranked), "series, or fits by several methods");
    }

    /// <summary>Where no yields were piped, those of the built-in turbines, or of the best of them.</summary>
    public List<TurbineYield> Yields(bool bestOnly)
    {
        IEnumerable<TurbineYield> piped = inputs.OfType<TurbineYield>();
        List<TurbineYield> made = ManyFromEach(InputsAsFits.OfType<IWindData>(), data => YieldsOf(data, bestOnly));
        return Needed(piped.Concat(made), "yields, from Get-TurbineYield");
    }

    /// <summary>The yields that can be compared: those of one sensor, group and method.</summary>
    public IEnumerable<TurbineYield[]> RivalYields() =>
        Yields(bestOnly: false)
            .GroupBy(yield => (yield.Figures.Origin, yield.Method))
            .Select(rivals => rivals.ToArray());

    private static List<T> Needed<T>(IEnumerable<T> found, string what)
    {
        List<T> items = [.. found];
        if (items.Count == 0)
        {
            throw ChartErrors.NothingToDraw(what);
        }

        return items;
    }

    private static (string? Site, string? Group, string Names) PairOf(TwinRatios ratios)
    {
        string?[] names = [ratios.Sensor.Sensor, ratios.Reference];
        return (ratios.Sensor.Site, ratios.Sensor.Group, string.Join('\n', names.Order(StringComparer.Ordinal)));
    }

    private static Rose RoseOf(IWindData data, ICaveatSink sink) => Rose.Of(data, rule: null, calmThreshold: 0, sink);

    private List<WeibullFit> FitsOf(IWindData data, params string[] methods)
    {
        var fitter = new Fitter(data, new FitSettings(methods), caveats);
        return OneFromEach(fitter.Methods, method => fitter.Fit(method));
    }

    private IEnumerable<TurbineYield> YieldsOf(IWindData data, bool bestOnly)
    {
        var calculator = new YieldCalculator(data, HeightLaw.Power(), new YieldSettings(), caveats);
        IEnumerable<TurbineYield> bestFirst = calculator.Compare(BuiltInTurbines.All);
        return bestOnly ? bestFirst.Take(1) : bestFirst;
    }

    private List<TResult> OneFromEach<TInput, TResult>(IEnumerable<TInput> items, Func<TInput, TResult> work) =>
        ManyFromEach<TInput, TResult>(items, item => [work(item)]);

    /// <summary>An input that cannot be drawn is left out with a warning, unless none can.</summary>
    private List<TResult> ManyFromEach<TInput, TResult>(
        IEnumerable<TInput> items,
        Func<TInput, IEnumerable<TResult>> work
    )
    {
        List<TResult> results = [];
        List<WindException> failures = [];
        foreach (TInput item in items)
        {
            try
            {
                results.AddRange(work(item));
            }
            catch (WindException failure)
            {
                failures.Add(failure);
            }
        }

        if (results.Count == 0 && failures.Count > 0)
        {
            throw failures[0];
        }

        failures.ForEach(failure => caveats.Add(ChartCaveats.LeftOut(failure)));
        return results;
    }
}
