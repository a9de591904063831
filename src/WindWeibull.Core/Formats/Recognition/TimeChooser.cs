using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Settings;

namespace WindWeibull.Formats.Recognition;

/// <summary>
/// Decides which columns make up a row's time: the user's, else the format's, else those that are found.
/// </summary>
internal static class TimeChooser
{
    private static readonly WordSet EndWords = Vocabulary.List("End");
    private static readonly WordSet StartWords = Vocabulary.List("Start");
    private static readonly string[] NamesOfUtc = ["UTC", "GMT"];

    /// <summary>Empty where the table has no times.</summary>
    public static TimeColumn[] Choose(Layout layout, MappedRoles mapped, ImportSettings settings, ImportLog log)
    {
        Dictionary<Field, TimePart?> named = mapped.Times;
        if (settings.TimeColumns.Length > 0)
        {
            IEnumerable<Field> fields = settings.TimeColumns.Select(name =>
                Overrides.Named(layout, name, "-TimeColumn")[0]
            );
            named = fields.Distinct().ToDictionary(field => field, _ => (TimePart?)null);
        }

        if (settings.DateFormat is null && layout.Times is { } own && (named.Count == 0 || NamesTheSame(named, own)))
        {
            layout.UtcOffset ??= OffsetInNames(layout, own);
            return own;
        }

        List<Field> free = layout.Fields[..layout.Width].FindAll(field => !mapped.Covers(field));
        Dictionary<Field, TimePart> qualifiers = QualifiersAmong([.. free.Union(named.Keys)], layout);
        named = named.Where(column => !qualifiers.ContainsKey(column.Key)).ToDictionary();
        free.RemoveAll(qualifiers.ContainsKey);
        TimeColumn[] times =
            named.Count > 0
                ? new NamedTimes(layout, named, settings).Assign()
                : new TimeFinder(layout, free, settings.DateFormat, log).Find();
        if (times.Length > 0 && qualifiers.Count > 0)
        {
            times = [.. times, .. qualifiers.Select(column => new TimeColumn(column.Key.Column, column.Value))];
        }

        layout.StampsEnd |= Array.Exists(times, time => IsEnd(layout.Fields[time.Column]));
        layout.UtcOffset ??= OffsetInNames(layout, times);
        return times;
    }

    public static bool IsEnd(Field field) =>
        EndWords.HasAny(field.Meaning.AllWords) && !StartWords.HasAny(field.Meaning.AllWords);

    /// <summary>AM and PM, or an offset, in a column that follows a time of day.</summary>
    private static Dictionary<Field, TimePart> QualifiersAmong(List<Field> fields, Layout layout)
    {
        var cells = new TimeCells(layout);
        bool FollowsTime(Field field) =>
            layout.Sample[0][field.Column - 1].Contains(':', StringComparison.Ordinal)
            || TimeCells.IsNamedAsPart(layout.Fields[field.Column - 1]);

        Dictionary<Field, TimePart> qualifiers = [];
        foreach (Field field in fields.Where(field => field.Column > 0 && field.Quantity == Quantity.None))
        {
            if (cells.KindOfQualifier(field) is { } part && FollowsTime(field))
            {
                qualifiers[field] = part;
            }
        }

        return qualifiers;
    }

    private static bool NamesTheSame(Dictionary<Field, TimePart?> named, TimeColumn[] own) =>
        named.Keys.Select(field => field.Column).Order().SequenceEqual(own.Select(time => time.Column).Order());

    /// <summary>As in "valid(UTC)" and "Date Time, GMT-05:00". Other zones' short names mean several things.</summary>
    private static TimeSpan? OffsetInNames(Layout layout, TimeColumn[] times)
    {
        foreach (ColumnName name in times.Select(time => layout.Fields[time.Column].Meaning))
        {
            int at = NamesOfUtc.Max(utc => name.Text.LastIndexOf(utc, StringComparison.OrdinalIgnoreCase));
            if (at >= 0)
            {
                string rest = name.Text[(at + NamesOfUtc[0].Length)..].Replace(" ", "", StringComparison.Ordinal);
                string offset = new([
                    .. rest.TakeWhile(character =>
                        char.IsAsciiDigit(character) || character is '+' or '-' or ':' or '.'
                    ),
                ]);
                return offset is ['+' or '-', _, ..] ? Layout.OffsetIn(offset) : TimeSpan.Zero;
            }
        }

        return null;
    }
}
