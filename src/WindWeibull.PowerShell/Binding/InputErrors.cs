using WindWeibull.Energy;
using WindWeibull.Errors;
using WindWeibull.Formats.SmallTables;
using WindWeibull.Series;

namespace WindWeibull.PowerShell.Binding;

/// <summary>Says that an object is of the wrong kind, and what to pipe instead.</summary>
internal static class InputErrors
{
    private const int MostColumnsListed = 12;

    public static WindException Wrong(object input, string wanted)
    {
        NamedRow row = PipedRow.Of(input);
        if (!IsOurs(input) && IsSummary(row))
        {
            return OnlyASummary(row);
        }

        string hint = HintFor(input, row, wanted);
        string given = ShortName(PipedRow.TypeNameOf(input));
        return new(ErrorId.WrongInputType, $"A {given} was given, but this needs {wanted}.{hint}");
    }

    public static WindException ForAllOfItsKind(WindException refusal) =>
        new(refusal.Id, refusal.Message + " Any more of this kind are passed over too.");

    public static WindException YieldForFit() =>
        new(
            ErrorId.WrongInputType,
            "A TurbineYield was given, but this needs fits. Its K and C are those at its hub, and not at its Height. "
                + "Pipe the fit that it came from, or give K, C and the hub's height to New-WeibullFit. "
                + "In a table of your own, leave out the turbine's columns."
        );

    public static WindException NotAPath(string typeName) =>
        new(
            ErrorId.WrongInputType,
            $"A {ShortName(typeName)} was given, but this needs paths, or files from Get-ChildItem. "
                + "For rows of records, use ConvertTo-WindSeries."
        );

    private static bool IsOurs(object input) => input.GetType().Assembly == typeof(WindSeries).Assembly;

    /// <summary>Whether it is what is left of a series, a histogram or a rose's sector that was serialised.</summary>
    private static bool IsSummary(NamedRow row) =>
        row.Has("Site", "Ledger") || row.Has("Site", "Bins") || row.Has("Sector", "EnergyShare");

    private static WindException OnlyASummary(NamedRow row) =>
        new(
            ErrorId.RecordsNotAvailable,
            $"This is only a summary of {row.Origin}: "
                + "its records did not travel with it (Export-Clixml, a job, remoting or a CSV). "
                + "Do this step where it is imported, or store it with Export-WindSeries or Export-WindHistogram."
        );

    /// <summary>Without the namespace, and without the view that <see cref="Results"/> adds after a #.</summary>
    private static string ShortName(string typeName)
    {
        string withView = typeName.Split('.')[^1];
        string name = withView.Split('#')[0];
        return typeName.StartsWith("Selected.", StringComparison.Ordinal) ? $"part of a {name}" : name;
    }

    private static string HintFor(object input, NamedRow row, string wanted)
    {
        bool wantsFits = wanted.StartsWith("fits", StringComparison.Ordinal);
        return input switch
        {
            FileSystemInfo or string => " To read a file, use Import-WindSeries; for numbers, ConvertTo-WindSeries.",
            ValueType => " For numbers, pipe through ConvertTo-WindSeries first.",
            WindSeries or WindHistogram when wantsFits => " Pipe it through Get-WeibullFit first.",
            WindTurbine => " A turbine is given to Get-TurbineYield as -Turbine.",
            _ when IsOurs(input) => "",
            _ => HintForRow(input, row, wanted),
        };
    }

    private static string HintForRow(object input, NamedRow row, string wanted)
    {
        if (Results.IsYield(input) || row.Has("HubSpeed"))
        {
            return " It is a yield, which is the end of a pipeline.";
        }

        if (row.Has("K", "C"))
        {
            return " It holds a fit already: pipe it to New-WeibullFit or Get-TurbineYield.";
        }

        string[] columns = [.. row.Names];
        bool wasNotSplit = columns.Length == 1 && columns[0].AsSpan().ContainsAny(';', '\t');
        if (wasNotSplit)
        {
            return $" Its one column is {PlainText.Quote(columns[0])}: give Import-Csv the -Delimiter.";
        }

        string listed = $" Its columns are {PlainText.List(columns, MostColumnsListed)}.";
        bool mayBeRecord = wanted.Contains("series", StringComparison.Ordinal) && !Results.IsResult(input);
        return mayBeRecord ? listed + " For rows of records, pipe through ConvertTo-WindSeries first." : listed;
    }
}
