using System.IO.Compression;
using WindWeibull.Formats.Disk;
using WindWeibull.Formats.Settings;

namespace WindWeibull.Formats.Tables;

/// <summary>A file, or something packed in one, that can be read from its start any number of times.</summary>
internal sealed class ByteSource
{
    private const int HeadLength = 8192;

    /// <summary>Keeps a damaged archive's size within a long.</summary>
    private const double LargestSize = long.MaxValue / 2;

    private readonly Func<Stream> open;

    private ByteSource(string name, string? part, Func<Stream> open)
    {
        Name = name;
        Part = part;
        this.open = open;
        Head = ReadStart(HeadLength);
    }

    public string Name { get; }

    /// <summary>The name of its entry in an archive, without folders or ending.</summary>
    public string? Part { get; }

    public byte[] Head { get; }

    public static ByteSource OfFile(string path) =>
        new(path, part: null, () => new FileStream(HeldFile.Open(path), FileAccess.Read, bufferSize: 0));

    public static ByteSource Of(string path, HeldFile file) => new(path, part: null, file.NewStream);

    public bool StartsWith(ReadOnlySpan<byte> signature) => Head.AsSpan().StartsWith(signature);

    public Stream Open() => open();

    /// <summary>Up to so many of its first bytes.</summary>
    public byte[] ReadStart(int most)
    {
        using Stream stream = open();
        byte[] buffer = new byte[most];
        int length = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        return buffer[..length];
    }

    /// <summary>For formats that jump about in their file.</summary>
    public Stream OpenSeekable()
    {
        Stream stream = open();
        if (stream.CanSeek)
        {
            return new BufferedStream(stream);
        }

        using (stream)
        {
            return CopyToTemporaryFile(stream);
        }
    }

    public ByteSource Gunzip(Limits limits) => new(Name, Part, () => OpenGzip(limits));

    /// <summary>The names of a zip's files, without the folders and the litter that macOS adds.</summary>
    public string[] ZipEntries(Limits limits)
    {
        using var zip = new ZipArchive(OpenSeekable(), ZipArchiveMode.Read);
        double unpackedBytes = zip.Entries.Sum(entry => (double)entry.Length);
        limits.CheckUnpacked((long)Math.Min(LargestSize, unpackedBytes), Name);
        return [.. zip.Entries.Where(IsVisibleFile).Select(entry => entry.FullName).Distinct()];
    }

    public ByteSource Unzip(string entryName, Limits limits) =>
        new($"{Name}/{entryName}", SiteNames.OfFile(entryName), () => OpenZipEntry(entryName, limits));

    private static FileStream CopyToTemporaryFile(Stream stream)
    {
        var copy = new FileStream(
            Path.GetTempFileName(),
            FileMode.Create,
            FileAccess.ReadWrite,
            FileShare.None,
            bufferSize: 4096,
            FileOptions.DeleteOnClose
        );
        try
        {
            stream.CopyTo(copy);
            copy.Position = 0;
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    private static bool IsVisibleFile(ZipArchiveEntry entry) => entry.Name.Length > 0 && !entry.Name.StartsWith('.');

    private UnpackedStream OpenGzip(Limits limits)
    {
        Stream packed = open();
        var gzip = new GZipStream(packed, CompressionMode.Decompress, leaveOpen: true);
        return new UnpackedStream(gzip, owner: packed, limits, Name) { PackedFile = packed.CanSeek ? packed : null };
    }

    private UnpackedStream OpenZipEntry(string entryName, Limits limits)
    {
        var zip = new ZipArchive(OpenSeekable(), ZipArchiveMode.Read);
        try
        {
            ZipArchiveEntry entry = zip.GetEntry(entryName)!;
            if (entry.IsEncrypted)
            {
                throw TableErrors.NotRead($"{Name}/{entryName}", ForeignBinaries.LockedZip);
            }

            return new UnpackedStream(entry.Open(), owner: zip, limits, Name) { Checksum = entry.Crc32 };
        }
        catch
        {
            zip.Dispose();
            throw;
        }
    }
}
