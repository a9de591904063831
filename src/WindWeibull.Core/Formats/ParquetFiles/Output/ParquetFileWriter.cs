using System.Buffers;
using Parquet.Meta;
using Physical = Parquet.Meta.Type;

namespace WindWeibull.Formats.ParquetFiles.Output;

/// <summary>A column of one of four types: a whole number, a local time in milliseconds, a number or a text.</summary>
/// <remarks>Only the whole number cannot be null.</remarks>
internal sealed record OutputColumn(string Name, Physical Type);

/// <summary>
/// Lays encoded columns out as a Parquet file. Parquet.Net encodes each row of a repeated label anew and gives
/// numbers no dictionary, so it takes four times as long over a wind record.
/// </summary>
/// <remarks>The numbers of the fields are those in the format's parquet.thrift.</remarks>
internal sealed class ParquetFileWriter
{
    public const string Creator = "WindWeibull";

    private const int FormatVersion = 1;

    private readonly Stream stream;
    private readonly OutputColumn[] columns;
    private readonly ArrayBufferWriter<byte> buffer = new();
    private readonly ThriftWriter thrift;
    private readonly List<Chunk> chunks = [];
    private long position;

    public ParquetFileWriter(Stream stream, OutputColumn[] columns)
    {
        this.stream = stream;
        this.columns = columns;
        thrift = new ThriftWriter(buffer);
        Write(Magic);
    }

    private static ReadOnlySpan<byte> Magic => "PAR1"u8;

    /// <summary>Takes the columns in their order, one row group after another.</summary>
    public void Add(ChunkEncoder encoded)
    {
        long start = position;
        if (encoded.Entries > 0)
        {
            WritePage(PageType.DICTIONARY_PAGE, encoded.Dictionary, () => DescribeDictionaryPage(encoded));
        }

        long dataStart = position;
        WritePage(PageType.DATA_PAGE, encoded.Data, () => DescribeDataPage(encoded));
        OutputColumn column = columns[chunks.Count % columns.Length];
        chunks.Add(
            new Chunk(column, encoded.Encoding, encoded.Rows, encoded.Nulls)
            {
                Start = start,
                DataStart = dataStart,
                Length = position - start,
            }
        );
    }

    public void Finish()
    {
        Chunk[][] groups = [.. chunks.Chunk(columns.Length)];
        thrift.Struct(() =>
        {
            thrift.Int32(field: 1, FormatVersion);
            thrift.Structs<OutputColumn?>(field: 2, [null, .. columns], DescribeSchemaElement);
            thrift.Int64(field: 3, groups.Sum(group => (long)group[0].Rows));
            thrift.Structs(field: 4, groups, DescribeGroup);
            thrift.Text(
                field: 6,
                $"{Creator} version {typeof(ParquetFileWriter).Assembly.GetName().Version?.ToString(3)}"
            );
        });
        buffer.AddInt32(buffer.WrittenCount);
        buffer.Write(Magic);
        WriteBuffer();
    }

    private void WritePage(PageType type, ArrayBufferWriter<byte> page, Action describe)
    {
        // Its length, unpacked and packed. Nothing is compressed.
        thrift.Struct(() =>
        {
            thrift.Int32(field: 1, (int)type);
            thrift.Int32(field: 2, page.WrittenCount);
            thrift.Int32(field: 3, page.WrittenCount);
            describe();
        });
        WriteBuffer();
        Write(page.WrittenSpan);
    }

    private void DescribeDictionaryPage(ChunkEncoder encoded) => thrift.Struct(field: 7, () =>
        {
            thrift.Int32(field: 1, encoded.Entries);
            thrift.Int32(field: 2, (int)Encoding.PLAIN);
        });

    /// <summary>Its rows, and the encodings of its values, definition levels and repetition levels.</summary>
    private void DescribeDataPage(ChunkEncoder encoded) => thrift.Struct(field: 5, () =>
        {
            thrift.Int32(field: 1, encoded.Rows);
            thrift.Int32(field: 2, (int)encoded.Encoding);
            thrift.Int32(field: 3, (int)Encoding.RLE);
            thrift.Int32(field: 4, (int)Encoding.RLE);
        });

    /// <summary>Null stands for the schema's root.</summary>
    private void DescribeSchemaElement(OutputColumn? column)
    {
        if (column is null)
        {
            thrift.Text(field: 4, "root");
            thrift.Int32(field: 5, columns.Length);
            return;
        }

        FieldRepetitionType repetition =
            column.Type == Physical.INT32 ? FieldRepetitionType.REQUIRED : FieldRepetitionType.OPTIONAL;
        thrift.Int32(field: 1, (int)column.Type);
        thrift.Int32(field: 3, (int)repetition);
        thrift.Text(field: 4, column.Name);
        if (column.Type == Physical.BYTE_ARRAY)
        {
            thrift.Int32(field: 6, (int)ConvertedType.UTF8);
            thrift.Struct(field: 10, DescribeText);
        }
        else if (column.Type == Physical.INT64)
        {
            thrift.Struct(field: 10, DescribeLocalTime);
        }
    }

    private void DescribeText() => thrift.Struct(field: 1);

    /// <summary>A timestamp that is not adjusted to UTC, in milliseconds.</summary>
    private void DescribeLocalTime() => thrift.Struct(field: 8, () =>
        {
            thrift.False(field: 1);
            thrift.Struct(field: 2, () => thrift.Struct(field: 1));
        });

    private void DescribeGroup(Chunk[] group)
    {
        thrift.Structs(field: 1, group, chunk =>
        {
            thrift.Int64(field: 2, chunk.Start);
            thrift.Struct(field: 3, () => DescribeChunk(chunk));
        });
        thrift.Int64(field: 2, group.Sum(chunk => chunk.Length));
        thrift.Int64(field: 3, group[0].Rows);
    }

    private void DescribeChunk(Chunk chunk)
    {
        Encoding[] used = [Encoding.PLAIN, Encoding.RLE, chunk.Encoding];
        thrift.Int32(field: 1, (int)chunk.Column.Type);
        thrift.Int32s(field: 2, [.. used.Distinct().Select(encoding => (int)encoding)]);
        thrift.Texts(field: 3, [chunk.Column.Name]);
        thrift.Int32(field: 4, (int)CompressionCodec.UNCOMPRESSED);
        thrift.Int64(field: 5, chunk.Rows);
        thrift.Int64(field: 6, chunk.Length);
        thrift.Int64(field: 7, chunk.Length);
        thrift.Int64(field: 9, chunk.DataStart);
        bool hasDictionary = chunk.DataStart > chunk.Start;
        if (hasDictionary)
        {
            thrift.Int64(field: 11, chunk.Start);
        }

        thrift.Struct(field: 12, () => thrift.Int64(field: 3, chunk.Nulls));
    }

    private void WriteBuffer()
    {
        Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }

    private void Write(ReadOnlySpan<byte> bytes)
    {
        stream.Write(bytes);
        position += bytes.Length;
    }

    private sealed record Chunk(OutputColumn Column, Encoding Encoding, int Rows, int Nulls)
    {
        public required long Start { get; init; }

        public required long DataStart { get; init; }

        public required long Length { get; init; }
    }
}
