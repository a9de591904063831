using Parquet;
using Parquet.Schema;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;
using static WindWeibull.Formats.Stored.StoredFormat;

namespace WindWeibull.Formats.Stored;

/// <summary>Writes the stored table as Parquet, with typed columns.</summary>
internal sealed class StoredParquetWriter
{
    private const int RowsPerGroup = 1 << 16;

    private readonly DataField[] fields = [.. Current.Header.Select(FieldOf)];
    private readonly ParquetWriter writer;

    public StoredParquetWriter(Stream stream) =>
        writer = ParquetTable.Wait(() => ParquetWriter.CreateAsync(new ParquetSchema(fields), stream));

    public void Add(OutgoingSeries series, CancellationToken cancellation)
    {
        for (int first = 0; first < series.Rows; first += RowsPerGroup)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = Math.Min(series.Rows - first, RowsPerGroup);
            ParquetTable.Wait(() => WriteGroup(series, first, count));
        }
    }

    public void Finish() =>
        ParquetTable.Wait(async () =>
        {
            await writer.DisposeAsync();
            return writer;
        });

    private static DataField FieldOf(string name, int column) =>
        column switch
        {
            SeriesColumn => new DataField<int>(name),
            TimeColumn => TimeField(name),
            HeightColumn or WeightColumn or (>= FirstChannelColumn and < ReasonColumn) => new DataField<double?>(name),
            _ => new DataField<string>(name),
        };

    private static DateTimeDataField TimeField(string name) =>
        new(name, DateTimeFormat.Timestamp, isAdjustedToUTC: false, DateTimeTimeUnit.Millis, isNullable: true);

    private async Task<int> WriteGroup(OutgoingSeries outgoing, int first, int count)
    {
        T[] Each<T>(Func<int, T> valueAt) => [.. Enumerable.Range(first, count).Select(valueAt)];
        double?[] Values(double[]? values) => Each(row => OutgoingSeries.ValueAt(values, row));

        WindSeries series = outgoing.Series;
        Columns columns = series.Columns;
        using ParquetRowGroupWriter group = writer.CreateRowGroup();
        await group.WriteAsync<int>(fields[SeriesColumn], Each(_ => outgoing.Number));
        await group.WriteAsync(fields[SiteColumn], Each(_ => series.Site));
        await group.WriteAsync(fields[SensorColumn], Each(_ => series.Sensor));
        await group.WriteAsync<double>(fields[HeightColumn], Each(_ => series.Height));
        await group.WriteAsync(fields[GroupColumn], Each(_ => series.Group));
        await group.WriteAsync<DateTime>(fields[TimeColumn], Each(outgoing.TimeAt));
        await group.WriteAsync(fields[StatusColumn], Each(row => StoredStatus.Of(columns, row)));
        foreach (Channel channel in Enum.GetValues<Channel>())
        {
            await group.WriteAsync<double>(
                fields[ColumnOf(channel)],
                Each(row => OutgoingSeries.ValueAt(columns[channel], row))
            );
        }

        await group.WriteAsync(fields[ReasonColumn], Each(row => StoredStatus.ReasonOf(columns, row)));
        await group.WriteAsync<double>(fields[WeightColumn], Values(columns.Weights));
        await group.WriteAsync(fields[HistoryColumn], Each(outgoing.HistoryAt));
        await group.WriteAsync(fields[Current.DescriptionColumn], Each(outgoing.DescriptionAt));
        return count;
    }
}
