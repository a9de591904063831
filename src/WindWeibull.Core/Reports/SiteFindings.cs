using WindWeibull.Caveats;
using WindWeibull.Energy;
using WindWeibull.Heights;
using WindWeibull.Series;
using WindWeibull.Site;
using WindWeibull.Site.Cleaning;
using WindWeibull.Site.Twins;
using WindWeibull.Weibull;

namespace WindWeibull.Reports;

/// <summary>Core's results for one site, as the cmdlets would give them. The sections only lay these out.</summary>
internal sealed class SiteFindings
{
    /// <summary>The main sensor has at least this share of the sound records of the sensor that has most.</summary>
    private const double NearlyAsSound = 0.8;

    private const int MostProfileLines = 7;

    private readonly ReportSettings settings;
    private readonly CaveatLog caveats = new();

    public SiteFindings(IReadOnlyList<WindSeries> site, ReportSettings settings)
    {
        this.settings = settings;
        Site = site;
        WindSeries[] measured = [.. site.Select(series => series.OnlyMeasured())];
        var watch = new SiteWatch(measured, new AnomalySettings());
        IEnumerable<int> withRecords = Enumerable.Range(0, site.Count).Where(index => measured[index].Records > 0);
        Sensors = [.. withRecords.Select(index => new SensorFindings(site[index], measured[index], watch, settings))];
        if (Sensors.Length == 0)
        {
            throw ReportErrors.NoRecords(site[0].Origin);
        }

        Main = ChooseMain(Sensors);
        Shear = new(MeasureShear);
        Fit = new(() => settings.Fit(Main.Series, caveats));
        var law = new Outcome<HeightLaw>(() => settings.Law ?? MeasuredLaw.Of(SoundSeries(), caveats));
        Energy = new EnergyFindings(Main.WithFilled, law, settings, caveats);
        Twins = new(() => Level.Compare(site));

        Qualities = new(RankMethods);
        Rose = new(() =>
            WindWeibull.Site.Roses.Rose.Of(Main.Series, rule: null, calmThreshold: 0, caveats).ToSectors()
        );
        Turbulence = new(() => TurbulenceBin.Of(Main.Series, caveats));

        IEnumerable<Caveat> all = caveats.All.Concat(SiteReview.CaveatsOf(this, settings));
        Caveats = [.. all.DistinctBy(caveat => caveat.Statement)];
    }

    public IReadOnlyList<WindSeries> Site { get; }

    /// <summary>Those that have records.</summary>
    public SensorFindings[] Sensors { get; }

    /// <summary>The sensor behind the headline figures.</summary>
    public SensorFindings Main { get; }

    public Outcome<WindShear> Shear { get; }

    public Outcome<WeibullFit> Fit { get; }

    public EnergyFindings Energy { get; }

    /// <summary>Best capacity factor first.</summary>
    public Outcome<TurbineYield[]> Yields => Energy.Yields;

    public Outcome<List<TwinRatios>> Twins { get; }

    /// <summary>Every method's fit, best first.</summary>
    public Outcome<FitQuality[]> Qualities { get; }

    public Outcome<WindSector[]> Rose { get; }

    public Outcome<TurbulenceBin[]> Turbulence { get; }

    /// <summary>What the cmdlets would warn of, and then what a reviewer would ask about.</summary>
    public IReadOnlyList<Caveat> Caveats { get; }

    public TurbineYield? BestYield => Yields.Value?[0];

    /// <summary>The sensors for a chart of several lines: all, or the main one where they would crowd it.</summary>
    public WindSeries[] ProfileSensors =>
        Sensors.Length <= MostProfileLines ? Array.ConvertAll(Sensors, sensor => sensor.Series) : [Main.Series];

    private WindTurbine? BestTurbine => BestYield is null ? null : Energy.BestTurbine;

    /// <summary>The highest sensor that is about as sound as the soundest; of twins, the less suspect.</summary>
    private static SensorFindings ChooseMain(SensorFindings[] sensors)
    {
        double soundest = sensors.Max(sensor => sensor.SoundRecords);
        return sensors
            .Where(sensor => sensor.SoundRecords >= NearlyAsSound * soundest)
            .OrderByDescending(sensor => sensor.Series.Height)
            .ThenBy(sensor => Math.Round(sensor.SuspectShare, 2))
            .First();
    }

    private WindShear MeasureShear() => Heights.Shear.Measure(SoundSeries(), minimumSpeed: 0, caveats);

    private WindSeries[] SoundSeries() =>
        [.. Sensors.Where(sensor => !sensor.LooksFaulty).Select(sensor => sensor.Series).DefaultIfEmpty(Main.Series)];

    /// <summary>A method that cannot fit these records has no place in the ranking.</summary>
    private FitQuality[] RankMethods()
    {
        Fitter fitter = settings.FitterOf(Main.Series, Estimators.AllName, caveats);
        List<ScoredFit> scored = [];
        foreach (Estimator method in Estimators.All)
        {
            if (new Outcome<WeibullFit>(() => fitter.Fit(method)).Value is { } fit)
            {
                scored.Add(FitScoring.Score(fit, BestTurbine));
            }
        }

        return FitRanking.Rank(scored, FitStatistic.RMSE).First();
    }
}
