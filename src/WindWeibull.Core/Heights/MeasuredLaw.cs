using WindWeibull.Caveats;
using WindWeibull.Series;

namespace WindWeibull.Heights;

/// <summary>Carries speeds by the shear of that part of a mast which is nearest to where they go.</summary>
internal sealed class MeasuredLaw(ShearTable table, ICaveatSink caveats) : HeightLaw
{
    /// <summary>
    /// Beyond the mast, sensors within this factor of its end count. Shear near the ground is its own.
    /// </summary>
    private const double ReachFromEnd = 3;

    private readonly double[] heights = [.. table.Sensors.Select(sensor => sensor.Height).Distinct().Order()];
    private readonly Dictionary<(double Lowest, double Highest, bool OnlyEnds), WindShear> shears = [];

    public override string Name => "Measured shear";

    public static HeightLaw Of(IReadOnlyList<WindSeries> site, ICaveatSink caveats) =>
        new MeasuredLaw(new ShearTable(site, caveats), caveats);

    public override double Factor(double from, double to) => Between(from, to).Factor(from, to);

    public override HeightLaw Between(double from, double to)
    {
        (double lowest, double highest) = PartFor(from, to);
        WindShear shear = ShearOf(lowest, highest, onlyEnds: false);
        double nearest = Math.Clamp(from, lowest, highest);
        if (nearest == from || !heights.Contains(from))
        {
            return Checked(shear.Alpha, shear.CaveatIds);
        }

        // A sensor outside that part first gets there by its own measured ratio.
        WindShear approach = ShearOf(Math.Min(from, nearest), Math.Max(from, nearest), onlyEnds: true);
        double logFactor = (approach.Alpha * Math.Log(nearest / from)) + (shear.Alpha * Math.Log(to / nearest));
        return Checked(logFactor / Math.Log(to / from), shear.CaveatIds.With(approach.CaveatIds));
    }

    private HeightLaw Checked(double exponent, CaveatSet ids) =>
        Math.Abs(exponent) <= HeightLaw.SteepestExponent
            ? Measured(exponent, ids)
            : throw HeightErrors.ImpossibleShear(table.Sensors[0].Series.Origin, exponent);

    private (double Lowest, double Highest) PartFor(double from, double to)
    {
        double bottom = heights[0];
        double top = heights[^1];
        if (to > top)
        {
            return (Math.Min(heights[^2], heights.First(height => height >= top / ReachFromEnd)), top);
        }

        if (to < bottom)
        {
            return (bottom, Math.Max(heights[1], heights.Last(height => height <= bottom * ReachFromEnd)));
        }

        // At a sensor's own height, the pair is that on the side which the speeds come from.
        int upper = Array.FindIndex(heights, height => from < to ? height >= to : height > to);
        upper = upper < 0 ? heights.Length - 1 : Math.Max(1, upper);
        return (heights[upper - 1], heights[upper]);
    }

    private WindShear ShearOf(double lowest, double highest, bool onlyEnds)
    {
        bool IsUsed(double height) =>
            onlyEnds ? height == lowest || height == highest : height >= lowest && height <= highest;

        if (!shears.TryGetValue((lowest, highest, onlyEnds), out WindShear? shear))
        {
            shear = table.Measure(table.Sensors.FindAll(sensor => IsUsed(sensor.Height)), minimumSpeed: 0, caveats);
            shears[(lowest, highest, onlyEnds)] = shear;
        }

        return shear;
    }
}
