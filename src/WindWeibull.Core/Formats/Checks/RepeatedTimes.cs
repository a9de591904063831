using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Reading;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Checks;

/// <summary>
/// Where many rows share their time, a column has been overlooked: the hour, the minute, the station or the height.
/// This finds it by its values, whatever its name.
/// </summary>
internal sealed class RepeatedTimes
{
    /// <summary>Summer time and a logger's restarts repeat far fewer rows than this.</summary>
    public const double SuspectShare = 0.25;

    private const int SampledRows = 5000;
    private const int SampledTimes = 300;
    private const int FewestTimesForKey = 2;
    private const double LeastShareToldApart = 0.9;

    /// <summary>
    /// Not every station has a row at every time, so there may be more stations than rows at any one.
    /// </summary>
    private const double MostValuesPerRow = 1.5;

    private static readonly WordSet LevelNames = Vocabulary.List("LevelKey");
    private static readonly WordSet HeightWords = Vocabulary.List("Height");

    /// <summary>So many numbered rows in a day are its intervals, and no stations.</summary>
    private static readonly int[] IntervalsInADay = [48, 96, 144, 288];

    private readonly ColumnPlan plan;

    /// <summary>For some of the times, all the rows that have it.</summary>
    private readonly List<List<TableRow>> groups;

    private RepeatedTimes(ColumnPlan plan)
    {
        this.plan = plan;
        List<Field> labels = plan.Layout.Fields.FindAll(plan.IsTimeOrKey);
        Dictionary<string, List<TableRow>> byTime = [];
        foreach (TableRow row in plan.Layout.Table.Rows(plan.Layout.FirstRow).Where(row => !row.IsBlank))
        {
            plan.Settings.Cancellation.ThrowIfCancellationRequested();
            string time = string.Join('\n', labels.Select(field => row[field.Column]));
            if (byTime.Count < SampledTimes)
            {
                byTime.TryAdd(time, []);
            }

            byTime.GetValueOrDefault(time)?.Add(row);
        }

        groups = [.. byTime.Values.Where(rows => rows.Count > 1)];
    }

    public static bool AreMany(RawRows rows)
    {
        if (rows.Stamps is not { Length: > 1 } stamps || stamps.AreRising)
        {
            return false;
        }

        // A sample of the times serves, and spares a long file a set of all its rows.
        long modulus = (stamps.Length / SampledRows) | 1;
        HashSet<(string Key, long Stamp)> distinct = [];
        int sampled = 0;
        int mark = -1;
        for (int row = 0; row < stamps.Length; row++)
        {
            if (mark + 1 < rows.Keys.Count && rows.Keys[mark + 1].Row == row)
            {
                mark++;
            }

            if (Scramble(stamps[row]) % modulus == 0)
            {
                sampled++;
                distinct.Add((mark < 0 ? "" : string.Join('\n', rows.Keys[mark].Value), stamps[row]));
            }
        }

        return sampled > 0 && sampled - distinct.Count >= SuspectShare * sampled;
    }

    private static long Scramble(long stamp) => (long)(((ulong)stamp * 0x9E37_79B9_7F4A_7C15) >> 33);

    /// <summary>The plan with the column that tells the rows apart; null where none does.</summary>
    public static ColumnPlan? Explain(ColumnPlan plan, ImportLog log)
    {
        var repeats = new RepeatedTimes(plan);
        if (repeats.groups.Count == 0)
        {
            return null;
        }

        List<Field> free = plan.Layout.Fields.FindAll(field => !plan.IsTimeOrKey(field) && IsUnexplained(field));
        return repeats.WithClock(free, log) ?? repeats.WithKey(free, log);
    }

    private static bool IsUnexplained(Field field)
    {
        bool isMeasured = field.IsMeanSpeed || (field.IsCertain && field.Quantity != Quantity.None);
        return !isMeasured && field.QuantityEvidence.Basis < Basis.Format;
    }

