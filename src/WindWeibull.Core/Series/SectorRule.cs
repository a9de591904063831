using WindWeibull.Errors;

namespace WindWeibull.Series;

/// <summary>
/// Direction sectors [lower, upper) of one width, the first centred on the offset (north by default). 360 is 0.
/// </summary>
internal sealed class SectorRule(int count = SectorRule.DefaultCount, double offset = 0)
{
    public const int DefaultCount = 12;
    public const double FullCircle = 360;

    public const int MostSectors = 360;
    private const double DegreesPerPoint = 22.5;

    // A direction on an edge belongs to the upper sector, even where the division falls just short.
    private const double EdgeSlack = 1e-9;

    /// <summary>The sixteen points of the compass, clockwise from north.</summary>
    public static readonly string[] Points =
    [
        "N",
        "NNE",
        "NE",
        "ENE",
        "E",
        "ESE",
        "SE",
        "SSE",
        "S",
        "SSW",
        "SW",
        "WSW",
        "W",
        "WNW",
        "NW",
        "NNW",
    ];

    public int Count { get; } = (int)Require.Between(count, 1, MostSectors, "-SectorCount");

    public double Offset => offset;

    public double Width => FullCircle / Count;

    public static double Normalise(double degrees) => ((degrees % FullCircle) + FullCircle) % FullCircle;

    public int IndexOf(double direction)
    {
        double widthsFromFirstCentre = Normalise(direction - offset) / Width;
        int nearestCentre = (int)(widthsFromFirstCentre + 0.5 + EdgeSlack);
        return nearestCentre % Count;
    }

    /// <summary>Whether each sector gets the same number of directions that are rounded to this step.</summary>
    public bool HoldsWhole(double step) => Count == 1 || Math.Abs(Math.IEEERemainder(Width, step)) < EdgeSlack;

    /// <summary>The sectors that an arc spans, each with its part of the arc.</summary>
    public IEnumerable<(int Sector, double Part)> PartsOf(double start, double degrees)
    {
        double done = 0;
        while (degrees - done > EdgeSlack)
        {
            int sector = IndexOf(start + done);
            double toEdge = (Width / 2) - Directions.Turn(from: Centre(sector), start + done);
            double part = Math.Min(toEdge, degrees - done);
            yield return (sector, part / degrees);
            done += part;
        }
    }

    public double Centre(int sector) => Normalise(offset + (sector * Width));

    /// <summary>The nearest compass point; with more sectors than points, the centre in degrees.</summary>
    public string Name(int sector)
    {
        double centre = Centre(sector);
        if (Count > Points.Length)
        {
            return Invariant($"{centre:000.#}");
        }

        int nearestPoint = (int)((centre / DegreesPerPoint) + 0.5);
        return Points[nearestPoint % Points.Length];
    }
}
