using WindWeibull.Caveats;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.SmallTables;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.Shapes;

/// <summary>Turns a table whose columns are the hours, days or months of one series into a row for each time.</summary>
internal sealed class WideTable
{
    private const int FewestSteps = 2;

    /// <summary>Fewer numbered columns are more likely sensors.</summary>
    private const int FewestStepsToSuspect = 12;

    private const int FarthestHeader = 100;

    private readonly Layout layout;

    /// <summary>For each quantity, its columns by their step.</summary>
    private readonly List<List<Step>> quantities;

    private WideTable(Layout layout)
    {
        this.layout = layout;
        IEnumerable<Step> steps = layout.Fields.Select(StepOf).OfType<Step>();
        quantities = [.. steps.GroupBy(step => (step.Label.Stem, step.Label.Part)).Select(alike => alike.ToList())];
        int most = quantities.Select(columns => columns.Count).DefaultIfEmpty().Max();
        quantities.RemoveAll(columns => columns.Count < Math.Max(most, FewestSteps));
    }

    private int Steps => quantities.Count == 0 ? 0 : quantities[0].Count;

    private WideLabel FirstLabel => quantities[0][0].Label;

    /// <summary>Whether its columns run through the hours, days or months one by one.</summary>
    public static bool LooksWide(Layout layout)
    {
        if (layout.Width < FewestStepsToSuspect)
        {
            return false;
        }

        Layout? headed = layout.NamesRow < 0 ? FindHeader(layout.Table) : layout;
        return headed is not null && new WideTable(headed).RunsThroughCalendar();
    }

    /// <summary>
    /// A header such as "Year, 1, 2, 3" is mostly numbers, and would pass for data. Null where there is none.
    /// </summary>
    public static Layout? FindHeader(Table table)
    {
        static bool IsHeader(TableRow row)
        {
            WideLabel[] labels = [.. row.Cells.Skip(1).Select(WideLabel.Of).OfType<WideLabel>()];
            bool startsWithName = !Numbers.IsNumber(row[0]) && !DateText.IsDate(row[0]);
            return startsWithName
                && labels.Length >= FewestSteps
                && labels.Length >= row.FilledWidth / 3
                && labels.Distinct().Count() == labels.Length;
        }

        int names = table.FindRow(row => IsHeader(table[row]), FarthestHeader);
        return names < 0
            ? null
            : HeaderFinder.At(table, names, names + 1, table[names + 1].FilledWidth, namesAreGiven: true);
    }

    /// <summary>
    /// Null unless the user says that the table is wide, or it names the twelve months beside the wind's name.
    /// </summary>
    public static Table? Melt(Layout layout, ImportSettings settings)
    {
        if (
            !settings.Wide && (layout.Width <= Period.MonthsPerYear || layout.Fields.Exists(field => field.IsMeanSpeed))
        )
        {
            return null;
        }

        var wide = new WideTable(layout);
        if (wide.Steps == 0)
        {
            if (settings.Wide)
            {
                throw ImportErrors.NotWide(layout);
            }

            return null;
        }

        Field? element = LongTable.FindElements(layout, settings);
        bool isPlainlyWide = element is not null && wide.RunsThroughCalendar();
        return settings.Wide || isPlainlyWide ? wide.ToRows(element, settings) : null;
    }

    /// <summary>A total or a mean beside the steps is no label, and neither is a flag for each step.</summary>
    private static bool MayLabelRows(Field field)
    {
        bool saysNothing = !field.Meaning.IsTelling && WideLabel.Of(field.Name) is null;
        return saysNothing || KeyChooser.IsNamedAsKey(field) || LongTable.Qualifies(field);
    }

    /// <summary>Null where the column's name is no step, or its cells are words.</summary>
    private Step? StepOf(Field field)
    {
        WideLabel? label = WideLabel.Of(layout.Table[layout.NamesRow][field.Column]);
        bool holdsWords = layout.CellsOf(field).Count(Numbers.IsWord) > layout.Sample.Count / 2;
        return label is null || holdsWords ? null : new Step(field, label);
    }