    /// <summary>Whether the values step evenly once through a day of 24 hours, or an hour of 60 minutes.</summary>
    private static bool FillEvenly(double[] values, int whole)
    {
        double step = (double)whole / values.Length;
        return values.Length > 1
            && values[0] >= 0
            && values[^1] <= whole
            && values.Zip(values.Skip(1)).All(pair => pair.Second - pair.First == step);
    }

    private static bool AreClockNumbers(double[] values) =>
        values.Length > 1
        && values[^1] is >= 1200 and <= 2400
        && Array.TrueForAll(values, value => value % 100 < 60 && value % 5 == 0);

    private string[] DistinctCells(Field field) =>
        [.. groups.SelectMany(rows => rows).Select(row => row[field.Column]).Distinct()];

    /// <summary>The share of the rows that the column tells from the others of their time.</summary>
    private double ShareToldApart(Field field) =>
        (double)groups.Sum(rows => rows.DistinctBy(row => row[field.Column]).Count()) / groups.Sum(rows => rows.Count);

    private ColumnPlan? WithClock(List<Field> free, ImportLog log)
    {
        if (plan.Settings.TimeColumns.Length > 1)
        {
            return null;
        }

        bool hasClock = Array.Exists(plan.Times, time =>
            time.Part is TimePart.Clock or TimePart.Hour
            || (time.Part <= TimePart.Serial && new TimeCells(plan.Layout).HasClock(time))
        );
        foreach (Field field in free)
        {
            if (PartOfClock(field, hasClock) is { } part && !Array.Exists(plan.Times, time => time.Part == part))
            {
                log.Details.Add(ImportDetails.ClockFound(plan.File, field.Name));
                return plan.With(new TimeColumn(field.Column, part));
            }
        }

        return null;
    }

    private TimePart? PartOfClock(Field field, bool hasClock)
    {
        string[] cells = DistinctCells(field);
        double[] values = [.. cells.Select(cell => Numbers.Parse(cell)).Order()];
        if (hasClock)
        {
            return FillEvenly(values, 60) ? TimePart.Minute : null;
        }

        if (new TimeCells(plan.Layout).KindOfInterval(field) is { } numbered)
        {
            return numbered;
        }

        if (FillEvenly(values, 24))
        {
            return TimePart.Hour;
        }

        return AreClockNumbers(values) || (cells.Length > 1 && Array.TrueForAll(cells, TimeCells.IsSpeltClock))
            ? TimePart.Clock
            : null;
    }

    private ColumnPlan? WithKey(List<Field> free, ImportLog log)
    {
        int mostRows = groups.Max(rows => rows.Count);
        bool IsKey(Field field)
        {
            string[] cells = DistinctCells(field);
            bool countsIntervals = IntervalsInADay.Contains(cells.Length) && Array.TrueForAll(cells, Numbers.IsNumber);
            return cells.Length <= MostValuesPerRow * mostRows
                && !countsIntervals
                && ShareToldApart(field) >= LeastShareToldApart;
        }

        // A station's name is a better label than its number or its elevation.
        Field? key = free.Where(IsKey)
            .OrderByDescending(field => DistinctCells(field).All(Numbers.IsWord))
            .FirstOrDefault();
        if (key is null || groups.Count < FewestTimesForKey)
        {
            return null;
        }

        bool isNamedAsHeight = LevelNames.Has(Words.Joined(key.Name)) || HeightWords.HasAny(key.Meaning.AllWords);
        KeyPart part = plan.HasKey(KeyPart.Station) ? KeyPart.Sensor : KeyPart.Station;
        if (isNamedAsHeight && !plan.HasKey(KeyPart.Height) && DistinctCells(key).All(Numbers.IsNumber))
        {
            part = KeyPart.Height;
        }

        if (plan.HasKey(part))
        {
            return null;
        }

        plan.Layout.CaveatIds = log.Warn(
            ImportCaveats.KeyColumnAssumed(plan.File, key.Name, part),
            plan.Layout.CaveatIds
        );
        return plan.With(part, key);
    }
}
