using WindWeibull.Errors;

namespace WindWeibull.Series;

/// <summary>The density of air, and the power that wind carries in it.</summary>
internal static class Air
{
    /// <summary>kg/m3, at sea level and 15 degrees C.</summary>
    public const double StandardDensity = 1.225;

    // kg/m3. Any air in which a turbine stands lies between these.
    public const double LowestDensity = 0.3;
    public const double HighestDensity = 2;

    private const double HarmlessDifference = 0.03;
    public const double KelvinAtZeroCelsius = 273.15;
    private const double PascalsPerHectopascal = 100;
    public const double WattsPerKilowatt = 1000;

    // Gas constants, J/(kg K).
    private const double DryAirConstant = 287.05;
    private const double VapourConstant = 461.5;

    public static double CheckDensity(double density) =>
        Require.Between(density, LowestDensity, HighestDensity, "-AirDensity (kg/m3)");

    /// <summary>Whether the density in use is too far from the measured one for its figures to be trusted.</summary>
    public static bool Differs(double measured, double used) => Math.Abs((measured / used) - 1) > HarmlessDifference;

    /// <summary>W/m2, from the mean of the cubed speeds.</summary>
    public static double PowerDensity(double meanCube, double density) => 0.5 * density * meanCube;

    /// <summary>kWh/m2.</summary>
    public static double EnergyDensity(double powerDensity, double hours) => powerDensity * hours / WattsPerKilowatt;

    /// <summary>The formula of IEC 61400-12-1 for moist air.</summary>
    public static double Density(double celsius, double hectopascals, double humidityPercent)
    {
        double kelvin = celsius + KelvinAtZeroCelsius;
        double vapourPressure = 2.05e-5 * Math.Exp(0.0631846 * kelvin);
        double dryTerm = PascalsPerHectopascal * hectopascals / DryAirConstant;
        double vapourTerm = humidityPercent / 100 * vapourPressure * ((1 / DryAirConstant) - (1 / VapourConstant));
        return (dryTerm - vapourTerm) / kelvin;
    }

    /// <summary>
    /// A row's density; NaN without a temperature and a pressure. Air with no humidity reading counts as dry.
    /// </summary>
    public static double DensityAt(Columns columns, int row)
    {
        if (columns[Channel.Temperature] is not { } temperatures || columns[Channel.Pressure] is not { } pressures)
        {
            return double.NaN;
        }

        return Density(temperatures[row], pressures[row], HumidityAt(columns, row));
    }

    public static double HumidityAt(Columns columns, int row)
    {
        double reading = columns[Channel.Humidity]?[row] ?? double.NaN;
        return reading >= 0 ? reading : 0;
    }

    public static double? MeanDensity(WindSeries series)
    {
        Columns columns = series.Columns;
        if (columns[Channel.Temperature] is null || columns[Channel.Pressure] is null)
        {
            return null;
        }

        return series.MeanOverRecords(row => DensityAt(columns, row));
    }
}
