using System.Runtime.CompilerServices;

namespace WindWeibull.Series.Storage;

/// <summary>
/// A stretch of a column: codes that are packed into as few bits as the highest needs, or else the values themselves.
/// </summary>
internal readonly struct ValuePage
{
    public const int RowBits = 16;
    public const int Rows = 1 << RowBits;

    private readonly byte[] packed = [];
    private readonly int width;

    public ValuePage(double[] plain) => Plain = plain;

    public ValuePage(ReadOnlySpan<ushort> codes, int highestCode)
    {
        width = BitPacking.WidthFor(highestCode);
        packed = new byte[BitPacking.RoomFor(codes.Length, width)];
        BitPacking.Pack(codes, width, packed);
    }

    /// <summary>Null where it holds codes.</summary>
    public double[]? Plain { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort CodeAt(int row) => (ushort)BitPacking.CodeAt(packed, width, row);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ValueAt(int row, double[] levels) => Plain is null ? levels[CodeAt(row)] : Plain[row];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(int first, Span<double> destination, double[] levels)
    {
        if (Plain is not null)
        {
            Plain.AsSpan(first, destination.Length).CopyTo(destination);
            return;
        }

        // Copies stay in registers, whatever is written meanwhile.
        (byte[] codes, int bits) = (packed, width);
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = levels[BitPacking.CodeAt(codes, bits, first + i)];
        }
    }
}
