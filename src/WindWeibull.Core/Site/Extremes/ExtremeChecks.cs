using WindWeibull.Caveats;
using WindWeibull.Series;
using WindWeibull.Series.TimeCover;
using WindWeibull.Site.Cleaning;

namespace WindWeibull.Site.Extremes;

/// <summary>Says where a series' records are a poor ground for an extreme wind.</summary>
internal static class ExtremeChecks
{
    public static void Check(WindSeries series, Origin origin, CaveatLog caveats)
    {
        TimeBias.Check(series, caveats);
        if (series.Interval is { TotalMinutes: not ExtremeWind.IecMeanMinutes } interval)
        {
            caveats.Add(ExtremeCaveats.NotTenMinuteMeans(origin, interval));
        }

        if (SuspectPeak(series) is { } peak)
        {
            caveats.Add(
                ExtremeCaveats.SuspectMaximum(
                    origin,
                    series.Columns.Speeds[peak],
                    new DateTime(series.Columns.Times![peak])
                )
            );
        }

        if (series.IsPredicted)
        {
            caveats.Add(ExtremeCaveats.PredictedSpeeds(origin));
        }

        if (IsHighestFilled(series))
        {
            caveats.Add(ExtremeCaveats.FilledMaximum(origin));
        }
    }

    /// <summary>
    /// The row of the highest annual maximum that cleaning would remove; null where it would remove none.
    /// </summary>
    private static int? SuspectPeak(WindSeries series)
    {
        if (series.Columns.Times is not { } times || series.Sector is not null || series.IsPredicted)
        {
            return null;
        }

        var settings = new AnomalySettings { Rules = [AnomalyRule.Range, AnomalyRule.Spike] };
        List<WindAnomaly> found = Anomalies.Find(series, new SiteWatch([series], settings));
        if (found.Count == 0)
        {
            return null;
        }

        WindSeries cleaned = Cleaner.Remove(series, Exclusion.Of(found));
        ValueColumn speeds = series.Columns.Speeds;
        IEnumerable<int> records = Enumerable.Range(0, times.Length).Where(row => !double.IsNaN(speeds[row]));
        IEnumerable<int> peaks = records
            .GroupBy(row => new DateTime(times[row]).Year)
            .Select(year => year.MaxBy(row => speeds[row]));
        return peaks
            .Where(row => double.IsNaN(cleaned.Columns.Speeds[row]))
            .Cast<int?>()
            .MaxBy(row => speeds[row!.Value]);
    }

    private static bool IsHighestFilled(WindSeries series)
    {
        if (series.Ledger.Filled == 0)
        {
            return false;
        }

        double highest = series.Tally.Speeds[^1];
        int row = series.Columns.Speeds.FirstRowWith(speed => speed == highest);
        return series.Columns.Filled![row];
    }
}
