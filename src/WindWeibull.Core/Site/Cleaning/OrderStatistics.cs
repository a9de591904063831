using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;

namespace WindWeibull.Site.Cleaning;

/// <summary>
/// Finds the values at a rank exactly, without sorting. A sample shows about where they lie, and then only the values
/// near there are put in order.
/// </summary>
internal static class OrderStatistics
{
    private const int SampleSize = 4096;

    /// <summary>Four times the largest standard error of a rank in the sample.</summary>
    private const int Margin = 128;

    /// <summary>The two middle values, which are one where their number is odd.</summary>
    public static (double Lower, double Upper) Middle(ReadOnlySpan<double> values)
    {
        (double lower, double upper) = AtAndAfter(values, rank: (values.Length - 1) / 2);
        return values.Length % 2 == 0 ? (lower, upper) : (lower, lower);
    }

    /// <summary>By Hyndman and Fan's definition 8; 0 where there is no value.</summary>
    public static double UpperQuartile(ReadOnlySpan<double> values)
    {
        const double Share = 0.75;
        const double Third = 1.0 / 3;
        if (values.IsEmpty)
        {
            return 0;
        }

        double place = ((values.Length + Third) * Share) + Third;
        (double lower, double upper) = AtAndAfter(values, rank: (int)place - 1);
        return lower + ((place - (int)place) * (upper - lower));
    }

    /// <summary>The value at a rank from 0, and the next; the highest is its own next.</summary>
    private static (double At, double After) AtAndAfter(ReadOnlySpan<double> values, int rank)
    {
        int next = Math.Min(rank + 1, values.Length - 1);
        (double low, double high) = Bracket(values, (double)rank / values.Length);
        double[] near = Between(values, low, high, out int below);
        if (rank < below || next >= below + near.Length)
        {
            // The sample has misled.
            near = values.ToArray();
            below = 0;
        }

        double at = ArrayStatistics.OrderStatisticInplace(near, order: rank - below + 1);
        return (at, ArrayStatistics.OrderStatisticInplace(near, order: next - below + 1));
    }

    private static (double Low, double High) Bracket(ReadOnlySpan<double> values, double share)
    {
        if (values.Length <= SampleSize)
        {
            return (double.NegativeInfinity, double.PositiveInfinity);
        }

        double[] sample = new double[SampleSize];
        for (int i = 0; i < SampleSize; i++)
        {
            sample[i] = values[(int)((long)i * values.Length / SampleSize)];
        }

        Array.Sort(sample);
        int place = (int)(share * SampleSize);
        return (sample[Math.Max(0, place - Margin)], sample[Math.Min(SampleSize - 1, place + Margin)]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Between(ReadOnlySpan<double> values, double low, double high, out int below)
    {
        List<double> near = [];
        int lower = 0;
        foreach (double value in values)
        {
            // Counted and not branched on, since half the values are below and no pattern says which.
            int isBelow = value < low ? 1 : 0;
            int isAbove = value > high ? 1 : 0;
            lower += isBelow;
            if (isBelow + isAbove == 0)
            {
                near.Add(value);
            }
        }

        below = lower;
        return [.. near];
    }
}
