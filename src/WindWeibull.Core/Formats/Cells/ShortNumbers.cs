using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace WindWeibull.Formats.Cells;

/// <summary>
/// Reads a number of up to eight bytes, all at once in one word. It gives what <see cref="Numbers.Parse"/> gives.
/// </summary>
/// <remarks>Each byte is a lane of the word, and the number's last digit is in the highest.</remarks>
internal static class ShortNumbers
{
    private const int Lanes = sizeof(ulong);
    private const int BitsInLane = 8;

    private const ulong ZeroCharacters = 0x3030_3030_3030_3030;

    /// <summary>Adding these sets the top bit of each lane that holds more than 9.</summary>
    private const ulong OverNine = 0x7676_7676_7676_7676;
    private const ulong TopBits = 0x8080_8080_8080_8080;

    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7];

    /// <summary>False for all but an optional minus, digits, and perhaps a point or comma before the last.</summary>
    /// <param name="text">Holds the cell, and what comes before it.</param>
    /// <param name="start">The cell's first byte.</param>
    /// <param name="end">The byte after its last.</param>
    /// <param name="value">The number.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(byte[] text, int start, int end, out double value)
    {
        value = 0;
        bool isNegative = text[start] == '-';
        int length = end - start - (isNegative ? 1 : 0);
        if (length is < 1 or > Lanes || end < Lanes)
        {
            return false;
        }

        // The lanes before the number become leading zeros.
        ulong ownLanes = ulong.MaxValue << (BitsInLane * (Lanes - length));
        ulong word = BinaryPrimitives.ReadUInt64LittleEndian(text.AsSpan(end - Lanes, Lanes));
        ulong digits = (word ^ ZeroCharacters) & ownLanes;
        ulong others = (digits | (digits + OverNine)) & TopBits;
        int decimals = 0;
        if (others != 0)
        {
            decimals = (int)(ulong.LeadingZeroCount(others) / BitsInLane);
            bool isOnlyOne = (others & (others - 1)) == 0;

            // A comma differs from a point in one bit.
            bool isMark = (text[end - 1 - decimals] | (',' ^ '.')) == '.';
            if (!isOnlyOne || !isMark || decimals == 0)
            {
                return false;
            }

            digits = WithoutLane(digits, topBit: others);
        }

        // Both are exact, so one division rounds correctly. Subtracting, unlike negating, reads -0 as 0.
        double size = ValueOf(digits) / PowersOfTen[decimals];
        value = isNegative ? 0 - size : size;
        return true;
    }

    /// <summary>The digits before the lane move up to close the gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WithoutLane(ulong digits, ulong topBit)
    {
        ulong lanesBefore = (topBit >> (BitsInLane - 1)) - 1;
        ulong lanesAfter = ~((topBit << 1) - 1);
        return (digits & lanesAfter) | ((digits & lanesBefore) << BitsInLane);
    }

    /// <summary>Each multiplication weighs a lane and adds its neighbour: digits to pairs, to fours, to all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ValueOf(ulong digits)
    {
        ulong pairs = ((digits * 10) + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
        ulong fours = ((pairs * 100) + (pairs >> 16)) & 0x0000_FFFF_0000_FFFF;
        return (int)((fours * 10_000) + (fours >> 32));
    }
}
