using System.Runtime.CompilerServices;
using WindWeibull.Formats.ParquetFiles.Output;
using WindWeibull.Series;
using static WindWeibull.Formats.Stored.StoredFormat;
using Physical = Parquet.Meta.Type;

namespace WindWeibull.Formats.Stored;

/// <summary>Writes the stored table as Parquet, with typed columns.</summary>
internal sealed class StoredParquetWriter(Stream stream)
{
    private const int RowsPerGroup = 1 << 16;

    private readonly ParquetFileWriter file = new(stream, [.. Current.Header.Select(OutputColumnOf)]);
    private readonly ChunkEncoder chunk = new(RowsPerGroup);
    private readonly double[] values = new double[RowsPerGroup];
    private readonly long[] times = new long[RowsPerGroup];

    public void Add(OutgoingSeries series, CancellationToken cancellation)
    {
        for (int first = 0; first < series.Rows; first += RowsPerGroup)
        {
            cancellation.ThrowIfCancellationRequested();
            chunk.Rows = Math.Min(series.Rows - first, RowsPerGroup);
            WriteGroup(series, first);
        }
    }

    public void Finish() => file.Finish();

    private static OutputColumn OutputColumnOf(string name, int column)
    {
        Physical type = column switch
        {
            SeriesColumn => Physical.INT32,
            TimeColumn => Physical.INT64,
            HeightColumn or WeightColumn or (>= FirstChannelColumn and < ReasonColumn) => Physical.DOUBLE,
            _ => Physical.BYTE_ARRAY,
        };
        return new OutputColumn(name, type);
    }

    private void WriteGroup(OutgoingSeries outgoing, int first)
    {
        WindSeries series = outgoing.Series;
        Columns columns = series.Columns;
        List<int> withStatus = outgoing.RowsWithStatus(first, chunk.Rows);
        List<int> opening = [.. Enumerable.Range(first, chunk.Rows).TakeWhile(row => row < outgoing.OpeningRows)];
        ChunkEncoder Texts(List<int> rows, Func<int, string?> textAt) =>
            chunk.Of(rows.Where(row => textAt(row) is not null).Select(row => (row - first, textAt(row)!)));

        file.Add(chunk.Repeating(outgoing.Number));
        file.Add(chunk.Repeating(series.Site));
        file.Add(chunk.Repeating(series.Sensor));
        file.Add(chunk.Repeating(series.Height));
        file.Add(chunk.Repeating(series.Group));
        file.Add(chunk.Of(MillisecondsOf(columns.Times, first)));
        file.Add(Texts(withStatus, row => StoredStatus.Of(columns, row)));
        foreach (Channel channel in Enum.GetValues<Channel>())
        {
            file.Add(chunk.Of(ValuesOf(columns[channel], first)));
        }

        file.Add(Texts(withStatus, row => StoredStatus.ReasonOf(columns, row)));
        file.Add(chunk.Of(ValuesOf(outgoing.Weights, first)));
        file.Add(Texts(opening, outgoing.HistoryAt));
        file.Add(Texts(opening, outgoing.DescriptionAt));
    }

    private Span<double> ValuesOf(ValueColumn? column, int first) =>
        first < column?.Length ? column.Read(first, values) : [];

    /// <summary>Since 1970.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<long> MillisecondsOf(TickColumn? column, int first)
    {
        long epoch = DateTime.UnixEpoch.Ticks / TimeSpan.TicksPerMillisecond;
        Span<long> own = first < column?.Length ? column.Read(first, times) : [];
        foreach (ref long time in own)
        {
            time = (time / TimeSpan.TicksPerMillisecond) - epoch;
        }

        return own;
    }
}
