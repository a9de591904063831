using WindWeibull.Series;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>Puts a typical year, whose months come from several years or which has no dates, into one year.</summary>
internal static class TypicalYear
{
    private const int HoursInYear = 8760;
    private const int MostRows = 366 * 24 * 60;
    private const int AnyLeapYear = 2000;

    /// <summary>Where the rows run once through the calendar, gives their times in one year, and that year.</summary>
    /// <param name="times">The rows' times, in the file's order.</param>
    /// <param name="declared">Whether the format says that this is a typical year.</param>
    public static (TickColumn Times, int Year)? Join(TickColumn times, bool declared)
    {
        if (times.Length is < 2 or > MostRows || (!declared && times.AreRising))
        {
            return null;
        }

        // With hours from 1 to 24, each midnight belongs to the day before.
        bool endsAtNewYear = new DateTime(times[^1]) is { DayOfYear: 1, TimeOfDay.Ticks: 0 };
        long back = endsAtNewYear ? 1 : 0;
        DateTime[] dates = [.. times.Select(ticks => new DateTime(ticks - back))];
        if (!IsStitched(dates, needsEveryMonth: !declared))
        {
            return null;
        }

        bool hasLeapDay = Array.Exists(dates, date => date is { Month: 2, Day: 29 });
        int year = dates[0].Year;
        while (DateTime.IsLeapYear(year) != hasLeapDay)
        {
            year++;
        }

        return (TickColumn.Of(Array.ConvertAll(dates, date => InYear(date, year).Ticks + back)), year);
    }

    /// <summary>The times of rows that fill a year evenly; null where their number does not.</summary>
    public static TickColumn? Spread(int rows)
    {
        int perHour = rows / HoursInYear;
        if (perHour == 0 || rows % HoursInYear != 0 || 60 % perHour != 0)
        {
            return null;
        }

        long start = new DateTime(Period.CommonYear, 1, 1).Ticks;
        long step = TimeSpan.TicksPerHour / perHour;
        return TickColumn.Of([.. Enumerable.Range(0, rows).Select(row => start + (row * step))]);
    }

    private static bool IsStitched(DateTime[] dates, bool needsEveryMonth)
    {
        bool runsThroughOnce = dates
            .Zip(dates.Skip(1))
            .All(pair => InYear(pair.First, AnyLeapYear) < InYear(pair.Second, AnyLeapYear));
        if (!runsThroughOnce || Array.TrueForAll(dates, date => date.Year == dates[0].Year))
        {
            return false;
        }

        return !needsEveryMonth || dates.DistinctBy(date => date.Month).Count() == 12;
    }

    private static DateTime InYear(DateTime time, int year) =>
        new DateTime(year, time.Month, time.Day) + time.TimeOfDay;
}
