using System.Runtime.CompilerServices;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Reading;

/// <summary>Sets aside and counts the rows that are no records.</summary>
internal sealed class RowSieve(ColumnPlan plan, RowNotes rows)
{
    /// <summary>Blanks, separators, quotes, NULs and DOS's end of file.</summary>
    private const string NoContent = " \t\0,;|\"\u00A0\u001A";

    private const int FewestWordsInSentence = 2;
    private const int LongestCode = 3;

    private static readonly string[] SummaryWords =
    [
        "total",
        "totals",
        "sum",
        "mean",
        "average",
        "avg",
        "max",
        "maximum",
        "min",
        "minimum",
        "count",
        "summe",
        "mittelwert",
        "moyenne",
        "median",
        "std",
        "stdev",
        "sd",
        "standard",
        "variance",
    ];

    private readonly bool isFromPipeline = plan.Layout.Table is MemoryTable;

    /// <summary>Whether a row is no record: a blank, a comment, text, or data that cannot be placed.</summary>
    /// <param name="text">The row.</param>
    /// <param name="cells">Where its cells lie.</param>
    /// <param name="line">Its line.</param>
    /// <param name="isFaulty">Whether its time is unreadable, or its cells are shifted or cut.</param>
    public bool SetAside(ReadOnlySpan<char> text, ReadOnlySpan<CellSpan> cells, long line, bool isFaulty)
    {
        ReadOnlySpan<char> first = CellSpan.Trimmed(text, cells, column: 0);
        if (!isFromPipeline && (IsBlank(text) || IsComment(first)))
        {
            return true;
        }

        if (IsSummary(first) && !IsCodeOfKey(first))
        {
            rows.Text.Add(line);
            return true;
        }

        bool isFaultyWithSpeed = isFaulty && HasSpeed(text, cells);
        if (!LooksLikeData(text, cells, isFaulty, isFaultyWithSpeed))
        {
            rows.AddText(text, line);
            if (isFaultyWithSpeed)
            {
                rows.TextWithSpeed++;
            }

            return true;
        }

        if (isFaulty)
        {
            rows.EndText();
            rows.Unreadable.Add(line);
        }

        return isFaulty;
    }

    /// <summary>A lone "" is how a one-column CSV writes no value, and is no blank line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBlank(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(NoContent) && text is not "\"\"";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsComment(ReadOnlySpan<char> first) =>
        first.StartsWith("# ") || first is "#" || first.StartsWith("```");

    /// <summary>"Median" or "Mean speed", but not a station called Max Planck.</summary>
    private static bool IsSummary(ReadOnlySpan<char> label)
    {
        bool couldBeWord = !label.IsEmpty && label[0] > '9';
        if (!couldBeWord)
        {
            return false;
        }

        int end = label.IndexOfAny(" .:");
        ReadOnlySpan<char> firstWord = end >= 0 ? label[..end] : label;
        if (!Numbers.IsOneOf(firstWord, SummaryWords))
        {
            return false;
        }

        IEnumerable<string> otherWords = Words.Split(label.ToString()).Skip(1);
        return otherWords.All(word => Vocabulary.Of(word) != Sense.Unknown);
    }

    /// <summary>In a column of stations, SD is South Dakota.</summary>
    private bool IsCodeOfKey(ReadOnlySpan<char> first) =>
        plan.Keys.Contains(0) && first.Length <= LongestCode && !first.ContainsAnyExceptInRange('A', 'Z');

    private bool HasSpeed(ReadOnlySpan<char> text, ReadOnlySpan<CellSpan> cells)
    {
        foreach (Field field in plan.Values)
        {
            if (field.IsMeanSpeed && !double.IsNaN(Numbers.Parse(CellSpan.Trimmed(text, cells, field.Column))))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool LooksLikeData(ReadOnlySpan<char> text, ReadOnlySpan<CellSpan> cells, bool isFaulty, bool hasSpeed)
    {
        if (plan.Times.Length == 0)
        {
            return !isFaulty || hasSpeed;
        }

        ReadOnlySpan<char> time = CellSpan.Trimmed(text, cells, plan.Times[0].Column);
        if (time.IsEmpty)
        {
            return hasSpeed || isFromPipeline;
        }

        return char.IsDigit(time[0]) && (hasSpeed || !IsSentence(time));
    }

    /// <summary>A legend may start with a number, as in "9999: no data".</summary>
    private static bool IsSentence(ReadOnlySpan<char> cell)
    {
        static bool IsProse(string word) => !Words.IsNumber(word) && word.Length > 1 && DateText.MonthOf(word) == 0;

        return Words.Split(cell.ToString()).Count(IsProse) >= FewestWordsInSentence;
    }
}
