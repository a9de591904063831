using System.Collections;
using System.Runtime.CompilerServices;
using WindWeibull.Series.Storage;

namespace WindWeibull.Series;

/// <summary>
/// A column of numbers that never changes. A logger writes few distinct values, so a row holds only its value's code,
/// often 12 bits. Unrounded values are held as they are. Either way each reads back with the very bits that it had.
/// </summary>
internal sealed class ValueColumn : IEnumerable<double>
{
    /// <summary>A buffer of so many values stays in the nearest cache.</summary>
    public const int RowsAtOnce = 2048;

    private const int RowInPageMask = ValuePage.Rows - 1;

    /// <summary>Those with codes come first.</summary>
    private readonly ValuePage[] pages;

    /// <summary>The value that each code stands for. Two codes may stand for one value.</summary>
    private readonly double[] levels;

    /// <summary>The rows that have each code; for some, none.</summary>
    private readonly int[] counts;

    public ValueColumn(ValuePage[] pages, double[] levels, int[] counts, int length)
    {
        this.pages = pages;
        this.levels = levels;
        this.counts = counts;
        Length = length;
    }

    public int Length { get; }

    /// <summary>Whether its distinct values are few enough to have been counted.</summary>
    public bool IsCounted => pages is not [.., { Plain: not null }];

    public double this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(row, Length);
            return pages[row >> ValuePage.RowBits].ValueAt(row & RowInPageMask, levels);
        }
    }

    public static ValueColumn Of(ReadOnlySpan<double> values)
    {
        var builder = new ValueColumnBuilder();
        builder.Add(values);
        return builder.Finish();
    }

    public static ValueColumn Repeating(double value, int rows) => Of([.. Enumerable.Repeat(value, rows)]);

    public static ValueColumn Join(IEnumerable<ValueColumn> parts)
    {
        var builder = new ValueColumnBuilder();
        foreach (ValueColumn part in parts)
        {
            builder.Add(part);
        }

        return builder.Finish();
    }

    /// <summary>Fills a buffer from a row on, and gives the part of it that the column reached.</summary>
    public Span<double> Read(int first, Span<double> buffer)
    {
        Span<double> filled = buffer[..Math.Min(buffer.Length, Length - first)];
        int done = 0;
        while (done < filled.Length)
        {
            int row = first + done;
            int inPage = row & RowInPageMask;
            int count = Math.Min(filled.Length - done, ValuePage.Rows - inPage);
            pages[row >> ValuePage.RowBits].CopyTo(inPage, filled.Slice(done, count), levels);
            done += count;
        }

        return filled;
    }

    public double[] ToArray() => Slice(0, Length);

    /// <summary>Its values in order, without the gaps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Numbers()
    {
        double[] values = ToArray();
        int count = 0;
        foreach (double value in values)
        {
            values[count] = value;
            count += double.IsNaN(value) ? 0 : 1;
        }

        return count == Length ? values : values[..count];
    }

    public double[] Slice(int start, int length)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(start + length, Length);
        double[] values = GC.AllocateUninitializedArray<double>(length);
        Read(start, values);
        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ValueColumn Take(ReadOnlySpan<int> rows)
    {
        // A short column is smaller with codes of its own.
        if (IsCounted && rows.Length >= levels.Length)
        {
            return TakeCodes(rows);
        }

        var builder = new ValueColumnBuilder();
        double[] chunk = new double[Math.Min(rows.Length, RowsAtOnce)];
        for (int first = 0; first < rows.Length; first += chunk.Length)
        {
            int count = Math.Min(chunk.Length, rows.Length - first);
            for (int i = 0; i < count; i++)
            {
                chunk[i] = this[rows[first + i]];
            }

            builder.Add(chunk.AsSpan(0, count));
        }

        return builder.Finish();
    }

    /// <summary>The function is asked once for each distinct value, and the rows' codes are shared.</summary>
    public ValueColumn Map(Func<double, double> change)
    {
        ValuePage Changed(ValuePage page) => page.Plain is { } plain ? new ValuePage(Map(plain, change)) : page;

        return new ValueColumn(Array.ConvertAll(pages, Changed), Map(levels, change), counts, Length);
    }

    /// <summary>From each row's value and that of another column as long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ValueColumn Combine(ValueColumn other, Func<double, double, double> combine)
    {
        var builder = new ValueColumnBuilder();
        double[] buffer = new double[Math.Min(Length, RowsAtOnce)];
        for (int first = 0; first < Length; first += buffer.Length)
        {
            Span<double> chunk = Read(first, buffer);
            for (int i = 0; i < chunk.Length; i++)
            {
                chunk[i] = combine(chunk[i], other[first + i]);
            }

            builder.Add(chunk);
        }

        return builder.Finish();
    }

    /// <summary>Shows all values, in no order, each with a number of rows. One value may come several times.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Visit(Action<double, int> take)
    {
        for (int code = 0; code < levels.Length; code++)
        {
            if (counts[code] > 0)
            {
                take(levels[code], counts[code]);
            }
        }

        foreach (ValuePage page in pages)
        {
            foreach (double value in page.Plain ?? [])
            {
                take(value, 1);
            }
        }
    }

    public int Count(Func<double, bool> matches)
    {
        int total = 0;
        Visit((value, rows) => total += matches(value) ? rows : 0);
        return total;
    }

    public bool Any(Func<double, bool> matches) => IsCounted ? Count(matches) > 0 : FirstRowWith(matches) >= 0;

    /// <summary>-1 where no row matches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FirstRowWith(Func<double, bool> matches)
    {
        int row = 0;
        while (row < Length && !matches(this[row]))
        {
            row++;
        }

        return row < Length ? row : -1;
    }

    /// <summary>-1 where no row matches.</summary>
    public int LastRowWith(Func<double, bool> matches)
    {
        int row = Length - 1;
        while (row >= 0 && !matches(this[row]))
        {
            row--;
        }

        return row;
    }

    public IEnumerator<double> GetEnumerator()
    {
        for (int row = 0; row < Length; row++)
        {
            yield return this[row];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The same array where nothing changes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Map(double[] values, Func<double, double> change)
    {
        double[]? changed = null;
        for (int i = 0; i < values.Length; i++)
        {
            double value = change(values[i]);
            if (BitConverter.DoubleToInt64Bits(value) != BitConverter.DoubleToInt64Bits(values[i]))
            {
                changed ??= [.. values];
                changed[i] = value;
            }
        }

        return changed ?? values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ValueColumn TakeCodes(ReadOnlySpan<int> rows)
    {
        List<ValuePage> taken = [];
        int[] takenCounts = new int[levels.Length];
        ushort[] codes = new ushort[Math.Min(rows.Length, ValuePage.Rows)];
        for (int first = 0; first < rows.Length; first += codes.Length)
        {
            int count = Math.Min(codes.Length, rows.Length - first);
            for (int i = 0; i < count; i++)
            {
                int row = rows[first + i];
                ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(row, Length);
                codes[i] = pages[row >> ValuePage.RowBits].CodeAt(row & RowInPageMask);
                takenCounts[codes[i]]++;
            }

            taken.Add(new ValuePage(codes.AsSpan(0, count), highestCode: levels.Length - 1));
        }

        return new ValueColumn([.. taken], levels, takenCounts, rows.Length);
    }
}
