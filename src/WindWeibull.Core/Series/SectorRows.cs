using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace WindWeibull.Series;

/// <summary>A record, and the weight that it has in one sector.</summary>
internal readonly record struct RowShare(int Row, double Weight);

/// <summary>
/// A series' records by sector. Calms and records with no direction are in none, and are counted apart.
/// </summary>
internal sealed class SectorRows
{
    private readonly Columns columns;
    private readonly SectorRule rule;

    public SectorRows(WindSeries series, SectorRule rule, double calmThreshold = 0)
    {
        ValueColumn directions = series.RequireDirections("sorting by sector");
        columns = series.Columns;
        this.rule = rule;
        Rows = [.. Enumerable.Range(0, rule.Count).Select(_ => new List<int>())];
        (Calms, CalmWeight) = Sort(series, directions.Map(SectorOrGap), calmThreshold);

        WithoutDirection = series.Records - Calms - Rows.Sum(sector => sector.Count);
        UnevenStep = RoundedDirections.StepOf(directions) is { } step && !rule.HoldsWhole(step) ? step : null;
        WeightOf = series.WeightOf;
    }

    /// <summary>Each record in the one sector that its direction is in.</summary>
    public List<int>[] Rows { get; }

    public int Calms { get; }

    public double CalmWeight { get; }

    public int WithoutDirection { get; }

    /// <summary>
    /// The degrees that directions are rounded to, where the sectors get unequal numbers of such steps.
    /// </summary>
    public double? UnevenStep { get; }

    /// <summary>
    /// The same records, with one of such a rounded direction shared among the sectors that its step spans.
    /// </summary>
    public List<RowShare>[] Shares => field ??= UnevenStep is { } step ? Spread(step) : Array.ConvertAll(Rows, Whole);

    /// <summary>Whether each record counts once, in one sector. Shares then say no more than rows.</summary>
    private bool AreWhole => UnevenStep is null && columns.Weights is null;

    private Func<int, double> WeightOf { get; }

    public double WeightIn(int sector) => AreWhole ? Rows[sector].Count : Shares[sector].Sum(share => share.Weight);

    public Tally TallyIn(int sector)
    {
        ValueColumn? speeds = AreWhole ? columns.Speeds.Take(CollectionsMarshal.AsSpan(Rows[sector])) : null;
        return speeds is null
            ? Tallying.BySorting(columns.Speeds, Shares[sector])
            : Tallying.ByCodes(speeds) ?? Tallying.BySorting(speeds);
    }

    private double SectorOrGap(double direction) => double.IsNaN(direction) ? direction : rule.IndexOf(direction);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Calms, double Weight) Sort(WindSeries series, ValueColumn sectors, double calmThreshold)
    {
        ValueColumn speeds = columns.Speeds;
        int calms = 0;
        double calmWeight = 0;
        for (int row = 0; row < speeds.Length; row++)
        {
            // A missing speed is NaN, which is neither at, below nor above the threshold.
            double speed = speeds[row];
            double sector = sectors[row];
            if (speed <= calmThreshold)
            {
                calms++;
                calmWeight += series.WeightOf(row);
            }
            else if (speed > calmThreshold && !double.IsNaN(sector))
            {
                Rows[(int)sector].Add(row);
            }
        }

        return (calms, calmWeight);
    }

    private List<RowShare> Whole(List<int> rows) => rows.ConvertAll(row => new RowShare(row, WeightOf(row)));

    private List<RowShare>[] Spread(double step)
    {
        ValueColumn directions = columns[Channel.Direction]!;
        List<RowShare>[] shares = Array.ConvertAll(Rows, _ => new List<RowShare>());
        foreach (int row in Rows.SelectMany(sector => sector))
        {
            double centre = step * Math.Round(directions[row] / step);
            foreach ((int sector, double part) in rule.PartsOf(centre - (step / 2), step))
            {
                shares[sector].Add(new RowShare(row, part * WeightOf(row)));
            }
        }

        return shares;
    }
}
