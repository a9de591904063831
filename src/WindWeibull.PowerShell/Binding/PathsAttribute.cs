using System.Collections;

namespace WindWeibull.PowerShell.Binding;

/// <summary>
/// Marks a row or a result that is piped in place of a path. The engine would turn each into text, and the cmdlet would
/// then look for a file of that name.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class PathsAttribute : ArgumentTransformationAttribute
{
    /// <summary>No path has a NUL in it.</summary>
    private const string Mark = "\0type ";

    /// <summary>The name of the type that stands in a path's place; null for a real path.</summary>
    public static string? TypeMarkedIn(string? path) =>
        path?.StartsWith(Mark, StringComparison.Ordinal) == true ? path[Mark.Length..] : null;

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        object? input = PipedRow.Unwrap(inputData);
        bool isRow = input is PSObject or IDictionary or System.Data.DataRow;
        bool isWrongKind = input is not null && (isRow || Results.IsResult(input)) && !NamesFile(input);
        return isWrongKind ? Mark + PipedRow.TypeNameOf(input!) : inputData;
    }

    private static bool NamesFile(object input)
    {
        PSMemberInfoCollection<PSPropertyInfo> properties = PSObject.AsPSObject(input).Properties;
        return properties["PSPath"] is not null || properties["LiteralPath"] is not null;
    }
}
