using System.Runtime.CompilerServices;
using nietras.SeparatedValues;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Settings;

namespace WindWeibull.Formats.Tables;

/// <summary>Splits lines into cells with Sep, and marks the rows whose cells cannot be trusted.</summary>
/// <param name="delimiter">A space stands for any run of blanks.</param>
/// <param name="shape">What a whole row looks like; null where that is not known yet.</param>
/// <param name="limits">Bounds the number of cells.</param>
/// <param name="name">The file, for messages.</param>
internal sealed class RowSplitter(char delimiter, RowShape? shape, Limits limits, string name)
{
    private const long NoLine = -1;

    private bool SplitsAtBlanks => delimiter == ' ';

    private char Separator => SplitsAtBlanks ? '\t' : delimiter;

    public string[] Split(string line)
    {
        var block = new TextBlock(line.ToCharArray(), line.Length, FirstLine: 1, EndsOpen: false);
        var collector = new RowCollector();
        Split(block, collector, quoted: !QuoteMarks.AreStray(line, delimiter));
        return collector.Rows.Count > 0 ? collector.Rows[0].Cells : [];
    }

    public void Split(TextBlock block, IRowSink sink)
    {
        try
        {
            Split(block, sink, quoted: true);
        }
        catch (NotSupportedException)
        {
            // Sep holds at most 2^24 characters of a row, which quotes may draw out over many lines.
            limits.CheckLine(block.Length, name);
            throw;
        }
    }

    /// <summary>As Sep counts them: each CR LF, lone CR and lone LF, however they are mixed.</summary>
    private static int CountLineEnds(ReadOnlySpan<char> text) =>
        text.Count('\n') + text.Count('\r') - text.Count("\r\n");

