using CsCheck;
using WindWeibull.Formats;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.SeriesImport;
using WindWeibull.Series;

namespace WindWeibull.Tests;

public class DateCellTests
{
    [Theory]
    [InlineData("2020-01-31 15:04")]
    [InlineData("2020-01-31T15:04:00.000Z")]
    [InlineData("2020/1/31 15:04:00")]
    [InlineData("202001311504")]
    [InlineData("20200131T150400")]
    [InlineData("20200131:1504")]
    [InlineData("31 Jan 2020 15:04")]
    [InlineData("31-jan-20 15:04")]
    [InlineData("January 31st, 2020 3:04 PM")]
    [InlineData("Fri, 31 Jan 2020 15:04:00 GMT")]
    [InlineData("31. Januar 2020, 15.04 Uhr")]
    [InlineData("31 janv. 2020 15h04")]
    [InlineData("31/01/2020 15:04")]
    [InlineData("31.1.20 3:04 p.m.")]
    [InlineData("2020年1月31日 15:04")]
    public void Dates_are_read_in_any_usual_spelling(string text)
    {
        long[] stamps = [DateText.Parse(text).Stamp];
        stamps = [.. Timeline.Settle(TickColumn.Of(stamps), WindDateOrder.DMY)];
        Assert.Equal(new DateTime(2020, 1, 31, 15, 4, 0).Ticks, stamps[0]);
    }

    [Theory]
    [InlineData("2021-02-29")]
    [InlineData("2020-01-31 25:00")]
    [InlineData("2020-01-31 24:10")]
    [InlineData("Total")]
    [InlineData("1441-06-06")]
    [InlineData("2020-01-31 10:00 oops")]
    public void These_are_no_dates(string text) => Assert.Equal(Stamp.None, DateText.Parse(text).Stamp);

    [Fact]
    public void Remembering_the_last_date_changes_no_time()
    {
        Gen<string> dates = Gen.OneOf("2020-02-29 ", "\"01/02/2020 ", "2020-02-29T", "2020-02-30 ", "20200229:");
        Gen<string> endings = Gen.OneOf("", "Z", "+01:00", " PM", " AM", "\"", "1");
        Gen<string> seconds = Gen.OneOf("", ":00", ":59", ":6x", ":00.5");
        Gen<string> clock = Gen.Select(Gen.Int[0, 25], Gen.Int[0, 61], seconds)
            .Select((hour, minute, rest) => $"{hour:00}:{minute:00}{rest}");

        Gen<(string Date, string Ending, string[] Times)> days = Gen.Select(dates, endings, clock.Array[12]);
        days.Check(3000, day =>
        {
            var reader = new StampReader();
            IEnumerable<string> texts = day.Times.Select(time => day.Date + time + day.Ending);
            Assert.All(texts, text => Assert.Equal(DateText.Parse(text), reader.Read(text)));
        });
    }
}
