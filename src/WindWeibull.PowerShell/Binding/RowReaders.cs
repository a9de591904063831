using WindWeibull.Energy;
using WindWeibull.Errors;
using WindWeibull.Formats.SmallTables;
using WindWeibull.Series;
using WindWeibull.Weibull;

namespace WindWeibull.PowerShell.Binding;

/// <summary>Makes our objects again from rows. Each gives null where the row is of another kind.</summary>
internal static class RowReaders
{
    /// <summary>Over 1, since a curve may rise above its rated power; but low enough to refuse a percentage.</summary>
    private const double HighestCapacityFactor = 2;

    private static readonly string[] ShapeNames = ["K", "WeibullK", "Shape", "ShapeK", "ShapeParameter", "ShapeFactor"];
    private static readonly string[] ScaleNames =
    [
        "C",
        "WeibullC",
        "Scale",
        "ScaleC",
        "ScaleParameter",
        "ScaleFactor",
        "A",
        "WeibullA",
    ];
    private static readonly string[] MeanNames =
    [
        "MeanSpeed",
        "Mean",
        "MeanWS",
        "MeanWindSpeed",
        "Average",
        "AverageSpeed",
        "Vm",
        "U",
        "V",
    ];
    private static readonly string[] DeviationNames = ["StandardDeviation", "SD", "Std", "StdDev", "Sigma", "\u03C3"];

    private static readonly string[] OnlyInYields = ["HubHeight", "Extrapolation", "CurveModel", "AnnualEnergy"];
    private static readonly string[] BesideTurbineInYields = ["Sensor", "CapacityFactor", "GrossEnergy", "P50"];
    private static readonly string[] OnlyInQualities = ["FitRank", "RMSE", "RSquared"];

    /// <param name="row">The cells.</param>
    /// <param name="isFromYield">Whether PowerShell still knows it for a part of a yield.</param>
    public static WeibullFit? TryFit(NamedRow row, bool isFromYield)
    {
        if (!row.HasAny(ShapeNames) || !row.HasAny(ScaleNames))
        {
            return null;
        }

        // A yield's k and c are at its hub. Taken for those of its Height, they would be sheared a second time.
        bool isYield = isFromYield || HasColumnsOfYield(row);
        bool isAtHub = row.Text("Height") is null || row.Metres("Height") == row.Metres("HubHeight");
        if (row.Has("HubSpeed") || (isYield && !isAtHub))
        {
            throw InputErrors.YieldForFit();
        }

        string? sector = row.Text("Sector");
        Distribution distribution = DistributionOf(row, isSector: sector is not null);
        FitInterval? interval = IntervalOf(row, distribution);
        Origin origin = sector is null ? row.Origin : row.Origin.InGroup(sector);
        WeibullFit fit = WeibullFit.Known(
            origin,
            distribution,
            row.Hours,
            row.Number("AirDensity") ?? Air.StandardDensity,
            MethodOf(row),
            row.Records,
            interval
        );
        return fit.Carrying(row.CaveatIds);
    }

    public static WindMoments? TryMoments(NamedRow row)
    {
        bool isFit = row.Has("Method", "K", "C");
        if (!row.HasAny(MeanNames) || !row.HasAny(DeviationNames) || isFit)
        {
            return null;
        }

        var moments = new WindMoments(
            row.Origin,
            row.Hours,
            row.RequiredSpeed(MeanNames),
            row.RequiredSpeed(DeviationNames),
            row.Fraction("CalmFraction") ?? 0,
            row.Records
        );
        return moments with { CaveatIds = row.CaveatIds };
    }

    public static TurbineYield? TryYield(NamedRow row)
    {
        if (!row.Has("Turbine", "CapacityFactor", "RatedPower", "HubSpeed"))
        {
            return null;
        }

        double rated = Require.Positive(row.Large("RatedPower") ?? 0, "RatedPower");
        string turbine = PlainText.Clean(row.Text("Turbine") ?? "");
        string curveModel = row.Text("CurveModel") ?? "";
        var figures = new YieldFigures(row.Origin, turbine, curveModel, rated, row.Hours)
        {
            Method = MethodOf(row),
            CaveatIds = row.CaveatIds,
            HubHeight = row.Number("HubHeight"),
            HubSpeed = row.Required("HubSpeed"),
            GrossPower = CapacityFactorOf(row) * rated,
            TurbineCount = (int)(row.Number("TurbineCount") ?? 1),
        };
        return new TurbineYield(figures);
    }

    /// <summary>A turbine alone is no sign, since a paper's table gives one beside the k and c at a height.</summary>
    private static bool HasColumnsOfYield(NamedRow row)
    {
        bool namesTurbine = row.Text("Turbine") is not null && !row.HasAny(OnlyInQualities);
        return row.HasAny(OnlyInYields) || (namesTurbine && row.HasAny(BesideTurbineInYields));
    }

    private static Distribution DistributionOf(NamedRow row, bool isSector)
    {
        double k = row.Required(ShapeNames);
        double c = row.RequiredSpeed(ScaleNames);
        double location = row.Speed("Location") ?? 0;

        // A rose's calms are those of all directions, and in no sector.
        double? calmFraction = isSector ? null : row.Fraction("CalmFraction");
        return new Distribution(k, c, location, calmFraction ?? 0) { Mixture = MixtureOf(row) };
    }

    /// <summary>Other tables have a K1 or a C1 too, so only Share1 makes a row a mixture.</summary>
    private static Mixture? MixtureOf(NamedRow row)
    {
        if (row.Number("Share1") is not { } share)
        {
            return null;
        }

        var first = new Distribution(row.Required("K1"), row.RequiredSpeed("C1"));
        var second = new Distribution(row.Required("K2"), row.RequiredSpeed("C2"));
        return new Mixture(share, first, second);
    }

    /// <summary>An interval is kept as the factors by which its upper bounds exceed k and c.</summary>
    private static FitInterval? IntervalOf(NamedRow row, Distribution distribution)
    {
        double? kFactor = row.Number("KUpper") / distribution.K;
        double? cFactor = row.Number("CUpper") / distribution.C;
        return kFactor >= 1 && cFactor >= 1 ? new FitInterval(kFactor.Value, cFactor.Value) : null;
    }

    private static string? MethodOf(NamedRow row) => row.Text("Method") is { } method ? PlainText.Clean(method) : null;

    private static double CapacityFactorOf(NamedRow row) =>
        Require.Between(row.Required("CapacityFactor"), 0, HighestCapacityFactor, "CapacityFactor");
}
