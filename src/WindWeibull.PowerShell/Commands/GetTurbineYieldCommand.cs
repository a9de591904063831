using WindWeibull.Energy;
using WindWeibull.Heights;
using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;
using WindWeibull.Series;

namespace WindWeibull.PowerShell.Commands;

/// <summary>Says what turbines would yield, from fits or straight from the records.</summary>
/// <remarks>
/// <para>
/// Brings the input to each turbine's hub height, applies its power curve, and takes off the losses. Each input's
/// turbines come out with the best capacity factor first. Energies are over the input's Hours: a year, or a group's
/// part of one. HubSpeed, K and C are at the hub; Height is the input's. So a yield is refused as input. Keep
/// HubHeight beside K and C in a table that you save, or nothing will show that it is no table of fits.
/// </para>
/// <para>A series gives the yield of its own records, with no error from a fit.</para>
/// </remarks>
/// <inputs>Fits, qualities, series, histograms, a rose's sectors, or rows with K and C.</inputs>
/// <example>
/// The main job
/// <code>Import-WindSeries mast.csv | Get-WeibullFit -Method EEM | Measure-FitQuality |
///     Get-TurbineYield -Turbine 'Enercon E33'</code>
/// </example>
/// <example>
/// A farm's P90
/// <code>Import-WindSeries mast.csv |
///     Get-TurbineYield 'IEA 3.4 MW' -UseMeasuredShear -UseMeasuredDensity -TurbineCount 10 <!--
///     The help shows this on one line. -->-LossPercent 7, 3, 2 -UncertaintyPercent 6, 5, 4</code>
/// </example>
/// <example>
/// From a budget of losses and uncertainties, for any one year
/// <code>Import-WindSeries mast.csv | Get-TurbineYield 'IEA 3.4 MW' -Budget budget.csv -HorizonYears 1</code>
/// </example>
[Cmdlet(VerbsCommon.Get, "TurbineYield")]
[OutputType(typeof(TurbineYield))]
public sealed class GetTurbineYieldCommand : YieldCommand
{
    private WindTurbine[] turbines = [];
    private YieldSettings settings = null!;

    /// <summary>Turbines, or built-in ones' names. The default is all the built-in turbines.</summary>
    [Parameter(Position = 0), SupportsWildcards, ArgumentCompleter(typeof(NameCompleter))]
    public object[]? Turbine { get; set; }

    /// <summary>
    /// How a nameplate turbine's power rises to rated: Linear, Quadratic, Cubic, or Shape (the fit's k, for fits only).
    /// The default is Quadratic.
    /// </summary>
    [Parameter, Choice]
    public PowerRamp Ramp { get; set; } = PowerRamp.Quadratic;

    private protected override void Prepare()
    {
        base.Prepare();
        turbines = GivenTurbines.Read(Turbine);
        settings = SettingsWith(Ramp);
    }

    private protected override void TakeSite(IReadOnlyList<IWindData> inputs) => EachWithLaw(inputs, WriteYields);

    private void WriteYields(IWindData data, HeightLaw law)
    {
        TurbineYield[] Compare() => new YieldCalculator(data, law, settings, Warnings).Compare(turbines);

        WriteEach(Compute(data, Compare).Select(Results.WithView));
    }
}
