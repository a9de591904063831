using WindWeibull.Charts;
using WindWeibull.Reports.Sections;
using WindWeibull.Series;
using WindWeibull.Site;

namespace WindWeibull.Reports;

/// <summary>
/// One self-contained page for any number of sites. It keeps each site's HTML, and lets its records go.
/// </summary>
internal sealed class Report(ReportSettings settings)
{
    private const string NothingFromOutside = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private readonly List<ReportedSite> sites = [];

    public int Count => sites.Count;

    private bool HasSeveralSites => Count > 1;

    /// <summary>Takes the series of one site and group.</summary>
    public ReportedSite Add(IReadOnlyList<WindSeries> site)
    {
        var findings = new SiteFindings(site, settings);
        var reported = new ReportedSite(findings, SiteBody(findings, Invariant($"site{Count + 1}")));
        sites.Add(reported);
        return reported;
    }

    public string ToHtml() => Page().ToString();

    private Html SiteBody(SiteFindings site, string id)
    {
        List<(string Title, Func<Html> Write)> sections = [.. SectionsOf(site, new Figures(id))];
        string AnchorOf(int index) => Invariant($"{id}-section{index + 1}");

        IEnumerable<Html> links = sections.Select(
            (section, index) => Html.Of($"""<a href="#{AnchorOf(index)}">{section.Title}</a>""")
        );
        IEnumerable<Html> bodies = sections.Select(
            (section, index) => Section(AnchorOf(index), section.Title, section.Write)
        );
        return Html.Of(
            $"""
            {SummarySection.Of(site)}
            <nav aria-label="Contents"><b>Contents</b>
            {links}
            </nav>
            {bodies}
            """
        );
    }

    /// <summary>Those on budgets, references, twins and cleaning are left out where there are none.</summary>
    private static IEnumerable<(string Title, Func<Html> Write)> SectionsOf(SiteFindings site, Figures figures)
    {
        yield return ("Energy", () => EnergySection.Of(site.Energy, figures));
        if (site.Energy.Settings.Rows.Length > 0)
        {
            yield return ("Losses and uncertainty", () => BudgetSection.Of(site.Energy));
        }

        if (site.Energy.Wind is LongTermWindSeries longTerm)
        {
            yield return ("Long term", () => LongTermSection.Of(longTerm, figures));
        }

        yield return ("Data ledger", () => LedgerSection.Of(site));
        if (EarlierCleaning.Find(site.Site) is { Count: > 0 } removed)
        {
            yield return ("Removed records", () => RemovedSection.Of(removed));
        }

        yield return ("Coverage and anomalies", () => AnomalySection.Of(site, figures));
        if (site.Twins.Value is { } twins)
        {
            object[] ratios = [.. twins.SelectMany(SensorRatio.AllOf)];
            yield return ("Sensor ratios", () => Figures.Grid(figures.DrawEach(WindChartKind.SensorRatio, ratios)));
        }

        yield return ("Methods, ranked", () => MethodSection.Of(site, figures));
        yield return ("Seasons and hours", () => SeasonSection.Of(site, figures));
        yield return ("Wind rose", () => RoseSection.Of(site, figures));
        yield return ("Shear", () => ShearSection.Of(site, figures));
        yield return ("Turbulence", () => TurbulenceSection.Of(site, figures));
        if (site.Main.Series.Start is not null)
        {
            yield return ("Extremes", () => ExtremeSection.Of(site));
        }

        yield return ("Yields", () => YieldSection.Of(site, figures));
        yield return ("History", () => HistorySection.Of(site));
    }

    /// <summary>Where the data cannot support a section, a line says why.</summary>
    private Html Section(string anchor, string title, Func<Html> write)
    {
        settings.Cancellation.ThrowIfCancellationRequested();
        var content = new Outcome<Html>(write);
        Html body = content.Value ?? Html.Of($"""<p class="absent">Not shown: {content.Reason}</p>""");
        return Html.Of(
            $"""
            <section id="{anchor}">
            <h3>{title}</h3>
            {body}
            </section>
            """
        );
    }

    private static Html StyleSheet()
    {
        using var reader = new StreamReader(typeof(Report).Assembly.GetManifestResourceStream("Report.css")!);
        return Html.Trusted(reader.ReadToEnd());
    }

    private Html Page()
    {
        string title = HasSeveralSites ? Invariant($"Wind report: {Count} sites") : $"Wind report: {sites[0].Name}";
        Html comparison = HasSeveralSites ? ComparisonSection.Of(sites) : Html.Empty;
        return Html.Of(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Html.Trusted(NothingFromOutside)}">
            <link rel="icon" href="data:,">
            <title>{title}</title>
            <style>{StyleSheet()}</style>
            </head>
            <body><main>
            <h1>{title}</h1>
            {comparison}
            {sites.Select(Article)}
            {SettingsSection.Of(settings)}
            </main></body>
            </html>

            """
        );
    }

    private Html Article(ReportedSite site) =>
        Html.Of(
            $"""
            <article>
            <h2>{(HasSeveralSites ? site.Name : "Summary")}</h2>
            {site.Body}
            </article>
            """
        );
}
