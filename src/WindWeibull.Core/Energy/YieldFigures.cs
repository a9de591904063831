using WindWeibull.Caveats;
using WindWeibull.Series;
using WindWeibull.Weibull;

namespace WindWeibull.Energy;

/// <summary>The figures from which all others of a <see cref="TurbineYield"/> follow.</summary>
internal sealed record YieldFigures(Origin Origin, string Turbine, string CurveModel, double RatedPower, double Hours)
{
    /// <summary>The Method of a yield that comes straight from a series.</summary>
    public const string RecordsMethod = "Series";

    public string? Method { get; init; }

    public bool IsFromRecords => Method == RecordsMethod;

    public double? HubHeight { get; init; }

    public double HubSpeed { get; init; }

    /// <summary>The fit at hub height; null for a yield from records.</summary>
    public Distribution? AtHub { get; init; }

    public string Extrapolation { get; init; } = "None";

    public double AirDensity { get; init; } = Air.StandardDensity;

    /// <summary>One turbine's mean power before losses, kW.</summary>
    public double GrossPower { get; init; }

    /// <summary>The same from the records behind a fit; null where there are none.</summary>
    public double? PowerOfRecords { get; init; }

    public double? YieldError => PowerOfRecords > 0 ? 100 * ((GrossPower / PowerOfRecords) - 1) : null;

    public double Efficiency { get; init; } = 1;

    public double? UncertaintyPercent { get; init; }

    /// <summary>Null without a budget.</summary>
    public double? Sensitivity { get; init; }

    public int TurbineCount { get; init; } = 1;

    public CaveatSet CaveatIds { get; init; } = CaveatSet.None;

    /// <summary>
    /// What a chart draws: the turbine's power, and the share of time below a speed at the hub. They do not survive
    /// serialisation.
    /// </summary>
    public (Func<double, double> Power, Func<double, double> Cumulative)? Curves { get; init; }
}
