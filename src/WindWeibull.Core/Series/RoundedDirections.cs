namespace WindWeibull.Series;

/// <summary>Finds whether directions were rounded to tens of degrees, or to the points of the compass.</summary>
internal static class RoundedDirections
{
    private const int SampledRows = 5000;
    private const double LeastShareOnSteps = 0.98;

    /// <summary>A few directions can lie on any step by chance, so this share of its values must occur.</summary>
    private const double LeastShareOfValuesSeen = 0.6;

    /// <summary>22.5 degrees are often written as 22 or 23.</summary>
    private const double Slack = 0.5;

    private static readonly double[] Steps = [45, 30, 22.5, 10, 5];

    /// <summary>In degrees; null where they are not, or too few to tell.</summary>
    public static double? StepOf(ValueColumn directions)
    {
        int stride = (directions.Length / SampledRows) | 1;
        IEnumerable<int> rows = Enumerable.Range(0, (directions.Length + stride - 1) / stride).Select(i => i * stride);
        double[] sample = [.. rows.Select(row => directions[row]).Where(double.IsFinite)];
        foreach (double step in Steps)
        {
            double[] onSteps = Array.FindAll(sample, direction =>
                Math.Abs(Math.IEEERemainder(direction, step)) <= Slack
            );
            if (onSteps.Length >= LeastShareOnSteps * sample.Length)
            {
                int seen = onSteps
                    .DistinctBy(direction => SectorRule.Normalise(step * Math.Round(direction / step)))
                    .Count();
                return seen >= LeastShareOfValuesSeen * SectorRule.FullCircle / step ? step : null;
            }
        }

        return null;
    }
}
