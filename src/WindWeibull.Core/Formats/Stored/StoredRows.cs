using WindWeibull.Series;

namespace WindWeibull.Formats.Stored;

/// <summary>
/// Rows of the stored table that follow each other, from either kind of file. Its arrays serve again and again.
/// </summary>
internal sealed class StoredRows(int capacity)
{
    /// <summary>Where the weights stand among the values.</summary>
    public const int Weights = Columns.ChannelCount;

    public int Capacity { get; } = capacity;

    public int Count { get; set; }

    public long FirstLine { get; set; }

    /// <summary>Of their series.</summary>
    public int[] Numbers { get; } = new int[capacity];

    /// <summary>Ticks; negative where there is no time.</summary>
    public long[] Times { get; } = new long[capacity];

    /// <summary>By channel, and then the weights. NaN is no value, and so is a column of null.</summary>
    public double[]?[] Values { get; } = new double[Columns.ChannelCount + 1][];

    /// <summary>The rows that have any text, in order.</summary>
    public List<StoredTexts> Texts { get; } = [];
}

/// <summary>The cells of one row that are empty in most.</summary>
internal sealed record StoredTexts(int Row, string? Status, string? Reason, string? History, string? Description);
