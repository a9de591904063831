using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace WindWeibull.Series.Storage;

/// <summary>
/// A stretch of a column: codes that are packed into as few bits as the highest needs, or else the values themselves.
/// </summary>
internal readonly struct ValuePage
{
    public const int RowBits = 16;
    public const int Rows = 1 << RowBits;

    private const int BitsInByte = 8;
    private const int BitsInWord = 32;

    /// <summary>The first code is in the lowest bits. With the spare bytes at the end, any reads as a word.</summary>
    private readonly byte[] packed = [];
    private readonly int width;

    public ValuePage(double[] plain) => Plain = plain;

    public ValuePage(ReadOnlySpan<ushort> codes, int highestCode)
    {
        width = BitOperations.Log2((uint)highestCode) + 1;
        packed = new byte[(codes.Length * width / BitsInByte) + sizeof(uint)];
        Pack(codes, width, packed);
    }

    /// <summary>Null where it holds codes.</summary>
    public double[]? Plain { get; }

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

        // A copy stays in registers, whatever is written meanwhile.
        ValuePage page = this;
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = levels[page.CodeAt(first + i)];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Pack(ReadOnlySpan<ushort> codes, int width, Span<byte> room)
    {
        ulong waiting = 0;
        int waitingBits = 0;
        foreach (ushort code in codes)
        {
            waiting |= (ulong)code << waitingBits;
            waitingBits += width;
            if (waitingBits >= BitsInWord)
            {
                BinaryPrimitives.WriteUInt32LittleEndian(room, (uint)waiting);
                room = room[sizeof(uint)..];
                waiting >>= BitsInWord;
                waitingBits -= BitsInWord;
            }
        }

        BinaryPrimitives.WriteUInt32LittleEndian(room, (uint)waiting);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint CodeAt(int row)
    {
        uint firstBit = (uint)(row * width);
        uint word = BinaryPrimitives.ReadUInt32LittleEndian(packed.AsSpan((int)(firstBit / BitsInByte), sizeof(uint)));
        uint mask = (1u << width) - 1;
        return (word >> (int)(firstBit % BitsInByte)) & mask;
    }
}
