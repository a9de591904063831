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

        // Parquet holds times to the millisecond.
        Append(hash, columns.Times?.ToArray(), time => time / TimeSpan.TicksPerMillisecond);
        Append(hash, columns.Speeds?.ToArray(), CodeOfSpeed);
        foreach (Channel channel in Enum.GetValues<Channel>().Where(channel => channel != Channel.Speed))
        {
            Append(hash, columns[channel]?.ToArray(), CodeOf);
        }

        Append(hash, columns.Weights, CodeOf);
        Append(hash, FilledRows(columns), row => row);
        return Convert.ToHexString(hash.GetHashAndReset()).ToLowerInvariant();
    }

    /// <summary>Adding 0 turns -0 into 0, as reading does.</summary>
    private static long CodeOf(double value) =>
        double.IsFinite(value) ? BitConverter.DoubleToInt64Bits(value + 0.0) : NoValue;

    private static long CodeOfSpeed(double speed) =>
        speed switch
        {
            _ when !double.IsNaN(speed) => CodeOf(speed),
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
    private static void Append<T>(IncrementalHash hash, T[]? values, Func<T, long> codeOf)
    {
        Span<long> block = stackalloc long[BlockLength];
        for (int first = 0; first < values?.Length; first += BlockLength)
        {
            int count = Math.Min(BlockLength, values.Length - first);
            for (int i = 0; i < count; i++)
            {
                block[i] = codeOf(values[first + i]);
            }

            hash.AppendData(MemoryMarshal.AsBytes(block[..count]));
        }
    }
}
