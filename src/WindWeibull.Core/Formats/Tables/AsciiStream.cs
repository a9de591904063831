using System.Text;

namespace WindWeibull.Formats.Tables;

/// <summary>Opens a text as bytes in which line ends, separators and digits are what they are in ASCII.</summary>
internal static class AsciiStream
{
    /// <summary>UTF-32's mark starts with UTF-16's, and so comes before it.</summary>
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF8,
        Encoding.UTF32,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
    ];

    private static ReadOnlySpan<byte> Probe => "\r\n\t\"-.,;:|0123456789"u8;

    /// <summary>A byte order mark overrules the encoding, and is passed over.</summary>
    public static (Stream Bytes, Encoding Encoding) Open(ByteSource source, Encoding encoding)
    {
        Stream stream = source.Open();
        if (Array.Find(Marked, marked => source.StartsWith(marked.Preamble)) is { } shown)
        {
            encoding = shown;
            stream.ReadExactly(new byte[shown.Preamble.Length]);
        }

        bool isUtf8 = encoding.CodePage == Encoding.UTF8.CodePage;
        if (isUtf8 || (encoding.IsSingleByte && Ascii.Equals(Probe, encoding.GetString(Probe))))
        {
            return (stream, encoding);
        }

        return (Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8), Encoding.UTF8);
    }
}
