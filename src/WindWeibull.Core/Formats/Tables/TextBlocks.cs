using System.Buffers;
using System.Text;
using WindWeibull.Formats.Settings;

namespace WindWeibull.Formats.Tables;

/// <summary>Cuts a text into blocks of whole lines, which can be parsed side by side.</summary>
internal sealed class TextBlocks : IDisposable
{
    public const int UsualLength = (1 << 18) - ByteBlock.Slack;

    private const int MostLinesInOneRow = 20;
    private const int HeaderBlockLength = 4096;

    private const byte LineFeed = (byte)'\n';
    private const byte Return = (byte)'\r';
    private const byte Quote = (byte)'"';

    private readonly string name;
    private readonly Limits limits;
    private readonly int blockLength;
    private readonly Stream stream;
    private readonly Encoding encoding;

    /// <summary>The start of the row that the last block had no room for.</summary>
    private byte[] carried = [];
    private long line = 1;

    public TextBlocks(ByteSource source, Encoding encoding, Limits limits, int blockLength = UsualLength)
    {
        name = source.Name;
        this.limits = limits;
        this.blockLength = blockLength;
        (stream, this.encoding) = AsciiStream.Open(source, encoding);
    }

    /// <summary>The share that has been read; null where the length is not known.</summary>
    public double? Progress => stream.CanSeek ? (double)stream.Position / Math.Max(1, stream.Length) : null;

    /// <summary>Goes past the header, in which each CR LF, lone CR and lone LF ends a line.</summary>
    public void SkipTo(long firstLine)
    {
        long reached = 1;
        while (reached < firstLine && NextBytes(Math.Min(blockLength, HeaderBlockLength)) is { } block)
        {
            ReadOnlySpan<byte> rest = block.Span;
            while (reached < firstLine && !rest.IsEmpty)
            {
                rest = AfterFirstLine(rest);
                reached++;
            }

            carried = [.. rest, .. carried];
            block.Release();
        }

        line = firstLine;
    }

    /// <summary>The next block, in an array from the shared pool; null at the end.</summary>
    public TextBlock? Next()
    {
        ByteBlock? bytes = NextBytes();
        TextBlock? text = bytes?.Decode();
        bytes?.Release();
        return text;
    }

    /// <inheritdoc cref="Next"/>
    public ByteBlock? NextBytes() => NextBytes(blockLength);

    public void Dispose() => stream.Dispose();

    private static ReadOnlySpan<byte> FirstLineOf(ReadOnlySpan<byte> text)
    {
        int end = text.IndexOfAny(Return, LineFeed);
        return end >= 0 ? text[..end] : text;
    }

    private static ReadOnlySpan<byte> AfterFirstLine(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> rest = text[FirstLineOf(text).Length..];
        int lineEndLength = rest is [Return, LineFeed, ..] ? 2 : 1;
        return rest[Math.Min(rest.Length, lineEndLength)..];
    }

    /// <summary>As the splitter counts them: each CR LF, lone CR and lone LF.</summary>
    private static int CountLines(ReadOnlySpan<byte> text)
    {
        int lineFeeds = text.Count(LineFeed);
        int returns = text.Count(Return);

        // Searching for pairs is slow, and where the two are as many they are pairs.
        bool isOneKind = returns == 0 || returns == lineFeeds;
        return isOneKind ? lineFeeds : lineFeeds + returns - text.Count([Return, LineFeed]);
    }

    /// <summary>
    /// Just past the last line end that is not inside quotes; where a stray quote hides that, past the last line end.
    /// </summary>
    private static int LastRowEnd(ReadOnlySpan<byte> text)
    {
        int last = LastLineEnd(text);
        int end = last;
        int quotesBefore = text[..(last + 1)].Count(Quote);
        for (int lines = 0; quotesBefore % 2 == 1 && end > 0 && lines < MostLinesInOneRow; lines++)
        {
            int previous = text[..end].LastIndexOf(LineFeed);
            quotesBefore -= text[(previous + 1)..end].Count(Quote);
            end = previous;
        }

        bool isOutsideQuotes = quotesBefore % 2 == 0 && end > 0;
        return isOutsideQuotes ? end + 1 : last + 1;
    }

    /// <summary>Where the last line end that is surely whole has its last character; -1 if there is none.</summary>
    private static int LastLineEnd(ReadOnlySpan<byte> text)
    {
        // The last character may be the first half of a CR LF.
        int last = text[..^1].LastIndexOfAny(Return, LineFeed);
        bool startsPair = last >= 0 && text[last] == Return && text[last + 1] == LineFeed;
        return startsPair ? last + 1 : last;
    }

    private ByteBlock? NextBytes(int length)
    {
        // Each turn reads twice as much, until that holds a whole row.
        while (true)
        {
            int wanted = Math.Max(length, 2 * carried.Length);
            byte[] buffer = ArrayPool<byte>.Shared.Rent(wanted + ByteBlock.Slack);
            Span<byte> text = Fill(buffer, wanted);
            bool isLast = text.Length < wanted;

            // Any other line is shorter than a usual block, and that is within the limit.
            limits.CheckLine(encoding.GetCharCount(FirstLineOf(text)), name);
            int cut = isLast ? text.Length : LastRowEnd(text);
            carried = text[cut..].ToArray();
            if (cut > 0)
            {
                int lines = CountLines(text[..cut]);
                var block = new ByteBlock(buffer, cut, encoding)
                {
                    FirstLine = line,
                    Lines = lines,
                    IsLast = isLast,
                };
                line += lines;
                return block;
            }

            ArrayPool<byte>.Shared.Return(buffer);
            if (text.IsEmpty)
            {
                return null;
            }
        }
    }

    /// <summary>What was carried over, and then as much as is wanted or left.</summary>
    private Span<byte> Fill(byte[] buffer, int wanted)
    {
        carried.CopyTo(buffer, 0);
        Span<byte> free = buffer.AsSpan(carried.Length..wanted);
        int read = stream.ReadAtLeast(free, free.Length, throwOnEndOfStream: false);
        return buffer.AsSpan(0, carried.Length + read);
    }
}
