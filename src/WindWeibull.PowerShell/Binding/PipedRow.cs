using System.Collections;
using System.Data;
using WindWeibull.Formats.SmallTables;
using WindWeibull.Formats.Tables;

namespace WindWeibull.PowerShell.Binding;

/// <summary>
/// Reads any object as named cells: a row from Import-Csv, a hashtable, or one of our results that has been serialised.
/// </summary>
internal static class PipedRow
{
    public static NamedRow Of(object input) =>
        new(PropertiesOf(input).Select(property => (property.Name, CellOf(property.Value))));

    /// <summary>The object inside PowerShell's wrapper; a custom object has no other.</summary>
    public static object? Unwrap(object? input) =>
        input is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : input;

    public static bool IsScalar(object? value) => value is null or string or DBNull or ValueType;

    public static IEnumerable<(string Name, object? Value)> PropertiesOf(object input) =>
        Unwrap(input) switch
        {
            IDictionary table => EntriesOf(table),
            DataRow row => ColumnsOf(row),
            var value when IsScalar(value) => [],
            _ => ReadablePropertiesOf(input),
        };

    public static string CellOf(object? value) => Table.TextOf(Unwrap(value));

    /// <summary>The full name by which PowerShell knows its type, such as Deserialized.System.IO.FileInfo.</summary>
    public static string TypeNameOf(object input) => PSObject.AsPSObject(input).TypeNames[0];

    private static IEnumerable<(string Name, object? Value)> EntriesOf(IDictionary table) =>
        table.Keys.Cast<object>().Select(key => (Table.TextOf(key), table[key]));

    private static IEnumerable<(string Name, object? Value)> ColumnsOf(DataRow row) =>
        row.Table.Columns.Cast<DataColumn>().Select(column => (column.ColumnName, (object?)row[column]));

    private static IEnumerable<(string Name, object? Value)> ReadablePropertiesOf(object input)
    {
        foreach (PSPropertyInfo property in PSObject.AsPSObject(input).Properties)
        {
            if (property.IsGettable)
            {
                yield return (property.Name, property.Value);
            }
        }
    }
}
