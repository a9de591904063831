using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace WindWeibull.Series.Storage;

/// <summary>Lays codes of one width end to end, the first in the lowest bits.</summary>
internal static class BitPacking
{
    public const int BitsInByte = 8;

    private const int BitsInWord = 32;

    public static int WidthFor(int highestCode) => BitOperations.Log2((uint)highestCode) + 1;

    /// <summary>With spare bytes at the end, so that any code can be written or read as a whole word.</summary>
    public static int RoomFor(int codes, int width) => (codes * width / BitsInByte) + sizeof(uint);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Pack(ReadOnlySpan<ushort> codes, int width, Span<byte> room)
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
    public static uint CodeAt(byte[] packed, int width, int index)
    {
        uint firstBit = (uint)(index * width);
        uint word = BinaryPrimitives.ReadUInt32LittleEndian(packed.AsSpan((int)(firstBit / BitsInByte), sizeof(uint)));
        uint mask = (1u << width) - 1;
        return (word >> (int)(firstBit % BitsInByte)) & mask;
    }
}
