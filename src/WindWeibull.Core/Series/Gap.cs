using System.Runtime.CompilerServices;

namespace WindWeibull.Series;

/// <summary>
/// Why a row has no speed. Each reason is a NaN with its own payload, so that a column carries its
/// reasons at no cost, and any part of a series can draw up its own ledger.
/// </summary>
internal static class Gap
{
    private const long QuietNaN = 0x7FF8_0000_0000_0000;

    // A flagged value has its RemovalReason in the bits above these.
    private const long FlaggedBits = QuietNaN | 3;
    private const int ReasonShift = 8;
    private const long ReasonMask = 0xFF << ReasonShift;

    public static double Missing => double.NaN;

    public static double Unreadable => BitConverter.Int64BitsToDouble(QuietNaN | 1);

    public static double OutOfRange => BitConverter.Int64BitsToDouble(QuietNaN | 2);

    public static double Flagged(RemovalReason reason) =>
        BitConverter.Int64BitsToDouble(FlaggedBits | ((long)reason << ReasonShift));

    /// <summary>Null for a value that cleaning has not removed.</summary>
    public static RemovalReason? ReasonOf(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        bool isFlagged = (bits & ~ReasonMask) == FlaggedBits;
        return isFlagged ? (RemovalReason)((bits & ReasonMask) >> ReasonShift) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Is(double value, double reason) =>
        BitConverter.DoubleToInt64Bits(value) == BitConverter.DoubleToInt64Bits(reason);
}
