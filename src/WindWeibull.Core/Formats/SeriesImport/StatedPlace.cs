using System.Text.RegularExpressions;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Recognition;
using WindWeibull.Series;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>Finds the coordinates and the elevation that a table states, above its header or in its columns.</summary>
internal static partial class StatedPlace
{
    /// <summary>
    /// What follows "latitude": decimal degrees, or degrees with minutes and seconds, and a hemisphere.
    /// </summary>
    private const string Angle = """
        (?:\s*[(\[][^)\]]*[)\]])? [\s":=,;]+
        (?<side>[NSEW])? \s*
        (?<degrees>[-+]?\d{1,3}(?:[.,]\d+)?)
        (?: [^\w,;.\t]{1,2} (?<minutes>\d\d?(?:\.\d+)?) (?: ' | (?=\ ?[NSEW]\b) )
            \s* (?: (?<seconds>\d\d?(?:\.\d+)?) (?:"|'') )? )?
        (?![\d.]|\ \d)
        (?: [^\w,;\t]{0,2} (?<side>[NSEW]) \b )?
        """;

    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace;
    private const int MinutesPerDegree = 60;

    /// <summary>Takes the rows of one station; null for all of the table's.</summary>
    public static Place Of(ParsedTable table, List<int>? rows)
    {
        Layout layout = table.Layout;
        List<Statement> preamble = Preamble.Of(layout);
        List<string> lines = preamble.ConvertAll(statement => statement.Text);
        double? latitude = InColumn(table, rows, KeyPart.Latitude, "lat") ?? InLines(lines, "lat", LatitudePattern);
        double? longitude = InColumn(table, rows, KeyPart.Longitude, "lon") ?? InLines(lines, "lon", LongitudePattern);
        double? elevation = layout.Elevation
            ?? preamble
                .Select(statement => PreambleEvidence.ElevationIn(statement, layout.IsImperial))
                .FirstOrDefault(metres => metres is not null);
        return layout.Place.Or(Place.Of(latitude, longitude, elevation));
    }

    [GeneratedRegex(@"\blat(?:itude?)?" + Angle, Options)]
    private static partial Regex LatitudePattern();

    [GeneratedRegex(@"\blon(?:g|gitude?)?" + Angle, Options)]
    private static partial Regex LongitudePattern();

    private static double? InLines(List<string> lines, string word, Func<Regex> pattern)
    {
        // Most tables name no place, and need not wait for a pattern to be compiled.
        IEnumerable<string> naming = lines.Where(line => line.Contains(word, StringComparison.OrdinalIgnoreCase));
        Match? found = naming.Select(line => pattern().Match(line)).FirstOrDefault(match => match.Success);
        if (found is null)
        {
            return null;
        }

        double Part(string name) => found.Groups[name].Success ? Math.Abs(Numbers.Parse(found.Groups[name].Value)) : 0;

        double size = Part("degrees") + ((Part("minutes") + (Part("seconds") / MinutesPerDegree)) / MinutesPerDegree);
        bool isNegative =
            found.Groups["degrees"].Value[0] == '-' || found.Groups["side"].Value.ToUpperInvariant() is "S" or "W";

        // Degrees and minutes are often written with no hemisphere, where it goes without saying.
        bool lacksHemisphere = found.Groups["minutes"].Success && !found.Groups["side"].Success && !isNegative;
        if (lacksHemisphere)
        {
            return null;
        }

        return isNegative ? -size : size;
    }

    /// <summary>Null where it changes, as a ship's does.</summary>
    private static double? InColumn(ParsedTable table, List<int>? rows, KeyPart part, string word)
    {
        string[] names = [word, word + "itude", word + "g", word + "gitude"];
        Field? column = table.Layout.Fields.Find(field =>
            Words.Split(field.Name) is [var first, ..] && names.Contains(first)
        );
        if (column is null)
        {
            return null;
        }

        IEnumerable<string> cells =
            table.Plan.Keys[(int)part] == column.Column ? KeyCells(table, rows, part) : table.Layout.CellsOf(column);
        return cells.Distinct().ToList() is [string only] && Numbers.IsNumber(only) ? Numbers.Parse(only) : null;
    }

    /// <summary>The cells of the first and the last of the rows.</summary>
    private static IEnumerable<string> KeyCells(ParsedTable table, List<int>? rows, KeyPart part)
    {
        int[] ends = rows is [int first, ..] ? [first, rows[^1]] : [0, table.Rows.Count - 1];
        return ends.Select(row => table.Rows.Keys.FindLastIndex(mark => mark.Row <= row))
            .Where(mark => mark >= 0)
            .Select(mark => table.Rows.Keys[mark].Value[(int)part]);
    }
}
