using WindWeibull.Caveats;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Messages;
using WindWeibull.Series;

namespace WindWeibull.Formats.Checks;

/// <summary>Checks that a table's pressure is that of the air at the site.</summary>
internal static class AirCheck
{
    // Below this the station's pressure and the sea level's differ by less than the weather changes either.
    private const double HighGround = 400;
    private const double LowestSeaLevelMedian = 1003;
    private const double HighestGround = 6000;

    // From 5,500 m on a warm day to sea level at -50 degrees C.
    private const double ThinnestAir = 0.62;
    private const double DensestAir = 1.62;

    /// <summary>Takes columns that are in our units.</summary>
    public static void Check(Layout layout, Dictionary<Field, ValueColumn> columns, ImportLog log)
    {
        Field? thermometer = columns.Keys.FirstOrDefault(field => field.Quantity == Quantity.Temperature);
        foreach (Field barometer in columns.Keys.Where(field => field.Quantity == Quantity.Pressure))
        {
            double pressure = new ValueSample(columns[barometer]).Median;
            bool isVouchedFor = barometer.QuantityEvidence.Basis == Basis.Given;
            if (
                !isVouchedFor
                && layout.Elevation is > HighGround and < HighestGround
                && pressure > LowestSeaLevelMedian
            )
            {
                log.Warnings.Add(
                    ImportCaveats.PressureAtSeaLevel(
                        layout.Table.Name,
                        barometer.Name,
                        pressure,
                        layout.Elevation.Value
                    )
                );
                barometer.SetAside("it is too high for the ground's elevation, and so is reduced to sea level");
                continue;
            }

            double celsius = thermometer is null ? double.NaN : new ValueSample(columns[thermometer]).Median;
            double density = Air.Density(celsius, pressure, humidityPercent: 0);
            if (density is < ThinnestAir or > DensestAir)
            {
                Caveat caveat = ImportCaveats.UnlikelyDensity(
                    layout.Table.Name,
                    thermometer!.Name,
                    barometer.Name,
                    density
                );
                barometer.CaveatIds = log.Warn(caveat, barometer.CaveatIds);
            }
        }
    }
}
