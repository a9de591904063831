using WindWeibull.Caveats;
using WindWeibull.Errors;
using WindWeibull.Series;

namespace WindWeibull.Energy;

/// <summary>A turbine and its power curve.</summary>
public sealed class WindTurbine
{
    internal const string NameplateModel = "Nameplate";
    internal const string RotorModel = "Rotor";
    internal const string TableModel = "PowerCurve";
    internal const double UsualCutOut = 25;
    internal const double RotorPowerCoefficient = 0.42;

    private const ErrorId Invalid = ErrorId.InvalidTurbine;
    private const double UsualCutIn = 3;

    // A curve and a rating that differ by more than this factor are in different units.
    private const double LargestRatingRatio = 3;

    // A measured curve only creeps up to its rated power.
    private const double NearlyRated = 0.99;

    private readonly CurveTable[] tables;
    private readonly PowerCurve standardCurve;

    internal WindTurbine(TurbineSpecification given)
    {
        Name = PlainText.Clean(given.Name);
        tables = given.Tables;
        GivenCutIn = given.CutIn;
        RegulatedBy = given.Regulation;
        HubHeight = Require.Height(given.HubHeight, $"The hub height of '{Name}'");
        if (given.RotorDiameter is { } diameter)
        {
            RotorDiameter = Require.Positive(diameter, $"The rotor diameter of '{Name}'", Invalid);
        }

        CurveTable? table = TableNearest(Air.StandardDensity);
        bool mayEndEarly = given.CutOut is null && table?.EndsEarly == true;
        CaveatIds = mayEndEarly ? given.CaveatIds.With(CaveatId.CurveEndsEarly) : given.CaveatIds;
        CurveModel = ChooseModel(given, table);
        RatedPower = ChooseRatedPower(given, table);
        CutIn = CheckSpeed(given.CutIn ?? table?.StartingSpeed() ?? UsualCutIn, "cut-in");
        CutOut = CheckSpeed(given.CutOut ?? table?.Speeds[^1] ?? UsualCutOut, "cut-out");
        RatedSpeed = ChooseRatedSpeed(given, table);
        CheckOrderOfSpeeds();
        standardCurve = CurveFor(Air.StandardDensity, (int)PowerRamp.Quadratic);
    }

    /// <summary>Make and model.</summary>
    public string Name { get; }

    /// <summary>kW. For a power curve, its highest power unless given.</summary>
    public double RatedPower { get; }

    /// <summary>m.</summary>
    public double? HubHeight { get; }

    /// <summary>m.</summary>
    public double? RotorDiameter { get; }

    /// <summary>The speed at which power starts, m/s.</summary>
    public double CutIn { get; }

    /// <summary>The speed at which rated power is reached (by a power curve, to within 1%), m/s.</summary>
    public double RatedSpeed { get; }

    /// <summary>The highest speed that gives power, m/s.</summary>
    public double CutOut { get; }

    /// <summary>Nameplate, Rotor or PowerCurve.</summary>
    public string CurveModel { get; }

    /// <summary>
    /// A power curve's points as text, "density: speed=kW speed=kW ...", so that they survive a CSV or a remote
    /// session.
    /// </summary>
    public string? Curve => tables.Length == 0 ? null : CurveTable.ToText(tables);

    /// <summary>Pitch or Stall.</summary>
    public string Regulation => RegulatedBy.ToString();

    /// <summary>The ids of the doubts about its curve, which its yields inherit.</summary>
    public string Caveats => CaveatIds.ToString();

    internal TurbineRegulation RegulatedBy { get; }

    internal double? GivenCutIn { get; }

    internal CaveatSet CaveatIds { get; }

    /// <summary>kW at a speed, in air of 1.225 kg/m3. A nameplate turbine's ramp is quadratic.</summary>
    public double GetPower(double speed) => standardCurve.At(speed, standardCurve.SpeedFactor(Air.StandardDensity));

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The curve to use in air of this density; the exponent shapes a nameplate turbine's ramp. A
    /// table may be given another cut-out.</summary>
    internal PowerCurve CurveFor(double airDensity, double exponent, double? cutOut = null)
    {
        if (TableNearest(airDensity) is { } table)
        {
            return table.ToCurve(GivenCutIn, cutOut ?? CutOut, RegulatedBy);
        }

        if (CurveModel == RotorModel)
        {
            // A rotor's cube starts with a step at cut-in.
            return RampCurve((int)PowerRamp.Cubic, baseline: 0);
        }

        return RampCurve(exponent, baseline: Math.Pow(CutIn / RatedSpeed, exponent));
    }

