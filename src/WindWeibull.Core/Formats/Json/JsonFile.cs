using WindWeibull.Errors;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Json;

/// <summary>Chooses, of all the lists in a JSON file, those that are its tables of wind.</summary>
internal sealed class JsonFile(JsonText text, ImportSettings settings)
{
    /// <summary>Speeds and powers with no times are a turbine's curve, unless there are more rows than this.</summary>
    private const int LongestCurve = 500;

    private static readonly WordSet Summaries = new("daily day days weekly monthly months yearly annual summary");
    private static readonly WordSet Values = Vocabulary.List("Value");
    private static readonly string[] TurbineKeys = ["powercurve", "powerthrust", "rotordiameter", "ratedpower"];

    public static List<Func<Table>> Open(ByteSource source, ImportSettings settings)
    {
        var text = new JsonText(source, settings);
        List<JsonRows> chosen = new JsonFile(text, settings).Choose();
        Func<Table> OpenerOf(JsonRows rows)
        {
            bool isAlone = chosen.Count == 1;
            string name = isAlone ? source.Name : $"{source.Name}/{NameOf(rows)}";
            string? part = isAlone ? source.Part : $"{source.Part} {NameOf(rows)}".Trim().Replace('.', ' ');
            return () => new JsonTable(text, rows, name, settings.Limits) { Part = part };
        }

        return chosen.ConvertAll(OpenerOf);
    }

    private static string NameOf(JsonRows rows) => string.Join('.', rows.Place);

    private static bool IsSpeed(ColumnName name) =>
        name
            is { Quantity: Quantity.Speed, Statistic: Statistic.Mean }
                or { Quantity: Quantity.Eastward, IsCertain: true };

    private static IEnumerable<string> SpeedsIn(JsonRows rows) =>
        rows
            .Columns.Where(column => IsSpeed(column.Meaning) && column.Example.Length > 0 && !column.Path.MentionsUnit)
            .Select(column => column.Path.Name);

    private static IEnumerable<string> NamesIn(JsonRows rows) => rows.Columns.Select(column => column.Path.Name);

    private static bool HasTimes(JsonRows rows) =>
        CarriedFields.HasDate(rows) || new CarriedFields(rows).From(rows.Holders[0].Holder).ContainsKey("date");

    /// <summary>A mean for each month of the calendar is no record of one moment.</summary>
    private static bool IsClimatology(JsonRows rows) =>
        rows.Columns.Count(column => IsSpeed(column.Meaning) && DateText.MonthOf(column.Path.Word) > 0) > 1;

    private static bool HasValues(JsonRows rows) => rows.Columns.Exists(column => Values.Has(column.Path.Word));

    private static bool HasNumbers(JsonRows rows) => rows.Columns.Exists(column => Numbers.IsNumber(column.Example));

    /// <summary>The present conditions, or each day's mean, beside the records that they are drawn from.</summary>
    private static bool Summarises(JsonRows rows, JsonRows finer)
    {
        if (finer.Count <= rows.Count)
        {
            return false;
        }

        bool holdsFiner =
            finer.Place.Length > rows.Place.Length && finer.Place.Take(rows.Place.Length).SequenceEqual(rows.Place);
        bool isNamedSo = Summaries.HasAny(rows.Place.SelectMany(key => Words.Split(JsonPath.Spaced(key))));
        bool addsNoSpeed = !SpeedsIn(rows).Except(SpeedsIn(finer)).Any();
        bool isOneMoment = rows.Count == 1 && !NamesIn(rows).SequenceEqual(NamesIn(finer));
        return isOneMoment || holdsFiner || (isNamedSo && addsNoSpeed);
    }

    private static bool IsPower(List<string> words) => words.Contains("power") && !words.Contains("density");

    private static bool IsOfTurbine(JsonRows rows)
    {
        IEnumerable<string> keys = rows.Place.Concat(rows.Columns.Select(column => column.Path.Name));
        string names = string.Join(' ', keys.Select(Words.Joined));
        bool hasPower = rows.Columns.Exists(column => IsPower(column.Path.KeyWords));
        bool isCurve = hasPower && rows.Count <= LongestCurve && SpeedsIn(rows).Any();
        return isCurve || Array.Exists(TurbineKeys, key => names.Contains(key, StringComparison.Ordinal));
    }

    private List<JsonRows> Choose()
    {
        var walker = new JsonWalker(text, settings);
        List<JsonRows> all = walker.Walk();
        List<JsonRows> lists = all.FindAll(rows => rows.Count > 1 || (HasTimes(rows) && !IsClimatology(rows)));
        if (settings.Worksheet is { } wanted && lists.FindAll(rows => IsCalled(rows, wanted)) is [_, ..] named)
        {
            lists = named;
        }
        else if (settings.Worksheet is not null && lists.Count(HoldsWind) > 1)
        {
            throw JsonErrors.ListNotFound(text.Name, settings.Worksheet, [.. lists.Where(HoldsWind).Select(NameOf)]);
        }

        List<JsonRows> timed = lists.FindAll(HasTimes);
        if (!timed.Exists(rows => rows.Count > 1) && all.Exists(IsOfTurbine))
        {
            throw JsonErrors.Turbine(text.Name);
        }

        List<JsonRows> winds = WithWind(timed, lists);
        if (winds.Count > 0)
        {
            return winds.FindAll(rows => !winds.Exists(finer => Summarises(rows, finer)));
        }

        // The longest table's error lists its columns, from which the user can name the speed.
        JsonRows? longest = timed.Where(rows => rows.Count > 1).MaxBy(rows => rows.Count)
            ?? lists.Where(HasNumbers).MaxBy(rows => rows.Count);
        return longest is null ? throw JsonErrors.NoTable(text.Name, walker.Document) : [longest];
    }

    private static bool IsCalled(JsonRows rows, string wanted) =>
        PlainText.Matches(NameOf(rows), wanted) || Array.Exists(rows.Place, key => PlainText.Matches(key, wanted));

    /// <summary>
    /// The best kind that there is: speeds in time, a long table's values, speeds that are all null, and then
    /// speeds with no times or of one moment.
    /// </summary>
    private List<JsonRows> WithWind(List<JsonRows> timed, List<JsonRows> lists)
    {
        List<JsonRows> series = timed.FindAll(rows => rows.Count > 1);
        List<JsonRows> speedsInTime = series.Exists(HoldsWind) ? timed.FindAll(HoldsWind) : [];
        List<JsonRows> namedElements = series.FindAll(rows => rows.Holders[0].Holder.Element is not null);
        List<JsonRows> longTables = series.FindAll(HasValues);
        List<JsonRows> blankSpeeds = series.FindAll(rows =>
            rows.Columns.Exists(column => IsSpeed(column.Meaning) && column.Meaning.IsCertain)
        );
        List<JsonRows> untimedSpeeds = lists.FindAll(rows =>
            HoldsWind(rows) && (rows.Count > 1 || !series.Exists(CarriedFields.HasDate))
        );

        List<JsonRows>[] kinds = [speedsInTime, namedElements, longTables, blankSpeeds, untimedSpeeds];
        return Array.Find(kinds, kind => kind.Count > 0) ?? [];
    }

    private bool HoldsWind(JsonRows rows)
    {
        bool IsNamed(JsonColumn column) => settings.SpeedColumns.Any(name => PlainText.Matches(column.Path.Name, name));

        return settings.SpeedColumns.Length > 0 ? rows.Columns.Exists(IsNamed) : SpeedsIn(rows).Any();
    }
}
