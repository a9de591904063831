using WindWeibull.Series;

namespace WindWeibull.Formats.Checks;

/// <summary>
/// Some hundreds of a column's values from all through it, in rising order, by which its unit is judged.
/// </summary>
internal sealed class ValueSample
{
    private const int Size = 500;

    /// <summary>Lower values are codes in most files, as runs of nines are, and say nothing of the unit.</summary>
    private const double LowestReading = -900;

    private readonly double[] sorted;

    public ValueSample(ValueColumn values)
    {
        List<double> sample = [];
        int stride = Math.Max(1, values.Length / Size);
        int row = 0;
        while (row < values.Length)
        {
            if (values[row] is > LowestReading and not (9999 or 99999 or 999999))
            {
                sample.Add(values[row]);
            }

            row += double.IsNaN(values[row]) ? 1 : stride;
        }

        sample.Sort();
        sorted = [.. sample];
        Rows = values.Length;
    }

    /// <summary>The rows of the whole column.</summary>
    public int Rows { get; }

    public int Count => sorted.Length;

    public double Median => Quantile(0.5);

    public double Lowest => Quantile(0);

    public double Highest => Quantile(1);

    public double[] Distinct => field ??= [.. sorted.Distinct()];

    /// <summary>NaN where the column holds no value.</summary>
    public double Quantile(double share) => Count == 0 ? double.NaN : sorted[Math.Min(Count - 1, (int)(share * Count))];
}
