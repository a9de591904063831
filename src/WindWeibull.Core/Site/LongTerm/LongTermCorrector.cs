using WindWeibull.Caveats;
using WindWeibull.Series;

namespace WindWeibull.Site.LongTerm;

/// <summary>
/// Measure, correlate, predict: relates a site to a long reference where they overlap, and predicts it over the
/// reference's whole span.
/// </summary>
internal sealed class LongTermCorrector(LongTermRegression regression, SectorRule sectors, ICaveatSink sink)
{
    private const string Command = "ConvertTo-LongTermWind";

    private const double SoundR = 0.8;
    private const int AmpleDays = 270;
    private const int FewestPairsInSector = 30;

    /// <summary>A reference adds little unless it is at least this many times as long as the overlap.</summary>
    private const int LeastLengthening = 2;

    private const double HarmlessClippedShare = 0.01;
    private const int NoSector = -1;
    private const int MostPairsKept = 1500;

    /// <summary>The share of an interval that must have records; null for the usual.</summary>
    public double? MinimumCoverage { get; init; }

    /// <summary>Whether the result is the site's own records, scaled to the predicted mean.</summary>
    public bool ScalesMeasured { get; init; }

    /// <summary>Of several references, takes the one that correlates best.</summary>
    public LongTermWindSeries Correct(WindSeries site, IReadOnlyList<WindSeries> references)
    {
        CheckSite(site);
        var caveats = new CaveatLog(sink);
        Overlap overlap = BestOverlap(site.OnlyMeasured(), references);
        CheckCorrelation(overlap, caveats);
        CheckLengths(overlap, caveats);

        SpeedLine allDirections = SpeedLine.Fit(overlap, overlap.Rows, regression);
        SpeedLine[] bySector = FitSectors(overlap, allDirections, caveats);
        double[] predicted = Predict(overlap, bySector, allDirections);

        int clipped = ClipNegatives(predicted);
        if (clipped > HarmlessClippedShare * predicted.Length)
        {
            caveats.Add(LongTermCaveats.ClippedPredictions(site.Origin, clipped, predicted.Length));
        }

        LongTermCorrelation figures = Figures(overlap, allDirections, clipped);
        string settings = HistoryStep.SettingsOf(
            ("Regression", regression),
            ("SectorCount", sectors.Count),
            (nameof(MinimumCoverage), MinimumCoverage),
            ("ScaleMeasured", ScalesMeasured)
        );
        string basis = Invariant($"predicted from {figures.Reference} by {figures.ConcurrentRecords} pairs");
        LongTermWindSeries series = ToSeries(overlap, predicted, figures, caveats.Ids);
        if (!ScalesMeasured)
        {
            return (LongTermWindSeries)series.MadeBy(Command, settings, basis);
        }

        (WindSeries scaled, double factor) = MeasuredScaling.Scale(site, series, caveats);
        string scaling = Invariant($"scaled by {factor:0.0000} to the mean {basis}");
        return (LongTermWindSeries)scaled.MadeBy(Command, settings, scaling);
    }

    private void CheckSite(WindSeries site)
    {
        // Its overlap would no longer show how the measured period differs from the long term.
        if (site.IsScaled)
        {
            throw LongTermErrors.AlreadyScaled(site.Origin);
        }

        bool isPart = site.Sector is not null || !site.Period.IsAnnual || site.Period.HoursOfDay != Period.AllHours;
        if (ScalesMeasured && isPart)
        {
            throw LongTermErrors.PartCannotBeScaled(site.Origin);
        }
    }

    /// <summary>Evenly spread, and enough to draw.</summary>
    private static (double Reference, double Site)[] SampleOfPairs(Overlap overlap)
    {
        int stride = 1 + (overlap.Rows.Length / MostPairsKept);
        IEnumerable<int> rows = overlap.Rows.Where((_, index) => index % stride == 0);
        return [.. rows.Select(row => (overlap.ReferenceSpeedAt(row), overlap.SiteSpeedAt(row)))];
    }

    /// <summary>Enough overlap comes first, and then the highest correlation.</summary>
    private Overlap BestOverlap(WindSeries site, IReadOnlyList<WindSeries> references)
    {
        List<Overlap> overlaps = [.. references.Select(reference => new Overlap(site, reference, MinimumCoverage))];
        List<Overlap> longEnough = overlaps.FindAll(overlap => overlap.IsEnough);
        if (longEnough.Count == 0)
        {
            throw LongTermErrors.TooLittleOverlap(overlaps[0]);
        }

        return longEnough.MaxBy(overlap => double.IsNaN(overlap.R) ? double.MinValue : overlap.R)!;
    }

    private static void CheckCorrelation(Overlap overlap, CaveatLog caveats)
    {
        ClockShift? shift = overlap.BetterShift();
        if (double.IsNaN(overlap.R) || overlap.R < Overlap.LeastR)
        {
            throw LongTermErrors.WeakCorrelation(overlap, shift);
        }

        if (overlap.R < SoundR)
        {
            caveats.Add(LongTermCaveats.WeakCorrelation(overlap, shift));
        }
        else if (shift is not null)
        {
            caveats.Add(LongTermCaveats.ClocksDiffer(overlap, shift));
        }
    }

