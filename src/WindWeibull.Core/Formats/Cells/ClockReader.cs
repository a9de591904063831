using WindWeibull.Series;

namespace WindWeibull.Formats.Cells;

/// <summary>Reads the rest of a text as a time of day, with its AM or PM and its zone or offset.</summary>
internal struct ClockReader()
{
    private const string Separators = ":. ,_-/()";
    private const int PartsOfClock = 3;

    /// <summary>A tick is the seventh decimal of a second.</summary>
    private const int MostDecimals = 7;

    private double hour;
    private double minute;
    private double second;
    private int partsFound;
    private long offset = Stamp.None;

    /// <summary>Ticks since midnight, or <see cref="Stamp.None"/>; and the offset from UTC in ticks, or None.</summary>
    public static (long Clock, long Offset) Read(ref DateCursor cursor)
    {
        var reader = new ClockReader();
        while (!cursor.AtEnd)
        {
            if (!reader.TakePart(ref cursor))
            {
                return (Stamp.None, reader.offset);
            }
        }

        return (Stamp.Clock(reader.hour, reader.minute, reader.second), reader.offset);
    }

    /// <summary>930, 0930 and 093000 hold their parts in pairs, from the right.</summary>
    private static int DigitsOfFirstPart(int digits) => digits % 2 == 1 ? 1 : 2;

    /// <summary>Reads +1, -05, +0530 or +05:30 as ticks; <see cref="Stamp.None"/> where it is no offset.</summary>
    private static long ReadOffset(ref DateCursor cursor)
    {
        int sign = cursor.TakeCharacter() == '-' ? -1 : 1;
        int digits = cursor.DigitsAhead();
        if (digits == 0 || digits > "HHmm".Length)
        {
            return Stamp.None;
        }

        int hours = cursor.TakeNumber(DigitsOfFirstPart(digits));
        if (!cursor.AtEnd && cursor.Current == ':')
        {
            cursor.Skip(1);
        }

        int minutes = cursor.DigitsAhead() == 2 ? cursor.TakeNumber(digits: 2) : 0;
        if (hours > Clock.LargestOffsetHours || minutes >= 60)
        {
            return Stamp.None;
        }

        return sign * ((hours * 60) + minutes) * TimeSpan.TicksPerMinute;
    }

    /// <summary>What follows the dash in "14:00-15:00" or "09:00 - 10:00", and cannot be an offset.</summary>
    private static bool IsEndOfRange(ReadOnlySpan<char> text)
    {
        if (text is [' ', >= '0' and <= '9', ..])
        {
            return true;
        }

        return text is [_, _, ':', _, _] && Numbers.Parse(text[..2]) is > Clock.LargestOffsetHours and <= 24;
    }

    /// <summary>Takes digits, an offset, a word or a separator. False where it cannot be part of a time.</summary>
    private bool TakePart(ref DateCursor cursor)
    {
        int digits = cursor.DigitsAhead();
        if (digits > 0)
        {
            return partsFound < PartsOfClock ? TakeNumbers(ref cursor, digits) : TakeFraction(ref cursor, digits);
        }

        // Before the hour, a dash only parts the date from the time.
        char next = cursor.Current;
        if (next == '-' && partsFound > 1 && IsEndOfRange(cursor.Ahead[1..]))
        {
            cursor.Skip(cursor.Ahead.Length);
            return true;
        }

        if (next == '+' || (next == '-' && partsFound > 0))
        {
            offset = ReadOffset(ref cursor);
            return offset != Stamp.None;
        }

        if (char.IsLetter(next))
        {
            return TakeWord(ref cursor);
        }

        cursor.Skip(1);
        return Separators.Contains(next, StringComparison.Ordinal);
    }

    private bool TakeNumbers(ref DateCursor cursor, int digits)
    {
        // In "23:30 2" the 2 is the next column, and no second.
        bool isNextColumn = partsFound == 2 && cursor.Previous == ' ' && cursor.Behind.Contains(':');
        int mostDigits = partsFound == 0 ? "HHmmss".Length : 2;
        if (isNextColumn || digits > mostDigits)
        {
            return false;
        }

        while (digits > 0)
        {
            int length = DigitsOfFirstPart(digits);
            SetNextPart(cursor.TakeNumber(length));
            digits -= length;
        }

        return true;
    }

    private void SetNextPart(int value)
    {
        partsFound++;
        switch (partsFound)
        {
            case 1:
                hour = value;
                break;
            case 2:
                minute = value;
                break;
            default:
                second = value;
                break;
        }
    }

    private bool TakeFraction(ref DateCursor cursor, int digits)
    {
        if (cursor.Previous is not ('.' or ','))
        {
            return false;
        }

        int kept = Math.Min(digits, MostDecimals);
        second += cursor.TakeNumber(kept) / Math.Pow(10, kept);
        cursor.Skip(digits - kept);
        return true;
    }

    private bool TakeWord(ref DateCursor cursor)
    {
        ReadOnlySpan<char> word = cursor.TakeWord();
        bool isAfternoon = DateWords.IsAfternoon(word);
        if (isAfternoon || DateWords.IsMorning(word))
        {
            if (hour <= 12)
            {
                hour = (hour % 12) + (isAfternoon ? 12 : 0);
            }

            return true;
        }

        if (DateWords.HoursOfZone(word) is { } hours)
        {
            if (offset == Stamp.None)
            {
                offset = hours * TimeSpan.TicksPerHour;
            }

            return true;
        }

        // The m of "a.m.".
        return word is "m" or "M" || DateWords.IsFiller(word);
    }
}
