using System.Globalization;
using WindWeibull.Formats.Cells;

namespace WindWeibull.Formats.Tables;

/// <summary>
/// Rows of cells from any kind of file. Typed sources give their numbers and dates as invariant text,
/// so that one set of rules reads them all.
/// </summary>
internal abstract class Table(string name)
{
    /// <summary>How many rows formats may look at to recognise and describe a file.</summary>
    public const int HeadRows = 2000;

    // How far down a format looks for its row of names, for a line that marks it, and for a labelled value.
    private const int RowsSearchedForNames = 120;
    private const int RowsSearchedForLine = 20;
    private const int RowsSearchedForValue = 60;

    private const string AroundValue = "\":=,; \t";

    private List<TableRow>? head;

    /// <summary>The file, with the sheet or archive entry if there is one.</summary>
    public string Name { get; } = name;

    /// <summary>The sheet's or entry's own name.</summary>
    public string? Part { get; init; }

    public virtual int HeadLength => Head.Count;

    /// <summary>The head's row of names and its first row of data, where the kind of file settles them.</summary>
    public virtual (int NamesRow, int FirstRow)? KnownHeader { get; init; }

    /// <summary>How the table is stored, for -Verbose.</summary>
    public abstract string Storage { get; }

    public virtual TableRow FirstRow => this[0];

    private List<TableRow> Head => head ??= [.. Rows().Take(HeadRows)];

    /// <summary>A row of the head; an empty one past its end.</summary>
    public virtual TableRow this[int row] => row >= 0 && row < Head.Count ? Head[row] : new TableRow(row + 1, []);

    /// <summary>A row of the head as one text.</summary>
    public virtual string Line(int row) => string.Join('\t', this[row].Cells).TrimEnd();

    /// <summary>The cells of a row that was kept as one text.</summary>
    public virtual TableRow SplitLine(string text) => new(Line: 0, text.Split('\t'));

    /// <summary>The first row of the head that passes a test; -1 if none does.</summary>
    public int FindRow(Func<int, bool> test, int within = HeadRows)
    {
        for (int row = 0; row < Math.Min(within, HeadLength); row++)
        {
            if (test(row))
            {
                return row;
            }
        }

        return -1;
    }

    /// <summary>The first row that has a cell of each name.</summary>
    public int FindNames(params string[] names)
    {
        // Searching the line first saves splitting most rows.
        bool HasNames(int row) => LineHolds(row, names[0]) && this[row].Has(names);

        return FindRow(HasNames, RowsSearchedForNames);
    }

    public int FindLine(string text, int within = RowsSearchedForLine) => FindRow(row => LineHolds(row, text), within);

    /// <summary>
    /// What follows a label at the start of a line, whatever stands between them; null where the line has another
    /// label.
    /// </summary>
    public string? ValueAfter(int row, string label)
    {
        ReadOnlySpan<char> line = Numbers.Trim(Line(row));
        if (!line.StartsWith(label, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        ReadOnlySpan<char> rest = line[label.Length..];
        bool isLongerLabel = !rest.IsEmpty && char.IsLetterOrDigit(rest[0]);
        return isLongerLabel ? null : rest.Trim(AroundValue).ToString();
    }

    public string? FindValue(string label, int within = RowsSearchedForValue)
    {
        int labelled = FindRow(row => ValueAfter(row, label) is not null, within);
        return ValueAfter(labelled, label);
    }

    /// <summary>Every row from one of the head's on. Cells outside the wanted columns may be left empty.</summary>
    public abstract IEnumerable<TableRow> Rows(int first = 0, int[]? wanted = null);

    /// <summary>The text of a typed value.</summary>
    public static string TextOf(object? value) =>
        value switch
        {
            string text => text.Trim(),
            null or DBNull => "",
            DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
            DateTimeOffset time => TextOf(time.DateTime) + time.ToString("zzz", CultureInfo.InvariantCulture),
            DateOnly day => TextOf(day.ToDateTime(TimeOnly.MinValue)),
            TimeOnly clock => TextOf(clock.ToTimeSpan()),
            TimeSpan { Ticks: < 0 and > long.MinValue } negative => "-" + TextOf(-negative),
            TimeSpan clock => Invariant($"{(int)clock.TotalHours:00}:{clock.Minutes:00}:{clock.Seconds:00}"),
            IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
            _ => value.ToString()?.Trim() ?? "",
        };

    private bool LineHolds(int row, string text) => Line(row).Contains(text, StringComparison.OrdinalIgnoreCase);
}
