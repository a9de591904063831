using MathNet.Numerics;
using WindWeibull.Series;

namespace WindWeibull.Site.Extremes;

/// <summary>
/// Cook's method of independent storms, with Harris's plotting positions and weights: a Gumbel line for the annual
/// maximum of the squared speed.
/// </summary>
/// <param name="Dispersion">The reduced variate's rise for each (m/s)^2.</param>
/// <param name="Offset">The mode times the dispersion.</param>
internal sealed record Storms(double Dispersion, double Offset)
{
    public const int HoursApart = 48;

    /// <summary>The milder storms lie off the line that the strong ones follow.</summary>
    public const int FittedPerYear = 10;

    // The reduced variates over which a rank's moments are summed. Its density is nothing beyond them.
    private const double LowestVariate = -4;
    private const double HighestVariate = 40;
    private const double VariateStep = 0.01;

    public double SpeedOnceIn(double years)
    {
        double variate = -Math.Log(-Math.Log(1 - (1 / years)));
        return Math.Sqrt(Math.Max(0, (Offset + variate) / Dispersion));
    }

    /// <summary>The rows that are the highest within 48 hours either way, strongest first.</summary>
    public static int[] Peaks(Columns columns) =>
        [
            .. Enumerable
                .Range(0, columns.Length)
                .Where(row => IsPeak(columns, row))
                .OrderByDescending(row => columns.Speeds[row]),
        ];

    /// <param name="strongest">The peak speeds to fit, from the highest down.</param>
    /// <param name="count">All the storms, fitted or not.</param>
    /// <param name="years">The time in which they came.</param>
    public static Storms Fit(double[] strongest, int count, double years)
    {
        (double Mean, double Variance)[] positions = [.. strongest.Select((_, index) => PositionOf(index + 1, count))];
        double[] variates = Array.ConvertAll(positions, position => position.Mean - Math.Log(count / years));
        double[] weights = Array.ConvertAll(positions, position => 1 / position.Variance);
        double[] squares = Array.ConvertAll(strongest, speed => speed * speed);
        double[] line = MathNet.Numerics.Fit.PolynomialWeighted(squares, variates, weights, order: 1);
        return new Storms(Dispersion: line[1], Offset: -line[0]);
    }

    /// <summary>
    /// The mean and the variance of the reduced variate of one rank, from the highest, among a count.
    /// </summary>
    public static (double Mean, double Variance) PositionOf(int rank, int count)
    {
        int atOrBelow = count - rank + 1;
        double logScale = SpecialFunctions.BetaLn(atOrBelow, rank);
        double mean = 0;
        double meanSquare = 0;
        for (double variate = LowestVariate; variate < HighestVariate; variate += VariateStep)
        {
            double rate = Math.Exp(-variate);
            double logExceeded = Math.Log(-SpecialFunctions.Expm1(-rate));
            double logDensity = ((rank - 1) * logExceeded) - (atOrBelow * rate) - variate - logScale;
            double share = Math.Exp(logDensity) * VariateStep;
            mean += share * variate;
            meanSquare += share * variate * variate;
        }

        return (mean, meanSquare - (mean * mean));
    }

    /// <summary>Of equal records, the first is the peak.</summary>
    private static bool IsPeak(Columns columns, int row)
    {
        const long Apart = HoursApart * TimeSpan.TicksPerHour;
        TickColumn times = columns.Times!;
        ValueColumn speeds = columns.Speeds;
        bool isPeak = speeds[row] > 0;
        for (int earlier = row - 1; isPeak && earlier >= 0 && times[row] - times[earlier] < Apart; earlier--)
        {
            isPeak = double.IsNaN(speeds[earlier]) || speeds[earlier] < speeds[row];
        }

        for (int later = row + 1; isPeak && later < times.Length && times[later] - times[row] < Apart; later++)
        {
            isPeak = double.IsNaN(speeds[later]) || speeds[later] <= speeds[row];
        }

        return isPeak;
    }
}
