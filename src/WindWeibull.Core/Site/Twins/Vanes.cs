using WindWeibull.Series;

namespace WindWeibull.Site.Twins;

/// <summary>A site's vanes on one set of rows, each of which can stand in for another.</summary>
internal sealed class Vanes
{
    private const int FewestPairs = 30;

    /// <summary>Vanes whose differences have a mean cosine below this do not show one wind.</summary>
    private const double LeastAgreement = 0.8;

    private readonly List<Columns> vanes;

    /// <summary>Takes columns on the same rows.</summary>
    public Vanes(List<Columns> sensors)
    {
        IEnumerable<Columns> spares = sensors.Select(columns => columns.Spare?.Serving(columns)).OfType<Columns>();
        vanes = [.. sensors.Where(columns => columns[Channel.Direction] is not null), .. spares];
    }

    /// <summary>
    /// The columns with the gaps in their directions filled from the other vanes, nearest first, and what was done.
    /// </summary>
    public (Columns Columns, List<string> Notes) Fill(Columns own, double? height)
    {
        double Distance(Columns other) => Math.Abs((other.HeightOf(Channel.Direction) - height) ?? 0);

        List<string> notes = [];
        Columns filled = own;
        foreach (Columns other in vanes.OrderBy(Distance))
        {
            filled = filled[Channel.Direction] is null ? Borrow(filled, other) : FillFrom(filled, other, notes);
        }

        return (filled, notes);
    }

    private static Columns Borrow(Columns own, Columns other) =>
        own.With(
            Channel.Direction,
            other[Channel.Direction],
            other.NameOf(Channel.Direction),
            other.HeightOf(Channel.Direction)
        );

    private static Columns FillFrom(Columns own, Columns other, List<string> notes)
    {
        ValueColumn directions = own[Channel.Direction]!;
        ValueColumn others = other[Channel.Direction]!;
        bool CanFill(int row) => double.IsNaN(directions[row]) && !double.IsNaN(others[row]);

        int[] gaps = [.. Enumerable.Range(0, own.Length).Where(CanFill)];
        if (gaps.Length == 0)
        {
            return own;
        }

        string? otherVane = other.NameOf(Channel.Direction);
        bool isSameVane = otherVane == own.NameOf(Channel.Direction);
        double? found = isSameVane ? 0 : OffsetOf(directions, other);
        if (found is not { } offset)
        {
            return own;
        }

        if (!isSameVane)
        {
            notes.Add(Invariant($"{gaps.Length} directions from {otherVane} turned by {offset:0.0}"));
        }

        double[] filled = [.. directions];
        Array.ForEach(gaps, row => filled[row] = SectorRule.Normalise(others[row] + offset));
        return WithoutScatter(own, gaps).With(Channel.Direction, filled);
    }

    /// <summary>An iced vane's scatter of 0 must not stand beside another vane's direction.</summary>
    private static Columns WithoutScatter(Columns columns, int[] rows)
    {
        if (columns[Channel.DirectionDeviation] is not { } own)
        {
            return columns;
        }

        double[] scatter = [.. own];
        Array.ForEach(rows, row => scatter[row] = Gap.Missing);
        return columns.With(Channel.DirectionDeviation, scatter);
    }

    /// <summary>What to add to the other's directions; null where the two share too little, or disagree.</summary>
    private static double? OffsetOf(ValueColumn directions, Columns other)
    {
        double[] turns = [.. directions.Zip(other[Channel.Direction]!, (own, others) => own - others)];
        int[] pairs =
        [
            .. Enumerable
                .Range(0, turns.Length)
                .Where(row => !double.IsNaN(turns[row]) && other.Speeds[row] >= CupSpeeds.SteadyWind),
        ];
        if (pairs.Length < FewestPairs)
        {
            return null;
        }

        double offset = Directions.Mean(row => turns[row], pairs, _ => 1);
        double agreement = pairs.Average(row => Math.Cos(double.DegreesToRadians(turns[row] - offset)));
        return agreement >= LeastAgreement ? Directions.Turn(from: 0, offset) : null;
    }
}
