using CsCheck;
using MathNet.Numerics.Statistics;
using WindWeibull.Site.Cleaning;

namespace WindWeibull.Tests;

public class OrderStatisticsTests
{
    [Fact]
    public void Medians_and_quartiles_are_those_of_a_full_sort()
    {
        Gen<int> lengths = Gen.OneOf(Gen.Int[1, 9], Gen.Int[4090, 40_000]);
        Gen.Select(lengths, Gen.OneOf(2, 50, 1_000_000), Gen.Bool)
            .Check(100, drawn =>
            {
                (int length, int distinct, bool misleadsSample) = drawn;
                var random = new Random(length);
                double[] values = [.. Enumerable.Range(0, length).Select(_ => random.Next(distinct) / 7.0)];
                for (int i = 0; misleadsSample && i < 4096; i++)
                {
                    values[(long)i * length / 4096] = -1;
                }

                double[] sorted = [.. values.Order()];
                Assert.Equal((sorted[(length - 1) / 2], sorted[length / 2]), OrderStatistics.Middle(values));
                Assert.Equal(SortedArrayStatistics.UpperQuartile(sorted), OrderStatistics.UpperQuartile(values));
            });
    }
}
