using WindWeibull.Series;

namespace WindWeibull.Formats.Stored;

/// <summary>A series with all that is written beside its records.</summary>
internal sealed class OutgoingSeries
{
    private readonly string description;
    private readonly string[] history;

    public OutgoingSeries(WindSeries series, int number, int siteNumber, bool isLast)
    {
        Series = series;
        Number = number;
        history = StoredHistory.CellsOf(series.Provenance.History);
        StoredSeries stored = StoredSeries.Of(series, siteNumber) with { IsLast = isLast };
        string checksum = StoredChecksum.Of(number, stored.ToJson(), history, series.Columns);
        description = (stored with { Checksum = checksum }).ToJson();
    }

    public WindSeries Series { get; }

    public Columns Columns => Series.Columns;

    /// <summary>From 1.</summary>
    public int Number { get; }

    /// <summary>Its own rows, or more where the description and the history need them.</summary>
    public int Rows => Math.Max(Columns.Length, Math.Max(1, history.Length));

    public DateTime? TimeAt(int row) =>
        row < Columns.Times?.Length ? new DateTime(Columns.Times[row], DateTimeKind.Utc) : null;

    public string? HistoryAt(int row) => row < history.Length ? history[row] : null;

    public string? DescriptionAt(int row) => row == 0 ? description : null;

    /// <inheritdoc cref="ValueAt(double[], int)"/>
    public static double? ValueAt(ValueColumn? values, int row) =>
        row < values?.Length && double.IsFinite(values[row]) ? values[row] : null;

    /// <summary>Null where the column or the row has no number.</summary>
    public static double? ValueAt(double[]? values, int row) =>
        row < values?.Length && double.IsFinite(values[row]) ? values[row] : null;
}
