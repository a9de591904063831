using System.Runtime.CompilerServices;
using WindWeibull.Caveats;
using WindWeibull.Errors;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Recognition;
using WindWeibull.Series;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>A speed sensor and its channels, in the file's order of rows and with no times yet.</summary>
/// <param name="Name">The series' name.</param>
/// <param name="Height">The speed's height.</param>
/// <param name="Columns">The values.</param>
/// <param name="Fields">The table's columns that they came from.</param>
internal sealed record SensorColumns(string Name, double? Height, Columns Columns, List<Field> Fields)
{
    public CaveatSet CaveatIds => CaveatSet.Union(Fields.Select(source => source.CaveatIds));
}

/// <summary>Gives each mean speed its own statistics, and a direction, temperature, pressure and humidity.</summary>
internal sealed class SensorFinder
{
    private static readonly (Channel Channel, Quantity Quantity)[] AirChannels =
    [
        (Channel.Temperature, Quantity.Temperature),
        (Channel.Pressure, Quantity.Pressure),
        (Channel.Humidity, Quantity.Humidity),
    ];

    private static readonly WordSet AtGround = new("surface sp ps psfc");

    private readonly Dictionary<Field, ValueColumn> columns;
    private readonly Dictionary<Field, Field[]> partsOf = [];
    private readonly ChannelChooser chooser;

    /// <summary>Takes columns that are in our units.</summary>
    public SensorFinder(Dictionary<Field, ValueColumn> read)
    {
        columns = read.Where(column => column.Key.Quantity != Quantity.None).ToDictionary();
        foreach (Field east in read.Keys.Where(field => field.Quantity == Quantity.Eastward))
        {
            if (WindParts.PartnerOf(east, read.Keys) is { } north)
            {
                AddVector(east, north);
            }
        }

        chooser = new ChannelChooser(columns);
    }

    public List<SensorColumns> Sensors()
    {
        List<SensorColumns> sensors = [.. columns.Keys.Where(field => field.IsMeanSpeed).Select(Assemble)];
        IEnumerable<Field> unused = columns.Keys.Where(IsVane).Except(sensors.SelectMany(sensor => sensor.Fields));
        foreach (Field vane in unused.ToList())
        {
            HoldAsSpare(vane, sensors);
        }

        return sensors;
    }

    /// <summary>A model's surface pressure is that at the ground.</summary>
    private static double? HeightOf(Field field) =>
        field.Height ?? (field.Quantity == Quantity.Pressure && AtGround.HasAny(field.Meaning.AllWords) ? 0 : null);

    private static double SpeedOf(double eastward, double northward)
    {
        // A part that has no value passes on its reason.
        if (double.IsNaN(eastward) || double.IsNaN(northward))
        {
            return double.IsNaN(eastward) ? eastward : northward;
        }

        double speed = double.Hypot(eastward, northward);
        return speed > WindSeries.HighestSpeed ? Gap.OutOfRange : speed;
    }

    private static double DirectionOf(double eastward, double northward) =>
        double.Hypot(eastward, northward) > 0 ? Directions.From(eastward, northward) : Gap.Missing;

