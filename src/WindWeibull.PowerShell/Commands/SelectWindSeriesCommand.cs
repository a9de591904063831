using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;
using WindWeibull.Series;

namespace WindWeibull.PowerShell.Commands;

/// <summary>Chooses sites and sensors, and the dates, years, months or hours of their records.</summary>
/// <remarks>
/// <para>
/// -Month and -Hour also set Hours, so that energies are those of that part of a year. -From, -To and -Year leave Hours
/// as it is: energies stay annual rates. Years that are left out between those of -Year count as a gap in Coverage.
/// </para>
/// </remarks>
/// <inputs>Series.</inputs>
/// <example>
/// The top sensor's summer afternoons
/// <code>Import-WindSeries mast.csv | Select-WindSeries -Highest -Month 6, 7, 8 -Hour (12..17)</code>
/// </example>
/// <example>
/// The first quarter at 60 m
/// <code>Import-WindSeries mast.csv | Select-WindSeries -AtHeight 60 -From 2023 -To 2023-04</code>
/// </example>
/// <example>
/// One site's winter months of one year
/// <code>Import-WindSeries mast.csv, reference.csv | Select-WindSeries -Site mast -Year 2023 -Month Jan, Feb</code>
/// </example>
[Cmdlet(VerbsCommon.Select, "WindSeries")]
[OutputType(typeof(WindSeries))]
public sealed class SelectWindSeriesCommand : SiteCommand
{
    private readonly SortedSet<string> otherSites = [];
    private bool hasFoundSite;
    private Moment? from;
    private Moment? to;

    /// <summary>Keeps the sensors at these heights, in metres.</summary>
    [Parameter, Number, Alias("Height")]
    public double[]? AtHeight { get; set; }

    /// <summary>Keeps each site's sensors at its greatest height.</summary>
    [Parameter]
    public SwitchParameter Highest { get; set; }

    /// <summary>Keeps the sensors with these names.</summary>
    [Parameter, SupportsWildcards]
    public string[]? Sensor { get; set; }

    /// <summary>
    /// The first time to keep: a DateTime, or text such as 2016, 2016-03 or 2016-03-01. It is on the series' clock,
    /// unless it has an offset such as +01:00 and the series' own is known.
    /// </summary>
    [Parameter]
    public object? From { get; set; }

    /// <summary>The first time not to keep, written like -From.</summary>
    [Parameter]
    public object? To { get; set; }

    /// <summary>The months to keep, from 1 to 12 or by name, such as Jan or January.</summary>
    [Parameter, Month, ArgumentCompleter(typeof(NameCompleter))]
    public int[]? Month { get; set; }

    /// <summary>The hours of the day to keep, from 0 to 23.</summary>
    [Parameter, Choice(TakesSeveral = true)]
    public int[]? Hour { get; set; }

    /// <summary>Keeps the sites with these names.</summary>
    [Parameter, SupportsWildcards]
    public string[]? Site { get; set; }

    /// <summary>The calendar years to keep.</summary>
    [Parameter, Choice(TakesSeveral = true)]
    public int[]? Year { get; set; }

    private protected override bool ComparesInputs => Highest || AtHeight is not null || Sensor is not null;

    private protected override void Prepare()
    {
        from = Moments.Bound(From, "-From");
        to = Moments.Bound(To, "-To");

        // Making one checks the parameters.
        _ = SelectionFor(series: null);
    }

    private protected override IWindData Read(object input) => PipedInput.Series(input);

    private protected override void TakeSite(IReadOnlyList<IWindData> inputs)
    {
        WindSeries[] site = [.. inputs.Cast<WindSeries>().Where(series => SensorChoice.IsAtSite(series, Site))];
        if (site.Length == 0)
        {
            otherSites.Add(inputs[0].Origin.SiteLabel);
            return;
        }

        hasFoundSite = true;
        foreach (WindSeries series in SensorChoice.Choose(site, AtHeight, Sensor, Highest))
        {
            Attempt(series, () => WriteObject(Compute(series, () => SelectionFor(series).Apply(series, Warnings))));
        }
    }

    private protected override void Finish()
    {
        base.Finish();
        if (!hasFoundSite && otherSites.Count > 0)
        {
            throw SeriesErrors.NoSuchSite(otherSites);
        }
    }

    private Selection SelectionFor(WindSeries? series) => new(from?.On(series), to?.On(series), Month, Hour, Year);
}
