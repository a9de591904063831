using WindWeibull.Energy;
using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;
using WindWeibull.Reports;
using WindWeibull.Series;
using WindWeibull.Weibull;

namespace WindWeibull.PowerShell.Commands;

/// <summary>Writes a site report as one self-contained HTML page.</summary>
/// <remarks>
/// <para>
/// The page opens with the energy and its caveats. Then come the steps to that energy, the budget, the long term, the
/// data's ledger, faults and coverage, twin cups' ratios, the ranked methods, seasons and hours, the rose, shear,
/// turbulence, extremes, yields, the files' history and the settings used. Several sites get a comparison table first.
/// It needs no network and runs no script.
/// </para>
/// <para>
/// Its headline figures are those of the highest sound sensor. It removes no record: pipe through Repair-WindSeries
/// first for that.
/// </para>
/// </remarks>
/// <inputs>Series, of one site or several.</inputs>
/// <example>
/// Report on a cleaned record
/// <code>Import-WindSeries mast.csv | Repair-WindSeries | Export-WindReport site.html -Force</code>
/// </example>
/// <example>
/// With a turbine, the mast's shear, and losses
/// <code>Import-WindSeries mast.csv |
///     Export-WindReport site.html -Turbine 'NREL 5 MW' -Method WAsP -UseMeasuredShear -LossPercent 12 -Force</code>
/// </example>
/// <example>
/// From a raw mast to a P90
/// <code>$reference = Import-WindSeries reference.csv
/// Import-WindSeries twin-mast.csv -Metadata twin-mast.json | Repair-WindSeries | Merge-WindSensor -FillGap |
///     Export-WindReport site.html -Reference $reference -UseMeasuredShear -Budget budget.csv -Force</code>
/// </example>
[Cmdlet(VerbsData.Export, "WindReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportWindReportCommand : YieldCommand
{
    private OutputFile output = null!;
    private Report report = null!;

    /// <inheritdoc cref="ExportCommand.Path"/>
    /// <required/>
    [Parameter(Position = 0), Alias("LiteralPath")]
    public string? Path { get; set; }

    /// <summary>Turbines, or built-in ones' names. The default is all the built-in turbines.</summary>
    [Parameter, SupportsWildcards, ArgumentCompleter(typeof(NameCompleter))]
    public object[]? Turbine { get; set; }

    /// <summary>
    /// Where the energy comes from: Series, the records themselves, which is the default; or a method's fit. The
    /// headline fit is by that method, or by MLM. All methods are ranked whichever it is.
    /// </summary>
    [Parameter, ArgumentCompleter(typeof(NameCompleter))]
    public string? Method { get; set; }

    /// <summary>
    /// A long series, from Import-WindSeries. The energy then rests on the records scaled to the long-term mean, as by
    /// ConvertTo-LongTermWind -ScaleMeasured.
    /// </summary>
    [Parameter]
    public object[]? Reference { get; set; }

    /// <inheritdoc cref="ExportCommand.Force"/>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <inheritdoc cref="ExportCommand.PassThru"/>
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override bool ComparesInputs => true;

    private protected override void Prepare()
    {
        base.Prepare();

        // Justus and Mikhail's law moves only fits.
        bool isFromRecords = Method?.Equals(YieldFigures.RecordsMethod, StringComparison.OrdinalIgnoreCase)
            ?? !JustusMikhail;
        Estimator method = Estimators.Find(isFromRecords ? "MLM" : Method ?? "MLM");
        WindTurbine[] turbines = GivenTurbines.Read(Turbine);
        YieldSettings yield = SettingsWith(PowerRamp.Quadratic);
        var settings = new ReportSettings(method, turbines, yield, Law)
        {
            EnergyIsFromRecords = isFromRecords,
            References = Reference is null ? [] : References(Reference),
            Cancellation = Cancellation,
        };
        report = new Report(settings);

        output = OutputTo(Path, Force, PassThru);
    }

    private protected override IWindData Read(object input) => PipedInput.Series(input);

    private protected override void TakeSite(IReadOnlyList<IWindData> inputs) =>
        EachGroup(inputs, site => Compute(site[0].Origin.SiteLabel, () => report.Add(site)));

    private protected override void Finish()
    {
        base.Finish();
        output.Finish(report.Count, report.ToHtml);
    }
}
