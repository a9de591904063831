using WindWeibull.Errors;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Shapes;

/// <summary>
/// Turns a table that has an element and a value in each row into one with a column for each element.
/// </summary>
internal sealed class LongTable
{
    /// <summary>A column with more different texts than this holds no names of elements.</summary>
    private const int MostElements = 500;

    private const int MostElementsAtOneTime = 30;

    /// <summary>Another column tells stations apart if it makes this many times as many rows distinct.</summary>
    private const double KeyGain = 1.3;

    private static readonly WordSet ValueNames = Vocabulary.List("Value");
    private static readonly WordSet UnitLabels = Vocabulary.List("UnitLabel");
    private static readonly WordSet HeightNames = Vocabulary.List("HeightKey");
    private static readonly WordSet LevelNames = new("level heightagl z");

    private readonly Layout layout;
    private readonly Field element;
    private readonly Field value;
    private readonly Field? unit;
    private readonly Field? level;
    private readonly List<TableRow> rows;

    private LongTable(Layout layout, Field element, Field value, ImportSettings settings)
    {
        this.layout = layout;
        this.element = element;
        this.value = value;
        unit = layout.Fields.Find(IsUnit);
        level = settings.ColumnMap?.ColumnWithRole(layout, nameof(KeyPart.Height)) ?? layout.Fields.Find(IsLevel);
        rows = WholeTable.ReadData(layout, settings);
        rows.RemoveAll(row => row.IsBlank || row[0].StartsWith('#'));
    }

    /// <summary>Whether a column says more about each row's element: its unit or its height.</summary>
    public static bool Qualifies(Field field) => IsUnit(field) || IsLevel(field);

    /// <summary>Null where the table has a column of speeds already, or none of elements.</summary>
    public static Table? Pivot(Layout layout, ImportSettings settings)
    {
        bool isNamed =
            settings.SpeedColumns.Any(name => Overrides.TryNamed(layout, name).Count > 0)
            || settings.ColumnMap?.NamesSpeedIn(layout) == true;
        bool hasSpeeds = layout.Fields.Exists(field => field.IsComponent || (field.IsMeanSpeed && field.IsCertain));
        bool isMapped = settings.ColumnMap?.ColumnWithRole(layout, MappedColumn.Element) is not null;
        if ((isNamed || hasSpeeds) && !isMapped)
        {
            return null;
        }

        if (FindValues(layout, settings) is not { } value || FindElements(layout, settings) is not { } element)
        {
            return null;
        }

        // With no times, names beside numbers are a list of settings, such as a turbine's "rated wind speed".
        if (!isMapped && !HasTimes(layout, settings))
        {
            return null;
        }

        var table = new LongTable(layout, element, value, settings);
        return isMapped || table.HasFewElements() ? table.ToColumns(settings) : null;
    }

    /// <summary>
    /// The column of texts in which a wind speed is named, anywhere in the table; null where there is none.
    /// </summary>
    public static Field? FindElements(Layout layout, ImportSettings settings)
    {
        if (settings.ColumnMap?.ColumnWithRole(layout, MappedColumn.Element) is { } mapped)
        {
            return mapped;
        }

        List<Field> texts = layout.Fields.FindAll(field =>
            !IsUnit(field) && layout.CellsOf(field).All(cell => DateText.IsOtherText(cell))
        );
        Dictionary<Field, HashSet<string>> seen = texts.ToDictionary(field => field, _ => new HashSet<string>());
        foreach (TableRow row in layout.Table.Rows(layout.FirstRow).TakeWhile(_ => texts.Count > 0))
        {
            settings.Cancellation.ThrowIfCancellationRequested();
            if (
                texts.Find(field => seen[field].Add(row[field.Column]) && IsSpeed(row[field.Column], settings)) is
                { } found
            )
            {
                return found;
            }

            texts.RemoveAll(field => seen[field].Count > MostElements);
        }

        return null;
    }

    private static bool IsSpeed(string element, ImportSettings settings) =>
        new ColumnName(element)
            is { Quantity: Quantity.Speed or Quantity.Eastward, Statistic: Statistic.Mean, IsCertain: true }
        || settings.SpeedColumns.Any(name => PlainText.Matches(element, name));

    private static bool HasTimes(Layout layout, ImportSettings settings)
    {
        var cells = new TimeCells(layout);
        bool HoldsTimes(Field field) => cells.KindOfDate(field, serialsToo: field.Meaning.IsTime) is not null;

        bool areGiven = settings.TimeColumns.Length > 0 || settings.DateFormat is not null;
        return areGiven
            || layout.Fields.Exists(HoldsTimes)
            || cells.NamedParts(layout.Fields).ContainsKey(TimePart.Month);
    }

    private static bool IsUnit(Field field) => UnitLabels.HasAny(Words.Split(field.Name));

    private static bool IsLevel(Field field) =>
        HeightNames.Has(Words.Joined(field.Name)) || LevelNames.Has(Words.Joined(field.Name));

    /// <summary>
    /// The column that is named as the values; else the only one of numbers that is no time, key or height.
    /// </summary>
    private static Field? FindValues(Layout layout, ImportSettings settings)
    {
        Field? named = settings.ColumnMap?.ColumnWithRole(layout, MappedColumn.Value)
            ?? layout.Fields.Find(field => ValueNames.Has(Words.Joined(field.Name)));
        if (named is not null)
        {
            return named;
        }

        var cells = new TimeCells(layout);
        HashSet<Field> parts = [.. cells.NamedParts(layout.Fields).Values];
        bool IsLabel(Field field) =>
            parts.Contains(field) || field.Meaning.IsTime || KeyChooser.IsNamedAsKey(field) || Qualifies(field);

        List<Field> numbers = layout.Fields.FindAll(field =>
            !IsLabel(field)
            && cells.Mostly(field, Numbers.IsNumber)
            && cells.KindOfDate(field, serialsToo: false) is null
        );
        return numbers is [var only] && only.Meaning.Quantity is Quantity.None or Quantity.Speed ? only : null;
    }

