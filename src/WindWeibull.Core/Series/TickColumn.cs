using System.Collections;
using System.Runtime.CompilerServices;
using WindWeibull.Series.Storage;

namespace WindWeibull.Series;

/// <summary>
/// A column of times that never changes. Where they step evenly, only a start and the step are held.
/// </summary>
internal sealed class TickColumn(TickPage[] pages, int length) : IEnumerable<long>
{
    private const int RowInPageMask = TickPage.Rows - 1;

    private readonly TickPage[] pages = pages;

    public static TickColumn Empty { get; } = Of([]);

    public int Length { get; } = length;

    /// <summary>Whether each is later than the one before.</summary>
    public required bool AreRising { get; init; }

    /// <summary>The step, where they all rise by the same one.</summary>
    public required long? EvenStep { get; init; }

    public required long Lowest { get; init; }

    /// <summary>0 where there is none.</summary>
    public long Last => Length == 0 ? 0 : this[Length - 1];

    public long this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(row, Length);
            return pages[row >> TickPage.RowBits][row & RowInPageMask];
        }
    }

    public static TickColumn Of(ReadOnlySpan<long> ticks)
    {
        var builder = new TickColumnBuilder();
        builder.Add(ticks);
        return builder.Finish();
    }

    public static TickColumn Join(IEnumerable<TickColumn> parts)
    {
        var builder = new TickColumnBuilder();
        long[] chunk = new long[TickPage.Rows];
        foreach (TickColumn part in parts)
        {
            for (int first = 0; first < part.Length; first += chunk.Length)
            {
                builder.Add(part.Read(first, chunk));
            }
        }

        return builder.Finish();
    }

    /// <summary>Fills a buffer from a row on, and gives the part of it that the column reached.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<long> Read(int first, Span<long> buffer)
    {
        Span<long> filled = buffer[..Math.Min(buffer.Length, Length - first)];
        int done = 0;
        while (done < filled.Length)
        {
            int inPage = (first + done) & RowInPageMask;
            TickPage page = pages[(first + done) >> TickPage.RowBits];
            Span<long> part = filled.Slice(done, Math.Min(filled.Length - done, TickPage.Rows - inPage));
            for (int i = 0; i < part.Length; i++)
            {
                part[i] = page[inPage + i];
            }

            done += part.Length;
        }

        return filled;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TickColumn Take(ReadOnlySpan<int> rows)
    {
        var builder = new TickColumnBuilder();
        foreach (int row in rows)
        {
            builder.Add(this[row]);
        }

        return builder.Finish();
    }

    /// <summary>The function is asked for each row, in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TickColumn Map(Func<long, long> change)
    {
        var builder = new TickColumnBuilder();
        for (int row = 0; row < Length; row++)
        {
            builder.Add(change(this[row]));
        }

        return builder.Finish();
    }

    public TickColumn Shifted(long ticks) =>
        new(Array.ConvertAll(pages, page => page with { First = page.First + ticks }), Length)
        {
            AreRising = AreRising,
            EvenStep = EvenStep,
            Lowest = Length == 0 ? Lowest : Lowest + ticks,
        };

    /// <summary>Of rising times, the first row at or after one; the length where there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int RowAt(long time)
    {
        int low = 0;
        int high = Length;
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            if (this[middle] < time)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>The same, for a time that comes soon after a row's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int NextRowAt(long time, int row)
    {
        if (EvenStep is { } step)
        {
            return (int)Math.Min(Length, row + ((time - this[row] + step - 1) / step));
        }

        while (row < Length && this[row] < time)
        {
            row++;
        }

        return row;
    }

    /// <summary>Of rising times, the row that has this very one.</summary>
    public int? RowOf(long time)
    {
        int row = RowAt(time);
        return row < Length && this[row] == time ? row : null;
    }

    public bool HasSameTimesAs(TickColumn? other)
    {
        static bool AreEqual(TickPage one, TickPage two) =>
            one.First == two.First && one.Step == two.Step && one.Distances.AsSpan().SequenceEqual(two.Distances);

        return other == this || (other?.Length == Length && pages.Zip(other.pages, AreEqual).All(equal => equal));
    }

    public IEnumerator<long> GetEnumerator()
    {
        for (int row = 0; row < Length; row++)
        {
            yield return this[row];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
