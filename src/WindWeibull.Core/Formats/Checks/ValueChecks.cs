using WindWeibull.Caveats;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.Shapes;
using WindWeibull.Series;

namespace WindWeibull.Formats.Checks;

/// <summary>
/// Holds a table's reading against its values: settles their units, converts them, and marks their faults.
/// </summary>
internal static class ValueChecks
{
    /// <summary>Replaces each column by its converted one, and gives the faults of those that have any.</summary>
    public static List<(Field Field, Faults Faults)> Run(
        ColumnPlan plan,
        Dictionary<Field, ValueColumn> columns,
        ImportLog log
    )
    {
        Dictionary<Field, ValueSample> samples = columns.ToDictionary(
            column => column.Key,
            column => new ValueSample(column.Value)
        );
        SpeedChecks.FindParts(plan, samples, log);
        SettleUnits(plan, samples, log);

        List<(Field, Faults)> faulty = [];
        foreach (Field field in samples.Keys.Where(field => field.Quantity != Quantity.None))
        {
            ValueColumn values = ValueConverter.Convert(columns[field], field, samples[field]);
            columns[field] = values;
            Faults faults = Faults.In(values);
            if (IsGuessedChannel(field) && faults.Count > 0 && faults.Count > values.Count(double.IsFinite))
            {
                field.SetAside("its name only hints at a quantity, and its values do not suit that");
            }
            else if (faults.Count > 0)
            {
                field.CaveatIds = field.CaveatIds.With(CaveatId.ValuesLeftOut);
                faulty.Add((field, faults));
            }
        }

        AirCheck.Check(plan.Layout, columns, log);
        SpeedChecks.FindGusts(plan, columns, log);
        CheckNumbersInNames(plan, log);
        return faulty;
    }

    private static bool IsGustWithNoUnit(Field field) =>
        field is { Quantity: Quantity.Speed, Statistic: Statistic.Gust or Statistic.Maximum, Unit: null };

    private static bool IsGuessedChannel(Field field) => !field.IsCertain && !field.IsMeanSpeed && !field.IsComponent;

    /// <summary>The air's units come first, since they are evidence on the speed's.</summary>
    private static void SettleUnits(ColumnPlan plan, Dictionary<Field, ValueSample> samples, ImportLog log)
    {
        foreach ((Field field, ValueSample values) in samples)
        {
            if (field.Quantity is Quantity.Temperature or Quantity.Pressure or Quantity.Humidity)
            {
                AirUnits.Settle(field, values, plan.File, log);
            }
            else if (field.Quantity == Quantity.Direction)
            {
                DirectionUnits.Settle(field, values, plan.File, log);
            }
        }

        var speedUnits = new SpeedUnits(plan, log);
        List<Field> means = [.. samples.Keys.Where(field => field.IsMeanSpeed || field.IsComponent)];
        ValueSample? gusts = samples.FirstOrDefault(column => IsGustWithNoUnit(column.Key)).Value;
        means.ForEach(speed => speedUnits.Settle(speed, samples[speed], gusts));

        // A deviation or a gust follows its mean into a unit that the values have shown.
        if (means.Select(mean => mean.Unit).Distinct().ToList() is [{ } shared])
        {
            samples
                .Keys.Where(field => field.HoldsSpeeds)
                .ToList()
                .ForEach(field => field.SuggestUnit(shared, Evidence.Assumed("its mean speed")));
        }
    }

    private static void CheckNumbersInNames(ColumnPlan plan, ImportLog log)
    {
        List<Field> speeds = [.. plan.Values.Where(field => field.IsMeanSpeed)];
        bool hasDaysOnly =
            plan.Times.Length > 0
            && !Array.Exists(plan.Times, time =>
                time.Part >= TimePart.Hour || time.Part == TimePart.Clock || new TimeCells(plan.Layout).HasClock(time)
            );
        if (
            speeds.Count > 1
            && hasDaysOnly
            && plan.Settings.SpeedColumns.Length == 0
            && WideTable.LooksWide(plan.Layout)
        )
        {
            plan.Layout.CaveatIds = log.Warn(
                ImportCaveats.LooksWide(plan.File, speeds[0].Name, speeds[^1].Name),
                plan.Layout.CaveatIds
            );
        }

        foreach (
            Field speed in speeds.Where(speed =>
                plan.Settings.Height is null && SiblingEvidence.HeightIsDoubtful(speed, plan.Layout.Fields)
            )
        )
        {
            speed.CaveatIds = log.Warn(
                ImportCaveats.HeightAssumed(plan.File, speed.Name, speed.Height!.Value),
                speed.CaveatIds
            );
        }
    }
}
