using WindWeibull.Errors;

namespace WindWeibull.Formats.Settings;

/// <summary>Why a setting is refused, or a file that passes a limit.</summary>
internal static class SettingsErrors
{
    public static WindException InvalidInterval(TimeSpan interval) =>
        new(
            ErrorId.InvalidParameter,
            Invariant($"-Interval is {interval}, but must be from a millisecond to a year. Ten minutes is '00:10:00'.")
        );

    public static WindException InvalidDelimiter() =>
        new(ErrorId.InvalidParameter, "-Delimiter must be a tab or a printable ASCII character other than \" and #.");

    public static WindException InvalidDateFormat(string format, Exception cause) =>
        new(
            ErrorId.InvalidParameter,
            $"-DateFormat {PlainText.Quote(format)} is not a .NET date format, such as 'dd.MM.yyyy HH:mm'.",
            cause
        );

    public static WindException UnknownEncoding(string name, Exception cause) =>
        new(
            ErrorId.InvalidParameter,
            $"-Encoding {PlainText.Quote(name)} is not known. "
                + "Give a name or a code page, such as utf-8, utf-16 or 1252.",
            cause
        );

    public static WindException UnknownTimeZone(string name) =>
        new(
            ErrorId.InvalidParameter,
            $"-TimeZone {PlainText.Quote(name)} is not known. "
                + "Give an Id from Get-TimeZone -ListAvailable, such as UTC, or an offset such as +01:00."
        );

    public static WindException TooManyRows(string file, long limit) =>
        OverLimit(file, limit, "rows. Split it into smaller files.");

    public static WindException TooManyColumns(string file, long limit) =>
        OverLimit(file, limit, "columns. Export only the columns that you need.");

    public static WindException LineTooLong(string file, long limit) =>
        OverLimit(file, limit, "characters in one line. Check that it is a table with line ends.");

    public static WindException TooLargeUnpacked(string file, long limit) =>
        OverLimit(file, limit, "bytes when unpacked. Split it into smaller files.");

    private static WindException OverLimit(string file, long limit, string unitAndAdvice) =>
        new(ErrorId.LimitExceeded, Invariant($"'{file}' has more than the limit of {limit:N0} {unitAndAdvice}"));
}
