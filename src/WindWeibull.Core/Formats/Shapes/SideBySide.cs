using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Shapes;

/// <summary>
/// Cuts a table whose sensors each have their own column of dates, as logs that were pasted beside each other do.
/// </summary>
internal static class SideBySide
{
    /// <summary>A block from each column of dates to the next. Empty where one column's dates serve for all.</summary>
    public static List<Table> Of(Layout layout, ImportSettings settings)
    {
        bool timesAreSettled =
            layout.Times is not null || settings.TimeColumns.Length > 0 || settings.ColumnMap is not null;
        if (timesAreSettled || layout.NamesRow < 0 || layout.Fields.Count(field => field.IsMeanSpeed) < 2)
        {
            return [];
        }

        // Nearly every table has one date in a row.
        return layout.Sample is [var first, ..] && first.Cells.Count(DateText.IsDate) > 1
            ? AtDates(layout, settings)
            : [];
    }

    private static List<Table> AtDates(Layout layout, ImportSettings settings)
    {
        var cells = new TimeCells(layout);
        int[] starts =
        [
            .. layout.Fields.Where(field => cells.Mostly(field, DateText.IsDate)).Select(field => field.Column),
        ];
        Range[] blocks = [.. starts.Zip([.. starts.Skip(1), layout.Width], (start, end) => start..end)];
        bool eachHasWind = Array.TrueForAll(blocks, block => layout.Fields[block].Exists(field => field.IsMeanSpeed));
        if (blocks.Length < 2 || !eachHasWind)
        {
            return [];
        }

        List<TableRow> rows = WholeTable.Read(layout.Table, settings);
        bool DatesDiffer(TableRow row) => starts.Select(start => row[start]).Distinct().Count() > 1;

        return rows.Skip(layout.FirstRow).Any(DatesDiffer) ? [.. blocks.Select(block => Cut(layout, rows, block))] : [];
    }

    private static ListTable Cut(Layout layout, List<TableRow> rows, Range block)
    {
        int[] columns = [.. layout.Fields[block].Select(field => field.Column)];
        TableRow Narrowed(TableRow row) => row with { Cells = Array.ConvertAll(columns, column => row[column]) };

        // A title or a height over the names belongs to its own block, where each has one.
        IEnumerable<TableRow> preamble = rows[..layout.NamesRow]
            .Select(row => Narrowed(row).IsBlank ? row : Narrowed(row));
        List<TableRow> own = [.. preamble, .. rows[layout.NamesRow..].Select(Narrowed)];
        string part = Invariant($"{layout.Table.Part} from column {columns[0] + 1}").Trim();
        return new ListTable(layout.Table.Name, own, layout.Table.Storage) { Part = part, IsBlock = true };
    }
}
