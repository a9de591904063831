using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;
using WindWeibull.Series;

namespace WindWeibull.PowerShell.Commands;

/// <summary>Corrects a sensor's speeds, directions or times, over all of its record or a period.</summary>
/// <remarks>
/// <para>
/// The site's other sensors pass through unchanged, and each edit is noted in the series' History. A speed's deviation,
/// maximum and minimum are corrected with it, and no speed goes below 0.
/// </para>
/// </remarks>
/// <inputs>A site's series.</inputs>
/// <example>
/// Apply a calibration from the day on which a cup was changed
/// <code>Import-WindSeries mast.csv |
///     Edit-WindSeries -Sensor Speed_80m -From 2023-06-01 -Slope 1.012 -Offset -0.05</code>
/// </example>
/// <example>
/// Turn magnetic directions to true north, and set the clock back by an hour
/// <code>Import-WindSeries mast.csv | Edit-WindSeries -DirectionOffset 4.5 -TimeOffset '-01:00:00'</code>
/// </example>
[Cmdlet(VerbsData.Edit, "WindSeries")]
[OutputType(typeof(WindSeries))]
public sealed class EditWindSeriesCommand : SiteCommand
{
    private Moment? from;
    private Moment? to;

    /// <summary>
    /// The sensors to correct; the default is all. With -DirectionOffset alone, a vane's name stands for all that use
    /// it.
    /// </summary>
    [Parameter, SupportsWildcards]
    public string[]? Sensor { get; set; }

    /// <summary>
    /// The start of the period, included: a DateTime, or ISO text such as 2016, 2016-03 or 2016-03-01.
    /// </summary>
    [Parameter]
    public object? From { get; set; }

    /// <summary>The end of the period, excluded.</summary>
    [Parameter]
    public object? To { get; set; }

    /// <summary>What the speeds are multiplied by.</summary>
    [Parameter, Number]
    public double? Slope { get; set; }

    /// <summary>What is then added to them, in m/s.</summary>
    [Parameter, Number]
    public double? Offset { get; set; }

    /// <summary>What is added to the directions, in degrees.</summary>
    [Parameter, Number]
    public double? DirectionOffset { get; set; }

    /// <summary>What is added to the times, for a logger's clock that was wrong. It changes no zone.</summary>
    [Parameter, Span]
    public TimeSpan? TimeOffset { get; set; }

    /// <summary>Scales the speeds so that the period has this mean, in m/s.</summary>
    [Parameter, Number]
    public double? ToMeanSpeed { get; set; }

    private protected override bool ComparesInputs => Sensor is not null;

    private bool TurnsOnly => Slope is null && Offset is null && ToMeanSpeed is null && TimeOffset is null;

    private protected override void Prepare()
    {
        AtMostOneOf(nameof(ToMeanSpeed), nameof(Slope));
        AtMostOneOf(nameof(ToMeanSpeed), nameof(Offset));
        if (TurnsOnly && DirectionOffset is null)
        {
            throw ParameterErrors.Missing("-Slope, -Offset, -DirectionOffset, -TimeOffset or -ToMeanSpeed");
        }

        from = Moments.Bound(From, "-From");
        to = Moments.Bound(To, "-To");

        // Making one checks the parameters.
        _ = EditFor(series: null);
    }

    private protected override IWindData Read(object input) => PipedInput.Series(input);

    private protected override void TakeSite(IReadOnlyList<IWindData> inputs)
    {
        WindSeries[] site = [.. inputs.Cast<WindSeries>()];
        HashSet<WindSeries> chosen = Sensor is null ? [.. site] : SensorChoice.Named(site, Sensor, orByVane: TurnsOnly);
        foreach (WindSeries series in site)
        {
            Attempt(series, () =>
                WriteObject(
                    chosen.Contains(series) ? Compute(series, () => EditFor(series).Apply(series, Warnings)) : series
                )
            );
        }
    }

    private SeriesEdit EditFor(WindSeries? series) =>
        new()
        {
            From = from?.On(series),
            To = to?.On(series),
            Slope = Slope,
            Offset = Offset,
            DirectionOffset = DirectionOffset,
            TimeOffset = TimeOffset,
            ToMeanSpeed = ToMeanSpeed,
        };
}
