using WindWeibull.Errors;

namespace WindWeibull.Series;

/// <summary>Why a series or a histogram cannot give what was asked of it.</summary>
internal static class SeriesErrors
{
    public static WindException NoTimes(Origin origin, string purpose) =>
        new(
            ErrorId.NoTimes,
            $"{origin} has no times, which {purpose} needs. "
                + "Import it with -TimeColumn, or give ConvertTo-WindSeries a -TimeProperty."
        );

    public static WindException NoDirections(Origin origin, string purpose) =>
        new(
            ErrorId.NoDirection,
            $"{origin} has no directions, which {purpose} needs. If the file has them, import it with -DirectionColumn."
        );

    public static WindException Weighted(Origin origin, string purpose) =>
        new(
            ErrorId.WeightedSeries,
            $"{origin} has annual weights, which {purpose} cannot honour. Do that step before ConvertTo-AnnualWind, "
                + "or on the series without it."
        );

    public static WindException NotATimeOffset(TimeSpan shift) =>
        new(
            ErrorId.InvalidParameter,
            Invariant($"-TimeOffset is {shift}, but must be whole milliseconds and under a century. ")
                + "An hour back is '-01:00:00'."
        );

    public static WindException PartCannotMove(Origin origin) =>
        new(
            ErrorId.ConflictingParameters,
            $"{origin} is a group, or some months or hours, which were chosen by the old clock. "
                + "Use -TimeOffset before Select-WindSeries and Split-WindSeries."
        );

    public static WindException CannotScaleCalm(Origin origin) =>
        new(ErrorId.AllCalm, $"{origin} is all calm in that period, so no factor gives it another mean. Give -Offset.");

    public static WindException NoRecords(Origin origin, WindLedger ledger) =>
        new(
            ErrorId.NoRecords,
            $"{origin} is empty: it has no valid record ({ledger}). Choose another period or sensor."
        );

    public static WindException FromNotBeforeTo() =>
        new(
            ErrorId.InvalidParameter,
            "-From must be before -To. -To is excluded, so the year 2016 is -From 2016 -To 2017."
        );

    public static WindException NoSuchSensor(WindSeries[] site)
    {
        string[] known = [.. site.Select(SensorAndHeight).Distinct()];
        return new(
            ErrorId.NoMatchingSeries,
            $"{site[0].Origin.SiteLabel} has no such sensor. Choose from {PlainText.List(known)}."
        );
    }

    public static WindException NoSuchSite(IReadOnlyCollection<string> known) =>
        new(ErrorId.NoMatchingSeries, $"No site has that name. Choose from {PlainText.List(known)}.");

    public static WindException NoHighestSensor(Origin origin) =>
        new(
            ErrorId.NoHeight,
            $"The heights of the sensors of {origin.SiteLabel} are not known, so none is highest. "
                + "Choose one with -Sensor."
        );

    public static WindException ImpossibleTotal(Origin origin, double total) =>
        new(
            ErrorId.InvalidHistogram,
            Invariant($"{origin}: the frequencies add up to {total}. Check the table's frequency column.")
        );

    private static string SensorAndHeight(WindSeries series) =>
        series.Height is null ? $"'{series.Sensor}'" : Invariant($"'{series.Sensor}' at {series.Height:0.##} m");
}
