using System.Buffers;
using System.Buffers.Binary;
using WindWeibull.Series.Storage;

namespace WindWeibull.Formats.ParquetFiles.Output;

/// <summary>The ways in which Parquet and Thrift write numbers.</summary>
internal static class Bytes
{
    private const int CodesInGroup = 8;

    private const int BitsInPart = 7;
    private const uint MoreFollows = 1 << BitsInPart;

    public static void Add(this ArrayBufferWriter<byte> buffer, byte value) => buffer.Write([value]);

    public static void AddInt32(this ArrayBufferWriter<byte> buffer, int value)
    {
        BinaryPrimitives.WriteInt32LittleEndian(buffer.GetSpan(sizeof(int)), value);
        buffer.Advance(sizeof(int));
    }

    /// <summary>Seven bits a byte, the lowest first (ULEB128).</summary>
    public static void AddUnsigned(this ArrayBufferWriter<byte> buffer, ulong value)
    {
        while (value >= MoreFollows)
        {
            buffer.Add((byte)(value | MoreFollows));
            value >>= BitsInPart;
        }

        buffer.Add((byte)value);
    }

    /// <summary>The same, with the sign in the lowest bit (zigzag).</summary>
    public static void AddSigned(this ArrayBufferWriter<byte> buffer, long value) =>
        buffer.AddUnsigned((ulong)((value << 1) ^ (value >> 63)));

    /// <summary>Parquet's RLE: codes that are all the same as one run, and any others bit-packed.</summary>
    public static void AddCodes(this ArrayBufferWriter<byte> buffer, ReadOnlySpan<ushort> codes, int width)
    {
        // The lowest bit of a run's header says whether it is bit-packed.
        if (!codes.ContainsAnyExcept(codes[0]))
        {
            buffer.AddUnsigned((ulong)codes.Length << 1);
            BinaryPrimitives.WriteUInt16LittleEndian(buffer.GetSpan(sizeof(ushort)), codes[0]);
            buffer.Advance(width > BitPacking.BitsInByte ? sizeof(ushort) : sizeof(byte));
            return;
        }

        int groups = (codes.Length + CodesInGroup - 1) / CodesInGroup;
        buffer.AddUnsigned(((ulong)groups << 1) | 1);
        Span<byte> room = buffer.GetSpan(BitPacking.RoomFor(groups * CodesInGroup, width));
        room[..(groups * width)].Clear();
        BitPacking.Pack(codes, width, room);
        buffer.Advance(groups * width);
    }
}
