using System.Runtime.CompilerServices;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.Reading;

/// <summary>Puts a row's time together from its one or more columns.</summary>
internal sealed class RowTimeReader(TimeColumn[] columns, string? format)
{
    // Where the number of each TimePart from Year on is kept.
    private const int Year = 0;
    private const int Month = TimePart.Month - TimePart.Year;
    private const int Day = TimePart.Day - TimePart.Year;
    private const int DayOfYear = TimePart.DayOfYear - TimePart.Year;
    private const int Hour = TimePart.Hour - TimePart.Year;
    private const int Minute = TimePart.Minute - TimePart.Year;
    private const int Second = TimePart.Second - TimePart.Year;
    private const int MinuteOfEndingHour = TimePart.MinuteOfEndingHour - TimePart.Year;

    private const int NoColumn = -1;

    private readonly StampReader dates = new();

    /// <summary>The usual case: one column that holds the whole time, as text.</summary>
    private readonly int onlyColumn =
        format is null && columns is [{ Part: TimePart.Date } only] ? only.Column : NoColumn;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (long Stamp, long Offset) Read(ReadOnlySpan<char> text, ReadOnlySpan<CellSpan> cells) =>
        onlyColumn >= 0 ? dates.Read(cells[onlyColumn].In(text)) : ReadParts(text, cells);

    /// <inheritdoc cref="StampReader.ReadIfOnlyClockDiffers"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ReadIfOnlyClockDiffers(ReadOnlySpan<byte> firstCell) =>
        onlyColumn >= 0 ? dates.ReadIfOnlyClockDiffers(firstCell) : Stamp.None;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (long Stamp, long Offset) ReadParts(ReadOnlySpan<char> text, ReadOnlySpan<CellSpan> cells)
    {
        // A part that has no column adds nothing. With no year, the rows are a typical one.
        Span<double> parts = [Period.CommonYear, 1, 1, 1, 0, 0, 0, 60];
        (long Stamp, long Offset)? date = null;
        (long Clock, long Offset) clock = (0, Stamp.None);
        string? formatted = null;
        bool? isAfternoon = null;
        foreach (TimeColumn column in columns)
        {
            ReadOnlySpan<char> cell = cells[column.Column].In(text);
            switch (column.Part)
            {
                case TimePart.Date when format is not null:
                    formatted = Joined(formatted, cell);
                    break;
                case TimePart.Date:
                    date = dates.Read(cell);
                    break;
                case TimePart.Digits:
                    date = StampReader.FromDigits(Numbers.Parse(cell));
                    break;
                case TimePart.Serial:
                    date = StampReader.FromNumber(Numbers.Parse(cell));
                    break;
                case TimePart.Clock:
                    clock = ReadClock(cell);
                    break;
                case TimePart.DayFraction:
                    clock.Clock = ClockOfDayFraction(Numbers.Parse(cell));
                    break;
                case >= TimePart.HalfHour and <= TimePart.TenMinutes:
                    clock.Clock = ClockOfInterval(Numbers.Parse(cell), column.Part);
                    break;
                case TimePart.HalfOfDay:
                    isAfternoon = Numbers.Trim(cell) is ['P' or 'p', ..];
                    break;
                case TimePart.Offset:
                    clock.Offset = DateText.ParseClock($"00:00{Numbers.Trim(cell)}").Offset;
                    break;
                case TimePart.Month:
                    parts[Month] = ReadMonth(cell);
                    break;
                default:
                    parts[column.Part - TimePart.Year] = Numbers.Parse(cell);
                    break;
            }
        }

        if (formatted is not null)
        {
            date = StampReader.FromFormat(formatted, format!);
        }

        (long stamp, long dateOffset) = date ?? (DateFrom(parts), Stamp.None);
        stamp = Stamp.Add(stamp, clock.Clock);
        stamp = Stamp.Add(stamp, ClockFrom(parts));
        stamp = OnFullClock(stamp, isAfternoon);
        long offset = clock.Offset == Stamp.None ? dateOffset : clock.Offset;
        return (stamp, offset);
    }

    /// <summary>The user's format spans all the date's columns, with a blank between them.</summary>
    private static string Joined(string? earlier, ReadOnlySpan<char> cell)
    {
        string text = Numbers.Trim(cell).ToString();
        return earlier is null ? text : earlier + " " + text;
    }

    private static long ClockOfInterval(double number, TimePart part)
    {
        int minutes = part switch
        {
            TimePart.HalfHour => 30,
            TimePart.QuarterHour => 15,
            _ => 10,
        };
        return Stamp.Clock(hour: (number - 1) * minutes / 60, minute: 0, second: 0);
    }

    /// <summary>12 AM is midnight, and 12 PM noon.</summary>
    private static long OnFullClock(long stamp, bool? isAfternoon)
    {
        const long HalfADay = 12 * TimeSpan.TicksPerHour;
        if (isAfternoon is null || stamp == Stamp.None)
        {
            return stamp;
        }

        long inMorning = Stamp.ClockOf(stamp) >= HalfADay ? Stamp.Add(stamp, -HalfADay) : stamp;
        return isAfternoon.Value ? Stamp.Add(inMorning, HalfADay) : inMorning;
    }

    private static double ReadMonth(ReadOnlySpan<char> cell)
    {
        double number = Numbers.Parse(cell);
        return double.IsNaN(number) ? DateText.MonthOf(Words.Fold(Numbers.Trim(cell).ToString())) : number;
    }

    /// <summary>A number is hours and minutes even where it has lost its leading zeros: 10 is 00:10.</summary>
    private static (long Clock, long Offset) ReadClock(ReadOnlySpan<char> cell)
    {
        cell = Numbers.Trim(cell);
        if (cell.IsEmpty)
        {
            return (Stamp.None, Stamp.None);
        }

        bool lacksHour = cell.Length <= "mm".Length && char.IsAsciiDigit(cell[^1]);
        return DateText.ParseClock(lacksHour ? cell.ToString().PadLeft("HHmm".Length, '0') : cell);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long ClockOfDayFraction(double fraction)
    {
        double seconds = Math.Round(fraction * StampReader.SecondsPerDay);
        return Stamp.Clock(hour: seconds / 3600, minute: 0, second: 0);
    }

    /// <summary>Minute 60 of an hour that is numbered by its end is that hour itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long ClockFrom(ReadOnlySpan<double> parts)
    {
        if (parts[MinuteOfEndingHour] is >= 0 and < 60)
        {
            return Stamp.Clock(parts[Hour] - 1, parts[MinuteOfEndingHour], second: 0);
        }

        return Stamp.Clock(parts[Hour], parts[Minute], parts[Second]);
    }

    private static long DateFrom(ReadOnlySpan<double> parts)
    {
        double year = parts[Year];
        double month = parts[Month];
        double day = parts[Day];
        double dayOfYear = parts[DayOfYear];
        bool isMonth = year is >= 0 and < 10_000 && month is >= 1 and <= 12;
        bool isDay = day is >= 1 and <= 31 && dayOfYear is >= 1 and <= 366;
        if (!isMonth || !isDay || !double.IsInteger(year + month + day + dayOfYear))
        {
            return Stamp.None;
        }

        long date = Stamp.Of(Stamp.FullYear((int)year), (int)month, (int)day);
        return Stamp.Add(date, ((long)dayOfYear - 1) * TimeSpan.TicksPerDay);
    }
}
