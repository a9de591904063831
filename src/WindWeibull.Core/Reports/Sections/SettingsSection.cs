using WindWeibull.Energy;

namespace WindWeibull.Reports.Sections;

/// <summary>The choices behind the figures, so that a reader can repeat them.</summary>
internal static class SettingsSection
{
    public static Html Of(ReportSettings settings) =>
        Html.Of(
            $"""
            <section>
            <h2>Settings used</h2>
            {Html.List(Lines(settings))}
            </section>
            """
        );

    private static IEnumerable<string> Lines(ReportSettings settings)
    {
        YieldSettings energy = settings.Yield;
        string law = settings.Law?.Name ?? "each site's measured shear";
        string hub = energy.HubHeight is null ? "each turbine's own hub height" : Invariant($"{energy.HubHeight} m");
        string densityUse = energy.UsesSiteAir ? " for power densities, and the site's at the hub for yields" : "";
        IEnumerable<BudgetRow> uncertainties = energy.Rows.Where(row => row.Kind != BudgetKind.Loss);
        string version = typeof(Report).Assembly.GetName().Version!.ToString(3);
        return
        [
            $"Fit: {settings.Method.Name}, on each site's highest sound sensor. "
                + "Calms (0 m/s) are kept apart; bins are 1 m/s wide.",
            settings.EnergyIsFromRecords ? "Energy: from that sensor's records." : "Energy: from that fit.",
            $"Height: {law}, to {hub}.",
            Invariant($"Air density: {settings.AirDensity} kg/m\u00B3{densityUse}."),
            $"Losses: {Percentages(energy.Losses)}. Uncertainties: {Percentages([.. uncertainties])}. "
                + Invariant($"Number of turbines: {energy.TurbineCount}."),
            "The best turbine is the one with the highest capacity factor. Nameplate curves rise as the square of "
                + Invariant(
                    $"the speed; rotor curves have a power coefficient of {WindTurbine.RotorPowerCoefficient}."
                ),
            $"Made by WindWeibull {version}.",
        ];
    }

    private static string Percentages(BudgetRow[] rows) =>
        rows.Length == 0 ? "none given" : string.Join(", ", rows.Select(row => Invariant($"{row.Percent}%")));
}
