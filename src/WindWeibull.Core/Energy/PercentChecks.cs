using WindWeibull.Caveats;

namespace WindWeibull.Energy;

/// <summary>Warns of losses and uncertainties that were probably meant as something else.</summary>
internal static class PercentChecks
{
    /// <summary>Percentages that are all below this were probably meant as fractions.</summary>
    private const double LeastLikelyPercent = 0.5;

    /// <summary>A loss above this percentage was probably meant as an efficiency.</summary>
    private const double MostLikelyLoss = 50;

    public static void CheckScale(double[]? percents, string parameter, CaveatLog caveats)
    {
        double most = (percents ?? []).DefaultIfEmpty().Max();
        if (most is > 0 and < LeastLikelyPercent)
        {
            caveats.Add(YieldCaveats.PercentLooksLikeFraction($"-{parameter}", most));
        }
    }

    public static void CheckBudget(BudgetRow[] budget, CaveatLog caveats)
    {
        CheckScale([.. budget.Select(row => row.Percent)], "Budget", caveats);
        foreach (BudgetRow loss in budget.Where(row => row is { Kind: BudgetKind.Loss, Percent: > MostLikelyLoss }))
        {
            caveats.Add(YieldCaveats.LargeLoss(loss));
        }
    }
}
