using WindWeibull.Errors;
using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;
using WindWeibull.Series;
using WindWeibull.Weibull;

namespace WindWeibull.PowerShell.Commands;

/// <summary>Extrapolates series, histograms or fits to another height.</summary>
/// <remarks>
/// <para>
/// Speeds and a fit's c are multiplied by one factor, and k stays, so a series and its fit agree at the new height.
/// Only -JustusMikhail changes k. A series' deviations, maxima and minima scale with its speeds.
/// </para>
/// </remarks>
/// <inputs>Series, histograms, fits or qualities.</inputs>
/// <example>
/// Each height's fit at 120 m, by the mast's own shear
/// <code>Import-WindSeries mast.csv | Get-WeibullFit | Convert-WindHeight 120 -UseMeasuredShear</code>
/// </example>
[Cmdlet(VerbsData.Convert, "WindHeight")]
[OutputType(typeof(WindSeries), typeof(WindHistogram), typeof(WeibullFit))]
public sealed class ConvertWindHeightCommand : HeightCommand
{
    /// <summary>The new height in metres.</summary>
    /// <required/>
    [Parameter(Position = 0), Number]
    public double? ToHeight { get; set; }

    private protected override void Prepare()
    {
        base.Prepare();
        double metres = Needed(ToHeight, "-ToHeight, the new height in metres");
        Require.Height(metres, "-ToHeight");
    }

    private protected override void TakeSite(IReadOnlyList<IWindData> inputs) =>
        EachWithLaw(inputs, (data, law) => WriteObject(Compute(data, () => law.Convert(data, ToHeight!.Value))));
}
