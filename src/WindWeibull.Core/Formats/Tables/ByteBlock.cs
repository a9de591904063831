using System.Buffers;
using System.Text;

namespace WindWeibull.Formats.Tables;

/// <summary>Whole lines of a text, not yet decoded. In its encoding every byte under 128 is ASCII.</summary>
/// <param name="Bytes">From the shared pool, with <see cref="Slack"/> after the lines.</param>
/// <param name="Length">The bytes in use.</param>
/// <param name="Encoding">UTF-8, or a code page of one byte a character.</param>
internal sealed record ByteBlock(byte[] Bytes, int Length, Encoding Encoding)
{
    /// <summary>Spare bytes, so that a whole vector can be loaded from anywhere in the lines.</summary>
    public const int Slack = 64;

    public required long FirstLine { get; init; }

    /// <summary>Its line ends.</summary>
    public required int Lines { get; init; }

    public required bool IsLast { get; init; }

    public ReadOnlySpan<byte> Span => Bytes.AsSpan(0, Length);

    /// <summary>Whether it ends the file with a line that has no line end.</summary>
    public bool EndsOpen => IsLast && Span.TrimEnd((byte)0) is [.., not ((byte)'\r' or (byte)'\n')];

    /// <summary>In an array from the shared pool.</summary>
    public TextBlock Decode()
    {
        char[] text = ArrayPool<char>.Shared.Rent(Length);
        int length = Encoding.GetChars(Span, text);
        return new TextBlock(text, length, FirstLine, EndsOpen);
    }

    public void Release() => ArrayPool<byte>.Shared.Return(Bytes);
}
