using WindWeibull.Errors;
using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;
using WindWeibull.Series;
using WindWeibull.Series.TimeCover;

namespace WindWeibull.PowerShell.Commands;

/// <summary>Averages a series over longer intervals, such as hours, days or months.</summary>
/// <remarks>
/// <para>
/// Each record counts for the time that it stands for, so this also mends a record whose interval changes, or that has
/// extra reports in storms. Intervals start at midnight, and are stamped with their start.
/// </para>
/// <para>
/// Directions are vector means, deviations are pooled with the spread between the records, and the maximum and the
/// minimum are the interval's. Means over a day or more hide the wind's spread, and give too low a yield.
/// </para>
/// </remarks>
/// <inputs>Series.</inputs>
/// <example>
/// Means over three hours
/// <code>Import-WindSeries mast.csv | Convert-WindInterval -ToInterval 03:00:00</code>
/// </example>
/// <example>
/// The means of the months that have 95% of their records
/// <code>Import-WindSeries reference.csv | Convert-WindInterval -ToInterval Month -MinimumCoverage 0.95</code>
/// </example>
[Cmdlet(VerbsData.Convert, "WindInterval")]
[OutputType(typeof(WindSeries))]
public sealed class ConvertWindIntervalCommand : PipedCommand
{
    private TimeGrid grid = null!;

    /// <summary>The new interval: a time span such as 01:00:00 or 1.00:00:00, or Month.</summary>
    /// <required/>
    [Parameter]
    public object? ToInterval { get; set; }

    /// <summary>
    /// The fraction of an interval that its records must cover, or else it counts as missing. The default is 0.8.
    /// </summary>
    [Parameter, Number]
    public double? MinimumCoverage { get; set; }

    private protected override void Prepare()
    {
        grid = Moments.Grid(Needed(ToInterval, "-ToInterval, a time span such as 01:00:00, or Month"));
        Require.Fraction(MinimumCoverage, "-MinimumCoverage");
    }

    private protected override void Take(object input)
    {
        WindSeries series = PipedInput.Series(input);
        double coverage = MinimumCoverage ?? Averaging.UsualMinimumCoverage;
        WriteObject(Compute(series, () => Averaging.Convert(series, grid, coverage)));
    }
}
