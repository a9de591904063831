using System.Runtime.CompilerServices;
using WindWeibull.Caveats;
using WindWeibull.Series.TimeCover;

namespace WindWeibull.Series;

/// <summary>One speed sensor's whole record, with the channels that go with it, held in columns.</summary>
public class WindSeries : IWindData
{
    /// <summary>The highest mean speed that counts as wind, m/s.</summary>
    internal const double HighestSpeed = 75;

    /// <summary>A bound that leaves no record out, not even a calm.</summary>
    internal const double BelowAllSpeeds = -1;

    private readonly double weightScale;
    private readonly Lazy<Tally?> roundedTally;
    private Tally? sortedTally;
    private Tally? condensedTally;

    // Worked out when first asked for. The box tells "not yet" from an answer of null.
    private StrongBox<double?>? coverage;
    private StrongBox<double?>? meanDensity;
    private StrongBox<long[]?>? durations;
    private Caveat[]? timeCaveats;

    internal WindSeries(
        Origin origin,
        Columns columns,
        Period period,
        DroppedRows dropped = default,
        Provenance? provenance = null,
        SectorShare? sector = null
    )
    {
        Origin = origin;
        Columns = columns;
        Period = period;
        Dropped = dropped;
        Provenance = provenance ?? Provenance.None;
        Sector = sector;
        Ledger = new WindLedger(columns.Speeds, dropped, columns.Filled);
        weightScale = columns.Weights is null ? 1 : Records / columns.TotalWeight();
        roundedTally = new Lazy<Tally?>(() =>
            columns.Weights is null ? Tallying.ByCodes(columns.Speeds) : WeightedTally()
        );
    }

    /// <summary>The file's name, or the station's.</summary>
    public string? Site => Origin.Site;

    /// <summary>The speed sensor's name.</summary>
    public string? Sensor => Origin.Sensor;

    /// <summary>Metres above ground.</summary>
    public double? Height => Origin.Height;

    /// <summary>The part of the record, such as Jan or NNE; null for the whole.</summary>
    public string? Group => Origin.Group;

    /// <summary>The time of the first record, on the file's clock.</summary>
    public DateTime? Start => TimeOf(Columns.Speeds.FirstRowWith(double.IsFinite));

    /// <summary>The time of the last record, on the file's clock.</summary>
    public DateTime? End => TimeOf(Columns.Speeds.LastRowWith(double.IsFinite));

    /// <summary>The usual time between records.</summary>
    public TimeSpan? Interval => Period.Step == 0 ? null : new TimeSpan(Period.Step);

    /// <summary>The number of valid speeds.</summary>
    public int Records => Ledger.Used;

    /// <summary>
    /// The recovery rate: the fraction of the records due, from the file's first row to its last, that are valid.
    /// </summary>
    public double? Coverage
    {
        get
        {
            if (Sector is not null)
            {
                return Sector.Coverage;
            }

            coverage ??= new(RecoveryRate.Of(this));
            return coverage.Value;
        }
    }

    /// <summary>m/s, calms included.</summary>
    public double? MeanSpeed => Records == 0 ? null : SmoothTally().Mean;

    /// <summary>The hours that this series stands for: 8760, or a group's part of them.</summary>
    public double Hours => Period.Hours * (Sector?.Fraction ?? 1);

    /// <summary>The channels held beside the speed, such as "Direction, Deviation".</summary>
    public string Channels => string.Join(", ", Enum.GetValues<Channel>().Where(HoldsBesideSpeed));

    /// <summary>What became of every row.</summary>
    public WindLedger Ledger { get; }

    /// <summary>
    /// The ids of its caveats and of its inputs', such as "UnitAssumed, UnevenSeasons"; empty for none.
    /// </summary>
    public string Caveats => CaveatIds.ToString();

    /// <summary>
    /// A line for each file that it came from, with its SHA-256, and for each step that changed its records. In a CSV
    /// it is a one-line summary.
    /// </summary>
    public IReadOnlyList<string> History => Provenance.History.ToLines();

    /// <summary>Degrees north, where the file or its metadata state it.</summary>
    public double? Latitude => Origin.Place.Latitude;

    /// <summary>Degrees east, from -180 to 180.</summary>
    public double? Longitude => Origin.Place.Longitude;

    /// <summary>The ground's height above sea level, m.</summary>
    public double? Elevation => Origin.Place.Elevation;