    /// <summary>Many stations write 0 where they report no gust, and no wind has a maximum of 0.</summary>
    private static ValueColumn WithoutZeroGusts(ValueColumn maxima, ValueColumn speeds)
    {
        if (!maxima.Any(maximum => maximum == 0) || !HasZeroGustInWind(maxima, speeds))
        {
            return maxima;
        }

        return maxima.Combine(speeds, (maximum, speed) => maximum == 0 && speed > 0 ? Gap.Missing : maximum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasZeroGustInWind(ValueColumn maxima, ValueColumn speeds)
    {
        for (int row = 0; row < maxima.Length; row++)
        {
            if (maxima[row] == 0 && speeds[row] > 0)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsVane(Field field) =>
        field is { Quantity: Quantity.Direction, Statistic: Statistic.Mean, IsCertain: true }
        && !partsOf.ContainsKey(field);

    /// <summary>It goes with the nearest sensor that holds none yet.</summary>
    private void HoldAsSpare(Field vane, List<SensorColumns> sensors)
    {
        IEnumerable<SensorColumns> free = sensors.Where(sensor => sensor.Columns.Spare is null);
        if (free.MinBy(sensor => Math.Abs((sensor.Height - vane.Height) ?? 0)) is { } nearest)
        {
            var spare = new SpareVane(PlainText.Clean(vane.Name), vane.Height, columns[vane]);
            sensors[sensors.IndexOf(nearest)] = nearest with { Columns = nearest.Columns.WithSpare(spare) };
        }
    }

    private void AddVector(Field east, Field north)
    {
        AddDerived(Quantity.Speed, east, north, SpeedOf);
        AddDerived(Quantity.Direction, east, north, DirectionOf);
    }

    /// <summary>
    /// A measured column says more than one worked out from the parts, so that is added only in want of one.
    /// </summary>
    private void AddDerived(Quantity quantity, Field east, Field north, Func<double, double, double> valueOf)
    {
        bool IsMeasured(Field field) =>
            field.Quantity == quantity
            && field.Statistic == Statistic.Mean
            && field.Height == east.Height
            && !partsOf.ContainsKey(field);

        if (columns.Any(column => IsMeasured(column.Key) && column.Value.Any(double.IsFinite)))
        {
            return;
        }

        var derived = new Field(-1 - east.Column, $"{east.Name}/{north.Name}", east.Meaning);
        derived.Is(quantity, unit: null).SetHeight(east.Height, Evidence.Format);
        derived.Sensor = quantity == Quantity.Speed ? east.Sensor : null;
        columns[derived] = columns[east].Combine(columns[north], valueOf);
        partsOf[derived] = [east, north];
    }

    private SensorColumns Assemble(Field speed)
    {
        Field? vane = chooser.Serving(speed, Quantity.Direction);
        List<(Channel Channel, Field? Field)> channels =
        [
            (Channel.Direction, vane),
            (Channel.DirectionDeviation, vane is null ? null : chooser.StatisticOf(vane, Statistic.Deviation, speed)),
            (
                Channel.Deviation,
                chooser.StatisticOf(speed, Statistic.Deviation, speed)
                    ?? chooser.StatisticOf(speed, Statistic.TurbulenceIntensity, speed)
            ),
            (
                Channel.Maximum,
                chooser.StatisticOf(speed, Statistic.Maximum, speed)
                    ?? chooser.StatisticOf(speed, Statistic.Gust, speed)
            ),
            (Channel.Minimum, chooser.StatisticOf(speed, Statistic.Minimum, speed)),
            .. AirChannels.Select(air => (air.Channel, chooser.Serving(speed, air.Quantity))),
        ];

        var found = new Columns(null, columns[speed]);
        List<Field> used = [speed];
        foreach ((Channel channel, Field? field) in channels)
        {
            if (field is not null)
            {
                ValueColumn values = ValuesOf(field, channel, columns[speed]);
                found = found.With(channel, values, PlainText.Clean(field.Name), HeightOf(field));
                used.Add(field);
            }
        }

        List<Field> inTable = [.. used.SelectMany(field => partsOf.GetValueOrDefault(field, [field])).Distinct()];
        return new SensorColumns(speed.Sensor ?? speed.Name, speed.Height, found, inTable);
    }

    private ValueColumn ValuesOf(Field field, Channel channel, ValueColumn speeds)
    {
        if (field.Statistic == Statistic.TurbulenceIntensity)
        {
            return columns[field]
                .Combine(speeds, (share, mean) => double.IsNaN(share + mean) ? Gap.Missing : share * mean);
        }

        return channel == Channel.Maximum ? WithoutZeroGusts(columns[field], speeds) : columns[field];
    }
}
