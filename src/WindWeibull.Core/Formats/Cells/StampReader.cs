using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using WindWeibull.Series;

namespace WindWeibull.Formats.Cells;

/// <summary>
/// Reads a column of dates with times. Most rows differ from the one before only in their clock, and then only that
/// is read.
/// </summary>
internal sealed class StampReader
{
    public const double SecondsPerDay = 86_400;

    // The lengths of HH:mm and HH:mm:ss, and of the shortest date that can stand before them.
    private const int ShortClock = 5;
    private const int LongClock = 8;
    private const int ShortestDate = 6;

    private const long NoClock = -1;

    /// <summary>Too large for an hour, a minute or a second.</summary>
    private const uint NoPair = 99;

    /// <summary>What a fraction of a second, an offset from UTC and a closing quote are written with.</summary>
    private const string FractionOrOffset = "0123456789:+-. \"ZUTC";

    // The last cell that was read in full: its text around the clock, and what that text stands for.
    private string beforeClock = "";
    private string afterClock = "";
    private int clockLength;
    private long date = Stamp.None;
    private long offset = Stamp.None;

    // The same text as UTF-8. It is longer where it is not ASCII, and no cell then matches it.
    private byte[] bytesBefore = [];
    private byte[] bytesAfter = [];

    /// <summary>
    /// A date as a spreadsheet's count of days, or as seconds or milliseconds since 1970. Each has its own range.
    /// </summary>
    public static (long Stamp, long Offset) FromNumber(double number) =>
        number switch
        {
            // 1927 to 2173.
            >= 10_000 and < 100_000 => FromSpreadsheetDays(number),

            // Both 1973 to 2191.
            >= 1e8 and < 7e9 => FromUnixMilliseconds((long)Math.Round(number * 1000)),
            >= 1e11 and < 7e12 => FromUnixMilliseconds((long)number),
            _ => (Stamp.None, Stamp.None),
        };