    private double[] StepNumbers() => [.. quantities[0].Select(column => Numbers.Parse(column.Label.Cell))];

    private bool RunsThroughCalendar() =>
        Steps >= FewestStepsToSuspect && (FirstLabel.Part is not null || CountsThroughCalendar());

    private bool CountsThroughCalendar()
    {
        double[] steps = StepNumbers();
        return steps[0] <= 1
            && steps.Length is Period.MonthsPerYear or Period.HoursPerDay or (>= 28 and <= 31)
            && steps[^1] - steps[0] == steps.Length - 1;
    }

    private ListTable ToRows(Field? element, ImportSettings settings)
    {
        List<Field> others =
        [
            .. layout.Fields.Except(quantities.SelectMany(columns => columns.Select(column => column.Field))),
        ];
        var times = new WideTimes(
            layout,
            others,
            FirstLabel.Part,
            [.. quantities[0].Select(column => column.Label.Cell)]
        );
        List<Field> labels = others.FindAll(field => !times.Uses(field) && (field == element || MayLabelRows(field)));

        string[] valueNames =
        [
            .. quantities.Select(columns => ValueName(columns[0].Label.Stem, isOfElements: element is not null)),
        ];
        string[] names = [.. labels.Select(field => field.Name), .. times.Names, .. valueNames];

        // "All" in another column may be a kind of record.
        List<Field> naming = others.FindAll(field => field.Column == 0 || times.Uses(field));
        bool IsSummary(TableRow row) => naming.Exists(field => SmallTable.IsSummaryLabel(row[field.Column]));

        List<TableRow> rows = [];
        foreach (TableRow row in layout.Table.Rows(layout.FirstRow).Where(row => !row.IsBlank && !IsSummary(row)))
        {
            settings.Cancellation.ThrowIfCancellationRequested();
            rows.AddRange(RowsOf(row, labels, times));
            settings.Limits.CheckRows(rows.Count, layout.Table.Name);
        }

        if (times.AssumesDate)
        {
            layout.CaveatIds = layout.CaveatIds.With(CaveatId.DateAssumed);
        }

        return ListTable.Under(layout.Table, layout.NamesRow, [names], rows, "a column for each step in time");
    }

    private IEnumerable<TableRow> RowsOf(TableRow row, List<Field> labels, WideTimes times)
    {
        bool isShifted = IsShifted(row);
        for (int step = 0; step < Steps; step++)
        {
            string[] values = [.. quantities.Select(quantity => row[quantity[step].Field.Column])];
            string[] time = times.CellsOf(row, step);

            // A grid of days has cells for 30 February too.
            if (
                !times.IsPastEndOfMonth(time)
                || values.Any(value => Numbers.Parse(value) is > 0 and < WindSeries.HighestSpeed)
            )
            {
                string[] cells = [.. labels.Select(field => row[field.Column]), .. time, .. values];
                yield return new TableRow(row.Line, cells) { IsBroken = isShifted };
            }
        }
    }

    /// <summary>A short row is none, since a month may have fewer days.</summary>
    private bool IsShifted(TableRow row)
    {
        int firstWidth = layout.Sample is [var first, ..] ? first.FilledWidth : 0;
        return row.FilledWidth > Math.Max(layout.Table[layout.NamesRow].Cells.Length, firstWidth);
    }

    /// <summary>Where the names say nothing but the step, the one quantity is the speed, as -Wide promises.</summary>
    private string ValueName(string stem, bool isOfElements)
    {
        if (isOfElements && quantities.Count == 1)
        {
            return "Value";
        }

        bool namesQuantity = new ColumnName(stem) is { IsCertain: true };
        return namesQuantity || quantities.Count > 1 ? stem : $"Speed {stem}".Trim();
    }

    private sealed record Step(Field Field, WideLabel Label);
}
