using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Reading;

/// <summary>
/// The fast path: parses a regular block from its bytes, a column at a time, into what <see cref="RowParser"/> would
/// give. Any cell that is not plain is read by that parser's own readers.
/// </summary>
internal sealed class RegularParser(ColumnPlan plan, char delimiter, RowParser general)
{
    private readonly CellGrid grid = new((byte)delimiter, plan.Layout.Width);
    private readonly CellSpan[] timeCells = new CellSpan[plan.Layout.Width];
    private char[] decoded = [];

    /// <summary>Rows with no time, or with a station's name, each need a closer look.</summary>
    public static bool Suits(ColumnPlan plan, char delimiter)
    {
        bool isPlainSeparator = char.IsAscii(delimiter) && delimiter is not (' ' or '"' or '\r' or '\n');
        return isPlainSeparator && plan.Times.Length > 0 && !Array.Exists(plan.Keys, column => column >= 0);
    }

    /// <summary>False, with no rows, where the block is odd or any time in it is unreadable.</summary>
    public bool TryParse(ByteBlock block)
    {
        if (!grid.TryFind(block))
        {
            return false;
        }

        BlockRows rows = general.Rows;
        rows.Reserve(block.Lines);
        if (!TryReadTimes(block, rows))
        {
            rows.Empty();
            return false;
        }

        for (int i = 0; i < general.Values.Length; i++)
        {
            ReadValues(block, general.Values[i], rows.Values[i].AsSpan(0, block.Lines));
        }

        RowNotes.Note(rows.LineShifts, row: 0, block.FirstLine);
        rows.Count = block.Lines;
        return true;
    }

    /// <summary>Gives how many it has read. It calls nothing, so that all that it needs stays in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static int ReadWhilePlain(byte[] text, ReadOnlySpan<int> ends, int stride, Span<double> values)
    {
        int cell = 0;
        for (int row = 0; row < values.Length; row++, cell += stride)
        {
            int start = ends[cell] + 1;
            int end = ends[cell + 1];
            if (text[start] == '"' && text[end - 1] == '"')
            {
                start++;
                end--;
            }

            if (!ShortNumbers.TryParse(text, start, end, out values[row]))
            {
                return row;
            }
        }

        return values.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReadTimes(ByteBlock block, BlockRows rows)
    {
        RowTimeReader times = general.Times!;
        ReadOnlySpan<byte> text = block.Span;
        ReadOnlySpan<int> ends = grid.Ends;
        Span<long> stamps = rows.Stamps.AsSpan(0, block.Lines);
        int stride = grid.Stride;
        int cell = plan.Times[0].Column;
        for (int row = 0; row < stamps.Length; row++, cell += stride)
        {
            // Only a time that is read in full can have another offset.
            long stamp = row == 0 ? Stamp.None : times.ReadIfOnlyClockDiffers(text[(ends[cell] + 1)..ends[cell + 1]]);
            stamps[row] = stamp == Stamp.None ? ReadTime(block, rows, row) : stamp;
            if (stamps[row] == Stamp.None)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private long ReadTime(ByteBlock block, BlockRows rows, int row)
    {
        int length = 0;
        foreach (TimeColumn time in plan.Times)
        {
            int cellLength = Decode(block, (row * grid.Stride) + time.Column, at: length);
            timeCells[time.Column] = new CellSpan(length, cellLength);
            length += cellLength;
        }

        (long stamp, long offset) = general.Times!.Read(decoded, timeCells);
        if (offset != Stamp.None)
        {
            RowNotes.Note(rows.Offsets, row, offset);
        }

        return stamp;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadValues(ByteBlock block, ValueReader reader, Span<double> values)
    {
        int row = 0;
        while (row < values.Length)
        {
            ReadOnlySpan<int> ends = grid.Ends[((row * grid.Stride) + reader.Column)..];
            int plain = reader.TakesWholeCell ? ReadWhilePlain(block.Bytes, ends, grid.Stride, values[row..]) : 0;
            reader.MarkCodes(values.Slice(row, plain));
            row += plain;
            if (row < values.Length)
            {
                values[row] = ReadValue(block, (row * grid.Stride) + reader.Column, reader);
                row++;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private double ReadValue(ByteBlock block, int cell, ValueReader reader)
    {
        int length = Decode(block, cell, at: 0);
        return reader.Read(decoded.AsSpan(0, length));
    }

    /// <summary>Writes a cell's characters at a place in the buffer, and gives their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Decode(ByteBlock block, int cell, int at)
    {
        ReadOnlySpan<byte> bytes = block.Span[(grid.Ends[cell] + 1)..grid.Ends[cell + 1]];
        if (at + bytes.Length > decoded.Length)
        {
            Array.Resize(ref decoded, 2 * (at + bytes.Length));
        }

        bool isAscii = Ascii.ToUtf16(bytes, decoded.AsSpan(at), out int length) == OperationStatus.Done;
        return isAscii ? length : block.Encoding.GetChars(bytes, decoded.AsSpan(at));
    }
}