    /// <summary>Rises as a power of the speed from cut-in to the rated speed, and is level from there.</summary>
    /// <param name="exponent">The power of the speed.</param>
    /// <param name="baseline">The value of that power at which the output is 0.</param>
    private PowerCurve RampCurve(double exponent, double baseline)
    {
        double Power(double speed)
        {
            if (speed < CutIn)
            {
                return 0;
            }

            if (speed >= RatedSpeed)
            {
                return RatedPower;
            }

            // Relative to the rated speed, so that no exponent overflows.
            double rise = Math.Pow(speed / RatedSpeed, exponent);
            return RatedPower * (rise - baseline) / (1 - baseline);
        }

        return new PowerCurve(Power, corners: [CutIn, RatedSpeed], CutOut) { Regulation = RegulatedBy };
    }

    private CurveTable? TableNearest(double airDensity)
    {
        CurveTable? nearest = null;
        foreach (CurveTable table in tables)
        {
            if (nearest is null || Math.Abs(table.Density - airDensity) < Math.Abs(nearest.Density - airDensity))
            {
                nearest = table;
            }
        }

        return nearest;
    }

    private string ChooseModel(TurbineSpecification given, CurveTable? table)
    {
        if (table is not null)
        {
            return TableModel;
        }

        if (given.RatedSpeed is not null)
        {
            return NameplateModel;
        }

        if (given.RotorDiameter is not null)
        {
            return RotorModel;
        }

        throw EnergyErrors.NoPowerCurve(Name);
    }

    private double ChooseRatedPower(TurbineSpecification given, CurveTable? table)
    {
        double rated = given.RatedPower ?? table?.HighestPower ?? throw EnergyErrors.RatedPowerRequired(Name);
        Require.Positive(rated, $"The rated power of '{Name}'", Invalid);
        if (table is null)
        {
            return rated;
        }

        double ratio = table.HighestPower / rated;
        if (ratio is > LargestRatingRatio or < 1 / LargestRatingRatio)
        {
            throw EnergyErrors.CurveFarFromRating(Name, rated, table.HighestPower);
        }

        return rated;
    }

    private double CheckSpeed(double speed, string kind) =>
        Require.Between(speed, 0, CurveTable.HighestSpeed, $"The {kind} speed of '{Name}'", Invalid);

    private double ChooseRatedSpeed(TurbineSpecification given, CurveTable? table)
    {
        if (table is not null)
        {
            double fullPower = Math.Min(RatedPower, table.HighestPower);
            return table.SpeedReaching(NearlyRated * fullPower);
        }

        return given.RatedSpeed ?? RatedSpeedOfRotor(RotorDiameter!.Value);
    }

    /// <summary>The speed at which a rotor of this size takes the rated power from standard air.</summary>
    private double RatedSpeedOfRotor(double diameter)
    {
        // The powers are at 1 m/s, and grow with the cube of the speed.
        double wattsPerSquareMetre = Air.PowerDensity(meanCube: 1, Air.StandardDensity);
        double wattsInWind = wattsPerSquareMetre * Math.PI * Math.Pow(diameter / 2, 2);
        double kilowattsTaken = wattsInWind * RotorPowerCoefficient / Air.WattsPerKilowatt;
        return Math.Cbrt(RatedPower / kilowattsTaken);
    }

    private void CheckOrderOfSpeeds()
    {
        // A table's rated speed is only read off it, and shapes nothing.
        bool rise = CurveModel == TableModel ? CutIn < CutOut : CutIn < RatedSpeed && RatedSpeed <= CutOut;
        if (!rise)
        {
            throw EnergyErrors.SpeedsOutOfOrder(Name, CutIn, RatedSpeed, CutOut);
        }
    }
}
