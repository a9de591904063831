using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Layouts;

/// <summary>Finds a table's header below titles and preambles, with its extra rows of units and heights.</summary>
internal static class HeaderFinder
{
    private const int MostHeaderRows = 6;
    private const int MostNamesScored = 60;
    private const int SureName = 3;

    public static Layout Find(Table table)
    {
        if (table.KnownHeader is var (knownNames, knownFirst))
        {
            return At(table, knownNames, knownFirst);
        }

        (int firstData, int width) = DataFinder.Find(table);
        int namesRow = FindNames(table, firstData, width);
        int first =
            namesRow < 0 ? StartOfBareColumn(table, firstData, width) : PastExtraRows(table, namesRow, firstData);
        bool heightsFollow = namesRow >= 0 && first == namesRow + 1 && width > 1 && IsRowOfHeights(table, first);
        return At(table, namesRow, heightsFollow ? first + 1 : first, width);
    }

    /// <summary>The layout whose names stand in a line that the user gave; 0 says that there are none.</summary>
    public static Layout AtLine(Table table, int line)
    {
        if (line == 0)
        {
            (int firstData, int width) = DataFinder.Find(table);
            return At(table, -1, firstData, width);
        }

        int namesRow = table.FindRow(row => table[row].Line >= line);
        if (namesRow < 0 || table[namesRow].IsBlank)
        {
            throw ImportErrors.NoHeaderInLine(table.Name, line);
        }

        return Below(table, namesRow);
    }

    /// <summary>The header that the kind of file settles, or else the one at a row that a format has found.</summary>
    public static Layout KnownOrBelow(Table table, int namesRow) =>
        table.KnownHeader is null ? Below(table, namesRow) : Find(table);

    /// <summary>The layout whose names are known to stand in one row, with any extra rows that follow them.</summary>
    public static Layout Below(Table table, int namesRow)
    {
        int firstValues = table.FindRow(row => row > namesRow && HoldsValues(table[row]));
        int first = PastExtraRows(table, namesRow, firstValues < 0 ? namesRow + 1 : firstValues);
        return At(table, namesRow, first, table[first].FilledWidth, namesAreGiven: true);
    }

    /// <summary>
    /// The layout with names in one row, and the rows from there to the data as units, heights or statistics.
    /// </summary>
    public static Layout At(Table table, int namesRow, int firstRow, int dataWidth = 0, bool namesAreGiven = false)
    {
        var header = new Header(table, namesRow, firstRow, dataWidth, namesAreGiven);
        return new Layout(table, namesRow, firstRow, header.Fields());
    }

    /// <summary>A row of heights starts with a label or a blank, and a row of data with a date or a number.</summary>
    private static bool HoldsValues(TableRow row)
    {
        bool startsWithNumber =
            Numbers.IsNumber(row[0]) && row.Cells.Count(Numbers.IsNumber) >= row.Cells.Count(Numbers.IsWord);
        bool hasMeasurement = row.Cells.Any(cell => Numbers.IsNumber(cell) && !CouldBeHeight(cell));
        return row.Cells.Any(DateText.IsDate) || startsWithNumber || hasMeasurement;
    }

    /// <summary>
    /// The row that reads most like names; among equals the nearest to the data. -1 where there is none.
    /// </summary>
    private static int FindNames(Table table, int firstData, int width)
    {
        int[] above =
        [
            .. Enumerable.Range(0, firstData).Reverse().Where(row => !table[row].IsBlank).Take(MostHeaderRows),
        ];
        int namesRow = -1;
        int bestScore = -1;
        foreach (int row in above.Where(row => IsWideEnough(table[row], width)))
        {
            bool isShortAndFarther = table[row].FilledWidth < width - 1 && row != above[0];
            int score = isShortAndFarther ? -1 : table[row].Cells.Take(MostNamesScored).Sum(NameScore);
            if (score > bestScore && (bestScore <= 0 || !IsPreamble(table, row, namesRow)))
            {
                namesRow = row;
                bestScore = score;
            }
        }

        TableRow names = table[namesRow];
        return names.Cells.Any(Numbers.IsWord) && !names[0].StartsWith("sep=", StringComparison.Ordinal)
            ? namesRow
            : -1;
    }

