using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.SmallTables;

/// <summary>Finds the rows at either end of a small table's data that may be faulty rows of it.</summary>
internal static class StrayRows
{
    public static TableRow[] Beside(DataBlock data, int width)
    {
        bool IsAsWide(TableRow row) =>
            row.FilledWidth == width && !row[0].StartsWith('#') && row.Cells.Any(Numbers.IsNumber);

        // Further up, a row with some number in it is the preamble's.
        TableRow[] spoiltAbove = [.. Enumerable.Reverse(data.Above).TakeWhile(IsSpoilt).Reverse()];
        IEnumerable<TableRow> nextAbove = data.Above.SkipLast(spoiltAbove.Length).TakeLast(1).Where(IsAsWide);
        IEnumerable<TableRow> beforeTotal = data.Below.TakeWhile(row => !SmallTable.IsSummary(row));
        IEnumerable<TableRow> below = beforeTotal.TakeWhile(row => IsSpoilt(row) || IsAsWide(row));
        IEnumerable<TableRow> all = nextAbove.Concat(spoiltAbove).Concat(below);
        return [.. all.Where(row => !SmallTable.IsSummary(row) && !HoldsOnlyDashes(row))];
    }

    /// <summary>Whether it starts as a row of data does, or with what is left of a value. No header does.</summary>
    public static bool IsSpoilt(TableRow row)
    {
        string first = row[0];
        if (SpreadsheetError.Is(first))
        {
            return row.FilledWidth > 1 || !first.EndsWith('#');
        }

        if (first.ToUpperInvariant() is "NAN" or "NA" or "N/A")
        {
            return true;
        }

        // A year above a table is its title.
        double speed = BinLabels.Parse(first)?.Lower ?? Numbers.Parse(first);
        return speed < BinLimits.ImpossibleSpeed;
    }

    private static bool HoldsOnlyDashes(TableRow row) =>
        row.FilledWidth > 1 && Array.TrueForAll(row.Cells[1..row.FilledWidth], SmallTable.IsDash);
}
