using System.Runtime.CompilerServices;

namespace WindWeibull.Series.Storage;

/// <summary>Gathers a <see cref="ValueColumn"/> a page at a time, with no need to know its length.</summary>
internal sealed class ValueColumnBuilder
{
    private readonly Codebook codebook = new();
    private readonly List<ValuePage> pages = [];

    /// <summary>How many rows of the finished pages have each code.</summary>
    private int[] counts = [];

    // The open page: its codes; or its values, from when the codes have run out.
    private ushort[] codes = [];
    private double[]? plain;
    private int openRows;

    public int Length { get; private set; }

    public void Add(ReadOnlySpan<double> values)
    {
        while (!values.IsEmpty)
        {
            int count = Math.Min(values.Length, ValuePage.Rows - openRows);
            AddToOpenPage(values[..count]);
            values = values[count..];
            if (openRows == ValuePage.Rows)
            {
                FinishPage();
            }
        }
    }

    public void Add(ValueColumn column)
    {
        double[] chunk = new double[Math.Min(column.Length, ValueColumn.RowsAtOnce)];
        for (int first = 0; first < column.Length; first += chunk.Length)
        {
            Add(column.Read(first, chunk));
        }
    }

    /// <summary>Nothing can be added afterwards.</summary>
    public ValueColumn Finish()
    {
        if (openRows > 0)
        {
            FinishPage();
        }

        return new ValueColumn([.. pages], codebook.Values[..counts.Length].ToArray(), counts, Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Count(ReadOnlySpan<ushort> codes, int[] counts)
    {
        foreach (ushort code in codes)
        {
            counts[code]++;
        }
    }

    private void AddToOpenPage(ReadOnlySpan<double> values)
    {
        if (plain is null && !TryAddCodes(values))
        {
            DecodeOpenPage();
        }

        if (plain is not null)
        {
            values.CopyTo(plain.AsSpan(openRows));
        }

        openRows += values.Length;
        Length += values.Length;
    }

    private bool TryAddCodes(ReadOnlySpan<double> values)
    {
        int needed = openRows + values.Length;
        if (needed > codes.Length)
        {
            Array.Resize(ref codes, Math.Clamp(2 * codes.Length, needed, ValuePage.Rows));
        }

        return codebook.TryEncode(values, codes.AsSpan(openRows));
    }

    private void DecodeOpenPage()
    {
        plain = GC.AllocateUninitializedArray<double>(ValuePage.Rows);
        ReadOnlySpan<double> levels = codebook.Values;
        for (int row = 0; row < openRows; row++)
        {
            plain[row] = levels[codes[row]];
        }
    }

    private void FinishPage()
    {
        if (plain is null)
        {
            Array.Resize(ref counts, codebook.Count);
            Count(codes.AsSpan(0, openRows), counts);
            pages.Add(new ValuePage(codes.AsSpan(0, openRows), highestCode: codebook.Count - 1));
        }
        else
        {
            pages.Add(new ValuePage(openRows == plain.Length ? plain : plain[..openRows]));
            plain = GC.AllocateUninitializedArray<double>(ValuePage.Rows);
        }

        openRows = 0;
    }
}
