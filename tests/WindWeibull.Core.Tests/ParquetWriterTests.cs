using Parquet.Serialization;
using WindWeibull.Formats.Stored;
using WindWeibull.Series;

namespace WindWeibull.Tests;

/// <summary>Reads what we write with Parquet.Net alone, as another program would.</summary>
public class ParquetWriterTests
{
    [Theory]
    [InlineData(1, 10)]
    [InlineData(2, 10)]
    [InlineData(34, 3)]
    [InlineData(129, 2)]
    [InlineData(130, 1)]
    [InlineData(5000, 300)]
    [InlineData(65_537, 3000)]
    [InlineData(140_000, int.MaxValue)]
    public async Task Another_reader_gets_every_cell(int rows, int distinctSpeeds)
    {
        var random = new Random(rows);
        long[] steps = [1, 600_000, 86_400_000, 3_000_000_000];
        long now = new DateTime(1900, 1, 1).Ticks;
        long NextTime() =>
            now +=
                TimeSpan.TicksPerMillisecond
                * (random.Next(300) == 0 || rows < 200 ? steps[random.Next(steps.Length)] : 600_000);
        double NextSpeed() =>
            random.Next(20) == 0
                ? Gap.Flagged(RemovalReason.Icing)
                : 30.0 * random.Next(distinctSpeeds) / distinctSpeeds;
        long[] times = [.. Enumerable.Range(0, rows).Select(_ => NextTime())];
        double[] speeds = [.. times.Select(_ => NextSpeed())];
        var series = new WindSeries(
            Origin.Named("Høvsøre", sensor: null, height: 80),
            new Columns(times, speeds),
            Period.Spanning(TickColumn.Of(times), step: 0)
        );
        using var file = new MemoryStream();
        var writer = new StoredParquetWriter(file);

        writer.Add(new OutgoingSeries(series, number: 3, siteNumber: 1, isLast: true), CancellationToken.None);
        writer.Finish();

        IList<Row> read = (
            await ParquetSerializer.DeserializeAsync<Row>(
                file,
                cancellationToken: TestContext.Current.CancellationToken
            )
        ).Data;
        Assert.Equal(times, read.Select(row => row.Time.Value.Ticks));
        Assert.Equal(
            speeds.Select(speed => double.IsNaN(speed) ? null : (double?)speed),
            read.Select(row => row.Speed)
        );
        Assert.Equal(
            speeds.Select(speed => double.IsNaN(speed) ? "Flagged Icing" : " "),
            read.Select(row => $"{row.Status} {row.Reason}")
        );
        Assert.Equal(
            [(3, "Høvsøre", null, 80, null)],
            read.Select(row => (row.Series, row.Site, row.Sensor, row.Height, row.Direction)).Distinct()
        );
    }

    private sealed class Row
    {
        public int Series { get; set; }

        public string Site { get; set; }

        public string Sensor { get; set; }

        public double? Height { get; set; }

        public DateTime? Time { get; set; }

        public string Status { get; set; }

        public double? Speed { get; set; }

        public double? Direction { get; set; }

        public string Reason { get; set; }
    }
}
