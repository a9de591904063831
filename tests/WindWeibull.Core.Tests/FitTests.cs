using MathNet.Numerics;
using WindWeibull.Benchmarks;
using WindWeibull.Caveats;
using WindWeibull.Energy;
using WindWeibull.Errors;
using WindWeibull.Series;
using WindWeibull.Weibull;
using static WindWeibull.Tests.Support;

namespace WindWeibull.Tests;

public class FitTests
{
    // From a separate SciPy implementation.
    [Theory]
    [InlineData("MLM", 2.3579793580597617, 7.0383432774995125, 1e-6)]
    [InlineData("EEM", 2.281625162000771, 7.003633871527785, 1e-6)]
    [InlineData("MLM3", 1.6073888661346578, 5.064362591911597, 1e-4)]
    public void Ten_values_match_the_reference(string method, double k, double c, double tolerance)
    {
        WeibullFit fit = Fit(SeriesOf(TenValues), method);
        Near(k, fit.K, tolerance);
        Near(c, fit.C, tolerance);
    }

    [Fact]
    public void A_calm_leaves_k_and_c_and_lowers_what_the_fit_predicts()
    {
        WeibullFit plain = Fit(SeriesOf(TenValues));
        WeibullFit calm = Fit(SeriesOf([0, .. TenValues]));
        Assert.Equal((plain.K, plain.C, 1.0 / 11), (calm.K, calm.C, calm.CalmFraction));
        Near(plain.PowerDensity * 10 / 11, calm.PowerDensity);
        Near(1.0 / 11, calm.Cumulative(0));
        Assert.Equal(0, calm.Quantile(0.05));
    }

    [Fact]
    public void Included_calms_reach_only_the_methods_without_logarithms()
    {
        var warnings = new CaveatLog();
        var fitter = new Fitter(SeriesOf([0, .. TenValues]), new FitSettings { IncludeCalm = true }, warnings);
        WeibullFit rayleigh = fitter.Fit(Estimators.Find("Rayleigh"));
        Near(2 * 62.2 / 11 / Math.Sqrt(Math.PI), rayleigh.C);
        Assert.Equal(0, rayleigh.CalmFraction);
        Assert.Empty(warnings.All);
        Near(1.0 / 11, fitter.Fit(Estimators.Find("MLM")).CalmFraction);
        Assert.Contains("does not apply to MLM", Assert.Single(warnings.All).Message);
    }

    [Theory]
    [InlineData(2, 7, 0, 0)]
    [InlineData(1.4, 5, 1.5, 0.2)]
    [InlineData(0.9, 4, 0.3, 0.05)]
    [InlineData(6, 9, 2, 0)]
    public void Derived_figures_are_those_of_the_distribution_with_its_location_and_calms(
        double k,
        double c,
        double location,
        double calms
    )
    {
        WeibullFit fit = Known(k, c, location, calms);

        // In t = ((v - location) / c)^k the density is exp(-t), of which nothing is left at 60.
        double SpeedAt(double t) => location + (c * Math.Pow(t, 1 / k));
        double Moment(int order) =>
            (1 - calms) * Integrate.OnClosedInterval(t => Math.Pow(SpeedAt(t), order) * Math.Exp(-t), 0, 60);

        Near(Moment(1), fit.MeanSpeed, 1e-6);
        Near(Math.Sqrt(Moment(2) - (Moment(1) * Moment(1))), fit.StandardDeviation, 1e-6);
        Near(0.5 * StandardDensity * Moment(3), fit.PowerDensity, 1e-6);

        IEnumerable<double> speeds = Enumerable.Range(1000, 40_000).Select(i => location + (i / 1000.0));
        double mostEnergetic = speeds.MaxBy(speed => Math.Pow(speed, 3) * fit.Density(speed));
        Near(mostEnergetic, fit.MaxEnergySpeed, 1e-3);
        Near(0.7, fit.Cumulative(fit.Quantile(0.7)));
    }

    [Fact]
    public void A_speed_on_an_edge_goes_to_the_upper_bin_at_any_width()
    {
        var tenths = new BinRule(0.1);
        Assert.All(Enumerable.Range(0, 750), i => Assert.Equal(i, tenths.IndexOf(i / 10.0)));
        Assert.Equal([0, 0.5, 1.5], new BinRule(1, centred: true).Count(SeriesOf(0.4, 0.5).Tally).Edges);
    }

