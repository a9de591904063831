namespace WindWeibull.Formats.Tables;

/// <summary>Rows that came down the pipeline. The first holds the names, and the others count from 1.</summary>
internal sealed class MemoryTable(IEnumerable<string[]> rows) : Table("the input")
{
    public override (int NamesRow, int FirstRow)? KnownHeader => (0, 1);

    public override string Storage => "objects";

    public override IEnumerable<TableRow> Rows(int first = 0, int[]? wanted = null) =>
        rows.Select((cells, row) => new TableRow(row, cells)).Skip(first);
}
