using System.Globalization;
using WindWeibull.Formats;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.SeriesImport;
using WindWeibull.Series;
using WindWeibull.Series.TimeCover;

namespace WindWeibull.PowerShell.Binding;

/// <summary>Reads the times that users give, the same in every culture.</summary>
internal static class Moments
{
    private const int DigitsOfYear = 4;

    /// <summary>A DateTime, or ISO text: 2016, 2016-03, 2016-03-01 or 2016-03-01 12:00.</summary>
    public static Moment? Bound(object? given, string name)
    {
        if (given is null)
        {
            return null;
        }

        if (PipedRow.Unwrap(given) is DateTime time)
        {
            return new Moment(time.Ticks, Offset: null);
        }

        string text = PipedRow.CellOf(given);
        string withMonth = text.Length == DigitsOfYear ? text + "-01" : text;
        long ticks = DateText.Parse(withMonth).Stamp;
        if (ticks < 0)
        {
            throw BindingErrors.NotADate(name, text);
        }

        return new Moment(ticks, OffsetIn(text));
    }

    /// <summary>Ticks ahead of UTC; null where the text does not say.</summary>
    public static long? OffsetIn(string? text)
    {
        long offset = text is null ? Stamp.None : DateText.Parse(text).Offset;
        return offset == Stamp.None ? null : offset;
    }

    /// <summary>Ticks of texts that share one order of day and month; <see cref="Stamp.None"/> for a blank.</summary>
    public static long[] Parse(string?[] texts, WindDateOrder? order, string where)
    {
        long[] stamps = Array.ConvertAll(texts, text => text is null ? Stamp.None : DateText.Parse(text).Stamp);
        var finder = new DateOrderFinder();
        finder.Add(TickColumn.Of(Array.FindAll(stamps, Stamp.IsOpen)));

        // A log's dates lie anywhere, so their running on without jumps shows nothing.
        order ??= finder.Choose(convention: null, where, byJumps: false);
        stamps = [.. Timeline.Settle(TickColumn.Of(stamps), order ?? WindDateOrder.DMY)];

        for (int i = 0; i < texts.Length; i++)
        {
            if (texts[i] is { } text && stamps[i] == Stamp.None)
            {
                throw BindingErrors.UnreadableTime(where, text);
            }
        }

        return stamps;
    }

    /// <summary>A bare number is refused, since .NET would take it for days and the user may mean minutes.</summary>
    public static TimeGrid Grid(object given)
    {
        string text = PipedRow.Unwrap(given) is TimeSpan span ? Invariant($"{span:c}") : PipedRow.CellOf(given);
        if (text.Equals(TimeGrid.Months.ToString(), StringComparison.OrdinalIgnoreCase))
        {
            return TimeGrid.Months;
        }

        TimeSpan? read = SpanAttribute.FromHours(text) ?? WithDays(text);
        if (read is not { TotalSeconds: >= 1, TotalDays: <= Period.DaysPerYear } step)
        {
            throw BindingErrors.NotAnInterval(text);
        }

        return new TimeGrid(Anchor: 0, step.Ticks);
    }

    private static TimeSpan? WithDays(string text)
    {
        bool isSpan = TimeSpan.TryParseExact(text, "c", CultureInfo.InvariantCulture, out TimeSpan span);
        return isSpan && text.Contains(':', StringComparison.Ordinal) ? span : null;
    }
}
