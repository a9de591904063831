using WindWeibull.Errors;

namespace WindWeibull.Series;

/// <summary>Chooses among one site's sensors.</summary>
internal static class SensorChoice
{
    // Heights are shown to two decimals, and what is shown must be found.
    private const double SameHeight = 0.0051;

    public static WindSeries[] Choose(WindSeries[] site, double[]? heights, string[]? names, bool highest)
    {
        WindSeries[] chosen = Array.FindAll(site, series => HasHeight(series, heights) && HasName(series, names));
        if (chosen.Length == 0)
        {
            throw SeriesErrors.NoSuchSensor(site);
        }

        if (!highest)
        {
            return chosen;
        }

        double? top = chosen.Max(series => series.Height);
        if (top is null && HasSeveralSensors(chosen))
        {
            throw SeriesErrors.NoHighestSensor(site[0].Origin);
        }

        return Array.FindAll(chosen, series => series.Height == top);
    }

    public static bool IsAtSite(WindSeries series, string[]? names) =>
        names is null || names.Any(name => PlainText.Matches(series.Site ?? "", name));

    private static bool HasHeight(WindSeries series, double[]? heights)
    {
        if (heights is null)
        {
            return true;
        }

        return series.Height is { } own && heights.Any(height => Math.Abs(height - own) < SameHeight);
    }

    private static bool HasName(WindSeries series, string[]? names) =>
        names is null || names.Any(name => PlainText.Matches(series.Sensor ?? "", name));

    private static bool HasSeveralSensors(WindSeries[] chosen) =>
        chosen.DistinctBy(series => series.Sensor).Count() > 1;

    /// <summary>Every name must be found, since an edit that misses its sensor leaves it wrong.</summary>
    public static HashSet<WindSeries> Named(WindSeries[] site, string[] patterns, bool orByVane)
    {
        bool Matches(WindSeries series, string pattern) =>
            PlainText.Matches(series.Sensor ?? "", pattern)
            || (orByVane && series.Columns.NameOf(Channel.Direction) is { } vane && PlainText.Matches(vane, pattern));

        if (Array.Exists(patterns, pattern => !Array.Exists(site, series => Matches(series, pattern))))
        {
            throw SeriesErrors.NoSuchSensor(site);
        }

        return [.. site.Where(series => Array.Exists(patterns, pattern => Matches(series, pattern)))];
    }
}
