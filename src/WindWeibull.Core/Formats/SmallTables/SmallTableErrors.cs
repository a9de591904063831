using WindWeibull.Errors;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.SmallTables;

/// <summary>Why a small table, or a row of results, cannot be read.</summary>
internal static class SmallTableErrors
{
    /// <summary>The form of every error about one row: the file, the line, and then the fault.</summary>
    public static WindException InRow(ErrorId id, string file, TableRow row, string fault) =>
        new(id, $"{Place(file, row)}: {fault}");

    public static string Place(string file, TableRow row) => Invariant($"'{file}', line {row.Line}");

    public static WindException RowWiderThanHeader(string file, TableRow row) =>
        InRow(
            ErrorId.AmbiguousNumber,
            file,
            row,
            "it has more cells than the header has names, as when a comma is both separator and decimal mark. "
                + "Save the table with semicolons."
        );

    public static WindException Beaufort(string file) =>
        new(
            ErrorId.UnknownUnit,
            $"'{file}' is in Beaufort, whose steps are too coarse to convert. "
                + "Write its speeds in m/s, km/h, knots or mph."
        );

    public static WindException NoStartColumn(string path) =>
        new(
            ErrorId.ColumnNotFound,
            $"'{path}' has no column Start. A cleaning log has the columns Sensor, Start and Stop."
        );

    public static WindException NotANumber(string column, string text) =>
        new(
            ErrorId.UnreadableValue,
            $"A row's {column} is {PlainText.Quote(text)}, which is not a number. Mend or remove the row."
        );

    public static WindException AmbiguousComma(string column, string text) =>
        new(
            ErrorId.AmbiguousNumber,
            $"A row's {column} is {PlainText.Quote(text)}, whose comma may be a decimal or a thousands mark. "
                + "Write it without the comma."
        );

    public static WindException NoValue(Origin origin, string column) =>
        new(ErrorId.UnreadableValue, $"The row of {origin} has no value for {column}. Fill it in, or remove the row.");

    public static WindException HoldsRecords(string file, ErrorId id) =>
        new(id, $"'{file}' has a time in each row, and so holds records. Read it with Import-WindSeries.");

    public static WindException TooManyCells(string path, string[] cells, ErrorId id) =>
        new(
            id,
            $"In '{path}', the row {PlainText.Quote(string.Join(',', cells))} has more cells than the header. "
                + "Write decimals with a point, and put quotes round text that has a comma."
        );

    public static WindException SeveralSensors(string path, string[] cells) =>
        new(
            ErrorId.InvalidParameter,
            $"In '{path}', the row {PlainText.Quote(string.Join(',', cells))} has more cells than the header. "
                + "Give each sensor a row of its own, or use a wildcard."
        );
}
