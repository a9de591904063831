using System.Buffers;
using System.Buffers.Binary;
using System.Text;

namespace WindWeibull.Formats.Tables;

/// <summary>
/// Rows of text held as bytes. Millions of small strings would take several times the room, and keep the collector
/// busy moving them.
/// </summary>
internal sealed class PackedRows
{
    private const int BytesInChunk = 1 << 17;

    private readonly List<byte[]> chunks = [];
    private readonly ArrayBufferWriter<byte> open = new();

    public int Count { get; private set; }

    /// <summary>Each row as its number of cells, and each cell as its length and its UTF-8.</summary>
    public void Add(ReadOnlySpan<string> cells)
    {
        AddLength(cells.Length);
        foreach (string cell in cells)
        {
            AddLength(Encoding.UTF8.GetByteCount(cell));
            Encoding.UTF8.GetBytes(cell, open);
        }

        Count++;
        if (open.WrittenCount >= BytesInChunk)
        {
            chunks.Add(open.WrittenSpan.ToArray());
            open.ResetWrittenCount();
        }
    }

    public IEnumerable<string[]> Unpack()
    {
        foreach (byte[] chunk in chunks.Append(open.WrittenSpan.ToArray()))
        {
            int position = 0;
            while (position < chunk.Length)
            {
                yield return ReadRow(chunk, ref position);
            }
        }
    }

    private static string[] ReadRow(byte[] chunk, ref int position)
    {
        string[] cells = new string[ReadLength(chunk, ref position)];
        for (int column = 0; column < cells.Length; column++)
        {
            int length = ReadLength(chunk, ref position);
            cells[column] = Encoding.UTF8.GetString(chunk, position, length);
            position += length;
        }

        return cells;
    }

    private static int ReadLength(byte[] chunk, ref int position)
    {
        int length = BinaryPrimitives.ReadInt32LittleEndian(chunk.AsSpan(position));
        position += sizeof(int);
        return length;
    }

    private void AddLength(int length)
    {
        BinaryPrimitives.WriteInt32LittleEndian(open.GetSpan(sizeof(int)), length);
        open.Advance(sizeof(int));
    }
}
