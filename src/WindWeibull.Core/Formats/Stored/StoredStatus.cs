using System.Runtime.CompilerServices;
using WindWeibull.Series;

namespace WindWeibull.Formats.Stored;

/// <summary>The words in the columns Status and Reason, and the gaps that they stand for.</summary>
internal static class StoredStatus
{
    /// <summary>A row that is no record, and only makes room for a description or a history.</summary>
    public const string NoRecord = "None";

    public const string Filled = "Filled";

    private const string Missing = "Missing";
    private const string Unreadable = "Unreadable";
    private const string OutOfRange = "OutOfRange";
    private const string Flagged = "Flagged";

    /// <summary>Null for a measured record.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? Of(Columns columns, int row)
    {
        if (row >= columns.Length)
        {
            return NoRecord;
        }

        double speed = columns.Speeds[row];
        if (double.IsNaN(speed))
        {
            return OfGap(speed);
        }

        return columns.Filled?[row] == true ? Filled : null;
    }

    /// <summary>Null where cleaning did not remove the record.</summary>
    public static string? ReasonOf(Columns columns, int row) =>
        row < columns.Length ? Gap.ReasonOf(columns.Speeds[row])?.ToString() : null;

    /// <summary>Null where the status stands for no gap.</summary>
    public static double? GapOf(string? status, string? reason) =>
        status switch
        {
            Missing => Gap.Missing,
            Unreadable => Gap.Unreadable,
            OutOfRange => Gap.OutOfRange,
            Flagged => Gap.Flagged(
                Enum.TryParse(reason, out RemovalReason known) && Enum.IsDefined(known) ? known : RemovalReason.Unknown
            ),
            _ => null,
        };

    private static string OfGap(double gap) =>
        gap switch
        {
            _ when Gap.ReasonOf(gap) is not null => Flagged,
            _ when Gap.Is(gap, Gap.Unreadable) => Unreadable,
            _ when Gap.Is(gap, Gap.OutOfRange) => OutOfRange,
            _ => Missing,
        };
}