    private void Split(TextBlock block, IRowSink sink, bool quoted)
    {
        Span<char> text = block.Text.AsSpan(0, block.Length);
        int length = SplitsAtBlanks ? CollapseBlanks(text, quoted) : text.Length;
        long unfinishedLine = block.EndsOpen ? block.FirstLine + CountLineEnds(text[..length]) : NoLine;
        var options = new SepReaderOptions(new Sep(Separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableQuotesParsing = !quoted,
        };
        using SepReader reader = options.From(new BlockReader(block.Text, length));

        // With no header, Sep reads the first row twice, and then gives its end as its LineNumberFrom. So each row
        // starts where the last ended.
        long linesBefore = block.FirstLine - 1;
        long line = block.FirstLine;
        while (MoveToOddRow(reader, sink, linesBefore, ref line, unfinishedLine))
        {
            TakeOddRow(reader.Current, sink, line, unfinishedLine, quoted);
            line = linesBefore + reader.Current.LineNumberToExcl;
        }
    }

    /// <summary>With no shape to go by, every row is odd. False at the end.</summary>
    private bool MoveToOddRow(SepReader reader, IRowSink sink, long linesBefore, ref long line, long unfinishedLine) =>
        shape is null ? reader.MoveNext() : TakeRegularRows(reader, sink, linesBefore, ref line, unfinishedLine);

    /// <summary>
    /// Takes rows of the usual width on one line each. True where it has stopped at another kind, false at the end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TakeRegularRows(SepReader reader, IRowSink sink, long linesBefore, ref long line, long unfinishedLine)
    {
        int width = shape!.Width;
        var cells = new CellSpan[sink.CellsNeeded ?? width];
        while (reader.MoveNext())
        {
            SepReader.Row row = reader.Current;
            long nextLine = linesBefore + row.LineNumberToExcl;
            if (row.ColCount != width || nextLine > line + 1 || line == unfinishedLine)
            {
                return true;
            }

            Locate(row, cells);
            sink.Take(row.Span, cells, line, isBroken: false);
            line++;
        }

        return false;
    }

    private void TakeOddRow(SepReader.Row row, IRowSink sink, long line, long unfinishedLine, bool quoted)
    {
        ReadOnlySpan<char> text = row.Span;
        if (quoted && HasStrayQuote(text))
        {
            SplitEachLine(text, sink, line, unfinishedLine);
            return;
        }

        limits.CheckColumns(row.ColCount, name);
        var cells = new CellSpan[Math.Max(row.ColCount, sink.CellsNeeded ?? 0)];
        Locate(row, cells.AsSpan(0, row.ColCount));
        bool isBroken = shape is not null && IsBroken(row, isUnfinished: line == unfinishedLine);
        sink.Take(text, cells, line, isBroken);
    }

    /// <summary>The lines that a stray quote swallowed may have sound quotes of their own.</summary>
    private void SplitEachLine(ReadOnlySpan<char> text, IRowSink sink, long line, long unfinishedLine)
    {
        while (!text.IsEmpty)
        {
            int length = TextBlock.FirstLineLength(text);
            length += text[length..].StartsWith("\r\n") ? 2 : 1;
            char[] own = text[..Math.Min(length, text.Length)].ToArray();
            var block = new TextBlock(own, own.Length, line, EndsOpen: line == unfinishedLine);
            Split(block, sink, quoted: !QuoteMarks.AreStray(own, delimiter));
            text = text[own.Length..];
            line++;
        }
    }

    /// <summary>Cells are taken as written, quotes and all, so each starts one character after the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Locate(SepReader.Row row, Span<CellSpan> cells)
    {
        int start = 0;
        for (int column = 0; column < cells.Length; column++)
        {
            int length = row[column].Span.Length;
            cells[column] = new CellSpan(start, length);
            start += length + 1;
        }
    }

    /// <summary>
    /// Turns each run of blanks between cells into one tab, in place, and drops those at a line's start and end.
    /// Gives the new length.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int CollapseBlanks(Span<char> text, bool quoted)
    {
        int length = 0;
        bool owesTab = false;
        bool inQuotes = false;
        foreach (char character in text)
        {
            if (character is ' ' or '\t' && !inQuotes)
            {
                owesTab = length > 0 && !IsLineEnd(text[length - 1]);
                continue;
            }

            if (IsLineEnd(character))
            {
                inQuotes = false;
            }
            else if (owesTab)
            {
                text[length] = '\t';
                length++;
            }

            if (character == '"' && quoted)
            {
                inQuotes = !inQuotes;
            }

            owesTab = false;
            text[length] = character;
            length++;
        }

        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsLineEnd(char character) => character is '\r' or '\n';

    /// <summary>A stray quote, such as an inch mark, would swallow the rows up to the next one.</summary>
    private bool HasStrayQuote(ReadOnlySpan<char> text)
    {
        if (QuoteMarks.AreStray(text, delimiter))
        {
            return true;
        }

        int firstEnd = text.IndexOfAny('\r', '\n');
        if (firstEnd < 0 || shape is null)
        {
            return false;
        }

        int lastStart = text.LastIndexOfAny('\r', '\n') + 1;
        return IsWholeRow(text[..firstEnd]) && IsWholeRow(text[lastStart..]);
    }

    private bool IsWholeRow(ReadOnlySpan<char> line) => line.Count(Separator) >= shape!.Width - 1;

    private bool IsBroken(SepReader.Row row, bool isUnfinished)
    {
        for (int surplus = shape!.Width; surplus < row.ColCount; surplus++)
        {
            if (!Numbers.Trim(row[surplus].Span).IsEmpty)
            {
                return true;
            }
        }

        // Between blanks, an absent value shifts the others.
        if (SplitsAtBlanks && row.ColCount < shape.Width)
        {
            return true;
        }

        return isUnfinished && shape.IsCutShort(row.ColCount, lastCell: row[row.ColCount - 1].Span);
    }

    private sealed class BlockReader(char[] text, int length) : TextReader
    {
        private int position;

        public override int Peek() => position < length ? text[position] : -1;

        public override int Read() => position < length ? text[position++] : -1;

        public override int Read(Span<char> buffer)
        {
            int count = Math.Min(buffer.Length, length - position);
            text.AsSpan(position, count).CopyTo(buffer);
            position += count;
            return count;
        }
    }
}
