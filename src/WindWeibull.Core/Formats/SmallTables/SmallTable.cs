using WindWeibull.Errors;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.SmallTables;

/// <summary>
/// A frequency table or a power curve, held whole.
/// Every row counts in these, so a faulty one is an error and never skipped.
/// </summary>
internal sealed class SmallTable
{
    private const int MostRows = 1_000_000;

    /// <summary>Searched as one text, so that neighbours such as "Summe gesamt" are a label too.</summary>
    private const string SummaryLabels = " total totals sum summe gesamt all ";

    /// <summary>In a title these need not be knots: kN is also the unit of thrust.</summary>
    private static readonly WordSet DoubtfulUnits = new("kn kt");

    private readonly TableRow[] above;

    private SmallTable(Table source, DataBlock data)
    {
        above = data.Above;
        Name = source.Name;
        Rows = data.Rows;
        Width = Rows.Max(row => row.FilledWidth);
        Names = SmallTableHeader.Find(source, [.. above.Where(row => !SpreadsheetError.Is(row[0]))], Width);
        Neighbours = StrayRows.Beside(data, Width);
        RequireNameForEachCell();

        // A datasheet prints a long table as blocks side by side, each under the same names.
        if (RepeatedBlockWidth(Names) is { } blockWidth)
        {
            Rows = StackBlocks(blockWidth);
            Width = blockWidth;
        }
    }

    public string Name { get; }

    /// <summary>Blank where the table has no header.</summary>
    public TableRow Names { get; }

    public TableRow[] Rows { get; }

    public int Width { get; }

    /// <summary>The rows just above and below the data that may be faulty rows of it.</summary>
    public TableRow[] Neighbours { get; }

    /// <summary>All that stands above the data, as words.</summary>
    public List<string> Heading => [.. above.SelectMany(row => row.Cells).SelectMany(Words.Split)];

    /// <summary>Null where no row looks like data. A table of records is refused with the id that is given.</summary>
    public static SmallTable? Find(Table source, Func<TableRow, bool> looksLikeData, ErrorId refusal)
    {
        DataBlock? data = DataBlock.Find(RowsOf(source, first: 0), looksLikeData);
        if (data is null)
        {
            return null;
        }

        var table = new SmallTable(source, data);
        if (table.HoldsRecords())
        {
            throw SmallTableErrors.HoldsRecords(source.Name, refusal);
        }

        return table;
    }

    /// <summary>A table that was turned from another shape. The last of the rows above names its columns.</summary>
    public static SmallTable Of(Table source, TableRow[] above, TableRow[] rows) =>
        new(new ListTable(source.Name, [], source.Storage), new DataBlock(above, rows, Below: []));

    public static TableRow[] RowsOf(Table source, int first)
    {
        TableRow[] all = [.. source.Rows(first).Take(MostRows + 1).Where(HasContent)];
        new Limits(Rows: MostRows).CheckRows(all.Length, source.Name);
        return all;
    }

    /// <summary>Neither blank, nor the fence that comes along with a table copied from Markdown.</summary>
    public static bool HasContent(TableRow row) => !row.IsBlank && !row[0].StartsWith("```", StringComparison.Ordinal);

    public static bool IsSummary(TableRow row) => row.Cells.Any(IsSummaryLabel);

    public static bool IsSummaryLabel(string cell)
    {
        string label = Words.Fold(cell).TrimEnd(':');
        return SummaryLabels.Contains($" {label} ", StringComparison.Ordinal);
    }

    /// <summary>A dash is how a printed table writes a frequency of 0.</summary>
    public static bool IsDash(string cell) => cell is "-" or "\u2013";

    /// <summary>Here U and V are symbols for the speed, and not its components.</summary>
    public static bool NamesSpeed(string name) =>
        new ColumnName(name).Quantity is Quantity.Speed or Quantity.Eastward or Quantity.Northward;

    /// <summary>Whether a column only numbers the rows, from 0 or from 1.</summary>
    public static bool CountsRows(TableRow[] rows, int column)
    {
        double NumberIn(TableRow row) => Numbers.Parse(row[column]);

        if (rows.Length <= 2 || NumberIn(rows[0]) is not (0 or 1))
        {
            return false;
        }

        return rows.Zip(rows.Skip(1)).All(pair => NumberIn(pair.Second) == NumberIn(pair.First) + 1);
    }

    public List<string> WordsOf(int column) => Words.Split(Names[column]);

    /// <summary>From the column's name, or else from a title.</summary>
    public Unit? SpeedUnit(int column)
    {
        Unit? unit = Units.Find(Names[column], Quantity.Speed) ?? SpeedUnitInHeading();
        if (unit == Units.Beaufort)
        {
            throw SmallTableErrors.Beaufort(Name);
        }

        return unit;
    }

    /// <summary>A column of counts or powers, in which 1.234 may be either number.</summary>
    public double[] LargeNumbers(TableRow[] rows, int column)
    {
        string[] cells = Array.ConvertAll(rows, row => row[column].TrimEnd('%', ' '));
        IEnumerable<string> otherCells = rows.SelectMany(row => row.Cells.Where((_, other) => other != column));
        return NumberColumn.Parse(cells, otherCells, row => SmallTableErrors.Place(Name, rows[row]));
    }

    /// <summary>After how many columns the names start again; null where they do not.</summary>
    private static int? RepeatedBlockWidth(TableRow names)
    {
        if (names.IsBlank)
        {
            return null;
        }

        int width = Array.IndexOf(names.Cells, names[0], startIndex: 1);
        if (width <= 1)
        {
            return null;
        }

        bool repeats = Enumerable.Range(0, names.FilledWidth).All(column => names[column] == names[column % width]);
        return repeats ? width : null;
    }

    private TableRow[] StackBlocks(int blockWidth)
    {
        List<TableRow> stacked = [];
        for (int firstColumn = 0; firstColumn < Width; firstColumn += blockWidth)
        {
            foreach (TableRow row in Rows)
            {
                string[] cells = [.. row.Cells.Skip(firstColumn).Take(blockWidth)];
                stacked.Add(row with { Cells = cells });
            }
        }

        return [.. stacked.Where(row => !row.IsBlank)];
    }

    private void RequireNameForEachCell()
    {
        if (Names.IsBlank)
        {
            return;
        }

        TableRow? tooWide = Array.Find(Rows, row => row.FilledWidth > Names.Cells.Length);
        if (tooWide is not null)
        {
            throw SmallTableErrors.RowWiderThanHeader(Name, tooWide);
        }
    }

    private Unit? SpeedUnitInHeading()
    {
        List<string> words = Heading.FindAll(word => !DoubtfulUnits.Has(word));
        return Units.Find(words, Quantity.Speed);
    }

    /// <summary>Bins and points may come in any order, so only its times show that a table is a record.</summary>
    private bool HoldsRecords()
    {
        static bool IsDate(string cell) => DateText.IsDate(cell) || DateText.IsDigits(cell);

        bool HasTimeOfEachRow(int column)
        {
            string[] cells = Array.ConvertAll(Rows, row => row[column]);
            return !NamesSpeed(Names[column])
                && Array.TrueForAll(cells, IsDate)
                && cells.Distinct().Count() == cells.Length;
        }

        return Rows.Length > 1
            && Enumerable.Range(0, Width).Any(column => Names[column].Length > 0 && HasTimeOfEachRow(column));
    }
}
