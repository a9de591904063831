using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.SmallTables;

/// <summary>A small table's rows of data, and the titles, totals and notes that stand above and below them.</summary>
internal sealed record DataBlock(TableRow[] Above, TableRow[] Rows, TableRow[] Below)
{
    /// <summary>A lone cell that is longer than this is a footnote, and no row that was cut short.</summary>
    private const int LongestLoneValue = 11;

    /// <summary>From the first row of data to the last; null where there is none.</summary>
    public static DataBlock? Find(TableRow[] all, Func<TableRow, bool> looksLikeData)
    {
        bool IsData(TableRow row) => looksLikeData(row) && !SmallTable.IsSummary(row);

        int first = Array.FindIndex(all, IsData);
        int last = Array.FindLastIndex(all, IsData);
        if (first < 0)
        {
            return null;
        }

        int cellCount = all[first].Cells.Length;
        while (first > 1 && IsFaultyData(all[first - 1], cellCount))
        {
            first--;
        }

        int end = last + 1;
        while (end < all.Length && (IsFaultyData(all[end], cellCount) || IsCutShort(all[end])))
        {
            end++;
        }

        TableRow[] rows = Array.FindAll(all[first..end], row => !IsComment(row));
        return new DataBlock(all[..first], rows, all[end..]);
    }

    /// <summary>
    /// A faulty first or last row is still a row: it has a number where the others do, and is as wide.
    /// </summary>
    private static bool IsFaultyData(TableRow row, int cellCount)
    {
        if (row.Cells.Length != cellCount || SmallTable.IsSummary(row))
        {
            return false;
        }

        bool startsLikeData = row[0].Length == 0 || StartsWithDigit(row[0]);
        return startsLikeData && row.Cells.Any(cell => Numbers.IsNumber(cell) || BinLabels.IsLabel(cell));
    }

    private static bool IsCutShort(TableRow row) =>
        row.FilledWidth == 1 && StartsWithDigit(row[0]) && row[0].Length <= LongestLoneValue;

    private static bool IsComment(TableRow row) =>
        row[0].StartsWith('#') && row.FilledWidth <= 1 && !StrayRows.IsSpoilt(row);

    private static bool StartsWithDigit(string cell) => cell.Length > 0 && char.IsAsciiDigit(cell[0]);
}
