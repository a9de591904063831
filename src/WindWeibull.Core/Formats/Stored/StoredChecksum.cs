using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using WindWeibull.Series;

namespace WindWeibull.Formats.Stored;

/// <summary>
/// A SHA-256 of all that is read back of a series. It is taken of the values and not of the file's bytes, so that it
/// is the same for CSV and Parquet, and outlasts a change of line ends or quotes.
/// </summary>
internal static class StoredChecksum
{
    private const int BlockLength = 1 << 12;

    // What stands for a value that is no number. No double that we store has these bits.
    private const long NoValue = -1;
    private const long Unreadable = -2;
    private const long OutOfRange = -3;
    private const long FirstReason = -4;

    /// <param name="number">The series' number in its file.</param>
    /// <param name="description">Its JSON, with an empty checksum.</param>
    /// <param name="history">Its history's cells.</param>
    /// <param name="columns">Its rows.</param>
    public static string Of(int number, string description, IEnumerable<string> history, Columns columns)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(Invariant($"{number}{description}{string.Concat(history)}")));

        AppendTimes(hash, columns.Times ?? TickColumn.Empty);
        foreach (Channel channel in Enum.GetValues<Channel>())
        {
            if (columns[channel] is { } values)
            {
                AppendValues(hash, values, keepsReasons: channel == Channel.Speed);
            }
        }

        hash.AppendData(MemoryMarshal.AsBytes(Array.ConvertAll(columns.Weights ?? [], CodeOf).AsSpan()));
        hash.AppendData(MemoryMarshal.AsBytes(Array.ConvertAll(FilledRows(columns), row => (long)row).AsSpan()));
        return Convert.ToHexString(hash.GetHashAndReset()).ToLowerInvariant();
    }

    /// <summary>Adding 0 turns -0 into 0, as reading does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long CodeOf(double value) =>
        double.IsFinite(value) ? BitConverter.DoubleToInt64Bits(value + 0.0) : NoValue;

    private static long CodeOfGap(double speed) =>
        speed switch
        {
            _ when Gap.Is(speed, Gap.Unreadable) => Unreadable,
            _ when Gap.Is(speed, Gap.OutOfRange) => OutOfRange,
            _ when Gap.ReasonOf(speed) is { } reason => FirstReason - (long)reason,
            _ => NoValue,
        };

    private static int[] FilledRows(Columns columns)
    {
        bool IsStoredAsFilled(int row) => StoredStatus.Of(columns, row) == StoredStatus.Filled;

        return columns.Filled is null ? [] : [.. Enumerable.Range(0, columns.Length).Where(IsStoredAsFilled)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AppendTimes(IncrementalHash hash, TickColumn times)
    {
        long[] codes = new long[Math.Min(times.Length, BlockLength)];
        for (int first = 0; first < times.Length; first += BlockLength)
        {
            Span<long> block = times.Read(first, codes);
            foreach (ref long time in block)
            {
                // Parquet holds times to the millisecond.
                time /= TimeSpan.TicksPerMillisecond;
            }

            hash.AppendData(MemoryMarshal.AsBytes(block));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AppendValues(IncrementalHash hash, ValueColumn values, bool keepsReasons)
    {
        double[] buffer = new double[Math.Min(values.Length, BlockLength)];
        long[] codes = new long[buffer.Length];
        for (int first = 0; first < values.Length; first += BlockLength)
        {
            Span<double> block = values.Read(first, buffer);
            for (int i = 0; i < block.Length; i++)
            {
                codes[i] = keepsReasons && double.IsNaN(block[i]) ? CodeOfGap(block[i]) : CodeOf(block[i]);
            }

            hash.AppendData(MemoryMarshal.AsBytes(codes.AsSpan(0, block.Length)));
        }
    }
}
