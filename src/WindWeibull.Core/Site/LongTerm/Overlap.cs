using MathNet.Numerics.Statistics;
using WindWeibull.Series;
using WindWeibull.Series.TimeCover;

namespace WindWeibull.Site.LongTerm;

/// <summary>A move of the reference's clock, and the correlation that it would give.</summary>
internal sealed record ClockShift(int Hours, double R);

/// <summary>
/// A site and a reference at the coarser of their intervals, and the times at which both have a speed.
/// </summary>
internal sealed class Overlap
{
    public const int FewestDays = 30;
    public const int FewestPairs = 12;

    /// <summary>Below this correlation, a prediction says more about the reference than about the site.</summary>
    public const double LeastR = 0.5;

    // Weather can take an hour to pass from one place to the other, and no time zone is over 14 hours from UTC.
    private const int SmallestClockShiftHours = 2;
    private const int LargestClockShiftHours = 14;
    private const double ClearGainInR = 0.03;

    /// <summary>Below this, a mean says too little of its interval even where that is the instrument's usual.</summary>
    private const double LeastUsualCoverage = 0.4;

    private static readonly Channel[] Channels = [Channel.Speed, Channel.Direction];

    private readonly Columns siteOnGrid;

    /// <param name="site">Where both clocks are known, it is put on the reference's.</param>
    /// <param name="reference">The long record.</param>
    /// <param name="minimumCoverage">The share of an interval that must have records; null for the usual.</param>
    public Overlap(WindSeries site, WindSeries reference, double? minimumCoverage = null)
    {
        const string Purpose = "a long-term correction";
        site.RequireRecords().RequireUnweighted(Purpose).RequireTimes(Purpose);
        reference.RequireRecords().RequireUnweighted(Purpose).RequireTimes(Purpose);
        Site = site;
        Reference = reference;

        WindSeries moved = reference.Provenance.Clock is { } clock ? site.OnClock(clock, ownIfUnknown: clock) : site;
        TimeGrid grid = TimeGrid.Of(site.Period.Step > reference.Period.Step ? moved : reference);
        Step = grid.Step;
        var ofSite = new Averaging(site.IsMonthly ? site : moved, grid);
        LoweredCoverage = minimumCoverage is null ? LoweredCoverageOf(ofSite) : null;
        double usual = minimumCoverage ?? Averaging.UsualMinimumCoverage;
        siteOnGrid = ofSite.ToColumns(LoweredCoverage ?? usual, Channels);
        ReferenceOnGrid = new Averaging(reference, grid).ToColumns(usual, Channels);

        Rows = ConcurrentRows(ReferenceOnGrid);
        R = CorrelationWith(ReferenceOnGrid, Rows);
    }

    public WindSeries Site { get; }

    public WindSeries Reference { get; }

    /// <summary>The common interval, in ticks.</summary>
    public long Step { get; }

    /// <summary>The whole reference at the common interval.</summary>
    public Columns ReferenceOnGrid { get; }

    /// <summary>The rows of <see cref="ReferenceOnGrid"/> at which both have a speed.</summary>
    public int[] Rows { get; }

    /// <summary>Pearson's correlation over those rows; NaN where either never changes.</summary>
    public double R { get; }

    /// <summary>The coverage that the site's intervals needed, where most lack the usual; else null.</summary>
    public double? LoweredCoverage { get; }

    public double Days => Rows.Length * (double)Step / TimeSpan.TicksPerDay;

    public bool IsEnough => Days >= FewestDays && Rows.Length >= FewestPairs;

    public double ReferenceSpeedAt(int row) => ReferenceOnGrid.Speeds[row];

    public double SiteSpeedAt(int row) => siteOnGrid.SpeedBeside(ReferenceOnGrid, row);

    /// <summary>NaN where the site has none.</summary>
    public double SiteDirectionAt(int row) =>
        siteOnGrid[Channel.Direction]?[siteOnGrid.RowAt(ReferenceOnGrid.Times![row])] ?? double.NaN;

    /// <summary>A shift that clearly improves the correlation, as between local time and UTC; else null.</summary>
    public ClockShift? BetterShift()
    {
        bool stepDividesAnHour = Step <= TimeSpan.TicksPerHour && TimeSpan.TicksPerHour % Step == 0;
        if (!stepDividesAnHour)
        {
            return null;
        }

        Columns duringOverlap = ReferenceOnGrid.Take([.. Enumerable.Range(Rows[0], Rows[^1] - Rows[0] + 1)]);
        IEnumerable<int> hours = Enumerable.Range(-LargestClockShiftHours, (2 * LargestClockShiftHours) + 1);
        ClockShift best = hours.Select(shift => TryShift(duringOverlap, shift)).MaxBy(shift => shift.R)!;

        bool isClearlyBetter = best.R > Math.Max(LeastR, R + ClearGainInR);
        return isClearlyBetter && Math.Abs(best.Hours) >= SmallestClockShiftHours ? best : null;
    }

    /// <summary>
    /// A lidar may never have 80% of a day. Its intervals are then held to that share of their usual.
    /// </summary>
    private static double? LoweredCoverageOf(Averaging site)
    {
        double median = site.Coverages.Median();
        bool isThin = !Averaging.IsEnough(median, Averaging.UsualMinimumCoverage) && median >= LeastUsualCoverage;
        return isThin ? Averaging.UsualMinimumCoverage * median : null;
    }

    private ClockShift TryShift(Columns reference, int hours)
    {
        TickColumn times = reference.Times!.Shifted(hours * TimeSpan.TicksPerHour);
        Columns shifted = reference.WithTimes(times);
        return new ClockShift(hours, CorrelationWith(shifted, ConcurrentRows(shifted)));
    }

    private int[] ConcurrentRows(Columns reference)
    {
        bool BothHaveASpeed(int row) =>
            !double.IsNaN(reference.Speeds[row]) && !double.IsNaN(siteOnGrid.SpeedBeside(reference, row));

        return [.. Enumerable.Range(0, reference.Length).Where(BothHaveASpeed)];
    }

    private double CorrelationWith(Columns reference, int[] rows)
    {
        if (rows.Length < 2)
        {
            return double.NaN;
        }

        IEnumerable<double> referenceSpeeds = rows.Select(row => reference.Speeds[row]);
        IEnumerable<double> siteSpeeds = rows.Select(row => siteOnGrid.SpeedBeside(reference, row));
        return Correlation.Pearson(referenceSpeeds, siteSpeeds);
    }
}
