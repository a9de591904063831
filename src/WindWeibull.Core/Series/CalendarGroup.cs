using System.Globalization;

namespace WindWeibull.Series;

/// <summary>One group of a split by time.</summary>
/// <param name="By">The kind of split.</param>
/// <param name="Key">
/// A number that rises in the groups' natural order: the year, the month from 0, the months since year 0, the season
/// from 0, the day number or the hour.
/// </param>
internal readonly record struct CalendarGroup(WindGrouping By, int Key)
{
    private const int MonthsPerSeason = 3;

    // A group in this year could end past the last date that there is.
    private const int LastYear = 9999;

    private static readonly string[] SeasonNames = ["DJF", "MAM", "JJA", "SON"];
    private static readonly int[] SeasonMonths =
    [
        MaskOf(12, 1, 2),
        MaskOf(3, 4, 5),
        MaskOf(6, 7, 8),
        MaskOf(9, 10, 11),
    ];

    private static readonly (WindGrouping By, string Format)[] Spellings =
    [
        (WindGrouping.Year, "yyyy"),
        (WindGrouping.Month, "MMM"),
        (WindGrouping.Month, "MMMM"),
        (WindGrouping.YearMonth, "yyyy-MM"),
        (WindGrouping.Day, "yyyy-MM-dd"),
        (WindGrouping.Hour, "HH:mm"),
    ];

    public string Label =>
        By switch
        {
            WindGrouping.Year => Invariant($"{Key}"),
            WindGrouping.Month => MonthNames[Key],
            WindGrouping.YearMonth => Invariant($"{YearOfKey}-{MonthOfKey:00}"),
            WindGrouping.Season => SeasonNames[Key],
            WindGrouping.Day => Invariant($"{DateOnly.FromDayNumber(Key):yyyy-MM-dd}"),
            _ => Invariant($"{Key:00}:00"),
        };

    private static string[] MonthNames => DateTimeFormatInfo.InvariantInfo.AbbreviatedMonthNames;

    /// <summary>The year, where the key counts months.</summary>
    private int YearOfKey => Key / Period.MonthsPerYear;

    /// <summary>The month, 1 to 12, where the key counts months.</summary>
    private int MonthOfKey => (Key % Period.MonthsPerYear) + 1;

    /// <summary>Rising times in runs of one group: each a day or an hour, up to but not including its end.</summary>
    public static IEnumerable<(int Key, int First, int End)> RunsOf(TickColumn times, WindGrouping by)
    {
        long length = by == WindGrouping.Hour ? TimeSpan.TicksPerHour : TimeSpan.TicksPerDay;
        int first = 0;
        while (first < times.Length)
        {
            long start = times[first];
            int end = times.NextRowAt(start - (start % length) + length, first);
            yield return (KeyOf(by, new DateTime(start)), first, end);
            first = end;
        }
    }

    public static int KeyOf(WindGrouping by, DateTime time) =>
        by switch
        {
            WindGrouping.Year => time.Year,
            WindGrouping.Month => time.Month - 1,
            WindGrouping.YearMonth => (time.Year * Period.MonthsPerYear) + time.Month - 1,
            // December wraps round to 0, and so joins January and February.
            WindGrouping.Season => time.Month % Period.MonthsPerYear / MonthsPerSeason,
            WindGrouping.Day => (int)(time.Ticks / TimeSpan.TicksPerDay),
            _ => time.Hour,
        };

    /// <summary>
    /// A period narrowed to a label such as "Jan" or "2016-02 06:00". Words that name no time change nothing.
    /// </summary>
    public static Period Narrow(Period whole, string? label)
    {
        if (label is null)
        {
            return whole;
        }

        Period period = whole;
        foreach (string word in label.Split(' '))
        {
            if (Parse(word) is { } group)
            {
                period = group.Narrow(period);
            }
        }

        return period;
    }

    public static double HoursOf(string? label)
    {
        Period wholeYear = Period.Spanning(times: null, step: 0);
        return Narrow(wholeYear, label).Hours;
    }

    public static CalendarGroup? Parse(string word)
    {
        int season = Array.IndexOf(SeasonNames, word.ToUpperInvariant());
        if (season >= 0)
        {
            return new CalendarGroup(WindGrouping.Season, season);
        }

        string text = word.TrimEnd('.');
        foreach ((WindGrouping by, string format) in Spellings)
        {
            if (TryReadTime(text, format, out DateTime time) && time.Year < LastYear)
            {
                return new CalendarGroup(by, KeyOf(by, time));
            }
        }

        return null;
    }

    public Period Narrow(Period period) =>
        By switch
        {
            WindGrouping.Year => NarrowToYear(period, Key),
            WindGrouping.Month => period.InMonths(CalendarMask.OfMonth(MonthOfKey)),
            WindGrouping.YearMonth => NarrowToMonth(period, YearOfKey, MonthOfKey),
            WindGrouping.Season => period.InMonths(SeasonMonths[Key]),
            WindGrouping.Day => NarrowToDay(period, Key),
            _ => period.InHours(CalendarMask.OfHour(Key)),
        };

    private static int MaskOf(int first, int second, int third) =>
        CalendarMask.OfMonth(first) | CalendarMask.OfMonth(second) | CalendarMask.OfMonth(third);

    private static bool TryReadTime(string text, string format, out DateTime time) =>
        DateTime.TryParseExact(text, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out time);

    private static Period NarrowToYear(Period period, int year)
    {
        var first = new DateTime(year, 1, 1);
        int days = DateTime.IsLeapYear(year) ? Period.DaysPerYear + 1 : Period.DaysPerYear;
        return NarrowToDays(period, first, days);
    }

    private static Period NarrowToMonth(Period period, int year, int month)
    {
        var first = new DateTime(year, month, 1);
        int days = DateTime.DaysInMonth(year, month);
        return NarrowToDays(period, first, days).InMonths(CalendarMask.OfMonth(month));
    }

    private static Period NarrowToDay(Period period, int dayNumber)
    {
        var day = new DateTime(dayNumber * TimeSpan.TicksPerDay);
        return NarrowToDays(period, day, days: 1) with { IsOneDay = true };
    }

    private static Period NarrowToDays(Period period, DateTime first, int days)
    {
        long end = first.Ticks + (days * TimeSpan.TicksPerDay);
        return period.Within(first.Ticks, end) with { Year = first.Year };
    }
}
