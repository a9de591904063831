using System.Collections;
using System.Globalization;
using System.Management.Automation.Language;
using WindWeibull.Energy;
using WindWeibull.Errors;
using WindWeibull.Formats.Publishers;
using WindWeibull.Formats.SeriesImport;
using WindWeibull.Series;
using WindWeibull.Site.Extremes;
using WindWeibull.Weibull;

namespace WindWeibull.PowerShell.Binding;

/// <summary>Tab completion of names, chosen by the parameter's own name.</summary>
internal sealed class NameCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        IEnumerable<string> names = parameterName switch
        {
            "Method" when commandName == "Get-ExtremeWind" => Enum.GetNames<ExtremeMethod>(),
            "Method" when commandName == "Export-WindReport" =>
            [
                YieldFigures.RecordsMethod,
                .. Estimators.All.Select(method => method.Name),
            ],
            "Method" => [.. Estimators.All.Select(method => method.Name), Estimators.AllName],
            "Turbine" or "Name" => BuiltInTurbines.All.Select(turbine => turbine.Name),
            "Format" => KnownFormats.Names,
            "Unit" => ["m/s", "km/h", "knots", "mph"],
            "Encoding" => ["utf-8", "utf-16", "windows-1250", "windows-1251", "windows-1252", "windows-1254"],
            "TimeZone" => TimeZoneInfo.GetSystemTimeZones().Select(zone => zone.Id),
            "Month" => DateTimeFormatInfo.InvariantInfo.AbbreviatedMonthNames.Take(Period.MonthsPerYear),
            _ => ColumnsOf(FirstFileAt(fakeBoundParameters, "Path") ?? FirstFileAt(fakeBoundParameters, "LiteralPath")),
        };
        string typed = PlainText.Key(wordToComplete.Trim('\'', '"'));
        return names
            .Select(PlainText.Clean)
            .Where(name => PlainText.Key(name).StartsWith(typed, StringComparison.Ordinal))
            .Select(name => new CompletionResult(Quoted(name), name, CompletionResultType.ParameterValue, name));
    }

    /// <summary>A column's name comes from a file, and must reach the command line as text.</summary>
    private static string Quoted(string name)
    {
        bool isBareWord = char.IsAsciiLetter(name[0]) && name.All(IsSafeUnquoted);
        return isBareWord ? name : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";
    }

    private static bool IsSafeUnquoted(char character) =>
        char.IsAsciiLetterOrDigit(character) || character is '_' or '/' or '-';

    private static IEnumerable<string> ColumnsOf(string? file)
    {
        if (file is null)
        {
            return [];
        }

        try
        {
            return SeriesImporter.ColumnNames(file);
        }
        catch (WindException)
        {
            // The import itself will say what is wrong with the file.
            return [];
        }
    }

    private static string? FirstFileAt(IDictionary parameters, string parameter)
    {
        object? path = parameters[parameter];
        object? first = PipedRow.Unwrap(path) is object[] several ? several.FirstOrDefault() : path;
        if (first is null)
        {
            return null;
        }

        using var shell = System.Management.Automation.PowerShell.Create(RunspaceMode.CurrentRunspace);
        shell.AddCommand("Convert-Path");
        shell.AddParameter(parameter, first);
        shell.AddParameter("ErrorAction", ActionPreference.Ignore);
        return shell.Invoke<string>().FirstOrDefault();
    }
}