    /// <summary>Where the sensor's boom points from the mast, degrees from north.</summary>
    public double? BoomDirection => Origin.BoomDirection;

    Origin IWindData.Origin => Origin;

    IReadOnlyList<Caveat> IWindData.TimeCaveats => TimeCaveats;

    CaveatSet IWindData.CaveatIds => CaveatIds;

    internal Provenance Provenance { get; private set; }

    /// <summary>
    /// Its seasons are judged anew for each series, since a month of a partial year is a whole month.
    /// </summary>
    internal CaveatSet CaveatIds => TimeCaveats.Aggregate(Provenance.Caveats, (ids, caveat) => ids.With(caveat));

    /// <summary>kg/m3, from the temperature and pressure channels; null without them.</summary>
    internal double? MeanDensity
    {
        get
        {
            meanDensity ??= new(Air.MeanDensity(this));
            return meanDensity.Value;
        }
    }

    /// <summary>Worked out once, since the yield of each of its fits asks.</summary>
    internal IReadOnlyList<Caveat> TimeCaveats => timeCaveats ??= TimeBias.CaveatsOf(this);

    /// <summary>Only for a series with times and records.</summary>
    internal CalendarCells Calendar => field ??= new CalendarCells(this);

    /// <summary>The ticks that each row stands for; null where that is the interval for all.</summary>
    internal long[]? Durations
    {
        get
        {
            bool recordsAreDue = Columns.Times is not null && Sector is null;
            durations ??= new(recordsAreDue ? TimeCover.Durations.Of(Columns.Times!, Period.Step) : null);
            return durations.Value;
        }
    }

    /// <summary>Whether all its speeds were worked out from a reference's.</summary>
    internal bool IsPredicted =>
        Provenance.Caveats.Has(CaveatId.PredictedSpeeds) || (this is LongTermWindSeries && !IsScaled);

    /// <summary>Whether its measured speeds were scaled to a long-term mean.</summary>
    internal bool IsScaled => Provenance.Caveats.Has(CaveatId.ScaledToLongTerm);

    /// <summary>The word for its speeds in a report.</summary>
    internal string SourceOfSpeeds =>
        this switch
        {
            { IsPredicted: true } => "Predicted",
            { IsScaled: true } => "Long-term scaled",
            _ when Provenance.Caveats.Has(CaveatId.Rescaled) => "Rescaled",
            _ => "Measured",
        };

    /// <summary>Whether it is scaled, and no part of it has been chosen since.</summary>
    internal bool HasLongTermMean => IsScaled && Provenance.YearsBehindMean is not null;

    /// <summary>The years' worth of records that its mean rests on; null where it has no times.</summary>
    internal double? YearsBehindMean
    {
        get
        {
            if (HasLongTermMean)
            {
                return Provenance.YearsBehindMean;
            }

            double years = YearsOfRecords();
            return years > 0 ? years : null;
        }
    }

    /// <summary>Whether its records are a calendar month each, and so not quite evenly spaced.</summary>
    internal bool IsMonthly => Interval?.TotalDays is >= 28 and <= 31;

    internal Origin Origin { get; }

    internal Columns Columns { get; }

    internal Period Period { get; }

    internal DroppedRows Dropped { get; }

    internal SectorShare? Sector { get; }

    /// <summary>
    /// The distinct speeds and their counts; null where speeds are unrounded and too many to be worth counting.
    /// </summary>
    internal Tally? RoundedTally => roundedTally.Value;

    /// <summary>The distinct speeds and their counts, counted once for all who ask.</summary>
    internal Tally Tally => RoundedTally ?? SortedTally;

    private Tally SortedTally => sortedTally ??= Tallying.BySorting(Columns.Speeds);

    private Tally CondensedTally => condensedTally ??= Tallying.ByCondensing(Columns.Speeds, BelowAllSpeeds);

    /// <summary>The site, sensor, height and group.</summary>
    public override string ToString() => Origin.ToString();

    /// <summary>
    /// A tally of the speeds above a bound that serves for means of smooth functions, and never costs a sort.
    /// </summary>
    internal Tally SmoothTally(double above = BelowAllSpeeds)
    {
        if (RoundedTally is { } rounded)
        {
            return rounded.Above(above);
        }

        // A bound above 0 may cut through a cell, so the speeds are condensed anew.
        if (above > 0)
        {
            return Tallying.ByCondensing(Columns.Speeds, above);
        }

        return CondensedTally.Above(above);
    }

