using WindWeibull.Energy;
using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;

namespace WindWeibull.PowerShell.Commands;

/// <summary>Makes a turbine from its nameplate, its rotor, or the points of its power curve.</summary>
/// <remarks>
/// <para>
/// With -Speed and -Power the curve is linear between the points. With -RatedSpeed, power rises from cut-in as the
/// square of the speed; such a curve is sensitive to the quoted rated speed. With -RotorDiameter alone, the rotor has a
/// power coefficient of 0.42. Prefer a real curve.
/// </para>
/// </remarks>
/// <inputs>None.</inputs>
/// <example>
/// From a nameplate
/// <code>New-WindTurbine 'Farm 500' -RatedPower 500 -HubHeight 50 -CutIn 3 -RatedSpeed 13 -CutOut 25</code>
/// </example>
/// <example>
/// From a curve
/// <code>$turbine = New-WindTurbine 'Small 100' -Speed 3, 6, 9, 12, 25 -Power 0, 20, 65, 100, 100 -HubHeight 40
/// Import-WindSeries mast.csv | Get-TurbineYield $turbine</code>
/// </example>
[Cmdlet(VerbsCommon.New, "WindTurbine")]
[OutputType(typeof(WindTurbine))]
public sealed class NewWindTurbineCommand : WindCommand
{
    /// <summary>The turbine's name. The default is Turbine.</summary>
    [Parameter(Position = 0)]
    public string? Name { get; set; }

    /// <summary>The rated power in kW. Only a curve can do without: its default is its highest power.</summary>
    [Parameter, Number(CanBeLarge = true)]
    public double? RatedPower { get; set; }

    /// <summary>The hub height in metres. Without one, yields are at the height of measurement.</summary>
    [Parameter, Number]
    public double? HubHeight { get; set; }

    /// <summary>The speed at which power starts, in m/s. The default is 3, or where the curve starts.</summary>
    [Parameter, Number]
    public double? CutIn { get; set; }

    /// <summary>The highest speed that gives power, in m/s. The default is 25, or the curve's last point.</summary>
    [Parameter, Number]
    public double? CutOut { get; set; }

    /// <summary>The speed at which rated power is reached, in m/s.</summary>
    [Parameter, Number]
    public double? RatedSpeed { get; set; }

    /// <summary>The rotor's diameter in metres.</summary>
    [Parameter, Number]
    public double? RotorDiameter { get; set; }

    /// <summary>The speeds of the curve's points, in m/s.</summary>
    [Parameter, Number]
    public double[]? Speed { get; set; }

    /// <summary>The powers of the curve's points, in kW, in air of 1.225 kg/m3.</summary>
    [Parameter, Number(CanBeLarge = true)]
    public double[]? Power { get; set; }

    /// <summary>
    /// Pitch (the default) or Stall. A stall turbine's power is in proportion to the air's density, while a pitch
    /// turbine keeps its rated power.
    /// </summary>
    [Parameter, Choice]
    public TurbineRegulation? Regulation { get; set; }

    private protected override void Prepare() => AtMostOneOf(nameof(RatedSpeed), nameof(Speed));

    /// <summary>Writes the turbine.</summary>
    protected override void ProcessRecord() => Attempt(Name, WriteTurbine);

    private void WriteTurbine()
    {
        bool hasCurve = Speed is not null || Power is not null;
        var specification = new TurbineSpecification(Name ?? "Turbine")
        {
            RatedPower = RatedPower,
            HubHeight = HubHeight,
            CutIn = CutIn,
            CutOut = CutOut,
            RatedSpeed = RatedSpeed,
            RotorDiameter = RotorDiameter,
            Regulation = Regulation ?? TurbineRegulation.Pitch,
            Tables = hasCurve ? [new CurveTable(Speed ?? [], Power ?? [])] : [],
        };
        WriteObject(new WindTurbine(specification));
    }
}
