using WindWeibull.Series;

namespace WindWeibull.Energy;

/// <summary>
/// The air at a hub: a series' temperature and pressure moved there from their sensors, or the standard atmosphere's.
/// </summary>
/// <param name="series">Null where there are no records.</param>
/// <param name="hubHeight">Metres above ground; null where it is not known, and nothing is moved.</param>
/// <param name="elevation">The ground's metres above sea level, which stand in for a barometer.</param>
internal sealed class HubAir(WindSeries? series, double? hubHeight, double? elevation)
{
    // The standard atmosphere.
    private const double KelvinPerMetre = 0.0065;
    private const double SeaLevelCelsius = 15;
    private const double SeaLevelHectopascals = 1013.25;
    private const double PressureExponent = 5.256;

    private readonly ValueColumn? temperatures = Recorded(series, Channel.Temperature);
    private readonly ValueColumn? pressures = Recorded(series, Channel.Pressure);

    /// <summary>Whether the pressure is taken as at the hub, for want of the barometer's height.</summary>
    public bool AssumesBarometerAtHub => HasBarometer && series!.Columns.HeightOf(Channel.Pressure) is null;

    /// <summary>Whether each record has air of its own.</summary>
    public bool Varies => temperatures is not null;

    public bool HasBarometer => pressures is not null && temperatures is not null;

    private double? Altitude => elevation + (hubHeight ?? 0);

    /// <summary>kg/m3; null where neither the records nor an elevation give it.</summary>
    public double? MeanDensity()
    {
        if (Varies)
        {
            return series!.MeanOverRecords(DensityAt);
        }

        if (Altitude is not { } metres)
        {
            return null;
        }

        double celsius = SeaLevelCelsius - (KelvinPerMetre * metres);
        return Air.Density(celsius, StandardPressure(metres), humidityPercent: 0);
    }

    /// <summary>NaN where the row lacks what it takes.</summary>
    public double DensityAt(int row)
    {
        double celsius = temperatures![row] - (KelvinPerMetre * RiseFrom(Channel.Temperature));
        double hectopascals = HasBarometer
            ? MovedPressure(pressures![row], celsius)
            : StandardPressure(Altitude ?? double.NaN);
        return Air.Density(celsius, hectopascals, Air.HumidityAt(series!.Columns, row));
    }

    private static ValueColumn? Recorded(WindSeries? series, Channel channel) =>
        series?.Columns[channel] is { } values && values.Any(double.IsFinite) ? values : null;

    private static double StandardPressure(double altitude)
    {
        double cooling = KelvinPerMetre * altitude / (SeaLevelCelsius + Air.KelvinAtZeroCelsius);
        return SeaLevelHectopascals * Math.Pow(1 - cooling, PressureExponent);
    }

    /// <summary>Hydrostatically, through air that cools with height at the standard rate.</summary>
    private double MovedPressure(double hectopascals, double celsiusAtHub)
    {
        double rise = RiseFrom(Channel.Pressure);
        if (rise == 0)
        {
            return hectopascals;
        }

        double kelvinAtHub = celsiusAtHub + Air.KelvinAtZeroCelsius;
        double kelvinAtBarometer = kelvinAtHub + (KelvinPerMetre * rise);
        return hectopascals * Math.Pow(kelvinAtHub / kelvinAtBarometer, PressureExponent);
    }

    private double RiseFrom(Channel channel) => (hubHeight - series!.Columns.HeightOf(channel)) ?? 0;
}