    private static string KeyOf(TableRow row, IEnumerable<Field> fields) =>
        string.Join('\n', fields.Select(field => row[field.Column]));

    /// <summary>
    /// Elements recur at each time. A column of notes, of which one names the wind, has a text for each row.
    /// </summary>
    private bool HasFewElements()
    {
        int elements = rows.DistinctBy(row => row[element.Column]).Count();
        return elements <= Math.Max(MostElementsAtOneTime, rows.Count / 2);
    }

    private ListTable ToColumns(ImportSettings settings)
    {
        List<Field> labels = FindLabels(settings);
        Dictionary<(string Name, string Unit, string Height), int> columns = [];
        foreach (TableRow row in rows.Where(row => !row.IsBroken))
        {
            columns.TryAdd(ColumnOf(row), labels.Count + columns.Count);
        }

        settings.Limits.CheckColumns(columns.Count, layout.Table.Name);
        Dictionary<string, TableRow> latest = [];
        List<TableRow> pivoted = [];
        foreach (TableRow row in rows)
        {
            if (row.IsBroken)
            {
                // It stands alone, so that it is counted and the other elements of its time stay.
                pivoted.Add(row with { Cells = [.. labels.Select(field => row[field.Column]), row[value.Column]] });
                continue;
            }

            // A second value for the same time starts another row, which is then counted as a duplicate.
            int column = columns[ColumnOf(row)];
            string key = KeyOf(row, labels);
            if (!latest.TryGetValue(key, out TableRow? target) || target[column].Length > 0)
            {
                target = new TableRow(
                    row.Line,
                    [.. labels.Select(field => row[field.Column]), .. Enumerable.Repeat("", columns.Count)]
                );
                latest[key] = target;
                pivoted.Add(target);
            }

            target.Cells[column] = row[value.Column];
        }

        string[] names = [.. labels.Select(NameOf), .. columns.Keys.Select(column => column.Name)];
        string[] units = [.. labels.Select(_ => ""), .. columns.Keys.Select(column => column.Unit)];
        string[] heights = [.. labels.Select(_ => ""), .. columns.Keys.Select(column => column.Height)];
        int preambleRows = layout.NamesRow < 0 ? layout.FirstRow : layout.NamesRow;
        return ListTable.Under(layout.Table, preambleRows, [names, units, heights], pivoted, "a row for each element");
    }

    /// <summary>A table with no header has no name by which to know its date again.</summary>
    private string NameOf(Field label) =>
        layout.NamesRow < 0 && new TimeCells(layout).KindOfDate(label, serialsToo: false) is not null
            ? "Date"
            : label.Name;

    private (string Name, string Unit, string Height) ColumnOf(TableRow row)
    {
        string ownUnit = unit is null ? value.Meaning.Unit?.Name ?? "" : row[unit.Column];
        return (row[element.Column], ownUnit, MetresIn(row[level?.Column ?? ColumnPlan.NoColumn]));
    }

    /// <summary>Feet may be said in the cell or in the column's name.</summary>
    private string MetresIn(string cell)
    {
        List<string> words = Words.Split(cell);
        if (words.FindAll(Words.IsNumber) is not [string height])
        {
            return "";
        }

        bool isInFeet = HeightInName.IsInFeet([.. words, .. level!.Meaning.AllWords]);
        return isInFeet ? Table.TextOf(HeightInName.FromFeet(Numbers.Parse(height))) : height;
    }

    /// <summary>The columns that say which time and station a row is of.</summary>
    private List<Field> FindLabels(ImportSettings settings)
    {
        MappedRoles mapped = settings.ColumnMap?.Apply(layout, allowsAbsent: true, settings.IsMerging)
            ?? new MappedRoles();
        TimeColumn[] times = TimeChooser.Choose(layout, mapped, settings, new ImportLog());
        int[] known = [.. times.Select(time => time.Column), .. KeyChooser.Choose(layout, mapped, times)];
        Field?[] ofElements = [element, value, unit, level];
        List<Field> free = layout.Fields.FindAll(field => !ofElements.Contains(field));
        List<Field> labels = free.FindAll(field => known.Contains(field.Column));
        AddDistinguishing(labels, candidates: [.. free.Except(labels)]);
        return labels;
    }

    /// <summary>Where rows repeat under the known labels, another column may be what tells them apart.</summary>
    private void AddDistinguishing(List<Field> labels, List<Field> candidates)
    {
        int Distinct(IEnumerable<Field> fields) =>
            rows.Select(row => (KeyOf(row, fields), ColumnOf(row))).Distinct().Count();

        int distinct = Distinct(labels);
        if (distinct * KeyGain > rows.Count)
        {
            return;
        }

        foreach (Field other in candidates)
        {
            int with = Distinct([.. labels, other]);
            if (with >= KeyGain * distinct && rows.DistinctBy(row => row[other.Column]).Count() <= rows.Count / 2)
            {
                labels.Add(other);
                distinct = with;
            }
        }
    }
}
