using System.Buffers;
using System.Runtime.CompilerServices;
using WindWeibull.Series;

namespace WindWeibull.Site.Cleaning;

/// <summary>How a sensor usually compares with another at its site, and how far it may depart from that.</summary>
/// <param name="Own">The sensor's speeds.</param>
/// <param name="Peer">The other's, row for row.</param>
/// <param name="UsualRatio">The median of own speed / peer's speed, in a steady wind.</param>
internal sealed record PeerRelation(double[] Own, double[] Peer, double UsualRatio)
{
    // The sign of a departure.
    public const int TooLow = -1;
    public const int TooHigh = 1;

    // A run counts if so many of its records depart clearly, and at least one in so many.
    private const int FewestClearRecords = 3;
    private const int MostRecordsPerClearOne = 10;

    // The ratio is learnt where the two average more than a steady wind, and each is turning well. m/s.
    private const double TurningWell = 2;
    private const int FewestSteadyRecords = 30;

    /// <summary>Sensors whose log ratio scatters more than this say too little about each other.</summary>
    private const double LargestScatter = 0.2;

    /// <summary>Turns a median absolute deviation into the standard deviation of a normal distribution.</summary>
    private const double MedianToStandardDeviation = 1.4826;

    // Unless the user sets it, the limit is so many percent or so many times the scatter, whichever is more.
    private const double UsualPercent = 20;
    private const double ScattersInLimit = 6;

    /// <summary>In light wind a large ratio means little, so a clear departure must also pass this, in m/s.</summary>
    private const double LeastClearDifference = 2;

    /// <summary>Keeps ratios finite in a calm. m/s.</summary>
    private const double CalmOffset = 0.5;

    // The limit, and half of it, as ratios. They spare a logarithm at each row.
    private double clearRatio;
    private double someRatio;

    /// <summary>The largest sound departure from the usual ratio, as a logarithm.</summary>
    public required double Limit
    {
        get;
        init
        {
            field = value;
            clearRatio = Math.Exp(value);
            someRatio = Math.Exp(value / 2);
        }
    }

    /// <summary>Null where the two share too few records, or are only loosely related.</summary>
    public static PeerRelation? Between(SensorWatch sensor, double[] peer)
    {
        if (MedianAndDeviation(sensor.Speeds, peer) is not (double median, double medianDeviation))
        {
            return null;
        }

        double scatter = MedianToStandardDeviation * medianDeviation;
        if (scatter > LargestScatter)
        {
            return null;
        }

        double limit = LimitFor(sensor.Settings.DisagreementPercent, scatter);
        return new PeerRelation(sensor.Speeds, peer, UsualRatio: Math.Exp(median)) { Limit = limit };
    }

    /// <summary>ln(speed / other), kept finite in a calm.</summary>
    public static double LogRatio(double speed, double other) => Math.Log((speed + CalmOffset) / (other + CalmOffset));

    public static bool HasEnough(RowRun run, Func<int, bool> isClear) =>
        run.Length >= FewestClearRecords
        && run.Rows.Count(isClear) >= Math.Max(FewestClearRecords, run.Length / MostRecordsPerClearOne);

    /// <summary>A cup at rest may be a stopped one, and so is no witness that another reads too high.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CanJudge(int row, int sign) =>
        Peer[row] > (sign == TooHigh ? CupSpeeds.HighestOffset : double.NegativeInfinity);

    /// <summary>By more than half the limit: upwards for a sign of 1, downwards for -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool DepartsSomewhat(int row, int sign) => DepartsBy(someRatio, row, sign);

    /// <summary>By more than the limit, and by a speed that matters.</summary>
    public bool DepartsClearly(int row, int sign)
    {
        double difference = Own[row] - Expected(row);
        return DepartsBy(clearRatio, row, sign) && Math.Abs(difference) > LeastClearDifference;
    }

    /// <summary>
    /// The median of the log ratios in a steady wind, and their median distance from it; null where they are too few.
    /// A logarithm keeps the order, so only those of the middle ratios are taken.
    /// </summary>
    private static (double Median, double Deviation)? MedianAndDeviation(double[] own, double[] peer)
    {
        double[] buffer = ArrayPool<double>.Shared.Rent(own.Length);
        Span<double> ratios = SteadyRatios(own, peer, buffer);
        (double, double)? found = null;
        if (ratios.Length >= FewestSteadyRecords)
        {
            double median = MedianLogarithm(ratios);
            TurnIntoDistances(ratios, Math.Exp(median));
            found = (median, MedianLogarithm(ratios));
        }

        ArrayPool<double>.Shared.Return(buffer);
        return found;
    }

    private static double MedianLogarithm(ReadOnlySpan<double> ratios)
    {
        (double lower, double upper) = OrderStatistics.Middle(ratios);
        return (Math.Log(lower) + Math.Log(upper)) / 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<double> SteadyRatios(double[] own, double[] peer, double[] buffer)
    {
        int count = 0;
        for (int row = 0; row < own.Length; row++)
        {
            bool bothTurnWell = own[row] > TurningWell && peer[row] > TurningWell;
            double meanSpeed = (own[row] + peer[row]) / 2;
            if (bothTurnWell && meanSpeed > CupSpeeds.SteadyWind)
            {
                buffer[count] = own[row] / peer[row];
                count++;
            }
        }

        return buffer.AsSpan(0, count);
    }

    /// <summary>The factor by which each lies above or below the usual one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void TurnIntoDistances(Span<double> ratios, double usual)
    {
        foreach (ref double ratio in ratios)
        {
            ratio = Math.Max(ratio / usual, usual / ratio);
        }
    }

    private static double LimitFor(double? givenPercent, double scatter)
    {
        if (givenPercent is { } percent)
        {
            return LogOfShortfall(percent);
        }

        return Math.Max(LogOfShortfall(UsualPercent), ScattersInLimit * scatter);
    }

    /// <summary>The size of the log ratio of a sensor that reads so many percent low.</summary>
    private static double LogOfShortfall(double percent) => -Math.Log(1 - (percent / 100));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Expected(int row) => UsualRatio * Peer[row];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool DepartsBy(double ratio, int row, int sign)
    {
        double own = Own[row] + CalmOffset;
        double expected = Expected(row) + CalmOffset;
        return sign == TooHigh ? own > ratio * expected : expected > ratio * own;
    }
}
