using WindWeibull.Caveats;
using WindWeibull.Energy;
using WindWeibull.Formats.SmallTables;
using WindWeibull.PowerShell.Binding;

namespace WindWeibull.PowerShell.Commands.Base;

/// <summary>A cmdlet that works out yields.</summary>
public abstract class YieldCommand : HeightCommand
{
    private protected YieldCommand() { }

    /// <summary>The hub height in metres, in place of each turbine's own.</summary>
    [Parameter, Number]
    public double? HubHeight { get; set; }

    /// <summary>The air's density in kg/m3. The default is the fit's own, or 1.225.</summary>
    [Parameter, Number]
    public double? AirDensity { get; set; }

    /// <summary>
    /// Takes the air's density from the temperature, pressure and humidity channels: record by record for a series, and
    /// its mean for a fit.
    /// </summary>
    [Parameter]
    public SwitchParameter UseMeasuredDensity { get; set; }

    /// <summary>Losses in percent, such as wakes and availability. Several multiply.</summary>
    [Parameter, Number]
    public double[]? LossPercent { get; set; }

    /// <summary>
    /// Standard uncertainties in percent of energy. Several add in quadrature. Without one, P50 to P99 are empty.
    /// </summary>
    [Parameter, Number]
    public double[]? UncertaintyPercent { get; set; }

    /// <summary>
    /// The number of turbines. It multiplies powers and energies, and adds no wake loss. The default is 1.
    /// </summary>
    [Parameter]
    public int TurbineCount { get; set; } = 1;

    /// <summary>
    /// The ground's height above sea level in metres. The air at the hub is then the records', with the standard
    /// atmosphere in place of a barometer or a thermometer that they lack.
    /// </summary>
    [Parameter, Number]
    public double? Elevation { get; set; }

    /// <summary>
    /// Losses and uncertainties, as rows or a file of Name, Kind and Percent. Kind is Loss; Energy or Speed, for a
    /// standard uncertainty of that; or Variability, the standard deviation of annual mean speeds.
    /// </summary>
    [Parameter]
    public object[]? Budget { get; set; }

    /// <summary>
    /// The years over which the energy behind P50 to P99 is averaged, for a budget's variability. The default is 10.
    /// </summary>
    [Parameter, Number]
    public double? HorizonYears { get; set; }

    private protected YieldSettings SettingsWith(PowerRamp ramp)
    {
        AtMostOneOf(nameof(AirDensity), nameof(UseMeasuredDensity));
        AtMostOneOf(nameof(AirDensity), nameof(Elevation));
        var caveats = new CaveatLog(Warnings);
        PercentChecks.CheckScale(LossPercent, nameof(LossPercent), caveats);
        PercentChecks.CheckScale(UncertaintyPercent, nameof(UncertaintyPercent), caveats);
        BudgetRow[] budget = ReadBudget();
        PercentChecks.CheckBudget(budget, caveats);
        return new YieldSettings
        {
            Budget = budget,
            HorizonYears = HorizonYears ?? YieldSettings.UsualHorizonYears,
            HubHeight = HubHeight,
            Ramp = ramp,
            AirDensity = AirDensity,
            UseMeasuredDensity = UseMeasuredDensity,
            Elevation = Elevation,
            LossPercent = LossPercent ?? [],
            UncertaintyPercent = UncertaintyPercent ?? [],
            TurbineCount = TurbineCount,
            CaveatIds = caveats.Ids,
        };
    }

    private BudgetRow[] ReadBudget()
    {
        if (Budget is not null)
        {
            return BudgetTable.Read(GivenRows.Read(Budget, path => BudgetTable.RowsOf(FileSystemPath(path))));
        }

        return HorizonYears is null ? [] : throw ParameterErrors.Missing("-Budget, which -HorizonYears applies to");
    }
}
