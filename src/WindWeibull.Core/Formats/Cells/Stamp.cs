using System.Runtime.CompilerServices;

namespace WindWeibull.Formats.Cells;

/// <summary>
/// A time as read from a cell, in one long. Where the date is certain, it is ticks. Where day and month could be
/// either way round, it is negative and holds the three numbers as written, until the whole file has been seen.
/// </summary>
/// <remarks>
/// Such a stamp is called open. From its highest bits to its lowest it holds
/// <code>
/// dotted (1) | third number (14) | first number (7) | second number (5) | milliseconds of the day (28)
/// </code>
/// and then all its bits are inverted, which makes it negative. The part before the milliseconds is its open date.
/// </remarks>
internal static class Stamp
{
    public const long None = long.MinValue;
    public const int FirstYear = 1800;
    public const int LastYear = 2200;

    // Room for the milliseconds of a day and a bit more, since 24:00 is a time.
    private const int ClockBits = 28;

    // The second number is at most 31, the first has at most two digits, and the third at most four.
    private const int SecondNumberBits = 5;
    private const int FirstNumberBits = 7;
    private const int ThirdNumberBits = 14;

    private const int SecondNumberShift = 0;
    private const int FirstNumberShift = SecondNumberShift + SecondNumberBits;
    private const int ThirdNumberShift = FirstNumberShift + FirstNumberBits;
    private const int DottedShift = ThirdNumberShift + ThirdNumberBits;

    private const long ClockMask = (1L << ClockBits) - 1;

    public static long Of(int year, int month, int day)
    {
        bool isMonth = year is >= FirstYear and <= LastYear && month is >= 1 and <= 12;
        bool isDate = isMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return isDate ? new DateTime(year, month, day).Ticks : None;
    }

    /// <summary>Midnight of a date whose order is not known yet. Dotted is as in 01.02.2020.</summary>
    public static long Open(int first, int second, int third, bool dotted)
    {
        long openDate = dotted ? 1L << DottedShift : 0;
        openDate |= (long)third << ThirdNumberShift;
        openDate |= (long)first << FirstNumberShift;
        openDate |= (long)second << SecondNumberShift;
        return ~(openDate << ClockBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsOpen(long stamp) => stamp is < 0 and not None;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Add(long stamp, long ticks)
    {
        if (stamp == None || ticks == None)
        {
            return None;
        }

        // An open stamp's bits are inverted, so its clock goes forward as it goes down.
        return stamp < 0 ? stamp - (ticks / TimeSpan.TicksPerMillisecond) : stamp + ticks;
    }

    /// <summary>The same for all open stamps of one day.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long OpenDate(long stamp) => ~stamp >> ClockBits;

    public static bool IsDotted(long openDate) => openDate >> DottedShift == 1;

    /// <summary>Ticks since midnight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ClockOf(long stamp) =>
        stamp < 0 ? (~stamp & ClockMask) * TimeSpan.TicksPerMillisecond : stamp % TimeSpan.TicksPerDay;

    /// <summary>The ticks of an open date, read in a given order.</summary>
    public static long Settle(long openDate, WindDateOrder order)
    {
        int first = NumberIn(openDate, FirstNumberShift, FirstNumberBits);
        int second = NumberIn(openDate, SecondNumberShift, SecondNumberBits);
        int third = NumberIn(openDate, ThirdNumberShift, ThirdNumberBits);
        return order switch
        {
            WindDateOrder.DMY => Of(FullYear(third), month: second, day: first),
            WindDateOrder.MDY => Of(FullYear(third), month: first, day: second),
            _ => Of(FullYear(first), month: second, day: third),
        };
    }

    /// <summary>Two-digit years run from 1950 to 2049.</summary>
    public static int FullYear(int year) =>
        year switch
        {
            < 50 => 2000 + year,
            < 100 => 1900 + year,
            _ => year,
        };

    /// <summary>Ticks since midnight, to the millisecond; None where it is no time of day.</summary>
    public static long Clock(double hour, double minute, double second)
    {
        bool isInDay = hour is >= 0 and < 24 && minute is >= 0 and <= 60 && second is >= 0 and < 61;
        bool isEndOfDay = hour == 24 && minute == 0 && second == 0;
        if (!isInDay && !isEndOfDay)
        {
            return None;
        }

        double seconds = (hour * 3600) + (minute * 60) + second;
        return (long)Math.Round(seconds * 1000) * TimeSpan.TicksPerMillisecond;
    }

    private static int NumberIn(long openDate, int shift, int bits) => (int)(openDate >> shift) & ((1 << bits) - 1);
}
