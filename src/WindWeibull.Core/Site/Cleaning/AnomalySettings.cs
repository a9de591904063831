using WindWeibull.Errors;
using WindWeibull.Series;

namespace WindWeibull.Site.Cleaning;

/// <summary>The rules to apply and their thresholds. A null threshold adapts to the record.</summary>
internal sealed class AnomalySettings
{
    public IReadOnlyCollection<AnomalyRule> Rules { get; init; } = Enum.GetValues<AnomalyRule>();

    /// <summary>m/s, for <see cref="RangeRule"/>.</summary>
    public double? MaximumSpeed
    {
        get;
        init => field = Checked(value, lowest: 1, WindSeries.HighestSpeed, "-MaximumSpeed");
    }

    /// <summary>m/s from the median, for <see cref="SpikeRule"/>.</summary>
    public double? SpikeSpeed
    {
        get;
        init => field = Checked(value, lowest: 0.1, WindSeries.HighestSpeed, "-SpikeSpeed");
    }

    /// <summary>Hours of one value, for <see cref="FlatLineRule"/>.</summary>
    public double? FlatLineHours
    {
        get;
        init => field = Checked(value, lowest: 0.01, highest: 8760, "-FlatLineHours");
    }

    /// <summary>Degrees C, for <see cref="IcingRule"/>.</summary>
    public double? IcingTemperature
    {
        get;
        init => field = Checked(value, lowest: -50, highest: 20, "-IcingTemperature");
    }

    /// <summary>Percent off the usual ratio, for <see cref="DisagreementRule"/>.</summary>
    public double? DisagreementPercent
    {
        get;
        init => field = Checked(value, lowest: 1, highest: 99, "-DisagreementPercent");
    }

    /// <summary>A threshold whose rule does not run would be ignored unseen.</summary>
    public AnomalySettings RequireRulesOfThresholds()
    {
        RequireRule(AnomalyRule.Range, MaximumSpeed);
        RequireRule(AnomalyRule.Spike, SpikeSpeed);
        RequireRule(AnomalyRule.FlatLine, FlatLineHours);
        RequireRule(AnomalyRule.Icing, IcingTemperature);
        RequireRule(AnomalyRule.Disagreement, DisagreementPercent);
        return this;
    }

    /// <summary>As parameters, for a series' history.</summary>
    public override string ToString() =>
        HistoryStep.SettingsOf(
            ("Rule", Rules.ToArray()),
            (nameof(MaximumSpeed), MaximumSpeed),
            (nameof(SpikeSpeed), SpikeSpeed),
            (nameof(FlatLineHours), FlatLineHours),
            (nameof(IcingTemperature), IcingTemperature),
            (nameof(DisagreementPercent), DisagreementPercent)
        );

    private static double? Checked(double? value, double lowest, double highest, string name) =>
        value is { } given ? Require.Between(given, lowest, highest, name) : null;

    private void RequireRule(AnomalyRule rule, double? threshold)
    {
        if (threshold is not null && !Rules.Contains(rule))
        {
            throw CleaningErrors.ThresholdWithoutRule(rule);
        }
    }
}
