using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Series;

namespace WindWeibull.Formats.Checks;

/// <summary>A column's values that are unreadable or out of range: how many, and the row of the first.</summary>
internal readonly record struct Faults(int Count, int FirstRow)
{
    public static Faults In(ValueColumn values)
    {
        int count = values.Count(IsFault);
        return new Faults(count, count == 0 ? 0 : values.FirstRowWith(IsFault));
    }

    private static bool IsFault(double value) => Gap.Is(value, Gap.Unreadable) || Gap.Is(value, Gap.OutOfRange);
}

/// <summary>Brings a column into our units, and marks what cannot be a reading.</summary>
internal static class ValueConverter
{
    // The highest gust ever measured at a station is 113 m/s. A deviation of 25 m/s would need one beyond that.
    private const double HighestGust = 115;
    private const double HighestDeviation = 25;

    /// <summary>A deviation over a speed is large in a near calm, but not this large.</summary>
    private const double HighestIntensity = 9;

    private const double HighestFractionMedian = 1.5;
    private const double FullTurn = 360;
    private const double HalfTurn = 180;

    /// <summary>A highest value of nines is a code where it stands this far above the next.</summary>
    private const double CodeAboveNext = 1.5;

    private static readonly double[] Nines = [99, 99.9, 99.99, 999, 999.9, 999.99, 9999, 9999.9];

    public static ValueColumn Convert(ValueColumn values, Field field, ValueSample sample)
    {
        Unit unit = field.Unit ?? Units.MetresPerSecond;
        if (field.HoldsSpeeds && !(field.IsMeanSpeed && unit.IsOurs))
        {
            values = MarkNines(values, unit);
        }

        return (field.Quantity, field.Statistic) switch
        {
            (Quantity.Speed, Statistic.Mean) => Apply(values, unit, 0, WindSeries.HighestSpeed),
            (Quantity.Speed, Statistic.Deviation) => Apply(values, unit, 0, HighestDeviation),
            (Quantity.Speed, Statistic.TurbulenceIntensity) => Apply(
                values,
                UnitOfIntensity(field, sample),
                0,
                HighestIntensity
            ),
            (Quantity.Speed, _) => Apply(values, unit, 0, HighestGust),
            (Quantity.Direction, Statistic.Mean) => ConvertDirections(values, unit, sample),
            (Quantity.Direction, _) => Apply(values, unit, 0, FullTurn),
            (Quantity.Temperature, _) => Apply(values, unit, -90, 65),
            (Quantity.Pressure, _) => Apply(values, unit, 300, 1100),
            (Quantity.Humidity, _) => Apply(values, unit, 0, 110),
            _ => Apply(values, unit, -WindSeries.HighestSpeed, WindSeries.HighestSpeed),
        };
    }

    private static Unit UnitOfIntensity(Field field, ValueSample sample)
    {
        bool isPercent = field.Unit is null ? sample.Median > HighestFractionMedian : field.Unit != Units.Fraction;
        return new Unit("", Quantity.None, Per: isPercent ? 100 : 1);
    }

    /// <summary>Some sonic anemometers count from -180.</summary>
    private static ValueColumn ConvertDirections(ValueColumn values, Unit unit, ValueSample sample)
    {
        // Pi is written as 3.1416, which is a hair over half a turn.
        double slack = unit.Name.StartsWith(Units.Radians.Name, StringComparison.Ordinal) ? 0.3 : 0;
        double low = unit.Convert(sample.Quantile(0.1));
        bool isSigned = low < 0 && low >= -HalfTurn - slack && unit.Convert(sample.Highest) <= HalfTurn + slack;
        ValueColumn degrees = Apply(values, unit, isSigned ? -HalfTurn - slack : 0, FullTurn + slack);
        double turn = unit.IsTowards ? HalfTurn : 0;
        double Turned(double direction)
        {
            bool needsTurning = direction < 0 || direction > FullTurn || (unit.IsTowards && !double.IsNaN(direction));
            return needsTurning ? SectorRule.Normalise(direction + turn) : direction;
        }

        return degrees.Map(Turned);
    }

    /// <summary>A code such as 99.9 would pass for a gust, or in km/h for a storm. It is put out of range.</summary>
    private static ValueColumn MarkNines(ValueColumn values, Unit unit)
    {
        double highest = 0;
        double next = 0;
        double limit = HighestGust / unit.Convert(1);
        void Rank(double value, int rows)
        {
            if (value > highest && value <= limit)
            {
                next = highest;
                highest = value;
            }
            else if (value > next && value < highest)
            {
                next = value;
            }
        }

        values.Visit(Rank);
        bool isCode = next > 0 && highest > CodeAboveNext * next && Nines.Contains(highest);
        return isCode ? values.Map(value => value == highest ? Gap.OutOfRange : value) : values;
    }

    private static ValueColumn Apply(ValueColumn values, Unit unit, double lowest, double highest)
    {
        bool converts = !unit.IsOurs;
        double Converted(double written)
        {
            // A gap keeps its reason.
            if (double.IsNaN(written))
            {
                return written;
            }

            double value = converts ? unit.Convert(written) : written;
            return value >= lowest && value <= highest ? value : Gap.OutOfRange;
        }

        return values.Map(Converted);
    }
}