    /// <summary>A date whose digits run from its year to its day, hour, minute or second.</summary>
    public static (long Stamp, long Offset) FromDigits(double number)
    {
        bool hasEightToFourteenDigits = number is >= 1e7 and < 1e14 && double.IsInteger(number);
        if (!hasEightToFourteenDigits)
        {
            return (Stamp.None, Stamp.None);
        }

        return DateText.Parse(((long)number).ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>A date in the .NET format that the user gave.</summary>
    public static (long Stamp, long Offset) FromFormat(string text, string format)
    {
        // .NET has no hour 24.
        long dayToAdd = 0;
        if (text.EndsWith(" 24:00", StringComparison.Ordinal) || text.EndsWith(" 24:00:00", StringComparison.Ordinal))
        {
            text = text.Replace(" 24:", " 00:", StringComparison.Ordinal);
            dayToAdd = TimeSpan.TicksPerDay;
        }

        // It would also take today's year for one that is left out. A single letter is a standard format.
        if (format.Length > 1 && !format.Contains('y', StringComparison.Ordinal))
        {
            text = Invariant($"{Period.CommonYear} {text}");
            format = "yyyy " + format;
        }

        const DateTimeStyles Styles = DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AssumeUniversal;
        bool fits = DateTimeOffset.TryParseExact(text, format, CultureInfo.InvariantCulture, Styles, out var time);
        if (!fits || time.Year is < Stamp.FirstYear or > Stamp.LastYear)
        {
            return (Stamp.None, Stamp.None);
        }

        bool hasOffset = format.AsSpan().ContainsAny('z', 'K');
        return (time.Ticks + dayToAdd, hasOffset ? time.Offset.Ticks : Stamp.None);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (long Stamp, long Offset) Read(ReadOnlySpan<char> text)
    {
        if (date != Stamp.None && DiffersOnlyInClock(text))
        {
            long clock = PlainClock(text.Slice(beforeClock.Length, clockLength));
            if (clock != NoClock)
            {
                return (Stamp.Add(date, clock), offset);
            }
        }

        return ReadAndRemember(text);
    }

    /// <summary>
    /// The time in a cell that is the last one read in full, but for its clock. It has that one's offset. None for any
    /// other cell.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ReadIfOnlyClockDiffers(ReadOnlySpan<byte> cell)
    {
        if (date == Stamp.None || !DiffersOnlyInClock(cell))
        {
            return Stamp.None;
        }

        long clock = PlainClock(cell.Slice(beforeClock.Length, clockLength));
        return clock == NoClock ? Stamp.None : Stamp.Add(date, clock);
    }

    private static (long Stamp, long Offset) FromSpreadsheetDays(double days)
    {
        var dayZero = new DateTime(1899, 12, 30);
        long seconds = (long)Math.Round(days * SecondsPerDay);
        return (dayZero.Ticks + (seconds * TimeSpan.TicksPerSecond), Offset: Stamp.None);
    }

    private static (long Stamp, long Offset) FromUnixMilliseconds(long milliseconds) =>
        (DateTime.UnixEpoch.Ticks + (milliseconds * TimeSpan.TicksPerMillisecond), Offset: 0);

    /// <summary>Ticks of HH:mm or HH:mm:ss; <see cref="NoClock"/> for anything else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long PlainClock<T>(ReadOnlySpan<T> clock)
        where T : IBinaryInteger<T>
    {
        uint hour = Pair(clock, at: 0);
        uint minute = PairAfterColon(clock, colon: 2);
        uint second = clock.Length == ShortClock ? 0 : PairAfterColon(clock, colon: 5);
        if (hour < 24 && minute < 60 && second < 60)
        {
            return ((hour * 3600) + (minute * 60) + second) * TimeSpan.TicksPerSecond;
        }

        return NoClock;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint PairAfterColon<T>(ReadOnlySpan<T> text, int colon)
        where T : IBinaryInteger<T> => uint.CreateTruncating(text[colon]) == ':' ? Pair(text, colon + 1) : NoPair;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Pair<T>(ReadOnlySpan<T> text, int at)
        where T : IBinaryInteger<T>
    {
        uint tens = uint.CreateTruncating(text[at]) - '0';
        uint ones = uint.CreateTruncating(text[at + 1]) - '0';
        return tens <= 9 && ones <= 9 ? (tens * 10) + ones : NoPair;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool DiffersOnlyInClock(ReadOnlySpan<char> text) =>
        text.Length == beforeClock.Length + clockLength + afterClock.Length
        && text.StartsWith(beforeClock)
        && (afterClock.Length == 0 || text.EndsWith(afterClock));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool DiffersOnlyInClock(ReadOnlySpan<byte> cell)
    {
        bool isAscii = bytesBefore.Length == beforeClock.Length;
        bool hasItsLength = cell.Length == bytesBefore.Length + clockLength + bytesAfter.Length;
        bool hasItsEnd = bytesAfter.Length == 0 || cell.EndsWith(bytesAfter);
        return isAscii && hasItsLength && hasItsEnd && cell.StartsWith(bytesBefore);
    }

    private (long Stamp, long Offset) ReadAndRemember(ReadOnlySpan<char> text)
    {
        (long stamp, long foundOffset) = DateText.Parse(text);
        date = Stamp.None;
        if (stamp != Stamp.None)
        {
            RememberIfPlain(text, stamp, foundOffset);
        }

        return (stamp, foundOffset);
    }

    private void RememberIfPlain(ReadOnlySpan<char> text, long stamp, long foundOffset)
    {
        int start = text.IndexOf(':') - "HH".Length;
        bool hasRoomForClock = start >= ShortestDate && start + ShortClock <= text.Length;
        if (!hasRoomForClock || char.IsAsciiDigit(text[start - 1]))
        {
            return;
        }

        bool hasSeconds = start + LongClock <= text.Length && text[start + ShortClock] == ':';
        int length = hasSeconds ? LongClock : ShortClock;
        long clock = PlainClock(text.Slice(start, length));
        ReadOnlySpan<char> rest = text[(start + length)..];

        // With AM or PM after it, the clock's digits do not give the time by themselves.
        if (clock != Stamp.ClockOf(stamp) || rest.ContainsAnyExcept(FractionOrOffset))
        {
            return;
        }

        beforeClock = text[..start].ToString();
        afterClock = rest.ToString();
        bytesBefore = Encoding.UTF8.GetBytes(beforeClock);
        bytesAfter = Encoding.UTF8.GetBytes(afterClock);
        clockLength = length;
        date = Stamp.Add(stamp, -clock);
        offset = foundOffset;
    }
}
