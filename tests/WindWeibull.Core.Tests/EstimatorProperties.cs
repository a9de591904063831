using CsCheck;
using WindWeibull.Errors;
using WindWeibull.Series;
using WindWeibull.Weibull;
using static WindWeibull.Tests.Support;

namespace WindWeibull.Tests;

public class EstimatorProperties
{
    private static readonly Gen<double[]> Records = Gen.Select(
            Gen.Int[12, 40],
            Gen.Int[40, 100],
            Gen.Int[80, 600],
            Gen.Int
        )
        .Select(LoggedSpeeds);

    private static readonly ErrorId[] RefusalsToFit =
    [
        ErrorId.AllCalm,
        ErrorId.OneDistinctSpeed,
        ErrorId.TooFewBins,
        ErrorId.NotConverged,
    ];

    public static TheoryData<string> Methods => [.. Estimators.All.Select(method => method.Name)];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Scaling_speeds_and_bins_scales_c_and_leaves_k(string method)
    {
        Gen<(double[] Speeds, int FactorTenths)> cases = Records.Select(Gen.Int[3, 20]);
        cases.Check(15, each =>
        {
            double factor = each.FactorTenths / 10.0;
            WindSeries scaledSeries = SeriesOf([.. each.Speeds.Select(speed => speed * factor)]);

            WeibullFit plain = Fit(SeriesOf(each.Speeds), method);
            WeibullFit scaled = Fit(scaledSeries, method, new FitSettings { Bins = new BinRule(factor) });

            Near(plain.K, scaled.K, 1e-7);
            Near(plain.C * factor, scaled.C, 1e-7);
        });
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Order_does_not_matter(string method)
    {
        Records.Check(10, speeds =>
        {
            WeibullFit asDrawn = Fit(SeriesOf(speeds), method);
            WeibullFit sorted = Fit(SeriesOf([.. speeds.OrderDescending()]), method);
            Assert.Equal(asDrawn.Distribution, sorted.Distribution);
        });
    }

    [Theory]
    [InlineData("MLM")]
    [InlineData("MLMIM")]
    [InlineData("MLM3")]
    [InlineData("MMLM")]
    [InlineData("MOMExact")]
    [InlineData("PDM")]
    [InlineData("EEM")]
    [InlineData("WAsP")]
    [InlineData("GM")]
    [InlineData("LSM")]
    [InlineData("Hazard")]
    [InlineData("EnergyDistance")]
    public void Consistent_estimators_recover_known_k_from_1_to_8(string method)
    {
        double[] shapes = [1, 1.5, 2, 3, 5, 8];
        var fineBins = new FitSettings { Bins = new BinRule(0.1) };
        foreach (double k in shapes)
        {
            WindSeries series = SeriesOf(Quantiles(k, c: 6, count: 20_000));
            WeibullFit fit = Fit(series, method, fineBins);
            Near(k, fit.K, 0.01);
            Near(6, fit.C, 0.01);
        }
    }

    [Theory]
    [InlineData("EEM")]
    [InlineData("PDM")]
    [InlineData("WAsP")]
    public void Keeps_the_measured_power_density(string method)
    {
        Records.Check(30, speeds =>
        {
            double measured = 0.5 * StandardDensity * speeds.Average(speed => speed * speed * speed);
            Near(measured, Fit(SeriesOf(speeds), method).PowerDensity);
        });
    }

    [Fact]
    public void Any_few_speeds_give_a_finite_fit_or_a_catalogued_error()
    {
        Gen<double> awkward = Gen.OneOf(0.0, 1e-6, 0.1, 0.5, 1, 1.0001, 5, 5.1, 30, 75);
        Gen<double[]> fewSpeeds = awkward.Array[1, 6];
        fewSpeeds.Check(300, speeds =>
        {
            foreach (Estimator method in Estimators.All)
            {
                AssertFiniteOrRefused(speeds, method.Name);
            }
        });
    }

    [Fact]
    public void Hashing_tallies_as_sorting_does()
    {
        Gen<double> speedOrGap = Gen.Int[0, 9000]
            .Select(hundredths => hundredths % 50 == 0 ? double.NaN : hundredths / 100.0);
        Gen<double[]> records = speedOrGap.Array[0, 30_000];
        records.Check(20, speeds =>
        {
            Tally plain = Tallying.BySorting(ValueColumn.Of(speeds));
            Tally fast = Tallying.ByCodes(ValueColumn.Of(speeds));
            Assert.Equal(plain.Speeds, fast.Speeds);
            Assert.Equal(plain.Weights, fast.Weights);
        });
    }

    [Fact]
    public void Condensing_unrounded_speeds_changes_no_likelihood_fit()
    {
        const double CalmThreshold = 0.3;
        Gen<(int KTenths, int Seed)> cases = Gen.Select(Gen.Int[8, 80], Gen.Int);
        cases.Check(6, each =>
        {
            double[] speeds = [.. Draw(each.KTenths, c: 5, each.Seed).Take(100_000)];
            Assert.Null(Tallying.ByCodes(ValueColumn.Of(speeds)));

            Tally plain = Tallying.BySorting(ValueColumn.Of(speeds)).Above(CalmThreshold);
            Tally fast = Tallying.ByCondensing(ValueColumn.Of(speeds), CalmThreshold);
            Near(plain.MeanCube, fast.MeanCube, 1e-12);
            Near(LikelihoodEstimators.Solve(plain).K, LikelihoodEstimators.Solve(fast).K, 1e-10);
            Near(LikelihoodEstimators.Solve(plain).C, LikelihoodEstimators.Solve(fast).C, 1e-10);
        });
    }

    /// <summary>Random Weibull speeds, without end.</summary>
    private static IEnumerable<double> Draw(int kTenths, double c, int seed)
    {
        var random = new Random(seed);
        while (true)
        {
            yield return c * Math.Pow(-Math.Log(1 - random.NextDouble()), 10.0 / kTenths);
        }
    }

    private static double[] LoggedSpeeds(int kTenths, int cTenths, int count, int seed)
    {
        // Even when doubled, it is a speed that the module accepts.
        const double Highest = 36;
        IEnumerable<double> speeds = Draw(kTenths, cTenths / 10.0, seed).Take(count);
        return [.. speeds.Select(speed => Math.Min(Highest, Math.Round(speed, 1)))];
    }

    private static void AssertFiniteOrRefused(double[] speeds, string method)
    {
        try
        {
            WeibullFit fit = Fit(SeriesOf(speeds), method);
            double[] figures =
            [
                fit.K,
                fit.C,
                fit.MeanSpeed,
                fit.StandardDeviation,
                fit.PowerDensity,
                fit.MaxEnergySpeed,
                fit.MostProbableSpeed,
            ];
            Assert.All(figures, figure => Assert.True(double.IsFinite(figure), method));
        }
        catch (WindException failure)
        {
            Assert.Contains(failure.Id, RefusalsToFit);
        }
    }
}
