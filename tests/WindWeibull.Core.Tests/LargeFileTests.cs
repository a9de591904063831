using System.Globalization;
using System.Text;
using CsCheck;
using WindWeibull.Errors;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Settings;
using WindWeibull.Series;
using static WindWeibull.Tests.Support;

namespace WindWeibull.Tests;

public class LargeFileTests
{
    [Fact]
    public void A_long_file_is_read_whole_and_in_order()
    {
        double[] speeds = [.. Quantiles(k: 2, c: 7, count: 60_000).Select(speed => Math.Round(speed, 3))];
        string rows = Lines(speeds.Select(speed => speed.ToString(CultureInfo.InvariantCulture)));
        WindSeries series = Read("Speed\n" + rows)[0];
        Assert.Equal(speeds, series.Columns.Speeds);
    }

    [Fact]
    public void Input_past_the_stated_width_is_refused()
    {
        string longLine = new('7', (1 << 20) + 1);
        WindException tooLong = Refused(ErrorId.LimitExceeded, () => Read(Lines("Speed", "5", longLine)));
        Assert.Contains("one line", tooLong.Message);

        string wideLine = string.Join(',', Enumerable.Repeat("5", 10_001));
        WindException tooWide = Refused(ErrorId.LimitExceeded, () => Read(Lines(wideLine, wideLine)));
        Assert.Contains("columns", tooWide.Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Rows_are_refused_as_soon_as_their_limit_is_reached(bool packed)
    {
        byte[] text = BareColumn(rows: 3_000_000);
        byte[] content = packed ? Archives.Gzip(text) : text;
        var settings = new ImportSettings { Limits = new Limits(Rows: 1000) };
        var log = new ImportLog();

        Refused(ErrorId.LimitExceeded, () => InFile(content, path => Import(path, settings, log)));

        Assert.InRange(log.Rows, 0, 100_000);
    }

    [Fact]
    public void Unpacking_stops_at_its_limit()
    {
        byte[] text = BareColumn(rows: 300_000);
        byte[][] packings = [Archives.Gzip(text), Archives.Zip(("data", text))];
        var settings = new ImportSettings { Limits = new Limits(UnpackedBytes: 500_000) };
        Assert.All(packings, packed =>
        {
            WindException failure = Refused(ErrorId.LimitExceeded, () =>
                InFile(packed, path => Import(path, settings))
            );
            Assert.Contains("unpacked", failure.Message);
        });
    }

    private static byte[] BareColumn(int rows) => Encoding.UTF8.GetBytes(Lines(Enumerable.Repeat("5.5", rows)));
}
