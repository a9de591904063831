using WindWeibull.Energy;
using WindWeibull.Formats;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Turbines;
using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;

namespace WindWeibull.PowerShell.Commands;

/// <summary>
/// Reads turbines from a power curve, a table of nameplates, or the files of WAsP, FLORIS, windIO and others.
/// </summary>
/// <remarks>
/// <para>
/// It knows a file by its content: a table, a WAsP .wtg, a .pow, the YAML of FLORIS, windIO, atlite and NREL's
/// turbine-models, IEC 61400-16 JSON, and the libraries of windpowerlib and SAM.
/// </para>
/// <para>
/// A table's columns may be in any order, and its powers in W, kW or MW. Where a file has curves for several air
/// densities, a yield takes the nearest and adjusts it for the rest.
/// </para>
/// <para>
/// A table of nameplates has a turbine in each row, under the names of New-WindTurbine's parameters: Name, Rated power,
/// Hub height, Cut-in, Rated speed, Cut-out.
/// </para>
/// </remarks>
/// <inputs>Paths, or files from Get-ChildItem.</inputs>
/// <example>
/// The yield of a curve from a file
/// <code>$turbine = Import-WindTurbine curve.csv -Name 'Example 2 MW' -HubHeight 90
/// Import-WindSeries mast.csv | Get-TurbineYield $turbine -UseMeasuredShear</code>
/// </example>
[Cmdlet(VerbsData.Import, "WindTurbine", DefaultParameterSetName = ByPath)]
[OutputType(typeof(WindTurbine))]
public sealed class ImportWindTurbineCommand : ImportCommand
{
    private ImportSettings settings = null!;
    private TurbineSettings given = null!;

    /// <summary>
    /// Names the turbine of a file that holds one. Among several turbines or operating modes, chooses.
    /// </summary>
    [Parameter, SupportsWildcards]
    public string[]? Name { get; set; }

    /// <summary>The hub height in metres. The default is the file's, if it gives one.</summary>
    [Parameter, Number]
    public double? HubHeight { get; set; }

    /// <summary>
    /// The rated power in kW. A normalised curve needs it; for others the default is the highest power.
    /// </summary>
    [Parameter, Number(CanBeLarge = true)]
    public double? RatedPower { get; set; }

    /// <summary>
    /// The highest speed that gives power, in m/s. The default is the file's, or the curve's last point.
    /// </summary>
    [Parameter, Number]
    public double? CutOut { get; set; }

    /// <summary>W, kW or MW, for a table of a curve or of turbines. A format with fixed units keeps its own.</summary>
    [Parameter, Choice]
    public WindPowerUnit? PowerUnit { get; set; }

    /// <summary>
    /// Pitch (the default) or Stall. A stall turbine's power is in proportion to the air's density, while a pitch
    /// turbine keeps its rated power.
    /// </summary>
    [Parameter, Choice]
    public TurbineRegulation? Regulation { get; set; }

    private protected override void Prepare()
    {
        settings = CommonSettings;
        given = new TurbineSettings
        {
            Names = Name ?? [],
            HubHeight = HubHeight,
            RatedPower = RatedPower,
            CutOut = CutOut,
            PowerUnit = PowerUnit,
            Regulation = Regulation,
        };
    }

    private protected override void TakeFile(string path) =>
        Start(path, log => TurbineFiles.Import(path, given, settings, log));
}
