using WindWeibull.Caveats;
using WindWeibull.Series;
using WindWeibull.Weibull;

namespace WindWeibull.Site.Roses;

/// <summary>The speeds of one series, histogram or atlas by direction.</summary>
internal sealed class Rose(Origin origin, double hours, SectorRule rule, Tally all, Tally[] sectors)
{
    /// <summary>Below this, k is uncertain by more than about 15%.</summary>
    private const int FewestRecordsToFit = 30;

    private const int FewestDistinctSpeeds = 2;

    /// <summary>A few records with no direction are usual at airports, where a variable wind has none.</summary>
    private const double UsualShareWithoutDirection = 0.01;

    /// <summary>So many equally likely speeds stand for a given distribution in a chart.</summary>
    private const int SpeedsDrawn = 1000;

    public Origin Origin => origin;

    public double Hours => hours;

    public IReadOnlyList<Caveat> TimeCaveats { get; private init; } = [];

    public CaveatSet CaveatIds { get; private init; } = CaveatSet.None;

    public SectorRule Rule => rule;

    public Tally All => all;

    public Tally[] Sectors => sectors;

    public double CalmFraction { get; private init; }

    /// <summary>Null for a histogram or an atlas, which hold shares and no records.</summary>
    public int? NoDirectionRecords { get; private init; }

    /// <summary>Whether the sectors' fits were given, and not made from their speeds.</summary>
    public bool IsGiven => Given is not null;

    private long? Records { get; init; }

    private Distribution?[]? Given { get; init; }

    public static Rose Of(IWindData data, SectorRule? rule, double calmThreshold, ICaveatSink caveats)
    {
        if (data is WindSeries series)
        {
            return OfSeries(series, rule ?? new SectorRule(), calmThreshold, caveats);
        }

        return OfHistogram((WindHistogram)data, rule, calmThreshold);
    }

    /// <summary>
    /// A year's rose from each sector's share, Weibull scale and shape. The first is centred on north.
    /// </summary>
    public static Rose OfWeibulls(Origin origin, double[] shares, double[] scales, double[] shapes, CaveatSet caveats)
    {
        Distribution?[] fits = [.. shapes.Zip(scales, (k, c) => k > 0 && c > 0 ? new Distribution(k, c) : null)];
        Tally[] sectors = [.. fits.Zip(shares, TallyOf)];
        double[] speeds = [.. sectors.SelectMany(sector => sector.Speeds)];
        double[] weights = [.. sectors.SelectMany(sector => sector.Weights)];
        Array.Sort(speeds, weights);
        return new Rose(origin, Period.HoursPerYear, new SectorRule(shares.Length), new Tally(speeds, weights), sectors)
        {
            Given = fits,
            CaveatIds = caveats,
        };
    }

    public WindSector[] ToSectors() =>
        [.. sectors.Select((speeds, index) => new WindSector(this, index, IsGiven ? Given![index] : Fit(speeds)))];

    public double FrequencyOf(int sector) => sectors[sector].Total / all.Total;

    /// <summary>Null where the sector has no wind.</summary>
    public double? MeanSpeedOf(int sector)
    {
        if (sectors[sector].Total == 0)
        {
            return null;
        }

        return Given?[sector]?.Mean ?? sectors[sector].Mean;
    }

    public double EnergyShareOf(int sector)
    {
        if (sectors[sector].Total == 0)
        {
            return 0;
        }

        if (Given is not { } fits)
        {
            return FrequencyOf(sector) * sectors[sector].MeanCube / all.MeanCube;
        }

        double[] energies = [.. fits.Select((fit, index) => FrequencyOf(index) * (fit?.MeanCube ?? 0))];
        return energies[sector] / energies.Sum();
    }

    private static Tally TallyOf(Distribution? fit, double share)
    {
        if (fit is null || share == 0)
        {
            return new Tally([], []);
        }

        IEnumerable<double> exceedances = Enumerable.Range(0, SpeedsDrawn).Select(i => 1 - ((i + 0.5) / SpeedsDrawn));
        double[] weights = [.. Enumerable.Repeat(share / SpeedsDrawn, SpeedsDrawn)];
        return new Tally([.. exceedances.Select(fit.SpeedExceeded)], weights);
    }

    private static Rose OfSeries(WindSeries series, SectorRule rule, double calmThreshold, ICaveatSink sink)
    {
        var caveats = new CaveatLog(sink);
        var sorted = new SectorRows(series.RequireRecords(), rule, calmThreshold);
        if (sorted.Calms == series.Records)
        {
            throw RoseErrors.AllCalm(series.Origin);
        }

        if (sorted.WithoutDirection > UsualShareWithoutDirection * series.Records)
        {
            caveats.Add(RoseCaveats.MissingDirections(series, sorted.WithoutDirection));
        }

        Tally[] sectors = [.. Enumerable.Range(0, rule.Count).Select(sorted.TallyIn)];
        return new Rose(series.Origin, series.Hours, rule, series.Tally, sectors)
        {
            Records = series.Records,
            CalmFraction = sorted.CalmWeight / series.Records,
            NoDirectionRecords = sorted.WithoutDirection,
            TimeCaveats = series.TimeCaveats,
            CaveatIds = series.CaveatIds.With(caveats.Ids),
        };
    }

    private static Rose OfHistogram(WindHistogram histogram, SectorRule? rule, double calmThreshold)
    {
        SectorTable? table = histogram.Sectors;
        if (table is null)
        {
            throw RoseErrors.HistogramWithoutSectors(histogram.Origin);
        }

        if (rule is not null && rule.Count != table.Rule.Count)
        {
            throw RoseErrors.SectorCountDiffers(histogram.Origin, table.Rule.Count, wanted: rule.Count);
        }

        Tally WithoutCalms(double[] weights) =>
            new BinCounts(histogram.Counts.Edges, weights).AtMidpoints().Above(calmThreshold);

        Tally all = histogram.Counts.AtMidpoints();
        Tally[] sectors = Array.ConvertAll(table.Weights, WithoutCalms);
        return new Rose(histogram.Origin, histogram.Hours, table.Rule, all, sectors)
        {
            Records = histogram.Records,
            CalmFraction = 1 - (all.Above(calmThreshold).Total / all.Total),
            TimeCaveats = histogram.TimeCaveats,
            CaveatIds = histogram.CaveatIds,
        };
    }

    /// <summary>Null where the sector holds too little, or the fit does not converge.</summary>
    private Distribution? Fit(Tally speeds)
    {
        // A histogram of shares does not say how many records it stands for.
        bool hasEnoughRecords = Records is null || speeds.Total >= FewestRecordsToFit;
        if (speeds.Length < FewestDistinctSpeeds || !hasEnoughRecords)
        {
            return null;
        }

        Distribution fit = LikelihoodEstimators.Solve(speeds);
        return fit.K < Distribution.HighestShape ? fit : null;
    }
}
