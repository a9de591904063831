using Parquet;
using WindWeibull.Formats.ParquetFiles;
using WindWeibull.Formats.Settings;

namespace WindWeibull.Formats.Tables;

/// <summary>A Parquet file's flat columns, under a row of their names.</summary>
internal sealed class ParquetTable(ByteSource source, Limits limits) : Table(source.Name)
{
    private string remarks = "";

    public override (int NamesRow, int FirstRow)? KnownHeader => (0, 1);

    public override string Storage => "Parquet" + remarks;

    /// <summary>The program that wrote it, known once a row has been read.</summary>
    public string? Creator { get; private set; }

    /// <summary>
    /// Parquet.Net is asynchronous only. Running it on the pool keeps it clear of the caller's synchronisation context.
    /// </summary>
    public static T Wait<T>(Func<Task<T>> call) => Task.Run(call).GetAwaiter().GetResult();

    /// <summary>Only the footer is read for it.</summary>
    public override TableRow FirstRow => field ??= Rows().First();

    public Stream OpenStream() => source.OpenSeekable();

    /// <summary>The reader lasts as long as the stream.</summary>
    public ParquetReader OpenReader(Stream file) => OpenFenced(Fence(file));

    public void CheckRows(long rows) => limits.CheckRows(rows, Name);

    public T WaitInLibrary<T>(Func<Task<T>> call) => TableOpener.InLibrary(Name, () => Wait(call));

    public override IEnumerable<TableRow> Rows(int first = 0, int[]? wanted = null)
    {
        using Stream file = OpenStream();
        using Stream stream = Fence(file);
        ParquetReader reader = OpenFenced(stream);
        FlatSchema schema = TableOpener.InLibrary(Name, () => new FlatSchema(reader, Name, limits));
        remarks = schema.Remarks;
        Creator = reader.Metadata?.CreatedBy;
        if (first == 0)
        {
            yield return new TableRow(Line: 0, Array.ConvertAll(schema.Columns, column => column.Field.Name));
        }

        long line = 0;
        for (int index = 0; index < reader.RowGroupCount; index++)
        {
            RowGroup group = WaitInLibrary(() => ReadGroup(reader.OpenRowGroupReader(index), stream, schema, wanted));
            for (int row = 0; row < group.RowCount; row++)
            {
                line++;
                if (line >= first)
                {
                    yield return new TableRow(line, group.CellsOf(row));
                }
            }
        }
    }

    private FencedFile Fence(Stream file) => TableOpener.InLibrary(Name, () => new FencedFile(file));

    private ParquetReader OpenFenced(Stream stream)
    {
        ParquetReader reader = WaitInLibrary(() => ParquetReader.CreateAsync(stream));
        CheckRows(reader.Metadata?.NumRows ?? 0);
        return reader;
    }

    private async Task<RowGroup> ReadGroup(ParquetRowGroupReader group, Stream stream, FlatSchema schema, int[]? wanted)
    {
        CheckRows(group.RowCount);
        var columns = new CellText?[schema.Columns.Length];
        if (group.RowCount == 0)
        {
            return new RowGroup(RowCount: 0, columns);
        }

        foreach (int index in wanted ?? Enumerable.Range(0, columns.Length))
        {
            FlatColumn column = schema.Columns[index];
            ChunkCheck.Require(group, column, stream, Name);
            columns[index] = await column.Read(group);
        }

        return new RowGroup((int)group.RowCount, columns);
    }

    /// <summary>The rows that a file stores together. A column that was not wanted is null.</summary>
    private sealed record RowGroup(int RowCount, CellText?[] Columns)
    {
        public string[] CellsOf(int row) => Array.ConvertAll(Columns, column => column?.Invoke(row) ?? "");
    }
}
