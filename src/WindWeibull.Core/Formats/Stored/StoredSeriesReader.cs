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

    public void Take(StoredRows rows)
    {
        settings.Cancellation.ThrowIfCancellationRequested();
        int next = 0;
        foreach (StoredTexts texts in rows.Texts)
        {
            Add(rows, next, end: texts.Row, texts: null);
            if (texts.Description is { } description)
            {
                FinishSeries();
                current = Start(description, rows.Numbers[texts.Row], rows.FirstLine + texts.Row);
            }

            next = texts.Row + 1;
            Add(rows, texts.Row, end: next, texts);
        }

        Add(rows, next, end: rows.Count, texts: null);
    }

    private void Add(StoredRows rows, int first, int end, StoredTexts? texts)
    {
        if (first == end)
        {
            return;
        }

        int soundEnd = current?.Add(rows, first, end, texts) ?? first;
        if (soundEnd < end)
        {
            throw StoredErrors.Edited(FileName, rows.FirstLine + soundEnd);
        }

        lastLine = rows.FirstLine + end - 1;
    }

    private IncomingSeries Start(string description, int number, long line)
    {
        StoredSeries stored = StoredSeries.Parse(description) ?? throw StoredErrors.Edited(FileName, line);
        settings.Limits.CheckRows(stored.Rows, FileName);
        return new IncomingSeries(Format, stored, description, number) { FirstLine = line };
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
