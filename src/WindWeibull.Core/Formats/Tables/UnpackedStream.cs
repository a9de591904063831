using System.Buffers.Binary;
using WindWeibull.Formats.Settings;

namespace WindWeibull.Formats.Tables;

/// <summary>
/// Unpacks within the size limit. .NET ends a cut gzip quietly and checks no zip's checksum, so this does both.
/// </summary>
internal sealed class UnpackedStream(Stream inner, IDisposable owner, Limits limits, string name) : Stream
{
    // A gzip member starts with its signature, the code for deflate, and flags that say whether a name follows.
    private const uint MemberWithoutName = 0x1F8B_08_00;
    private const uint MemberWithName = 0x1F8B_08_08;

    /// <summary>As bgzip writes each of its many members.</summary>
    private const uint MemberWithExtraField = 0x1F8B_08_04;

    private readonly ZipChecksum checksumSoFar = new();
    private long unpacked;

    /// <summary>A zip entry's CRC-32.</summary>
    public uint? Checksum { get; init; }

    /// <summary>A gzip file, which ends with the length of its last member.</summary>
    public Stream? PackedFile { get; init; }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => unpacked;
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read = inner.Read(buffer, offset, count);
        unpacked += read;
        limits.CheckUnpacked(unpacked, name);
        if (Checksum is not null)
        {
            checksumSoFar.Add(buffer.AsSpan(offset, read));
        }

        bool hasEnded = read == 0 && count > 0;
        if (hasEnded && !IsWhole())
        {
            throw TableErrors.CutShort();
        }

        return read;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        owner.Dispose();
        base.Dispose(disposing);
    }

    private static uint ReadLastMemberLength(Stream gzip)
    {
        Span<byte> tail = stackalloc byte[sizeof(uint)];
        gzip.Seek(-Math.Min(tail.Length, gzip.Length), SeekOrigin.End);
        gzip.ReadExactly(tail);
        return BinaryPrimitives.ReadUInt32LittleEndian(tail);
    }

    private static int CountMembers(Stream gzip)
    {
        gzip.Position = 0;
        var bytes = new BufferedStream(gzip);
        int members = 0;
        uint lastFourBytes = 0;
        for (int next = bytes.ReadByte(); next >= 0; next = bytes.ReadByte())
        {
            lastFourBytes = (lastFourBytes << 8) | (uint)next;
            if (lastFourBytes is MemberWithoutName or MemberWithName or MemberWithExtraField)
            {
                members++;
            }
        }

        return members;
    }

    private bool IsWhole()
    {
        if (PackedFile is null)
        {
            return Checksum is null || Checksum == checksumSoFar.Value;
        }

        // Joined gzip files end with the last one's length, which is less than the whole; a cut file ends in noise.
        uint length = ReadLastMemberLength(PackedFile);
        return length == (uint)unpacked || (length < unpacked && CountMembers(PackedFile) > 1);
    }
}
