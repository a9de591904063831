using WindWeibull.Weibull;

namespace WindWeibull.Energy;

/// <summary>Holds a fit against its records, also in what a turbine makes of each.</summary>
internal static class FitScoring
{
    /// <summary>A fit's statistics, with the error in a turbine's mean power where one is given.</summary>
    public static ScoredFit Score(WeibullFit fit, WindTurbine? turbine)
    {
        FitBasis basis = fit.RequireBasis("Measuring a fit's quality");
        double? error = turbine is null ? null : PowerErrorPercent(basis, turbine, fit.AirDensity);
        return new ScoredFit(fit, new FitScores(basis, error), turbine?.Name);
    }

    /// <summary>Null where the measured speeds give no power.</summary>
    private static double? PowerErrorPercent(FitBasis basis, WindTurbine turbine, double airDensity)
    {
        PowerCurve curve = turbine.CurveFor(airDensity, (int)PowerRamp.Quadratic);
        var ofRecords = new HubWind(basis.Data, Lift: speed => speed, Fit: null, airDensity, Air: null);
        double measured = ofRecords.MeanPower(curve);
        double fitted = (ofRecords with { Fit = basis.Distribution }).MeanPower(curve);
        return measured > 0 ? 100 * ((fitted / measured) - 1) : null;
    }
}
