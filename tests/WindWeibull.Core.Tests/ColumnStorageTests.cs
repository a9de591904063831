using CsCheck;
using WindWeibull.Series;
using WindWeibull.Series.Storage;

namespace WindWeibull.Tests;

public class ColumnStorageTests
{
    private static readonly double[] Gaps =
    [
        Gap.Missing,
        Gap.Unreadable,
        Gap.OutOfRange,
        Gap.Flagged(RemovalReason.Icing),
        -0.0,
    ];

    // Around each width of code, the last code, and the end of a page.
    public static TheoryData<int, int> Shapes =>
        new()
        {
            { 0, 1 },
            { 1, 1 },
            { 1000, 2 },
            { 1001, 250 },
            { 65_536, 4090 },
            { 65_537, 4100 },
            { 200_000, 40_000 },
            { 200_000, 70_000 },
            { 131_072, 10_000_000 },
        };

    [Theory, MemberData(nameof(Shapes))]
    public void Every_value_reads_back_with_its_own_bits(int rows, int distinct)
    {
        double[] values = Draw(rows, distinct);
        var builder = new ValueColumnBuilder();
        foreach (double[] chunk in values.Chunk(7001))
        {
            builder.Add(chunk);
        }

        ValueColumn column = builder.Finish();

        AssertSameBits(values, column);
        AssertSameBits(values, column.ToArray());
        AssertSameBits(values[(rows / 3)..], column[(rows / 3)..]);
        Assert.Equal(values.DistinctBy(BitConverter.DoubleToInt64Bits).Count() <= 65_535, column.IsCounted);
        Assert.Throws<ArgumentOutOfRangeException>(() => column[rows]);
    }

    [Theory, MemberData(nameof(Shapes))]
    public void A_column_answers_as_its_array_does(int rows, int distinct)
    {
        static double Halve(double value) => double.IsNaN(value) ? value : Math.Round(value / 2, 1);
        static bool IsLow(double value) => value < 1;

        double[] values = Draw(rows, distinct);
        int[] some = [.. Enumerable.Range(0, rows).Where(row => row % 3 > 0).Reverse()];
        ValueColumn column = ValueColumn.Of(values);

        AssertSameBits(values.Select(Halve), column.Map(Halve));
        AssertSameBits(some.Select(row => values[row]), column.Take(some));
        AssertSameBits([.. values, .. values], ValueColumn.Join([column, column]));
        Assert.Equal(values.Select(Halve).Count(IsLow), column.Map(Halve).Count(IsLow));
        int[] high = [.. Enumerable.Range(0, rows).Where(row => !IsLow(values[row]))];
        Assert.False(column.Take(high).Any(IsLow));
        Assert.Equal(values.Any(double.IsNaN), column.Any(double.IsNaN));
        Assert.Equal(Array.FindIndex(values, IsLow), column.FirstRowWith(IsLow));
        Assert.Equal(Array.FindLastIndex(values, IsLow), column.LastRowWith(IsLow));
    }

    [Fact]
    public void Two_decimals_take_under_two_bytes_a_row()
    {
        double[] values = Draw(rows: 2_000_000, distinct: 3000);
        long before = GC.GetAllocatedBytesForCurrentThread();

        ValueColumn column = ValueColumn.Of(values);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, column.Length, 2 * column.Length);
    }

    [Fact]
    public void Times_read_back_whatever_their_steps()
    {
        Gen<long> step = Gen.OneOf<long>(600, 600, 600, 1200, 1, 0, -600, long.MinValue);
        Gen<(long Step, int Rows)[]> runs = Gen.Select(step, Gen.OneOf(1, 2, 255, 256, 257, 700)).Array[0, 4];
        runs.Check(400, drawn =>
        {
            long now = 1_000_000;
            long[] ticks = [.. drawn.SelectMany(run => Enumerable.Repeat(run.Step, run.Rows)).Select(by => now += by)];
            long[] steps = [.. ticks.Zip(ticks.Skip(1), (one, next) => next - one).Distinct()];
            bool areRising = ticks.Zip(ticks.Skip(1)).All(pair => pair.Second > pair.First);

            TickColumn column = TickColumn.Of(ticks);

            Assert.Equal(ticks, column.ToArray());
            Assert.Equal(areRising, column.AreRising);
            Assert.Equal(areRising && steps.Length == 1 ? steps[0] : null, column.EvenStep);
            Assert.Equal(ticks.DefaultIfEmpty(long.MaxValue).Min(), column.Lowest);
            Assert.True(column.Shifted(5).HasSameTimesAs(column.Map(time => time + 5)));
            // A step that wraps round gives a first time that no series has.
            if (areRising && ticks is [> 0, ..])
            {
                Assert.False(column.HasSameTimesAs(TickColumn.Of([.. ticks[..^1], now + 1])));
                Assert.Equal(ticks.Count(time => time < 1_150_000), column.RowAt(1_150_000));
                Assert.Equal(column.RowAt(1_150_001), column.NextRowAt(1_150_001, row: 0));
            }
        });
    }

    private static double[] Draw(int rows, int distinct)
    {
        var random = new Random(rows + distinct);
        double Next() => random.Next(50) == 0 ? Gaps[random.Next(Gaps.Length)] : random.Next(distinct) / 100.0;

        return [.. Enumerable.Range(0, rows).Select(_ => Next())];
    }

    private static void AssertSameBits(IEnumerable<double> expected, IEnumerable<double> actual) =>
        Assert.True(
            expected.Select(BitConverter.DoubleToInt64Bits).SequenceEqual(actual.Select(BitConverter.DoubleToInt64Bits))
        );
}