    private static void CheckLengths(Overlap overlap, CaveatLog caveats)
    {
        if (overlap.LoweredCoverage is { } lowered)
        {
            caveats.Add(LongTermCaveats.ThinCoverage(overlap, lowered));
        }

        if (overlap.Days < AmpleDays)
        {
            caveats.Add(LongTermCaveats.ShortOverlap(overlap));
        }

        int referenceRecords = overlap.ReferenceOnGrid.Speeds.Count(double.IsFinite);
        if (referenceRecords < LeastLengthening * overlap.Rows.Length)
        {
            caveats.Add(LongTermCaveats.ShortReference(overlap));
        }
    }

    /// <summary>Sets speeds below 0 to 0, and counts them.</summary>
    private static int ClipNegatives(double[] speeds)
    {
        int clipped = 0;
        for (int row = 0; row < speeds.Length; row++)
        {
            if (speeds[row] < 0)
            {
                speeds[row] = 0;
                clipped++;
            }
        }

        return clipped;
    }

    /// <summary>
    /// The result has the site's labels, the reference's times, and its directions turned to the site's.
    /// </summary>
    private static LongTermWindSeries ToSeries(
        Overlap overlap,
        double[] speeds,
        LongTermCorrelation figures,
        CaveatSet own
    )
    {
        WindSeries site = overlap.Site;
        WindSeries reference = overlap.Reference;
        string? measuredPart = site.Group is null ? null : $"from {site.Group}";
        Origin origin = site.Origin with { Group = reference.Group ?? measuredPart };
        Columns columns = overlap
            .ReferenceOnGrid.With(Channel.Speed, speeds)
            .With(Channel.Direction, Veer.Predict(overlap));
        Period period = Period.Spanning(columns.Times, overlap.Step) with
        {
            Months = reference.Period.Months,
            HoursOfDay = reference.Period.HoursOfDay,
        };
        CaveatSet inherited = site.Provenance.Caveats.With(reference.Provenance.Caveats);
        var provenance = new Provenance
        {
            Caveats = inherited.Without(CaveatId.ScaledToLongTerm).With(own).With(CaveatId.PredictedSpeeds),
            Pairs = SampleOfPairs(overlap),
            History = History.Union(site.Provenance.History, reference.Provenance.History),
            Clock = reference.Provenance.Clock,
        };
        return new LongTermWindSeries(origin, columns, period, figures, provenance);
    }

    /// <summary>
    /// A line for each sector of the reference's direction. One with too few pairs takes that of all.
    /// </summary>
    private SpeedLine[] FitSectors(Overlap overlap, SpeedLine allDirections, CaveatLog caveats)
    {
        if (sectors.Count == 1)
        {
            return [allDirections];
        }

        overlap.Reference.RequireDirections("-SectorCount");
        ILookup<int, int> rowsBySector = overlap.Rows.ToLookup(row => SectorOf(overlap, row));
        var lines = new SpeedLine[sectors.Count];
        List<string> thin = [];
        for (int sector = 0; sector < sectors.Count; sector++)
        {
            int[] rows = [.. rowsBySector[sector]];
            SpeedLine? own = rows.Length >= FewestPairsInSector ? SpeedLine.Fit(overlap, rows, regression) : null;
            if (own is { IsPlausible: true })
            {
                lines[sector] = own;
            }
            else
            {
                lines[sector] = allDirections;
                thin.Add(sectors.Name(sector));
            }
        }

        if (thin.Count > 0)
        {
            caveats.Add(LongTermCaveats.ThinSectors(thin));
        }

        return lines;
    }

    /// <summary>The site's speed at each of the reference's times.</summary>
    private double[] Predict(Overlap overlap, SpeedLine[] bySector, SpeedLine allDirections)
    {
        double[] predicted = new double[overlap.ReferenceOnGrid.Length];
        for (int row = 0; row < predicted.Length; row++)
        {
            int sector = SectorOf(overlap, row);
            SpeedLine line = sector == NoSector ? allDirections : bySector[sector];
            double speed = line.At(overlap.ReferenceSpeedAt(row));
            predicted[row] = double.IsNaN(speed) ? Gap.Missing : speed;
        }

        return predicted;
    }

    private int SectorOf(Overlap overlap, int row)
    {
        double direction = overlap.ReferenceOnGrid[Channel.Direction]?[row] ?? double.NaN;
        return direction >= 0 ? sectors.IndexOf(direction) : NoSector;
    }

    private LongTermCorrelation Figures(Overlap overlap, SpeedLine line, int clipped) =>
        new(
            Reference: overlap.Reference.Origin.ToString().Replace("'", "", StringComparison.Ordinal),
            Regression: regression.ToString(),
            ConcurrentRecords: overlap.Rows.Length,
            overlap.R,
            line.Slope,
            line.Intercept,
            ClippedRecords: clipped
        );
}
