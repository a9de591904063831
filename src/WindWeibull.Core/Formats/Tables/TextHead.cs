using System.Buffers;
using WindWeibull.Formats.Settings;

namespace WindWeibull.Formats.Tables;

/// <summary>The first rows of a text, not yet split into cells, and where each of them starts.</summary>
internal sealed class TextHead
{
    public const int BlockLength = (1 << 16) - ByteBlock.Slack;

    private const int FewestRows = 300;
    private const int MostLinesInOneRow = 6;

    /// <summary>The head stops short of its fewest rows once it is as long as this many of the longest lines.</summary>
    private const int MostLongLines = 4;

    private readonly int mostRows;

    /// <summary>With one more entry than there are rows: the line on which the next row starts.</summary>
    private readonly List<int> lineNumbers = [1];
    private int characters;

    public TextHead(TextBlocks blocks, int mostRows, Limits limits)
    {
        this.mostRows = mostRows;
        int mostCharacters = MostLongLines * limits.LineLength;
        while (Rows.Count < FewestRows && characters < mostCharacters && blocks.Next() is { } block)
        {
            AddRows(block.Text.AsSpan(0, block.Length));
            EndsOpen = block.EndsOpen;
            ArrayPool<char>.Shared.Return(block.Text);
        }
    }

    public List<string> Rows { get; } = [];

    /// <summary>Whether it reaches the end of a file whose last line has no line end.</summary>
    public bool EndsOpen { get; }

    public int LineNumberOf(int row) => lineNumbers[row];

    /// <summary>A cell in quotes may hold a line break, as a spreadsheet's two-line heading does.</summary>
    private static (int Length, int Lines) MeasureFirstRow(ReadOnlySpan<char> text)
    {
        int firstEnd = LineEnd(text, start: 0);
        int end = firstEnd;
        int lines = 1;
        while (lines < MostLinesInOneRow && end < text.Length && EndsInsideQuotedCell(text[..end]))
        {
            end = LineEnd(text, NextLine(text, end));
            lines++;
            if (!HasUnpairedQuote(text[..end]))
            {
                return (end, lines);
            }
        }

        return (firstEnd, 1);
    }

    private static bool HasUnpairedQuote(ReadOnlySpan<char> text) => text.Count('"') % 2 == 1;

    private static bool EndsInsideQuotedCell(ReadOnlySpan<char> text)
    {
        if (!HasUnpairedQuote(text))
        {
            return false;
        }

        ReadOnlySpan<char> beforeQuote = text[..text.LastIndexOf('"')];
        return beforeQuote.IsEmpty || beforeQuote[^1] is ',' or ';' or '\t' or '|';
    }

    private static int LineEnd(ReadOnlySpan<char> text, int start) => start + TextBlock.FirstLineLength(text[start..]);

    private static int NextLine(ReadOnlySpan<char> text, int end)
    {
        int lineEndLength = text[end..].StartsWith("\r\n") ? 2 : 1;
        return Math.Min(text.Length, end + lineEndLength);
    }

    private void AddRows(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && Rows.Count < mostRows)
        {
            (int length, int lines) = MeasureFirstRow(text);
            int next = NextLine(text, length);
            Rows.Add(text[..length].ToString());
            characters += next;
            lineNumbers.Add(lineNumbers[^1] + lines);
            text = text[next..];
        }
    }
}
