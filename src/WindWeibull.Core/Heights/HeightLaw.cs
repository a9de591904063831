using WindWeibull.Caveats;
using WindWeibull.Errors;
using WindWeibull.Series;
using WindWeibull.Weibull;

namespace WindWeibull.Heights;

/// <summary>A way to carry speeds from one height to another.</summary>
internal abstract class HeightLaw
{
    public const double DefaultExponent = 0.14;

    public const double SteepestExponent = 1;

    /// <summary>The law in a few words, for results.</summary>
    public abstract string Name { get; }

    /// <summary>Its caveats, which whatever it moves inherits.</summary>
    public CaveatSet CaveatIds { get; private set; } = CaveatSet.None;

    public static HeightLaw Power(double exponent = DefaultExponent)
    {
        Require.Between(exponent, -SteepestExponent, SteepestExponent, "-ShearExponent");
        return new PowerLaw(exponent, "Power law");
    }

    /// <summary>A law that the user gives, which may be one that no site follows.</summary>
    public static HeightLaw Given(double? exponent, double? roughnessLength, ICaveatSink sink)
    {
        var caveats = new CaveatLog(sink);
        HeightLaw law = roughnessLength is { } length ? Logarithmic(length) : Power(exponent ?? DefaultExponent);
        if (exponent is { } alpha && !ShearChecks.IsUsual(alpha))
        {
            caveats.Add(ShearCaveats.UnusualExponent(alpha));
        }

        if (roughnessLength is < ShearChecks.ShortestUsualRoughness or > ShearChecks.LongestUsualRoughness)
        {
            caveats.Add(ShearCaveats.UnusualRoughness(roughnessLength.Value));
        }

        law.CaveatIds = caveats.Ids;
        return law;
    }

    public static HeightLaw Logarithmic(double roughnessLength) =>
        new LogLaw(Require.Positive(roughnessLength, "-RoughnessLength"));

    public static HeightLaw JustusMikhail() => new JustusMikhailLaw();

    /// <summary>The law for one change of height. A measured shear differs with where that lies on the mast.</summary>
    public virtual HeightLaw Between(double from, double to) => this;

    /// <summary>What speeds are multiplied by.</summary>
    public abstract double Factor(double from, double to);

    public virtual Distribution Move(Distribution distribution, double from, double to) =>
        distribution.Scaled(Factor(from, to));

    /// <summary>The same kind of data at another height.</summary>
    public IWindData Convert(IWindData data, double to)
    {
        double from = data.Origin.Height ?? throw HeightErrors.HeightUnknown(data.Origin);
        return Between(from, to).Convert(data, from, to);
    }

    protected static HeightLaw Measured(double exponent, CaveatSet caveats) =>
        new PowerLaw(exponent, "Measured shear") { CaveatIds = caveats };

    private IWindData Convert(IWindData data, double from, double to)
    {
        if (data is WeibullFit fit)
        {
            Distribution moved = Move(fit.Distribution, from, to);
            return fit.At(to, moved).Carrying(CaveatIds);
        }

        double factor = Factor(from, to);
        Origin origin = data.Origin with { Height = to };
        if (data is WindHistogram histogram)
        {
            return ScaleHistogram(histogram, factor, origin);
        }

        return ScaleSeries((WindSeries)data, factor, origin);
    }

    private WindHistogram ScaleHistogram(WindHistogram histogram, double factor, Origin origin)
    {
        double[] edges = Array.ConvertAll(histogram.Counts.Edges, edge => edge * factor);
        var counts = new BinCounts(edges, histogram.Counts.Weights);
        bool holdsRecords = histogram.Records is not null;
        return new WindHistogram(origin, histogram.Hours, counts, holdsRecords, histogram.Sectors)
        {
            TimeCaveats = histogram.TimeCaveats,
            CaveatIds = histogram.CaveatIds.With(CaveatIds),
        };
    }

    private WindSeries ScaleSeries(WindSeries series, double factor, Origin origin)
    {
        Columns columns = series.Columns.WithSpeedsCorrected(.., factor, offset: 0);

        string settings = HistoryStep.SettingsOf(("ToHeight", origin.Height));
        string change = Invariant($"speeds at {series.Height} m times {factor:0.######} ({Name})");
        return series.With(columns, origin).Carrying(CaveatIds).MadeBy("Convert-WindHeight", settings, change);
    }

    /// <summary>Mahmood et al. (2020), Eq. 11.</summary>
    private sealed class PowerLaw(double exponent, string source) : HeightLaw
    {
        public override string Name => Invariant($"{source} {exponent:0.###}");

        public override double Factor(double from, double to) => Math.Pow(to / from, exponent);
    }

    private sealed class LogLaw(double roughnessLength) : HeightLaw
    {
        public override string Name => Invariant($"Log law {roughnessLength} m");

        public override double Factor(double from, double to)
        {
            bool isBelowBoth = roughnessLength < Math.Min(from, to);
            if (!isBelowBoth)
            {
                throw HeightErrors.RoughnessTooLong(roughnessLength, from, to);
            }

            return Math.Log(to / roughnessLength) / Math.Log(from / roughnessLength);
        }
    }

    /// <summary>
    /// Mahmood et al. (2020), Eq. 5-7, with z1 where the print of Eq. 7 has z2, so that going up and down again returns
    /// the input.
    /// </summary>
    private sealed class JustusMikhailLaw : HeightLaw
    {
        public override string Name => "Justus-Mikhail";

        public override double Factor(double from, double to) => throw HeightErrors.JustusMikhailNeedsFit();

        public override Distribution Move(Distribution distribution, double from, double to)
        {
            double exponent = (0.37 - (0.088 * Math.Log(distribution.C))) / Damping(from);
            double factor = Math.Pow(to / from, exponent);
            double shape = distribution.K * Damping(from) / Damping(to);
            return distribution.Scaled(factor).Reshaped(shape);
        }

        private static double Damping(double height) => 1 - (0.088 * Math.Log(height / 10));
    }
}
