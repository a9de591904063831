using WindWeibull.Errors;
using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;
using WindWeibull.Series;
using WindWeibull.Site;
using WindWeibull.Site.LongTerm;

namespace WindWeibull.PowerShell.Commands;

/// <summary>Predicts a short record over the span of a long reference.</summary>
/// <remarks>
/// <para>
/// Relates the two where they overlap, at the coarser of their intervals, and applies that line to the whole reference.
/// The result is a series with the reference's times and directions, and the correlation's figures. Both must be on one
/// clock: see Import-WindSeries -TimeZone.
/// </para>
/// <para>It refuses under 30 days of overlap or a correlation under 0.5, and warns under 270 days or 0.8.</para>
/// </remarks>
/// <inputs>Series with times.</inputs>
/// <example>
/// The long-term yield
/// <code>$longTerm = Import-WindSeries mast.csv | Select-WindSeries -Highest |
///     ConvertTo-LongTermWind -Reference (Import-WindSeries reference.csv)
/// $longTerm
/// $longTerm | Get-TurbineYield 'IEA 3.4 MW'</code>
/// </example>
[Cmdlet(VerbsData.ConvertTo, "LongTermWind")]
[OutputType(typeof(LongTermWindSeries))]
public sealed class ConvertToLongTermWindCommand : PipedCommand
{
    private WindSeries[] references = [];
    private LongTermCorrector corrector = null!;

    /// <summary>
    /// The long series, from Import-WindSeries. Of several, the one that correlates best is used.
    /// </summary>
    /// <required/>
    [Parameter]
    public object[]? Reference { get; set; }

    /// <summary>
    /// VarianceRatio, which keeps the spread of the speeds and is the default; or LeastSquares, which narrows it.
    /// </summary>
    [Parameter, Choice]
    public LongTermRegression Regression { get; set; }

    /// <summary>
    /// The number of sectors of the reference's direction, each with a line of its own.
    /// The default is one line for all.
    /// </summary>
    [Parameter]
    public int? SectorCount { get; set; }

    /// <summary>
    /// The fraction of the coarser interval that records must cover for it to count. The default is 0.8, or that share
    /// of the site's usual coverage where most intervals have less.
    /// </summary>
    [Parameter, Number]
    public double? MinimumCoverage { get; set; }

    /// <summary>
    /// Gives the site's own records and channels, with their speeds scaled to the long-term mean, in place of the
    /// reference's coarser times. That keeps the measured distribution, directions, turbulence and air.
    /// </summary>
    [Parameter]
    public SwitchParameter ScaleMeasured { get; set; }

    private protected override void Prepare()
    {
        references = References(Reference);
        corrector = new LongTermCorrector(Regression, new SectorRule(SectorCount ?? 1), Warnings)
        {
            ScalesMeasured = ScaleMeasured,
            MinimumCoverage = Require.Fraction(MinimumCoverage, "-MinimumCoverage"),
        };
    }

    private protected override void Take(object input)
    {
        WindSeries site = PipedInput.Series(input);
        WriteObject(Compute(site.ToString(), () => corrector.Correct(site, references)));
    }
}
