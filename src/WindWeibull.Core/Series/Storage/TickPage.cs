using System.Runtime.CompilerServices;

namespace WindWeibull.Series.Storage;

/// <summary>A stretch of a column of times: its first, and then one step or else each row's distance from it.</summary>
internal readonly record struct TickPage(long First, long Step, long[]? Distances)
{
    /// <summary>Few, so that a gap in a record costs little.</summary>
    public const int RowBits = 8;
    public const int Rows = 1 << RowBits;

    public long this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => First + (Distances is null ? row * Step : Distances[row]);
    }
}
