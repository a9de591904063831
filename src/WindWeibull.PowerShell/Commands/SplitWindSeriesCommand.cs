using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;
using WindWeibull.Series;

namespace WindWeibull.PowerShell.Commands;

/// <summary>Splits series into groups by time or by direction.</summary>
/// <remarks>
/// <para>
/// Each group is a series, so every other cmdlet works on it. It carries its label as Group, and as Hours the part of a
/// year that it stands for: 744 for January, 365 for one hour of the day, a sector's share of 8760. Calms and records
/// with no direction are in no sector, and a warning counts them.
/// </para>
/// </remarks>
/// <inputs>Series.</inputs>
/// <example>
/// A fit for each month
/// <code>Import-WindSeries mast.csv | Select-WindSeries -Highest | Split-WindSeries -By Month | Get-WeibullFit</code>
/// </example>
/// <example>
/// The daily profile of each season
/// <code>Import-WindSeries mast.csv | Select-WindSeries -Highest | Split-WindSeries Season, Hour |
///     Measure-WindSeries</code>
/// </example>
[Cmdlet(VerbsCommon.Split, "WindSeries")]
[OutputType(typeof(WindSeries))]
public sealed class SplitWindSeriesCommand : PipedCommand
{
    private SectorRule sectors = null!;

    /// <summary>
    /// Year, Month, YearMonth, Season, Day, Hour or Sector. Several split each other's groups in turn.
    /// </summary>
    /// <required/>
    [Parameter(Position = 0), Choice(TakesSeveral = true)]
    public WindGrouping[]? By { get; set; }

    /// <summary>The number of sectors, the first centred on north. The default is 12.</summary>
    [Parameter]
    public int? SectorCount { get; set; }

    private protected override void Prepare()
    {
        if (By is null || By.Length == 0)
        {
            string choices = string.Join(", ", Enum.GetNames<WindGrouping>());
            throw ParameterErrors.Missing($"-By, one or more of {choices}");
        }

        sectors = new SectorRule(SectorCount ?? SectorRule.DefaultCount);
    }

    private protected override void Take(object input)
    {
        WindSeries series = PipedInput.Series(input);
        using IEnumerator<WindSeries> groups = Grouping.Split(series, By!, sectors, Warnings).GetEnumerator();
        while (Compute(series, groups.MoveNext))
        {
            WriteObject(groups.Current);
        }
    }
}