    /// <summary>A title fills too few cells.</summary>
    private static bool IsWideEnough(TableRow row, int width) =>
        row.FilledWidth >= Math.Min(2, width) && row.Cells.Count(cell => cell.Length > 0) >= (width / 2.0) - 1;

    private static int NameScore(string cell)
    {
        if (!DateText.IsOtherText(cell))
        {
            return 0;
        }

        return new ColumnName(cell) switch
        {
            { IsTime: true } or { IsCertain: true, Quantity: Quantity.Speed or Quantity.Direction } => SureName,
            { Quantity: not Quantity.None, Statistic: Statistic.Mean } => 2,
            _ => 1,
        };
    }

    /// <summary>
    /// A row further up is no header if a gap or a comment mark sets it apart from one that reads like it.
    /// </summary>
    private static bool IsPreamble(Table table, int row, int namesRow)
    {
        bool isComment = table[row][0].StartsWith('#') && !table[namesRow][0].StartsWith('#');
        bool isPastAGap = Enumerable.Range(row + 1, namesRow - row - 1).Any(between => table[between].IsBlank);
        bool isLabelAndValue =
            table[row].FilledWidth <= 2 && table[namesRow].Cells.Any(cell => NameScore(cell) == SureName);
        bool headsItsOwnValues =
            row + 1 < namesRow && table[row + 1].Cells.Any(Numbers.IsNumber) && DataFinder.NamesSpeed(table[namesRow]);
        return isComment || isPastAGap || isLabelAndValue || headsItsOwnValues;
    }

    /// <summary>A bare column may open with missing values, which are rows too.</summary>
    private static int StartOfBareColumn(Table table, int firstData, int width)
    {
        static bool IsValueOrMissing(TableRow row) => !row.IsBlank && !row.Cells.Any(Numbers.IsWord);

        int first = firstData;
        while (width == 1 && first > 0 && IsValueOrMissing(table[first - 1]))
        {
            first--;
        }

        return first;
    }

    private static int PastExtraRows(Table table, int namesRow, int firstData)
    {
        int first = namesRow + 1;
        while (first < firstData && IsExtraRow(table[first]))
        {
            first++;
        }

        return first;
    }

    /// <summary>Units, heights or statistics, as against a row of data with a fault in it.</summary>
    private static bool IsExtraRow(TableRow row)
    {
        if (row.Cells.Any(DateText.IsDate))
        {
            return false;
        }

        bool isRule = row.Cells.All(cell => !cell.Any(char.IsLetterOrDigit));
        bool hasNoLeadingValue = row.Cells.Length > 1 && !row[0].Any(char.IsAsciiDigit);
        bool isLabelledOrHeights = Numbers.IsWord(row[0]) || row.Cells.Where(Numbers.IsNumber).All(CouldBeHeight);
        return isRule || row.Cells.Any(BelongsInHeader) || (hasNoLeadingValue && isLabelledOrHeights);
    }

    private static bool BelongsInHeader(string cell) => Numbers.IsWord(cell) && new ColumnName(cell).IsTelling;

    /// <summary>With no label beside it, a number that is more likely a speed is one whose date is missing.</summary>
    private static bool CouldBeHeight(string cell) =>
        Numbers.Parse(cell) switch
        {
            >= 20 => true,
            2 or >= 10 => cell.All(char.IsAsciiDigit),
            _ => false,
        };

    /// <summary>
    /// Names that repeat are told apart by a row of heights, which with no date beside it looks like data.
    /// </summary>
    private static bool IsRowOfHeights(Table table, int row)
    {
        static bool IsWholeHeight(string cell) =>
            Numbers.Parse(cell) is >= 2 and <= 500 && double.IsInteger(Numbers.Parse(cell));

        TableRow names = table[row - 1];
        bool namesRepeat = names.Cells.Distinct().Count() < names.FilledWidth;
        bool nextHasDecimals = !table[row + 1].Cells.All(cell => cell.All(char.IsAsciiDigit));
        return namesRepeat && table[row].Cells.All(IsWholeHeight) && nextHasDecimals;
    }
}
