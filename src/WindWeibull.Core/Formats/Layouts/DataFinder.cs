using WindWeibull.Errors;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Layouts;

/// <summary>Finds where a table's rows of data start, and how wide they are.</summary>
internal static class DataFinder
{
    private const int SampledRows = 40;

    /// <summary>A row with a date counts for more, since a preamble's table of settings has none.</summary>
    private const int WeightOfDated = 3;

    // A preamble's own small tables hold few rows of values, and stand close above the header.
    private const int MostValueRowsInPreamble = 4;
    private const int FarthestHeader = 40;

    /// <summary>The first row whose cells are of the same kinds as those of most rows.</summary>
    public static (int Row, int Width) Find(Table table)
    {
        TableRow[] typical = TypicalRows(table);
        int[] dates = ColumnsWhereMost(typical, DateText.IsDate);
        int[] numbers = ColumnsWhereMost(typical, Numbers.IsNumber);
        int width = typical.Select(row => row.FilledWidth).Order().ElementAt(typical.Length * 3 / 4);

        bool IsData(TableRow row)
        {
            if (dates.Length > 0)
            {
                return DateText.IsDate(row[dates[0]]);
            }

            int asNumbers = numbers.Count(column => Numbers.IsNumber(row[column]));
            int asWords = numbers.Count(column => Numbers.IsWord(row[column]));
            return row.Cells.Length >= width && asNumbers > asWords && !NamesSpeedAt(row, numbers);
        }

        int first = table.FindRow(row => IsData(table[row]));
        if (first < 0)
        {
            throw NoData(table);
        }

        return (PastPreamble(table, first, IsData), width);
    }

    /// <summary>
    /// Whether a row has the name of a wind speed, and is not merely a line of text that mentions one.
    /// </summary>
    public static bool NamesSpeed(TableRow row) =>
        row.Cells.Count(Numbers.IsWord) >= 2 && !row.Cells.Any(DateText.IsDate) && row.Cells.Any(IsSpeedName);

    private static bool IsSpeedName(string cell) =>
        Numbers.IsWord(cell) && new ColumnName(cell) is { Quantity: Quantity.Speed, IsCertain: true };

    private static bool NamesSpeedAt(TableRow row, int[] columns) =>
        Array.Exists(columns, column => IsSpeedName(row[column]));

    /// <summary>
    /// A preamble may hold a row of values, such as the station's position. The real header then follows it.
    /// </summary>
    private static int PastPreamble(Table table, int first, Func<TableRow, bool> isData)
    {
        int valueRows = 0;
        for (int row = first; row < first + FarthestHeader && valueRows <= MostValueRowsInPreamble; row++)
        {
            if (isData(table[row]))
            {
                valueRows++;
            }
            else if (NamesSpeed(table[row]) && !HasSpeedHeaderAbove(table, first))
            {
                int next = table.FindRow(later => later > row && isData(table[later]));
                return next < 0 ? first : next;
            }
        }

        return first;
    }

    /// <summary>A preamble's "Wind Speed Units" names no column of speeds.</summary>
    private static bool HasSpeedHeaderAbove(Table table, int first)
    {
        TableRow above = table[first - 1];
        return Enumerable
            .Range(0, above.Cells.Length)
            .Any(column => IsSpeedName(above[column]) && Numbers.IsNumber(table[first][column]));
    }

    /// <summary>The sampled rows of the width that holds most values.</summary>
    private static TableRow[] TypicalRows(Table table)
    {
        int stride = Math.Max(1, table.HeadLength / SampledRows);
        IEnumerable<IGrouping<(int Width, bool IsDated), TableRow>> kinds = Enumerable
            .Range(0, table.HeadLength)
            .Where(row => row % stride == 0 || row >= table.HeadLength - 3)
            .Select(row => table[row])
            .Where(row => row.Cells.Any(IsValue))
            .GroupBy(row => (row.Cells.Length, row.Cells.Any(DateText.IsDate)));
        IEnumerable<TableRow>? commonest = kinds.MaxBy(kind =>
            kind.Sum(row => row.Cells.Count(IsValue)) * (kind.Key.IsDated ? WeightOfDated : 1)
        );
        if (commonest is null)
        {
            throw NoData(table);
        }

        return [.. commonest];
    }

    private static int[] ColumnsWhereMost(TableRow[] rows, Func<string, bool> test) =>
        [
            .. Enumerable
                .Range(0, rows[0].Cells.Length)
                .Where(column => rows.Count(row => test(row[column])) > rows.Length / 2.0),
        ];

    private static bool IsValue(string cell) => Numbers.IsNumber(cell) || DateText.IsDate(cell);

    private static WindException NoData(Table table)
    {
        string firstLine = table.Line(table.FindRow(row => !table[row].IsBlank));
        return TableErrors.LoggerBinary(table.Name) ?? ImportErrors.NoRowsOfNumbers(table.Name, firstLine);
    }
}