    [Fact]
    public void Whole_number_speeds_warn_until_the_bins_are_centred()
    {
        double[] speeds = Quantiles(k: 2, c: 7, count: 500);
        WindSeries whole = SeriesOf([.. speeds.Select(speed => Math.Round(speed))]);
        WindSeries tenths = SeriesOf([.. speeds.Select(speed => Math.Round(speed, 1))]);
        var warnings = new CaveatLog();

        new BinRule(1, centred: true).CheckSpeedsOnEdges(whole, warnings);
        new BinRule().CheckSpeedsOnEdges(tenths, warnings);
        Assert.Empty(warnings.All);

        new BinRule().CheckSpeedsOnEdges(whole, warnings);
        Assert.Contains("-CenterBin", Assert.Single(warnings.All).Message);
    }

    [Fact]
    public void A_mean_and_deviation_with_calms_give_the_fit_of_their_series()
    {
        const int Hours = 8760;
        const int Records = 12;
        WindSeries series = SeriesOf([0, 0, .. TenValues]);
        var measured = new WindStatistics(series, StandardDensity);
        double deviation = measured.StandardDeviation.Value;
        var moments = new WindMoments(
            series.Origin,
            Hours,
            measured.MeanSpeed,
            deviation,
            measured.CalmFraction,
            Records
        );

        WeibullFit fromMoments = Fit(moments, "STDM");

        Near(Math.Pow(2.9750070027928786 / 6.22, -1.086), fromMoments.K);
    }

    [Fact]
    public void Fits_equal_to_solver_precision_share_a_rank()
    {
        var fitter = new Fitter(SeriesOf(TenValues), new FitSettings("All"), Ignore);
        IEnumerable<WeibullFit> fits = fitter.Methods.Select(method => fitter.Fit(method));
        ScoredFit[] scored = [.. fits.Select(fit => FitScoring.Score(fit, turbine: null))];
        FitQuality[] RankedBy(FitStatistic statistic) => [.. FitRanking.Rank(scored, statistic).Single()];

        IEnumerable<FitQuality> likelihoods = RankedBy(FitStatistic.RMSE)
            .Where(quality => quality.Method is "MLM" or "MLMIM");
        Assert.Single(likelihoods.DistinctBy(quality => quality.FitRank));

        IEnumerable<FitQuality> best = RankedBy(FitStatistic.PowerDensityError).Where(quality => quality.FitRank == 1);
        Assert.Equal(["PDM", "EEM", "WAsP"], best.Select(quality => quality.Method));

        Assert.Equal(scored.Max(one => one.Scores[FitStatistic.R]), RankedBy(FitStatistic.R)[0].R);
    }

    [Fact]
    public void Intervals_hold_the_truth_where_textbook_ones_do_not()
    {
        (double k, double c, double textbook) = IntervalTrial.Run(trials: 100, records: 6000, memorySteps: 20);
        Assert.InRange(k, 0.9, 0.99);
        Assert.InRange(c, 0.9, 0.99);
        Assert.InRange(textbook, 0, 0.5);
    }

    [Theory]
    [MemberData(nameof(EstimatorProperties.Methods), MemberType = typeof(EstimatorProperties))]
    public void One_seed_gives_one_interval_around_the_estimate(string method)
    {
        IEnumerable<double> normals = SyntheticWind.Persistent(new Random(3), memorySteps: 5).Take(1500);
        IEnumerable<double> speeds = normals.Select(normal => SyntheticWind.ToWeibull(normal, k: 2, c: 7));
        WindSeries series = SeriesOf([.. speeds.Select(speed => Math.Round(speed, 1))]);
        WeibullFit WithSeed(int seed) => Fit(series, method, new FitSettings { ConfidencePercent = 90, Seed = seed });

        WeibullFit fit = WithSeed(1);

        Assert.Equal(fit.Interval, WithSeed(1).Interval);
        Assert.NotEqual(fit.Interval, WithSeed(2).Interval);
        Assert.True(fit.KLower <= fit.K && fit.K <= fit.KUpper);
        Assert.True(fit.CLower < fit.C && fit.C < fit.CUpper);
    }

    [Fact]
    public void Too_few_records_give_no_interval()
    {
        var withInterval = new FitSettings { ConfidencePercent = 95 };
        Refused(ErrorId.TooFewRecords, () => Fit(SeriesOf(TenValues), "MLM", withInterval));
    }
}
