using System.Runtime.CompilerServices;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Series;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>Decides which vane, thermometer, barometer and statistics serve which speed.</summary>
internal sealed class ChannelChooser(Dictionary<Field, ValueColumn> columns)
{
    /// <summary>
    /// A sensor competes by its nearness only if it has this share of the records that the fullest has.
    /// </summary>
    private const double NearlyAsFull = 0.8;

    /// <summary>A sensor of unknown height comes after all of known height.</summary>
    private const double UnknownDistance = 1000;

    private static readonly WordSet NotOfAir = Vocabulary.List("NotOfAir");
    private static readonly WordSet AtStation = Vocabulary.List("AtStation");
    private static readonly WordSet ImpliesWind = Vocabulary.List("ImpliesWind");

    private readonly List<Field> filled = [.. columns.Keys.Where(field => columns[field].Any(double.IsFinite))];

    /// <summary>The one that the user gave to this speed; else the nearest of those that ran when it did.</summary>
    public Field? Serving(Field speed, Quantity quantity)
    {
        List<Field> candidates = filled.FindAll(field =>
            field.Quantity == quantity && field.Statistic == Statistic.Mean
        );
        if (candidates.Count <= 1)
        {
            return candidates.FirstOrDefault();
        }

        List<Field> fitting = candidates.Exists(IsFirstChoice) ? candidates.FindAll(IsFirstChoice) : candidates;
        Dictionary<Field, int> concurrent = fitting.ToDictionary(
            field => field,
            field => CountConcurrent(columns[speed], columns[field])
        );
        int most = concurrent.Values.Max();
        Field nearest = fitting
            .Where(field => concurrent[field] >= NearlyAsFull * most)
            .OrderBy(field =>
                field.Height == speed.Height ? 0 : Math.Abs((field.Height - speed.Height) ?? UnknownDistance)
            )
            .ThenByDescending(field => field.QuantityEvidence.Basis)
            .ThenByDescending(field => SharedWords(field, speed))
            .ThenByDescending(IsSurelyOurs)
            .ThenBy(field => Math.Abs(field.Column - speed.Column - 0.1))
            .First();
        return Given(candidates, speed, nearest);
    }

    /// <summary>
    /// The column whose name differs from the mean's by its statistic alone; else one that suits no other better.
    /// </summary>
    public Field? StatisticOf(Field mean, Statistic statistic, Field speed)
    {
        List<Field> candidates = filled.FindAll(field =>
            field.Quantity == mean.Quantity && field.Statistic == statistic
        );
        List<Field> rivals =
        [
            .. columns.Keys.Where(field =>
                field != mean && field.Quantity == mean.Quantity && field.Statistic == Statistic.Mean
            ),
        ];
        bool SuitsNoRivalBetter(Field candidate) =>
            rivals.TrueForAll(rival =>
                !HasIdentityOf(candidate, rival)
                && (!AtOneHeight(candidate, rival) || SharedWords(candidate, rival) < SharedWords(candidate, mean))
            );

        Field? found = candidates.Find(candidate => HasIdentityOf(candidate, mean))
            ?? candidates.Find(candidate => AtOneHeight(candidate, mean) && SuitsNoRivalBetter(candidate));
        return Given(candidates, speed, found);
    }

    /// <summary>
    /// A map's unedited rows still name the series that they were found to serve, so an edited one wins.
    /// </summary>
    private static Field? Given(List<Field> candidates, Field speed, Field? found)
    {
        bool Names(Field field, string? sensor) =>
            $", {field.Sensor}, ".Contains($", {sensor}, ", StringComparison.OrdinalIgnoreCase);

        List<Field> given = candidates.FindAll(field =>
            field.Sensor is not null && (Names(field, speed.Name) || Names(field, speed.Sensor))
        );
        return given.Find(field => field != found) ?? found;
    }

    /// <summary>
    /// A sonic anemometer's or a logger's temperature may be several degrees from the air's.
    /// </summary>
    private static bool IsFirstChoice(Field field)
    {
        bool isRoughTemperature = field.Quantity == Quantity.Temperature && NotOfAir.HasAny(field.Meaning.AllWords);
        return field.IsCertain && !isRoughTemperature;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int CountConcurrent(ValueColumn speeds, ValueColumn others)
    {
        if (!others.Any(double.IsNaN))
        {
            return speeds.Count(double.IsFinite);
        }

        if (!speeds.Any(double.IsNaN))
        {
            return others.Count(double.IsFinite);
        }
        int count = 0;
        for (int row = 0; row < speeds.Length; row++)
        {
            if (!double.IsNaN(speeds[row] + others[row]))
            {
                count++;
            }
        }

        return count;
    }

    /// <summary>A "wind direction" beats a bare "direction", and a "station pressure" a bare "pressure".</summary>
    private static bool IsSurelyOurs(Field field) =>
        field.Quantity switch
        {
            Quantity.Direction => field.Meaning.Has(Sense.Wind) || ImpliesWind.HasAny(field.Meaning.AllWords),
            Quantity.Pressure => AtStation.HasAny(field.Meaning.AllWords),
            _ => false,
        };

    private static int SharedWords(Field one, Field other) => one.Identity.Intersect(other.Identity).Count();

    private static bool HasIdentityOf(Field one, Field other) => one.Identity.SequenceEqual(other.Identity);

    private static bool AtOneHeight(Field one, Field other) =>
        one.Height == other.Height || one.Height is null || other.Height is null;
}
