namespace WindWeibull.Formats.Tables;

/// <summary>Whole lines of a text, and where they stand in it.</summary>
/// <param name="Text">Holds the lines; it is reused for a later block.</param>
/// <param name="Length">The characters in use.</param>
/// <param name="FirstLine">The number of its first line.</param>
/// <param name="EndsOpen">Whether it ends the file with a line that has no line end.</param>
internal sealed record TextBlock(char[] Text, int Length, long FirstLine, bool EndsOpen)
{
    public static int FirstLineLength(ReadOnlySpan<char> text)
    {
        int end = text.IndexOfAny('\r', '\n');
        return end >= 0 ? end : text.Length;
    }
}
