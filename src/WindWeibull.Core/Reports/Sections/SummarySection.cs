using WindWeibull.Caveats;
using WindWeibull.Charts;
using WindWeibull.Energy;
using WindWeibull.Series;
using WindWeibull.Weibull;

namespace WindWeibull.Reports.Sections;

/// <summary>The answer in a row of tiles, and its caveats.</summary>
internal static class SummarySection
{
    public static Html Of(SiteFindings site)
    {
        WindSeries main = site.Main.Series;
        string period = main.Start is null ? "" : Invariant($", {main.Start:d MMM yyyy} to {main.End:d MMM yyyy}");
        return Html.Of(
            $"""
            <p>{main.Sensor ?? "Wind speed"} {AtHeight(main)}: {main.Records:N0} records{period}.</p>
            <dl class="answer">
            {YieldTiles(site.BestYield, site.Energy)}
            {MeanSpeedTile(site.Main, site.Energy.LongTerm)}
            {FitTile(site.Fit.Value)}
            {PowerDensityTile(site.Main.Statistics)}
            </dl>
            {CaveatList(site)}
            """
        );
    }

    private static Html MeanSpeedTile(SensorFindings main, WindSeries? longTerm)
    {
        string value = Invariant($"{main.Statistics.MeanSpeed:0.00} m/s");
        string corrected = longTerm is null ? "" : Invariant($"; {longTerm.MeanSpeed:0.00} in the long term");
        return Tile("MeanSpeed", "Mean speed", value, $"{main.Source} {AtHeight(main.Series)}{corrected}");
    }

    private static Html FitTile(WeibullFit? fit) =>
        fit is null
            ? Html.Empty
            : Tile("Weibull", "Weibull fit", Invariant($"k {fit.K:0.00}\nc {fit.C:0.00} m/s"), $"by {fit.Method}");

    private static Html PowerDensityTile(WindStatistics measured)
    {
        string note = measured.PowerClass is null
            ? "no class without a height"
            : Invariant($"wind power class {measured.PowerClass} of 7");
        return Tile("PowerDensity", "Power density", Invariant($"{measured.PowerDensity:0} W/m\u00B2"), note);
    }

    private static Html[] YieldTiles(TurbineYield? best, EnergyFindings findings)
    {
        if (best is null)
        {
            return [];
        }

        string label = best.Hours == Period.HoursPerYear ? "Annual energy" : Invariant($"Energy in {best.Hours:0} h");
        string losses = best.LossPercent == 0 ? "gross" : "net of losses";
        string horizon = findings.Settings.HasVariability ? Invariant($"{findings.Settings.HorizonYears}-year ") : "";
        string p90 = best.P90 is { } energy ? $"; {horizon}P90 {Labels.Energy(energy)}" : "";
        string source = best.Figures.IsFromRecords ? "the records" : $"the {best.Method} fit";

        return
        [
            Tile("AnnualEnergy", label, Labels.Energy(best.AnnualEnergy), $"{losses}, from {source}{p90}"),
            Tile("Turbine", "Best turbine", best.Turbine, Invariant($"capacity factor {best.CapacityFactor:0.0%}")),
        ];
    }

    private static Html Tile(string name, string label, string value, string note) =>
        Html.Of(
            $"""
            <div>
            <dt>{label}</dt>
            <dd data-figure="{name}">{value}</dd>
            <dd class="note">{note}</dd>
            </div>
            """
        );

    private static Html CaveatList(SiteFindings site)
    {
        if (site.Caveats.Count == 0)
        {
            return Html.Empty;
        }

        string siteLabel = site.Site[0].Origin.SiteLabel;
        return Html.Of(
            $"""
            <aside>
            <h3>Caveats</h3>
            {Html.List(site.Caveats.Select(caveat => ForReader(caveat, siteLabel)))}
            </aside>
            """
        );
    }

    /// <summary>The reader knows which site this is, and has no commands with which to follow advice.</summary>
    public static string ForReader(Caveat caveat, string siteLabel) =>
        caveat.Subject == siteLabel ? char.ToUpperInvariant(caveat.Fact[0]) + caveat.Fact[1..] : caveat.Statement;

    private static string AtHeight(WindSeries series) =>
        series.Height is null ? "at an unknown height" : Invariant($"at {series.Height:0.##} m");
}
