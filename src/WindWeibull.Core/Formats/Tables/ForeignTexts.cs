using static WindWeibull.Formats.Tables.ForeignKind;

namespace WindWeibull.Formats.Tables;

/// <summary>Knows the texts that are no tables: HTML, XML and YAML.</summary>
internal static class ForeignTexts
{
    private const int FewestRowsOfValues = 3;
    private const int FewestLinesOfYaml = 3;
    private const int YamlLinesJudged = 40;
    private const string ForTurbine = "Read it with Import-WindTurbine.";

    /// <summary>What a text says that it is, whatever else it holds; null for any other.</summary>
    public static ForeignKind? Declared(string name, string head)
    {
        bool Has(string mark) => head.Contains(mark, StringComparison.OrdinalIgnoreCase);

        if (!head.StartsWith('<'))
        {
            bool isNamedYaml = Path.GetExtension(name).ToUpperInvariant() is ".YAML" or ".YML";
            return isNamedYaml && IsYamlLine(LinesOf(head).FirstOrDefault("")) ? Yaml() : null;
        }

        return head switch
        {
            _ when Has("<Objs") => new("PowerShell's Clixml", "Read it with Import-Clixml."),
            _ when Has("<WindTurbineGenerator") => new(
                "a WAsP turbine file",
                $"If it is packed, unpack it first. {ForTurbine}"
            ),
            _ when Has("office:spreadsheet") && Has("<Workbook") => new(
                "an Excel 2003 XML spreadsheet",
                SaveAsWorkbook
            ),
            _ when Has("<svg") && !Has("<html") => new("an image", "Get the numbers behind it as CSV or .xlsx."),
            _ when Has("<?xml") && !Has("<html") => Xml(),
            _ => null,
        };
    }

    /// <summary>What a text starts as. It may yet be a table: under a heading in YAML, or in a page's pre.</summary>
    public static ForeignKind? Suspected(string head)
    {
        if (head is not ['<', '!' or '?' or (>= 'A' and <= 'z'), ..])
        {
            return LooksLikeYaml(head) ? Yaml() : null;
        }

        string[] marks = ["<html", "<!doctype html", "<table", "<head>", "<body", "<div"];
        if (!Array.Exists(marks, mark => head.Contains(mark, StringComparison.OrdinalIgnoreCase)))
        {
            return head.Contains("</", StringComparison.Ordinal) || head.Contains("/>", StringComparison.Ordinal)
                ? Xml()
                : null;
        }

        return new(
            "an HTML page",
            "If a download gave it, fetch the raw file instead. If it shows a table, open it in a spreadsheet "
                + "and save that as .xlsx or CSV."
        );
    }

    /// <summary>Whether some lines of its head are plain rows of values.</summary>
    public static bool HoldsRows(Table table)
    {
        static bool IsRow(string line) =>
            !line.Contains('<', StringComparison.Ordinal)
            && !IsYamlLine(line)
            && line.AsSpan().IndexOfAny("{}=") < 0
            && line.Count(char.IsAsciiDigit) > line.Count(char.IsLetter);

        return Enumerable.Range(0, table.HeadLength).Select(table.Line).Where(IsRow).Skip(FewestRowsOfValues - 1).Any();
    }

    private static ForeignKind Xml() => new("XML", "Download or export its data as CSV or JSON.");

    private static ForeignKind Yaml() =>
        new("YAML", "Read a turbine with Import-WindTurbine. Save records as CSV or JSON.");

    private static IEnumerable<string> LinesOf(string head) =>
        head.Split('\n', YamlLinesJudged + 1)
            .Take(YamlLinesJudged)
            .Select(line => line.TrimEnd())
            .Where(line => line.Length > 0 && !line.TrimStart().StartsWith('#'));

    /// <summary>Lines of "key: value" alone are as likely a preamble, so some must be nested or listed.</summary>
    private static bool LooksLikeYaml(string head)
    {
        List<string> lines = [.. LinesOf(head)];
        return lines.Count >= FewestLinesOfYaml
            && lines.SkipLast(1).All(IsYamlLine)
            && lines.Exists(line => line[0] is ' ' or '-');
    }

    private static bool IsYamlLine(string line)
    {
        ReadOnlySpan<char> text = line.AsSpan().Trim();
        if (text is "---" or ['-', ' ', ..] || text.StartsWith("%YAML"))
        {
            return true;
        }

        int colon = text.IndexOf(':');
        bool hasKey = colon > 0 && !char.IsAsciiDigit(text[0]) && text[..colon].IndexOfAny(",;\t") < 0;
        return hasKey && text[colon..] is [_] or [_, ' ', ..];
    }
}
