using WindWeibull.Caveats;
using WindWeibull.Heights;
using WindWeibull.Series;

namespace WindWeibull.Energy;

/// <summary>The energy after one step of an assessment, kWh.</summary>
/// <param name="Name">What the step does.</param>
/// <param name="MeanSpeed">After it, m/s; null where it leaves the wind alone.</param>
/// <param name="Energy">After it.</param>
/// <param name="Before">Before it; null for a total.</param>
internal sealed record EnergyStep(string Name, double? MeanSpeed, double Energy, double? Before = null)
{
    public double? Change => Before > 0 ? (Energy / Before) - 1 : null;
}

/// <summary>One turbine's yield, worked out again with one more step each time.</summary>
internal sealed class EnergySteps(WindTurbine turbine, HeightLaw law, YieldSettings settings)
{
    /// <param name="records">The site's, with any that were filled.</param>
    /// <param name="longTerm">The same at the long-term mean; null where there is no reference.</param>
    /// <param name="final">The yield that the steps lead to.</param>
    public List<EnergyStep> Of(WindSeries records, WindSeries? longTerm, TurbineYield final)
    {
        List<EnergyStep> steps = [];
        void Add(string name, TurbineYield yield) =>
            steps.Add(new EnergyStep(name, yield.HubSpeed, yield.GrossEnergy, steps.LastOrDefault()?.Energy));

        var asMeasured = new YieldSettings { HubHeight = records.Height, TurbineCount = settings.TurbineCount };
        Add(FirstName(records), YieldOf(records.OnlyMeasured(), asMeasured));
        if (records.Ledger.Filled > 0)
        {
            Add("Gaps filled", YieldOf(records, asMeasured));
        }

        if (longTerm is not null)
        {
            Add("Scaled to the long term", YieldOf(longTerm, asMeasured));
        }

        WindSeries wind = longTerm ?? records;
        if (!final.Figures.IsFromRecords)
        {
            return [.. steps, .. StepsOfFit(steps[^1], final)];
        }

        if (records.Height is not null && final.HubHeight != records.Height)
        {
            Add(
                Invariant($"To the hub at {final.HubHeight:0.#} m"),
                YieldOf(wind, asMeasured with { HubHeight = settings.HubHeight })
            );
        }

        if (settings.UsesSiteAir || settings.AirDensity is not null)
        {
            Add(Invariant($"Air of {final.AirDensity:0.000} kg/m\u00B3"), final);
        }

        return [.. steps, .. Losses(final)];
    }

    private static string FirstName(WindSeries records) =>
        records.Height is null
            ? records.SourceOfSpeeds
            : Invariant($"{records.SourceOfSpeeds} at {records.Height:0.##} m");

    /// <summary>Some laws move only fits, so a fit goes to the hub and its air in one step.</summary>
    private List<EnergyStep> StepsOfFit(EnergyStep last, TurbineYield final) =>
        [
            new($"Fitted by {final.Method}, at the hub", final.HubSpeed, final.GrossEnergy, last.Energy),
            .. Losses(final),
        ];

    private List<EnergyStep> Losses(TurbineYield final)
    {
        List<EnergyStep> steps = [new("Gross", final.HubSpeed, final.GrossEnergy)];
        foreach (BudgetRow loss in settings.Losses)
        {
            double before = steps[^1].Energy;
            steps.Add(new EnergyStep(loss.Name, MeanSpeed: null, before * (1 - (loss.Percent / 100)), before));
        }

        if (steps.Count > 1)
        {
            steps.Add(new EnergyStep(final.P50 is null ? "Net" : "Net P50", MeanSpeed: null, final.AnnualEnergy));
        }

        return steps;
    }

    /// <summary>The final yield has already raised the caveats.</summary>
    private TurbineYield YieldOf(WindSeries series, YieldSettings chosen) =>
        new YieldCalculator(series, law, chosen, new CaveatLog()).Compare([turbine])[0];
}
