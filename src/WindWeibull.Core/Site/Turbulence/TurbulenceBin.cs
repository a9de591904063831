using WindWeibull.Caveats;
using WindWeibull.Series;
using WindWeibull.Site.Turbulence;

namespace WindWeibull.Site;

/// <summary>The turbulence intensity (deviation / speed) of the records in one speed bin, 1 m/s wide.</summary>
public sealed class TurbulenceBin
{
    /// <summary>The turbulence categories of IEC 61400-1 with their reference intensities, mildest first.</summary>
    internal static readonly (string Name, double Reference)[] Categories =
    [
        ("C", 0.12),
        ("B", 0.14),
        ("A", 0.16),
        ("A+", 0.18),
    ];

    // The normal distribution's 90% quantile, as the standard rounds it.
    private const double RepresentativeDeviations = 1.28;

    private TurbulenceBin(Origin origin, int speed, List<(double Value, double Weight)> intensities)
    {
        Origin = origin;
        Speed = speed;
        Records = intensities.Count;
        double weight = intensities.Sum(each => each.Weight);
        double mean = intensities.Sum(each => each.Weight * each.Value) / weight;
        double meanSquare = intensities.Sum(each => each.Weight * Math.Pow(each.Value - mean, 2)) / weight;
        MeanTI = mean;
        DeviationTI = Records > 1 ? Math.Sqrt(meanSquare * Records / (Records - 1)) : null;
    }

    /// <inheritdoc cref="WindSeries.Site"/>
    public string? Site => Origin.Site;

    /// <inheritdoc cref="WindSeries.Sensor"/>
    public string? Sensor => Origin.Sensor;

    /// <inheritdoc cref="WindSeries.Height"/>
    public double? Height => Origin.Height;

    /// <inheritdoc cref="WindSeries.Group"/>
    public string? Group => Origin.Group;

    /// <summary>The bin's centre, m/s.</summary>
    public double Speed { get; }

    /// <summary>The records in the bin that have a deviation.</summary>
    public int Records { get; }

    /// <summary>The mean intensity, a fraction.</summary>
    public double MeanTI { get; }

    /// <summary>The intensities' standard deviation; null for one record.</summary>
    public double? DeviationTI { get; }

    /// <summary>MeanTI + 1.28 DeviationTI.</summary>
    public double? RepresentativeTI => MeanTI + (RepresentativeDeviations * DeviationTI);

    /// <summary>
    /// The mildest IEC 61400-1 category (C, B, A, A+) whose limit covers RepresentativeTI at this speed; S above them
    /// all.
    /// </summary>
    public string? IecCategory
    {
        get
        {
            if (RepresentativeTI is null || Speed == 0)
            {
                return null;
            }

            foreach ((string name, double reference) in Categories)
            {
                if (RepresentativeTI <= Limit(reference, Speed))
                {
                    return name;
                }
            }

            return "S";
        }
    }

    internal Origin Origin { get; }

    /// <summary>The normal turbulence model of IEC 61400-1.</summary>
    internal static double Limit(double reference, double speed) => reference * ((0.75 * speed) + 5.6) / speed;

    internal static TurbulenceBin[] Of(WindSeries series, ICaveatSink caveats)
    {
        ValueColumn speeds = series.RequireRecords().Columns.Speeds;
        ValueColumn deviations = series.Columns[Channel.Deviation] ?? ValueColumn.Of([]);
        SortedDictionary<int, List<(double Value, double Weight)>> bins = IntensitiesByBin(series.Columns, deviations);
        if (bins.Count == 0)
        {
            throw TurbulenceErrors.NoDeviation(series.Origin);
        }

        int lacking = CountWithoutDeviation(speeds, deviations);
        if (lacking > 0)
        {
            caveats.Add(TurbulenceCaveats.MissingDeviations(series.Origin, lacking));
        }

        if (series.Interval is { } interval && interval != TimeSpan.FromMinutes(ExtremeWind.IecMeanMinutes))
        {
            caveats.Add(TurbulenceCaveats.NotTenMinuteMeans(series.Origin, interval));
        }

        return [.. bins.Select(bin => new TurbulenceBin(series.Origin, bin.Key, bin.Value))];
    }

    private static SortedDictionary<int, List<(double Value, double Weight)>> IntensitiesByBin(
        Columns columns,
        ValueColumn deviations
    )
    {
        ValueColumn speeds = columns.Speeds;
        var rule = new BinRule(centred: true);
        SortedDictionary<int, List<(double Value, double Weight)>> bins = [];
        for (int row = 0; row < deviations.Length; row++)
        {
            bool hasIntensity = speeds[row] > 0 && deviations[row] >= 0;
            if (hasIntensity)
            {
                int bin = rule.IndexOf(speeds[row]);
                bins.TryAdd(bin, []);
                bins[bin].Add((deviations[row] / speeds[row], columns.WeightAt(row)));
            }
        }

        return bins;
    }

    private static int CountWithoutDeviation(ValueColumn speeds, ValueColumn deviations)
    {
        int count = 0;
        for (int row = 0; row < deviations.Length; row++)
        {
            if (speeds[row] > 0 && double.IsNaN(deviations[row]))
            {
                count++;
            }
        }

        return count;
    }
}
