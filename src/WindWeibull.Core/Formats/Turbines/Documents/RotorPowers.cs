using WindWeibull.Series;

namespace WindWeibull.Formats.Turbines.Documents;

/// <summary>A turbine's powers, as its rotor's size gives them or bears them out.</summary>
internal sealed class RotorPowers(double? diameter, TurbineSource source)
{
    /// <summary>A little over Betz's limit, which measured curves pass in light winds.</summary>
    private const double HighestCoefficient = 0.8;

    /// <summary>Every turbine's rating lies between these, in kW for each square metre that its rotor sweeps.</summary>
    private const double LowestSpecificPower = 0.05;
    private const double HighestSpecificPower = 2;

    public double? Diameter => diameter;

    private double? Area => diameter * diameter * Math.PI / 4;

    /// <summary>Whether these could be a rotor's power coefficients.</summary>
    public static bool AreCoefficients(double[] values) => values.Max() <= HighestCoefficient;

    /// <summary>A curve's powers in kW.</summary>
    public double[] Kilowatts(double[] powers, WindPowerUnit usual)
    {
        WindPowerUnit unit = source.Given.PowerUnit ?? UnitOf(powers.Max(), usual);
        return Array.ConvertAll(powers, PowerScale.Of(unit).ToKilowatts);
    }

    /// <summary>A rating in kW, where the format has it in watts.</summary>
    public double? Rating(double? watts)
    {
        if (source.Given.RatedPower is not null || watts is not { } rating)
        {
            return source.Given.RatedPower;
        }

        return PowerScale.Of(UnitOf(rating, WindPowerUnit.W)).ToKilowatts(rating);
    }

    /// <summary>kW from power coefficients: P = efficiency Cp A rho v^3 / 2.</summary>
    public double[] FromCoefficients(double[] speeds, double[] coefficients, double? efficiency, double density)
    {
        double area = Area ?? throw DocumentErrors.CoefficientsNeedRotor(source.Path);
        if (!AreCoefficients(coefficients))
        {
            throw DocumentErrors.NotAFraction(source.Path, "power coefficient", coefficients.Max());
        }

        if (efficiency is <= 0 or > 1)
        {
            throw DocumentErrors.NotAFraction(source.Path, "generator_efficiency", efficiency.Value);
        }

        double Power(double speed, double coefficient) =>
            (efficiency ?? 1)
            * coefficient
            * area
            * Air.PowerDensity(Math.Pow(speed, 3), density)
            / Air.WattsPerKilowatt;

        CurvePoints.RequirePairs(speeds, coefficients);
        return [.. speeds.Zip(coefficients, Power)];
    }

    /// <summary>
    /// The format's unit, unless only another suits the rotor: files written by hand often have kW for W.
    /// </summary>
    private WindPowerUnit UnitOf(double highest, WindPowerUnit usual)
    {
        foreach (WindPowerUnit unit in Enum.GetValues<WindPowerUnit>())
        {
            double? specificPower = PowerScale.Of(unit).ToKilowatts(highest) / Area;
            if (unit != usual && specificPower is >= LowestSpecificPower and <= HighestSpecificPower)
            {
                source.Log.Warnings.Add(TurbineFileCaveats.UnitFromRotor(source.Path, highest, usual, unit));
                return unit;
            }
        }

        return usual;
    }
}
