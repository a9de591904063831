using WindWeibull.Caveats;

namespace WindWeibull.Series.TimeCover;

/// <summary>How well a record's months stand for a whole year.</summary>
internal static class Seasons
{
    private const int LongestHarmlessGapDays = 59;
    private const int LastOfFebruary = 31 + 28;

    /// <summary>Null where a month is absent, or too thin to stand for itself.</summary>
    public static double? MeanOfMonthlyMeans(WindSeries series)
    {
        if (series.Columns.Times is null || series.Records == 0)
        {
            return null;
        }

        // A sector has only some of each month's records, and is thin by nature.
        CalendarCells cells = series.Calendar;
        ILookup<int, int> months = cells.ByMonth;
        bool hasAll = months.Count == Period.MonthsPerYear && months.All(month => cells.Sum(month).Weight > 0);
        bool hasThin = series.Sector is null && ThinMonths(cells).Count > 0;
        return hasAll && !hasThin ? cells.Balanced(months).MeanSpeed : null;
    }

    /// <summary>By their numbers from 1.</summary>
    public static List<int> ThinMonths(CalendarCells cells) =>
        [.. cells.ByMonth.Where(cells.IsThin).Select(month => month.Key)];

    /// <summary>Null where the seasons have about their due weight.</summary>
    public static Caveat? CaveatOf(WindSeries series, CalendarCells cells)
    {
        (int gapDays, int lastDay) = LongestGap(DaysSeen(series.Columns));
        if (gapDays > LongestHarmlessGapDays)
        {
            DateTime gapEnd = new DateTime(Period.CommonYear, 1, 1).AddDays(lastDay);
            DateTime gapStart = gapEnd.AddDays(1 - gapDays);
            return TimeCoverCaveats.MissingSeason(series.Origin, gapStart, gapEnd);
        }

        if (ThinMonths(cells) is [_, ..] thin)
        {
            return TimeCoverCaveats.ThinMonths(series.Origin, thin);
        }

        WindSum asTheyAre = cells.Sum(cells.All);
        WindSum balanced = cells.Balanced(cells.ByMonth);
        return balanced.DiffersInYield(asTheyAre)
            ? TimeCoverCaveats.UnevenSeasons(series.Origin, asTheyAre.MeanSpeed, balanced.MeanSpeed)
            : null;
    }

    /// <summary>For each day of the calendar, whether any year has a record on it.</summary>
    private static bool[] DaysSeen(Columns columns)
    {
        TickColumn times = columns.Times!;
        ValueColumn speeds = columns.Speeds;
        bool[] seen = new bool[Period.DaysPerYear];
        int row = 0;
        while (row < times.Length)
        {
            if (double.IsNaN(speeds[row]))
            {
                row++;
                continue;
            }

            // One record is enough, so the rest of its day is skipped.
            DateTime day = new DateTime(times[row]).Date;
            seen[IndexInCommonYear(day)] = true;
            row = times.NextRowAt(day.Ticks + TimeSpan.TicksPerDay, row);
        }

        return seen;
    }

    /// <summary>From 0. A leap day counts as 28 February.</summary>
    private static int IndexInCommonYear(DateTime day)
    {
        int index = day.DayOfYear - 1;
        bool isShiftedByLeapDay = DateTime.IsLeapYear(day.Year) && day.DayOfYear > LastOfFebruary;
        return isShiftedByLeapDay ? index - 1 : index;
    }

    private static (int Days, int LastDay) LongestGap(bool[] seen)
    {
        int longest = 0;
        int lastDay = 0;
        int run = 0;

        // Twice round the year, since a gap may span New Year.
        for (int day = 0; day < 2 * Period.DaysPerYear; day++)
        {
            if (seen[day % Period.DaysPerYear])
            {
                run = 0;
                continue;
            }

            run++;
            if (run > longest)
            {
                longest = run;
                lastDay = day;
            }
        }

        return (longest, lastDay);
    }
}
