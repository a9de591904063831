using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.SmallTables;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Shapes;

/// <summary>
/// Gives each row the date that heads its section, as a sodar heads each profile with its time, and a station each
/// day's hours with their date.
/// </summary>
internal static class DatedSections
{
    /// <summary>A date, a time, an interval and a label or two.</summary>
    private const int MostWordsInHeading = 6;

    /// <summary>
    /// Null unless the rows have no dates of their own, and lines of dates stand above and among them.
    /// </summary>
    public static Table? FillDown(Layout layout, ImportSettings settings)
    {
        Table table = layout.Table;
        if (layout.NamesRow < 0 || layout.Times is not null || table.KnownHeader is not null || HasOwnDates(layout))
        {
            return null;
        }

        // Most tables have no date above them, which spares splitting the rest of the head.
        string? DateAt(int row) => DateIn(table[row], layout);
        string? firstDate = Enumerable.Range(0, layout.FirstRow).Select(DateAt).LastOrDefault(date => date is not null);
        if (firstDate is null || !HasLaterSection(layout))
        {
            return null;
        }

        string[] names = ["Date", .. layout.Fields.Select(field => field.Name)];
        List<TableRow> rows = DatedRows(layout, firstDate, settings);
        return ListTable.Under(table, layout.NamesRow, [names, .. ExtraRows(layout)], rows, "a section for each date");
    }

    private static bool HasOwnDates(Layout layout) =>
        layout.Sample.Count == 0
        || layout.Sample[0].Cells.Any(DateText.IsDate)
        || layout.Fields.Count(TimeCells.IsNamedAsPart) > 2;

    /// <summary>A date in a footer heads nothing.</summary>
    private static bool HasLaterSection(Layout layout)
    {
        Table table = layout.Table;
        int heading = table.FindRow(row => row >= layout.FirstRow && DateIn(table[row], layout) is not null);
        return heading >= 0 && table.FindRow(row => row > heading && IsRecord(table[row], layout)) >= 0;
    }

    private static bool IsRecord(TableRow row, Layout layout) =>
        row.Cells.Count(Numbers.IsNumber) >= layout.Sample[0].Cells.Count(Numbers.IsNumber) / 2.0
        && row.Cells.Any(Numbers.IsNumber);

    private static IEnumerable<string[]> ExtraRows(Layout layout) =>
        Enumerable
            .Range(layout.NamesRow + 1, layout.FirstRow - layout.NamesRow - 1)
            .Select(row => layout.Table[row])
            .Where(row => DateIn(row, layout) is null)
            .Select(row => (string[])["", .. row.Cells]);

    /// <summary>The date, with the time of day that follows it; null where the row is no heading.</summary>
    private static string? DateIn(TableRow row, Layout layout)
    {
        string[] cells = Array.FindAll(row.Cells, cell => cell.Length > 0);
        if (cells.Length > MostWordsInHeading || cells.Length >= layout.Width)
        {
            return null;
        }

        int date = Array.FindIndex(cells, DateText.IsDate);
        if (date < 0)
        {
            return null;
        }

        bool clockFollows = date + 1 < cells.Length && DateText.IsClock(cells[date + 1]);
        return clockFollows ? $"{cells[date]} {cells[date + 1]}" : cells[date];
    }

    private static List<TableRow> DatedRows(Layout layout, string firstDate, ImportSettings settings)
    {
        List<TableRow> rows = [];
        string date = firstDate;
        foreach (TableRow row in WholeTable.ReadData(layout, settings))
        {
            if (DateIn(row, layout) is { } next)
            {
                date = next;
            }
            else if (row.Cells.Any(Numbers.IsNumber) && !SmallTable.IsSummaryLabel(row[0]))
            {
                rows.Add(row with { Cells = [date, .. row.Cells] });
            }
        }

        return rows;
    }
}