    internal virtual WindSeries With(
        Columns columns,
        Origin? origin = null,
        Period? period = null,
        DroppedRows? dropped = null
    ) => new(origin ?? Origin, columns, period ?? Period, dropped ?? Dropped, Provenance, Sector);

    /// <summary>The same records, and what has been worked out from them.</summary>
    internal WindSeries With(Provenance provenance)
    {
        var copy = (WindSeries)MemberwiseClone();
        copy.Provenance = provenance;
        return copy;
    }

    internal WindSeries Carrying(CaveatSet caveats) =>
        With(Provenance with { Caveats = Provenance.Caveats.With(caveats) });

    internal WindSeries Carrying(CaveatId caveat) => Carrying(CaveatSet.None.With(caveat));

    /// <summary>With its times moved to another clock.</summary>
    internal WindSeries OnClock(Clock clock, Clock ownIfUnknown)
    {
        long shift = clock.Offset - (Provenance.Clock ?? ownIfUnknown).Offset;
        TickColumn times = Columns.Times!.Shifted(shift);
        WindSeries moved = shift == 0 ? this : With(Columns.WithTimes(times), period: Period.Shifted(shift));
        return moved.With(Provenance with { Clock = clock });
    }

    /// <summary>With the step that made it added to its history.</summary>
    /// <param name="command">The cmdlet that does the step.</param>
    /// <param name="settings">Its parameters.</param>
    /// <param name="counts">What it changed, to stand before the number of records that are left.</param>
    /// <param name="removed">The speeds that it removed.</param>
    internal WindSeries MadeBy(string command, string settings, string? counts = null, Removals? removed = null)
    {
        string span = Start is { } start ? Invariant($" from {start:yyyy-MM-dd HH:mm} to {End:yyyy-MM-dd HH:mm}") : "";
        string left = Invariant($"{Records} records{span}");
        var step = new HistoryStep(command, settings, counts is null ? left : $"{counts}; {left}")
        {
            Sensor = Sensor,
            Removed = removed?.ToString(),
        };
        return With(Provenance with { History = Provenance.History.Then(step) });
    }

    /// <summary>Without the records that were filled in.</summary>
    internal WindSeries OnlyMeasured() => Ledger.Filled == 0 ? this : With(Columns.OnlyMeasured());

    /// <summary>The time that its records cover; 0 without times.</summary>
    internal double HoursOfRecords()
    {
        IEnumerable<long>? ofRecords = Durations?.Where((_, row) => !double.IsNaN(Columns.Speeds[row]));
        double ticks = ofRecords?.Sum() ?? ((double)Records * Period.Step);
        return ticks / TimeSpan.TicksPerHour;
    }

    /// <summary>How many times its records cover its part of the year. A sector counts all directions.</summary>
    internal double YearsOfRecords() => (Sector?.Whole ?? this).HoursOfRecords() / Period.Hours;

    /// <summary>What a record counts for. Over all the records these add up to their number.</summary>
    internal double WeightOf(int row) => weightScale * Columns.WeightAt(row);

    internal WindSeries RequireUnweighted(string purpose) =>
        Columns.Weights is null ? this : throw SeriesErrors.Weighted(Origin, purpose);

    internal TickColumn RequireTimes(string purpose) => Columns.Times ?? throw SeriesErrors.NoTimes(Origin, purpose);

    internal ValueColumn RequireDirections(string purpose) =>
        Columns[Channel.Direction] ?? throw SeriesErrors.NoDirections(Origin, purpose);

    internal WindSeries RequireRecords()
    {
        if (Records <= 0)
        {
            throw SeriesErrors.NoRecords(Origin, Ledger);
        }

        return this;
    }

    private Tally WeightedTally()
    {
        IEnumerable<int> records = Enumerable.Range(0, Columns.Length).Where(row => !double.IsNaN(Columns.Speeds[row]));
        return Tallying.BySorting(Columns.Speeds, records.Select(row => new RowShare(row, WeightOf(row))));
    }

    private bool HoldsBesideSpeed(Channel channel) => channel != Channel.Speed && Columns[channel] is not null;

    private DateTime? TimeOf(int row) => row < 0 || Columns.Times is null ? null : new DateTime(Columns.Times[row]);
}
