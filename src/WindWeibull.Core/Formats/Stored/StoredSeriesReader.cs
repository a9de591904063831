using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.Stored;

/// <summary>
/// Reads what <see cref="StoredSeriesWriter"/> wrote, in any version.
/// It guesses nothing: a file that has been cut or edited is refused.
/// </summary>
internal sealed class StoredSeriesReader
{
    private readonly ImportSettings settings;
    private readonly List<WindSeries> series = [];
    private IncomingSeries? current;
    private long lastLine = 1;

    private StoredSeriesReader(Table table, ImportSettings settings)
    {
        this.settings = settings;
        FileName = table.Name;
        Format = StoredFormat.Of(table);
    }

    public string FileName { get; }

    public StoredFormat Format { get; }

    /// <summary>The description of the series whose row was taken last.</summary>
    public StoredSeries Description => current!.Stored;

    /// <summary>Of the settings, only the limits and the cancellation count.</summary>
    public static List<WindSeries> Read(Table table, ImportSettings settings)
    {
        table = table is DelimitedTable text ? text.WithoutOverrides() : table;
        var reader = new StoredSeriesReader(table, settings);
        bool wasTyped = table is ParquetTable parquet && StoredParquetRows.TryRead(parquet, reader);
        if (!wasTyped)
        {
            new StoredTextRows(reader).Read(table);
        }

        return reader.Finish();
    }

    public void Take(StoredRow row)
    {
        settings.Cancellation.ThrowIfCancellationRequested();
        if (row.Description is not null)
        {
            FinishSeries();
            current = Start(row);
        }

        if (current is null || !current.TryAdd(row))
        {
            throw StoredErrors.Edited(FileName, row.Line);
        }

        lastLine = row.Line;
    }

    private IncomingSeries Start(StoredRow row)
    {
        StoredSeries stored = StoredSeries.Parse(row.Description!) ?? throw StoredErrors.Edited(FileName, row.Line);
        settings.Limits.CheckRows(stored.Rows, FileName);
        return new IncomingSeries(Format, stored, row);
    }

    private void FinishSeries()
    {
        if (current is null)
        {
            return;
        }

        if (!current.HasAllRows)
        {
            throw StoredErrors.Edited(FileName, lastLine + 1);
        }

        TickColumn? earlierTimes = series.LastOrDefault()?.Columns.Times;
        WindSeries? whole = current.ToSeries(FileName, position: series.Count + 1, earlierTimes);
        series.Add(whole ?? throw StoredErrors.Changed(FileName, current.FirstLine, lastLine));
    }

    private List<WindSeries> Finish()
    {
        FinishSeries();
        bool hasItsEnd = current is not null && (Format.IsFirst || current.Stored.IsLast);
        return hasItsEnd ? series : throw StoredErrors.Edited(FileName, lastLine + 1);
    }
}
