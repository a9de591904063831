using WindWeibull.Errors;

namespace WindWeibull.PowerShell.Binding;

/// <summary>Why a value that the user gave cannot be read.</summary>
internal static class BindingErrors
{
    public static ArgumentTransformationMetadataException SeveralChoices() => new("Give one choice.");

    public static ArgumentTransformationMetadataException NotANumber(string text) =>
        new($"{PlainText.Quote(PlainText.Clean(text))} is not a plain number. Write it as in 1500 or 2.08.");

    public static ArgumentTransformationMetadataException NotAMonth(string text) =>
        new(
            $"{PlainText.Quote(PlainText.Clean(text))} is no month. "
                + "Give 1 to 12 or a name; for several, Jun, Jul, Aug or (6..8)."
        );

    public static WindException NotADate(string parameter, string text) =>
        new(
            ErrorId.InvalidParameter,
            $"{parameter} {PlainText.Quote(text)} is not a date. "
                + "Write it year first, as in 2016, 2016-03 or 2016-03-01."
        );

    public static WindException UnreadableTime(string where, string text) =>
        new(
            ErrorId.UnreadableTime,
            $"{where} holds {PlainText.Quote(text)}, which is no date. Write it as in 2016-03-09 06:20."
        );

    public static WindException StopsBeforeStart(DateTime start) =>
        new(
            ErrorId.InvalidParameter,
            Invariant($"A row of the cleaning log stops at or before its start, {start:yyyy-MM-dd HH:mm}. ")
                + "Stop is excluded: make it the first time to keep."
        );

    public static WindException NoRows() =>
        new(
            ErrorId.NoRecords,
            "The input is empty, so there is no series to make. Pipe numbers, or rows with a speed."
        );

    public static WindException NoTurbine() =>
        new(
            ErrorId.UnknownTurbine,
            "-Turbine is empty. "
                + "Give a name from Get-WindTurbine, or a turbine from New-WindTurbine or Import-WindTurbine."
        );

    public static WindException FileForTurbine(string path) =>
        new(
            ErrorId.UnknownTurbine,
            $"{PlainText.Quote(path)} is a file, and no built-in turbine. "
                + $"Give -Turbine (Import-WindTurbine {PlainText.Quote(path)})."
        );

    public static WindException NotAnInterval(string text) =>
        new(
            ErrorId.InvalidParameter,
            $"-ToInterval {PlainText.Quote(text)} is no time span from a second to a year. "
                + "An hour is 01:00:00, a day 1.00:00:00, and a calendar month Month."
        );
}
