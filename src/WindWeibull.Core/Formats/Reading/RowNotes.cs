using WindWeibull.Formats.Recognition;

namespace WindWeibull.Formats.Reading;

/// <summary>Something that holds from one row until the next mark.</summary>
internal sealed record Mark<T>(int Row, T Value);

/// <summary>What is known of rows beside their values: their lines, clocks and keys, and the rows set aside.</summary>
internal abstract class RowNotes
{
    protected const int MostTextLines = 200;

    public int Count { get; set; }

    /// <summary>Line minus row, which changes only where lines were skipped.</summary>
    public List<Mark<long>> LineShifts { get; } = [];

    /// <summary>Offsets from UTC, in ticks.</summary>
    public List<Mark<long>> Offsets { get; } = [];

    /// <summary>The cells of each <see cref="KeyPart"/>.</summary>
    public List<Mark<string[]>> Keys { get; } = [];

    /// <summary>Rows of data whose time is unreadable, or whose cells are shifted or cut.</summary>
    public LineCount Unreadable { get; } = new();

    /// <summary>
    /// Rows of text since the last row of data. At the end they are the footer; with data after them they are
    /// unreadable rows.
    /// </summary>
    public LineCount Text { get; } = new();

    /// <summary>How many of those hold a speed all the same.</summary>
    public int TextWithSpeed { get; set; }

    /// <summary>The first rows of text, wherever they stand. One may be the header of another block.</summary>
    public List<string> TextLines { get; } = [];

    /// <summary>Adds a mark, unless the last one already has that value.</summary>
    public static void Note<T>(List<Mark<T>> marks, int row, T value)
    {
        if (marks.Count == 0 || !EqualityComparer<T>.Default.Equals(marks[^1].Value, value))
        {
            marks.Add(new Mark<T>(row, value));
        }
    }

    public long LineOf(int row) => row + LineShifts.FindLast(mark => mark.Row <= row)!.Value;

    public void AddText(ReadOnlySpan<char> text, long line)
    {
        Text.Add(line);
        if (TextLines.Count < MostTextLines)
        {
            TextLines.Add(text.ToString());
        }
    }

    /// <summary>Counts the rows of text so far as unreadable, since they are no footer.</summary>
    public void EndText()
    {
        Unreadable.Absorb(Text);
        TextWithSpeed = 0;
    }
}
