using System.Runtime.CompilerServices;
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
    public int Rows => Math.Max(Columns.Length, OpeningRows);

    /// <summary>Those that hold its description or history.</summary>
    public int OpeningRows => Math.Max(1, history.Length);

    public ValueColumn? Weights => field ??= Columns.Weights is { } weights ? ValueColumn.Of(weights) : null;

    /// <summary>Those of some rows that are no measured record.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int> RowsWithStatus(int first, int count)
    {
        bool areAllMeasured = Series.Records == Rows && Columns.Filled is null;
        List<int> rows = [];
        for (int row = first; !areAllMeasured && row < first + count; row++)
        {
            if (StoredStatus.Of(Columns, row) is not null)
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    public string? HistoryAt(int row) => row < history.Length ? history[row] : null;

    public string? DescriptionAt(int row) => row == 0 ? description : null;
}
