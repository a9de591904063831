using MathNet.Numerics.Integration;
using WindWeibull.Series;

namespace WindWeibull.Weibull;

/// <summary>
/// Turns the integral of v^2 (S - S')^2 dv into a short sum of squares, whatever the number of records.
/// </summary>
/// <remarks>
/// With t = v^3 the integral is that of (S - S')^2 dt / 3. It is cut into pieces, on each of which a smooth S is all
/// but a polynomial. Only the part of the records' steps S' that is such a polynomial, their Legendre series, then
/// bears on the minimum. That part is worked out once and exactly, and a Gauss rule does the rest.
/// </remarks>
internal sealed class EnergyGrid
{
    private const int Order = 5;

    private static readonly GaussLegendreRule Rule = new(-1, 1, Order);

    private readonly List<double> logSpeeds = [];
    private readonly List<double> shares = [];
    private readonly List<double> rootWeights = [];

    /// <param name="tally">The records.</param>
    /// <param name="scale">The speed that all others are measured in.</param>
    /// <param name="lowest">The logarithm of the speed below which S is as good as 1, or counts for nothing.</param>
    /// <param name="highest">The logarithm of the speed above which S is as good as 0.</param>
    /// <param name="width">Of a piece, as a logarithm.</param>
    public EnergyGrid(Tally tally, double scale, double lowest, double highest, double width)
    {
        double[] cubes = Array.ConvertAll(tally.Speeds, speed => Cube(speed / scale));

        double shareAbove = 1;
        int next = 0;
        for (double edge = lowest; edge < highest; edge += width)
        {
            double start = Math.Exp(3 * edge);
            double end = Math.Exp(3 * (edge + width));
            double[] series = new double[Order];
            for (; next < tally.Length && cubes[next] < end; next++)
            {
                double share = tally.Weights[next] / tally.Total;
                double place = (2 * (cubes[next] - start) / (end - start)) - 1;
                AddStep(series, share, Math.Max(-1, place));
                shareAbove -= share;
            }

            series[0] += shareAbove;
            AddPoints(series, start, end);
        }
    }

    /// <summary>ln(v / scale) at each point.</summary>
    public IReadOnlyList<double> LogSpeeds => logSpeeds;

    /// <summary>What S should be at each point.</summary>
    public IReadOnlyList<double> Shares => shares;

    /// <summary>What each point's misfit is multiplied by before it is squared.</summary>
    public IReadOnlyList<double> RootWeights => rootWeights;

    private static double Cube(double value) => value * value * value;

    /// <summary>Adds the Legendre series of a step that has this height from -1 to its place, and is 0 after.</summary>
    private static void AddStep(double[] series, double height, double place)
    {
        Span<double> legendre = stackalloc double[Order + 1];
        FillLegendre(legendre, place);
        series[0] += height * (place + 1) / 2;
        for (int n = 1; n < Order; n++)
        {
            series[n] += height * (legendre[n + 1] - legendre[n - 1]) / 2;
        }
    }

    /// <summary>Bonnet's recursion.</summary>
    private static void FillLegendre(Span<double> values, double x)
    {
        values[0] = 1;
        values[1] = x;
        for (int n = 1; n + 1 < values.Length; n++)
        {
            values[n + 1] = ((((2 * n) + 1) * x * values[n]) - (n * values[n - 1])) / (n + 1);
        }
    }

    private void AddPoints(double[] series, double start, double end)
    {
        Span<double> legendre = stackalloc double[Order];
        for (int point = 0; point < Order; point++)
        {
            double place = Rule.GetAbscissa(point);
            FillLegendre(legendre, place);
            double share = 0;
            for (int n = 0; n < Order; n++)
            {
                share += series[n] * legendre[n];
            }

            double cube = double.Lerp(start, end, (place + 1) / 2);
            logSpeeds.Add(Math.Log(cube) / 3);
            shares.Add(share);
            rootWeights.Add(Math.Sqrt(Rule.GetWeight(point) * (end - start) / 2));
        }
    }
}
