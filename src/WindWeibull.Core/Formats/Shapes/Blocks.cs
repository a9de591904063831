using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Shapes;

/// <summary>Cuts a text that holds several tables, one under another, into those tables.</summary>
internal static class Blocks
{
    /// <summary>The rows of text above a header that are taken as its own preamble, at most.</summary>
    private const int LongestPreamble = 60;

    /// <summary>A row that names a time or a wind speed among other names, and holds no value.</summary>
    public static bool IsHeader(TableRow row)
    {
        string[] filled = [.. row.Cells.Where(cell => cell.Length > 0)];
        if (filled.Length < 2 || !Array.TrueForAll(filled, cell => DateText.IsOtherText(cell)))
        {
            return false;
        }

        return DataFinder.NamesSpeed(row) || new ColumnName(filled[0]) is { IsTime: true, AllWords.Count: <= 2 };
    }

    /// <summary>
    /// Each block with the text above it, or else the file's preamble. Empty where there is only one.
    /// </summary>
    public static List<Table> Of(Table table, ImportSettings settings)
    {
        List<TableRow> rows = WholeTable.Read(table, settings);
        List<int> headers = [];
        bool awaitsData = false;
        for (int i = 0; i < rows.Count; i++)
        {
            if (awaitsData)
            {
                awaitsData = !IsData(rows[i]);
            }
            else if (DateText.IsOtherText(rows[i][0]) && IsHeader(rows[i]))
            {
                headers.Add(i);
                awaitsData = true;
            }
        }

        return headers.Count < 2 ? [] : Cut(table, rows, headers);
    }

    private static bool IsData(TableRow row) =>
        row.FilledWidth > 1
        && (Numbers.IsNumber(row[0]) || row.Cells.Any(DateText.IsDate))
        && row.Cells.Any(Numbers.IsNumber);

    private static List<Table> Cut(Table table, List<TableRow> rows, List<int> headers)
    {
        int[] starts = [0, .. headers.Skip(1).Select(header => StartOfPreamble(rows, header)), rows.Count];
        List<Table> blocks = [];
        for (int i = 0; i < headers.Count; i++)
        {
            List<TableRow> own = rows[starts[i]..headers[i]];
            List<TableRow> preamble = own.TrueForAll(row => row.IsBlank) ? rows[..headers[0]] : own;
            List<TableRow> body = rows[headers[i]..starts[i + 1]];
            MarkBroken(table, body, endsFile: i == headers.Count - 1);
            string part = Invariant($"{table.Part} block {i + 1}").Trim();
            blocks.Add(
                new ListTable(table.Name, [.. preamble, .. body], table.Storage) { Part = part, IsBlock = true }
            );
        }

        return blocks;
    }

    /// <summary>The text was split before a block's width was known, so its faulty rows are marked only now.</summary>
    private static void MarkBroken(Table table, List<TableRow> body, bool endsFile)
    {
        List<TableRow> sample = [.. body.SkipLast(1).Where(IsData).Take(DelimitedTable.RowsThatShowTheShape)];
        if (table is not DelimitedTable text || sample.Count == 0)
        {
            return;
        }

        int usualWidth = sample.Select(row => row.Cells.Length).Order().ElementAt(sample.Count / 2);
        int width = Math.Max(body[0].FilledWidth, usualWidth);
        for (int row = 0; row < body.Count; row++)
        {
            body[row] = body[row] with { IsBroken = body[row].FilledWidth > width };
        }

        if (endsFile)
        {
            body[^1] = text.Rows(first: 0, new RowShape(width, sample)).Last();
        }
    }

    /// <summary>Just past the last row of the block before.</summary>
    private static int StartOfPreamble(List<TableRow> rows, int header)
    {
        int start = header;
        while (header - start < LongestPreamble && !IsData(rows[start - 1]))
        {
            start--;
        }

        return start;
    }
}
