using MathNet.Numerics.Statistics;
using WindWeibull.Caveats;
using WindWeibull.Errors;
using WindWeibull.Series;
using WindWeibull.Weibull;

namespace WindWeibull.Site.Extremes;

/// <summary>Estimates extreme winds from annual maxima, from storms, or from a fit's tail.</summary>
internal static class ExtremeEstimator
{
    private const int FewestYears = 5;
    private const int AmpleYears = 10;

    /// <summary>The share of its records that a year needs to give a maximum.</summary>
    private const double WellCovered = 0.9;

    /// <summary>A year, less the gaps that a sound campaign has.</summary>
    private const double YearsForStorms = 0.8;

    private const int FewestDistinctPeaks = 3;

    private const double EulerConstant = 0.5772;

    /// <summary>The 10-minute means in a year that count as independent.</summary>
    private const double IndependentMeansPerYear = 23_037;

    public static ExtremeWind Estimate(
        IWindData data,
        double returnPeriod,
        ICaveatSink sink,
        ExtremeMethod method = ExtremeMethod.Gumbel
    )
    {
        var caveats = new CaveatLog(sink);
        if (data is WeibullFit fit)
        {
            if (fit.Basis?.Data is WindSeries fitted)
            {
                ExtremeChecks.Check(fitted, fit.Origin, caveats);
            }

            return FromFit(fit, returnPeriod, caveats);
        }

        var series = (WindSeries)data;
        ExtremeChecks.Check(series, series.Origin, caveats);
        return method == ExtremeMethod.Storms
            ? FromStorms(series, returnPeriod, caveats)
            : FromMaxima(series, returnPeriod, caveats);
    }

    public static ExtremeMethod FindMethod(string name) =>
        Enum.GetValues<ExtremeMethod>()
            .Cast<ExtremeMethod?>()
            .FirstOrDefault(method => PlainText.Key($"{method}") == PlainText.Key(name))
        ?? throw ExtremeErrors.UnknownMethod(name);

    private static void CheckAgainstMeasured(
        Origin origin,
        Func<double, double> speedOnceIn,
        SiteWinds winds,
        CaveatLog caveats
    )
    {
        double estimate = speedOnceIn(ExtremeWind.IecReturnPeriod);
        if (winds.HighestMeasured is { } measured && measured > estimate)
        {
            caveats.Add(ExtremeCaveats.BelowMeasured(origin, estimate, measured));
        }
    }

    private static ExtremeWind FromFit(WeibullFit fit, double returnPeriod, CaveatLog caveats)
    {
        caveats.Add(ExtremeCaveats.WeibullTail());

        // A month or a sector has its part of the year's chances.
        double chances = Math.Max(1, IndependentMeansPerYear * fit.Hours / Period.HoursPerYear);

        double SpeedOnceIn(double years)
        {
            double notExceededInAYear = 1 - (1 / years);
            double notExceededByOneMean = Math.Pow(notExceededInAYear, 1 / chances);
            return fit.Distribution.SpeedExceeded(1 - notExceededByOneMean);
        }

        var winds = SiteWinds.Of(fit);
        CheckAgainstMeasured(fit.Origin, SpeedOnceIn, winds, caveats);
        return new ExtremeWind(fit.Origin, "Weibull", years: null, returnPeriod, SpeedOnceIn, winds)
        {
            CaveatIds = fit.CaveatIds.Without(CaveatId.DensityDiffers).With(caveats.Ids),
        };
    }

    /// <summary>A Gumbel distribution with the mean and the deviation of the annual maxima.</summary>
    private static ExtremeWind FromMaxima(WindSeries series, double returnPeriod, CaveatLog caveats)
    {
        List<WindSeries> covered = WellCoveredYears(series, caveats);
        if (covered.Count < AmpleYears)
        {
            caveats.Add(ExtremeCaveats.FewYears(series.Origin, covered.Count, returnPeriod));
        }

        IEnumerable<double> maxima = covered.Select(year => year.Tally.Speeds[^1]);
        (double mean, double deviation) = maxima.MeanStandardDeviation();
        double scale = deviation * Math.Sqrt(6) / Math.PI;
        double mode = mean - (EulerConstant * scale);

        double SpeedOnceIn(double years)
        {
            double notExceededInAYear = 1 - (1 / years);
            return mode - (scale * Math.Log(-Math.Log(notExceededInAYear)));
        }

        var winds = SiteWinds.Of(series);
        CheckAgainstMeasured(series.Origin, SpeedOnceIn, winds, caveats);
        return new ExtremeWind(series.Origin, "Gumbel", covered.Count, returnPeriod, SpeedOnceIn, winds)
        {
            CaveatIds = series.CaveatIds.With(caveats.Ids),
        };
    }

    private static ExtremeWind FromStorms(WindSeries series, double returnPeriod, CaveatLog caveats)
    {
        series.RequireRecords().RequireTimes("finding storms");
        double years = series.YearsOfRecords();
        int[] peaks = Storms.Peaks(series.Columns);
        int fitted = (int)Math.Round(Storms.FittedPerYear * years);
        double[] strongest = [.. peaks.Take(fitted).Select(row => series.Columns.Speeds[row])];
        if (series.Interval?.TotalHours >= Storms.HoursApart)
        {
            throw ExtremeErrors.TooCoarseForStorms(series.Origin);
        }

        if (years < YearsForStorms || strongest.Distinct().Count() < FewestDistinctPeaks)
        {
            throw ExtremeErrors.TooFewStorms(series.Origin, years, peaks.Length, YearsForStorms);
        }

        if (years < AmpleYears)
        {
            caveats.Add(ExtremeCaveats.FewYearsOfStorms(series.Origin, years, returnPeriod));
        }

        var storms = Storms.Fit(strongest, peaks.Length, years);
        var winds = SiteWinds.Of(series);
        CheckAgainstMeasured(series.Origin, storms.SpeedOnceIn, winds, caveats);
        return new ExtremeWind(series.Origin, "Storms", (int)Math.Round(years), returnPeriod, storms.SpeedOnceIn, winds)
        {
            CaveatIds = series.CaveatIds.With(caveats.Ids),
        };
    }

    private static List<WindSeries> WellCoveredYears(WindSeries series, CaveatLog caveats)
    {
        series.RequireRecords().RequireTimes("finding annual maxima");
        List<WindSeries> years = Grouping.Filled(series, WindGrouping.Year);
        List<WindSeries> covered = years.FindAll(year => ShareOfYear(year) >= WellCovered);
        if (covered.Count < FewestYears)
        {
            throw ExtremeErrors.TooFewYears(series.Origin, covered.Count, WellCovered, FewestYears);
        }

        List<string> partial = [.. years.Except(covered).Select(year => Invariant($"{year.Period.Year}"))];
        if (partial.Count > 0)
        {
            caveats.Add(ExtremeCaveats.PartialYears(series.Origin, partial, WellCovered));
        }

        return covered;
    }

    /// <summary>Coverage counts from the first row to the last; a maximum needs the whole calendar year.</summary>
    private static double ShareOfYear(WindSeries year)
    {
        var start = new DateTime(year.Period.Year!.Value, month: 1, day: 1);
        Period wholeYear = year.Period with { From = start.Ticks, To = start.AddYears(1).Ticks };
        long due = wholeYear.DueRecords();
        if (due == 0)
        {
            return 0;
        }

        double present = (year.Coverage ?? 0) * year.Period.DueRecords();
        return present / due;
    }
}
