using WindWeibull.Caveats;
using WindWeibull.Energy;
using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;
using WindWeibull.Series;
using WindWeibull.Weibull;

namespace WindWeibull.PowerShell.Commands;

/// <summary>Says how well fits match their records, and ranks the fits of each series.</summary>
/// <remarks>
/// <para>
/// Gives RMSE, ChiSquare, R, RSquared, MPE, MAPE and KS over the fit's bins, and the errors in mean speed and power
/// density, all at the height of measurement. Each series' fits come out best first. A quality can be piped wherever a
/// fit can.
/// </para>
/// <para>
/// The closest fit is often not the best predictor of energy. For that, give -Turbine and rank by YieldError.
/// </para>
/// </remarks>
/// <inputs>Fits of series or histograms.</inputs>
/// <example>
/// The best method at each height
/// <code>Import-WindSeries mast.csv | Get-WeibullFit -Method All | Measure-FitQuality -Best</code>
/// </example>
/// <example>
/// Rank by the error in a turbine's output
/// <code>Import-WindSeries mast.csv | Select-WindSeries -Highest | Get-WeibullFit All |
///     Measure-FitQuality 'IEA 3.4 MW' -RankBy YieldError</code>
/// </example>
[Cmdlet(VerbsDiagnostic.Measure, "FitQuality")]
[OutputType(typeof(FitQuality))]
public sealed class MeasureFitQualityCommand : SiteCommand
{
    /// <summary>The fits are ranked once for each of these; a null ranks them with no turbine.</summary>
    private WindTurbine?[] turbines = [];

    /// <summary>
    /// Turbines, or built-in ones' names, for which to add YieldError. The fits are ranked once for each.
    /// </summary>
    [Parameter(Position = 0), SupportsWildcards, ArgumentCompleter(typeof(NameCompleter))]
    public object[]? Turbine { get; set; }

    /// <summary>The statistic to rank by. The default is RMSE.</summary>
    [Parameter, Choice]
    public FitStatistic RankBy { get; set; }

    /// <summary>Gives only the best fit of each series; of equals, the first.</summary>
    [Parameter]
    public SwitchParameter Best { get; set; }

    private protected override void Prepare()
    {
        turbines = Turbine is null ? [null] : [.. GivenTurbines.Read(Turbine)];
        if (RankBy == FitStatistic.YieldError && Turbine is null)
        {
            throw ParameterErrors.YieldErrorWithoutTurbine();
        }
    }

    private protected override IWindData Read(object input)
    {
        WeibullFit fit = PipedInput.Fit(input);
        FitBasis basis = fit.RequireBasis("Measuring a fit's quality");
        var caveats = new CaveatLog(Warnings);
        if (basis.Data is WindSeries series)
        {
            basis.Rule.CheckSpeedsOnEdges(series, caveats);
        }

        return fit.Carrying(caveats.Ids);
    }

    private protected override void TakeSite(IReadOnlyList<IWindData> inputs)
    {
        foreach (WindTurbine? turbine in turbines)
        {
            IEnumerable<ScoredFit> scored = inputs
                .Cast<WeibullFit>()
                .Select(fit => Compute(fit, () => FitScoring.Score(fit, turbine)));
            foreach (FitQuality[] ranked in FitRanking.Rank(scored, RankBy))
            {
                FitQuality[] wanted = Best ? ranked[..1] : ranked;
                WriteEach(wanted.Select(Results.WithView));
            }
        }
    }
}
