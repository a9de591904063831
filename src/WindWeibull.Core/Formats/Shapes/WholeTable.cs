using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Shapes;

/// <summary>Takes a table into memory, as changing its shape needs.</summary>
internal static class WholeTable
{
    public static List<TableRow> Read(Table table, ImportSettings settings) => Gather(table, table.Rows(), settings);

    /// <summary>The rows below the header, with those marked that are shifted or half written.</summary>
    public static List<TableRow> ReadData(Layout layout, ImportSettings settings)
    {
        IEnumerable<TableRow> rows = layout.Table is DelimitedTable text
            ? text.Rows(layout.FirstRow, text.ShapeFrom(layout.FirstRow, layout.Width))
            : layout.Table.Rows(layout.FirstRow);
        return Gather(layout.Table, rows, settings);
    }

    private static List<TableRow> Gather(Table table, IEnumerable<TableRow> source, ImportSettings settings)
    {
        List<TableRow> rows = [];
        foreach (TableRow row in source)
        {
            settings.Cancellation.ThrowIfCancellationRequested();
            rows.Add(row);
            settings.Limits.CheckRows(rows.Count, table.Name);
        }

        return rows;
    }
}
