using System.Globalization;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.Json;

/// <summary>Times as JSON has them: in keys, as counts since 1970, or with their offset elsewhere.</summary>
internal static class JsonTimes
{
    private const int DigitsOfMilliseconds = 13;
    private const int DigitsOfMicroseconds = 16;
    private const int DigitsOfNanoseconds = 19;
    private const int LargestOffsetSeconds = Clock.LargestOffsetHours * 3600;

    // Seconds since 1970: in 1843, 1973 and 2191.
    private const long EarliestSecond = -4_000_000_000;
    private const long SmallestCount = 100_000_000;
    private const long LatestSecond = 7_000_000_000;

    /// <summary>Names under which a count since 1970 is a row's time, though they are no words for one.</summary>
    private static readonly WordSet NamesOfCounts = new("t x index dateutc created observed from start");

    public static bool IsTime(string text) => DateText.IsDate(text) || IsCountOrDigits(text) || IsMonth(text);

    /// <summary>Whether a value gives a whole date: as text, or as a number under a name that says so.</summary>
    public static bool IsDate(JsonPath path, string text)
    {
        bool IsNamed() => path.Meaning.IsTime || path.Word == "day" || NamesOfCounts.HasAny(path.KeyWords);

        bool isNumber = Numbers.IsNumber(text);
        return isNumber ? IsTime(text) && IsNamed() : DateText.IsDate(Plain(text));
    }

    /// <summary>A year's 13th month is its mean, and no record.</summary>
    public static bool IsYearsSummary(string key) => key is ['1' or '2', _, _, _, '1', '3'] && IsDigits(key);

    public static bool IsDigits(string text) => text.Length > 0 && text.All(char.IsAsciiDigit);

    /// <summary>A time in a spelling that every table's reader knows.</summary>
    public static string Plain(string text) =>
        text.Length switch
        {
            // An interval such as 2020-01-01T00:00Z/PT1H is known by its start.
            _ when text.IndexOf("/P", StringComparison.Ordinal) is > 0 and int end => text[..end],
            DigitsOfMicroseconds or DigitsOfNanoseconds when IsDigits(text) => text[..DigitsOfMilliseconds],
            _ when IsMonth(text) => $"{text[..4]}-{text[4..]}-01",
            _ => text,
        };

    /// <summary>Null where the text is no offset from UTC.</summary>
    public static TimeSpan? OffsetOf(string? seconds)
    {
        double number = Numbers.Parse(seconds);
        return Math.Abs(number) <= LargestOffsetSeconds ? TimeSpan.FromMinutes(Math.Round(number / 60)) : null;
    }

    /// <summary>An ISO time with no offset is on that clock already. A count since 1970 is moved to it.</summary>
    public static string OnClock(string text, TimeSpan offset)
    {
        string suffix = (offset < TimeSpan.Zero ? "-" : "+") + offset.ToString(@"hh\:mm", CultureInfo.InvariantCulture);
        if (
            long.TryParse(text, CultureInfo.InvariantCulture, out long seconds)
            && seconds is > EarliestSecond and < LatestSecond
        )
        {
            return Table.TextOf(DateTime.UnixEpoch.AddSeconds(seconds) + offset) + suffix;
        }

        if (text is not [_, _, _, _, '-', _, _, '-', _, _, .. string clock])
        {
            return text;
        }

        if (clock.Length == 0)
        {
            return $"{text}T00:00{suffix}";
        }

        bool hasOffset = DateText.Parse(text).Offset != Stamp.None;
        return hasOffset ? text : text + suffix;
    }

    /// <summary>As in 202001.</summary>
    private static bool IsMonth(string text) =>
        text is ['1' or '2', '9' or '0', _, _, '0' or '1', _]
        && IsDigits(text)
        && Numbers.Parse(text.AsSpan(4)) is >= 1 and <= 12;

    private static bool IsCountOrDigits(string text)
    {
        double number = Numbers.Parse(Plain(text));
        bool isCount = number >= SmallestCount && StampReader.FromNumber(number).Stamp != Stamp.None;
        return isCount || StampReader.FromDigits(number).Stamp != Stamp.None;
    }
}
