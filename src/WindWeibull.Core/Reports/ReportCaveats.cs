using WindWeibull.Caveats;
using WindWeibull.Energy;
using WindWeibull.Series;

namespace WindWeibull.Reports;

/// <summary>The caveats that only the report raises. Its reader runs no commands, so they carry no advice.</summary>
internal static class ReportCaveats
{
    public static Caveat SeasonsUnknown() =>
        new(
            CaveatId.SeasonsUnknown,
            "The data have no times, so nothing shows that they cover all seasons. Annual figures assume that they do."
        );

    public static Caveat ShortRecord(double years)
    {
        string span = years switch
        {
            < 0.005 => "under two days",
            < 0.95 => Invariant($"{years * 365.25:0} days"),
            < 1.05 => Invariant($"{years:0.0} year"),
            _ => Invariant($"{years:0.0} years"),
        };
        return new(
            CaveatId.ShortRecord,
            $"The record spans {span} and is not corrected to the long term. "
                + "One year can differ from the next by 10% in energy."
        );
    }

    public static Caveat LowCoverage(double coverage) =>
        new(CaveatId.LowCoverage, Invariant($"Only {coverage:0%} of the records that were due are valid."));

    public static Caveat SuspectRecords(double share) =>
        new(
            CaveatId.SuspectRecords,
            Invariant($"{share:0.0%} of the records look faulty (see Coverage and anomalies). ")
                + "They have not been removed."
        );

    /// <param name="records">Whether or not they have since been filled.</param>
    /// <param name="cup">Where the sensor was merged from several; else null.</param>
    public static Caveat RecordsRemoved(int records, string? cup)
    {
        // A merged cup's count is of all that it had, whatever part of that the report covers.
        string owner = cup is null ? "" : $" of {cup}";
        string when = cup is null ? "" : " from its whole record";
        return new(CaveatId.RecordsRemoved, Invariant($"{records:N0} records{owner} were removed by cleaning{when}."));
    }

    public static Caveat ManyCalms(double share) =>
        new(
            CaveatId.ManyCalms,
            Invariant($"{share:0.0%} of the records are calms. ")
                + "They are kept apart from k and c, and count in every mean and yield."
        );

    public static Caveat FaultySensor(string? sensor, double share) =>
        new(
            CaveatId.SensorLeftOutOfShear,
            Invariant($"The sensor {sensor} looks faulty in {share:0%} of its records, and is left out of the shear.")
        );

    /// <param name="series">Null where only the caveat of its prediction is left.</param>
    public static Caveat PredictedSpeeds(LongTermWindSeries? series)
    {
        string source = series is null
            ? "a reference"
            : Invariant($"{series.Reference}, with a correlation of {series.R:0.00}");
        return new(CaveatId.PredictedSpeeds, $"These speeds are predicted from {source}. They are not measurements.");
    }

    public static Caveat FilledRecords(WindSeries series) =>
        new(
            CaveatId.FilledRecords,
            Invariant(
                $"{series.Ledger.Filled:N0} of the {series.Records:N0} records behind the energy and the extreme "
            ) + "are filled from other sensors. All other figures leave them out."
        );

    public static Caveat NoFit(string reason) => new(CaveatId.NoFit, $"There is no fit: {reason}");

    public static Caveat NoYield(string reason) => new(CaveatId.NoYield, $"There is no yield: {reason}");

    public static Caveat FarExtrapolation(TurbineYield best) =>
        new(
            CaveatId.FarExtrapolation,
            Invariant($"The hub, at {best.HubHeight:0.#} m, is {best.HubHeight / best.Height:0.0} times as high ")
                + $"as the measurement. Its speed is extrapolated ({best.Extrapolation})."
        );

    public static Caveat MeasuredShearUnused(double alpha, string extrapolation) =>
        new(
            CaveatId.MeasuredShearUnused,
            Invariant($"The measured shear exponent is {alpha:0.00}, but the yields do not use it ({extrapolation}).")
        );

    public static Caveat ModelledCurve(string model) =>
        new(
            CaveatId.ModelledCurve,
            $"The power curve is modelled from the turbine's {model.ToLowerInvariant()} data, and is not the maker's."
        );

    public static Caveat GrossEnergy() =>
        new(CaveatId.GrossEnergy, "Energies are gross: no wake, availability or electrical loss is taken off.");
}
