using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace WindWeibull.Formats.Tables;

/// <summary>
/// Finds where the cells of a regular block end, 64 bytes at a time. A block is regular where each line is one row,
/// and all rows have the same cells and the same line end.
/// </summary>
/// <param name="delimiter">An ASCII character.</param>
/// <param name="width">The cells that a row must have. Any more must be empty.</param>
internal sealed class CellGrid(byte delimiter, int width)
{
    private const int BytesAtOnce = 64;
    private const int MostSurplusCells = 100;

    private const byte LineFeed = (byte)'\n';
    private const byte Return = (byte)'\r';
    private const byte Quote = (byte)'"';

    /// <summary>The place of each separator and line end, after a -1 for the start of the block.</summary>
    private int[] ends = [-1];
    private int count;
    private bool hasQuotes;

    /// <summary>A row's cells. The CR of a CR LF ends the last, and the LF then ends an empty one.</summary>
    public int Stride { get; private set; }

    /// <summary>A cell lies between the entry at its row times the stride plus its column, and the next.</summary>
    public ReadOnlySpan<int> Ends => ends.AsSpan(0, count);

    /// <summary>False where the block is not regular.</summary>
    public bool TryFind(ByteBlock block)
    {
        if (block.Lines == 0 || block.Span[^1] != LineFeed)
        {
            return false;
        }

        FindEnds(block);
        int returns = block.Span.Count(Return);
        bool hasReturns = returns > 0;
        Stride = (count - 1) / block.Lines;
        int surplus = Stride - width - (hasReturns ? 1 : 0);

        // The general path judges the quotes of a row that has more cells than names.
        int mostSurplus = hasQuotes ? 0 : MostSurplusCells;
        bool hasEqualRows = Stride * block.Lines == count - 1 && surplus >= 0 && surplus <= mostSurplus;
        bool hasOneLineEnd = !hasReturns || returns == block.Lines;
        return hasEqualRows && hasOneLineEnd && EachRowEndsItsLine(block.Span, hasReturns);
    }

    /// <summary>A bit for each byte that is this one; the first byte's is the lowest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong PlacesOf(byte wanted, Vector512<byte> bytes) =>
        Vector512.Equals(bytes, Vector512.Create(wanted)).ExtractMostSignificantBits();

    /// <summary>Sets each bit that has an odd number of set bits at or below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Between(ulong quotes)
    {
        for (int reach = 1; reach < BytesAtOnce; reach *= 2)
        {
            quotes ^= quotes << reach;
        }

        return quotes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindEnds(ByteBlock block)
    {
        // What an earlier block left after the lines must not be found.
        Span<byte> text = block.Bytes.AsSpan(0, block.Length + ByteBlock.Slack);
        text[block.Length..].Fill((byte)' ');
        hasQuotes = false;
        int found = 1;
        ulong startsInQuotes = 0;
        for (int start = 0; start < block.Length; start += BytesAtOnce)
        {
            Vector512<byte> bytes = Vector512.Create((ReadOnlySpan<byte>)text[start..]);
            ulong places = PlacesOf(delimiter, bytes) | PlacesOf(LineFeed, bytes) | PlacesOf(Return, bytes);
            ulong quotes = PlacesOf(Quote, bytes);
            if ((quotes | startsInQuotes) != 0)
            {
                ulong inQuotes = Between(quotes) ^ startsInQuotes;
                places &= ~inQuotes;
                startsInQuotes = (long)inQuotes < 0 ? ulong.MaxValue : 0;
                hasQuotes = true;
            }

            found = Add(places, start, found);
        }

        count = found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add(ulong places, int start, int found)
    {
        if (found + BytesAtOnce > ends.Length)
        {
            Array.Resize(ref ends, 2 * (found + BytesAtOnce));
        }

        int[] all = ends;
        while (places != 0)
        {
            all[found] = start + BitOperations.TrailingZeroCount(places);
            found++;

            // This clears the lowest set bit.
            places &= places - 1;
        }

        return found;
    }

    /// <summary>Whether nothing but separators and the line end follows each row's last cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool EachRowEndsItsLine(ReadOnlySpan<byte> text, bool hasReturns)
    {
        int surplus = Stride - width;
        for (int last = Stride; last < count; last += Stride)
        {
            int lineEnd = ends[last];
            bool surplusIsEmpty = lineEnd - ends[last - surplus] == surplus;
            if (text[lineEnd] != LineFeed || !surplusIsEmpty || (hasReturns && text[lineEnd - 1] != Return))
            {
                return false;
            }
        }

        return true;
    }
}
