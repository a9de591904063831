using WindWeibull.Caveats;
using WindWeibull.Energy;
using WindWeibull.Heights;
using WindWeibull.Series;
using WindWeibull.Site.Twins;

namespace WindWeibull.Reports;

/// <summary>What a reviewer would ask about a site's figures, beyond what the cmdlets warn of.</summary>
internal static class SiteReview
{
    // Five years, less a little for a record that starts or ends in mid-month.
    private const double LongEnoughYears = 4.9;
    private const double DaysPerYear = 365.25;
    private const double GoodCoverage = 0.9;
    private const double NotableSuspectShare = 0.005;
    private const double NotableCalmFraction = 0.02;

    private const double FarHeightRatio = 1.5;
    private const double NotableShearDifference = 0.03;

    public static IEnumerable<Caveat> CaveatsOf(SiteFindings site, ReportSettings settings) =>
        [.. OfRecords(site.Main, site.Energy.Wind), .. OfSources(site), .. OfEnergy(site, settings)];

    private static IEnumerable<Caveat> OfRecords(SensorFindings main, WindSeries behindEnergy)
    {
        WindSeries series = main.Series;
        double? years = (series.End - series.Start)?.TotalDays / DaysPerYear;
        if (years is null)
        {
            yield return ReportCaveats.SeasonsUnknown();
        }
        else if (years < LongEnoughYears && !behindEnergy.HasLongTermMean)
        {
            yield return ReportCaveats.ShortRecord(years.Value);
        }

        if (series.Coverage < GoodCoverage)
        {
            yield return ReportCaveats.LowCoverage(series.Coverage.Value);
        }

        if (main.SuspectShare >= NotableSuspectShare)
        {
            yield return ReportCaveats.SuspectRecords(main.SuspectShare);
        }

        foreach ((string? sensor, Removals removed) in EarlierCleaning.Find([series]))
        {
            yield return ReportCaveats.RecordsRemoved(removed.Total, sensor == series.Sensor ? null : sensor);
        }

        if (main.Statistics.CalmFraction >= NotableCalmFraction)
        {
            yield return ReportCaveats.ManyCalms(main.Statistics.CalmFraction);
        }
    }

    private static IEnumerable<Caveat> OfSources(SiteFindings site)
    {
        foreach (SensorFindings faulty in site.Sensors.Where(sensor => sensor != site.Main && sensor.LooksFaulty))
        {
            yield return ReportCaveats.FaultySensor(faulty.Series.Sensor, faulty.SuspectShare);
        }

        // Each pair is listed both ways round.
        foreach (TwinRatios twins in (site.Twins.Value ?? []).Where(ratios => ratios.Disagree && ratios.UsualRatio > 1))
        {
            yield return TwinCaveats.TwinsDiffer(twins);
        }

        if (site.Main.Series.IsPredicted)
        {
            yield return ReportCaveats.PredictedSpeeds(site.Main.Series as LongTermWindSeries);
        }

        if (site.Main.WithFilled.Ledger.Filled > 0)
        {
            yield return ReportCaveats.FilledRecords(site.Main.WithFilled);
        }
    }

    private static List<Caveat> OfEnergy(SiteFindings site, ReportSettings settings)
    {
        List<Caveat> caveats = site.Fit.Reason is { } noFit ? [ReportCaveats.NoFit(noFit)] : [];
        if (site.BestYield is { } best)
        {
            caveats.AddRange(OfYield(best, site, settings));
        }
        else if (site.Yields.Reason != site.Fit.Reason)
        {
            caveats.Add(ReportCaveats.NoYield(site.Yields.Reason!));
        }

        return caveats;
    }

    private static IEnumerable<Caveat> OfYield(TurbineYield best, SiteFindings site, ReportSettings settings)
    {
        if (best.HubHeight > FarHeightRatio * best.Height)
        {
            yield return ReportCaveats.FarExtrapolation(best);
        }

        bool movedByAnotherLaw = settings.Law is not null && best.HubHeight != best.Height;
        if (movedByAnotherLaw && site.Shear.Value is { } shear && IsUnusual(shear))
        {
            yield return ReportCaveats.MeasuredShearUnused(shear.Alpha, best.Extrapolation);
        }

        if (best.CurveModel != WindTurbine.TableModel)
        {
            yield return ReportCaveats.ModelledCurve(best.CurveModel);
        }

        if (best.LossPercent == 0)
        {
            yield return ReportCaveats.GrossEnergy();
        }
    }

    private static bool IsUnusual(WindShear shear) =>
        Math.Abs(shear.Alpha - HeightLaw.DefaultExponent) > NotableShearDifference;
}
