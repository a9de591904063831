using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.SmallTables;

/// <summary>Reads a table of periods to remove.</summary>
internal static class CleaningLog
{
    /// <summary>Each row's cells by their column's name.</summary>
    public static List<Dictionary<string, string>> Read(string path) => TableOpener.Guard(path, () => ReadRows(path));

    private static List<Dictionary<string, string>> ReadRows(string path)
    {
        Func<Table> openFirstPart = TableOpener.Open(path, new ImportSettings())[0];
        Table table = openFirstPart();
        int header = FindHeader(table);
        if (header < 0)
        {
            throw SmallTableErrors.NoStartColumn(path);
        }

        string[] names = table[header].Cells;
        List<TableRow> rows = [.. table.Rows(header + 1).Where(row => !row.IsBlank)];

        // A last column of remarks may run on past a comma, but a second sensor there would be lost.
        int width = table[header].FilledWidth;
        bool endsInSensor = new CleaningRow(new NamedRow([(NameOf(names[width - 1]), "any")])).Sensor is not null;
        if (endsInSensor && rows.Find(row => row.FilledWidth > width) is { } tooWide)
        {
            throw SmallTableErrors.SeveralSensors(path, tooWide.Cells);
        }

        return [.. rows.Select(row => CellsByName(row, names))];
    }

    /// <summary>A preamble may name a start too, so a row that also names an end comes first.</summary>
    private static int FindHeader(Table table)
    {
        CleaningRow Headed(int row) => new(new NamedRow(table[row].Cells.Select(name => (NameOf(name), ""))));

        int header = table.FindRow(row => Headed(row) is { HasStart: true, HasEnd: true });
        return header >= 0 ? header : table.FindRow(row => Headed(row).HasStart);
    }

    private static string NameOf(string cell) => cell.TrimStart('#', ' ');

    /// <summary>Of columns with one name, the first counts.</summary>
    private static Dictionary<string, string> CellsByName(TableRow row, string[] names)
    {
        Dictionary<string, string> cells = [];
        for (int column = 0; column < names.Length; column++)
        {
            cells.TryAdd(NameOf(names[column]), row[column]);
        }

        return cells;
    }
}
