using System.Runtime.InteropServices;
using WindWeibull.Formats.Tables;

namespace WindWeibull.PowerShell.Binding;

/// <summary>
/// Gathers piped numbers and rows into a table. A property that only later rows have still gets its column.
/// </summary>
/// <param name="check">
/// Refuses what is no row. It sees only those whose properties are not the table's, since it is slow.
/// </param>
internal sealed class RowBuffer(Action<object> check)
{
    private readonly Dictionary<string, int> columns = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> names = [];
    private readonly PackedRows rows = new();

    // Of the row that is being added.
    private readonly List<(string Name, object? Value)> properties = [];
    private readonly List<string> cells = [];

    private readonly List<(int Row, int Column, DateTime Time)> localTimes = [];

    public int Count => rows.Count;

    public void Add(object? input)
    {
        properties.Clear();
        properties.AddRange(PropertiesOf(input));
        bool hasTablesNames = HasTablesNames();
        if (!hasTablesNames && input is not null)
        {
            check(input);
        }

        CollectionsMarshal.AsSpan(cells).Fill("");
        for (int place = 0; place < properties.Count; place++)
        {
            (string name, object? value) = properties[place];
            int column = hasTablesNames ? place : ColumnOf(name);
            cells[column] = PipedRow.CellOf(value);
            if (PipedRow.Unwrap(value) is DateTime { Kind: DateTimeKind.Local } time)
            {
                localTimes.Add((rows.Count, column, time));
            }
        }

        rows.Add(CollectionsMarshal.AsSpan(cells));
    }

    /// <summary>The names, then the rows.</summary>
    public IEnumerable<string[]> ToTable()
    {
        if (names.Count == 0)
        {
            throw BindingErrors.NoRows();
        }

        ILookup<int, (int Row, int Column, DateTime Time)> instants = localTimes
            .GroupBy(cell => cell.Column)
            .Where(column => LocalTimes.AreInstants([.. column.Select(cell => cell.Time)]))
            .SelectMany(column => column)
            .ToLookup(cell => cell.Row);
        string[] WithOffsets(string[] own, int row)
        {
            foreach ((_, int column, DateTime time) in instants[row])
            {
                own[column] = PipedRow.CellOf(new DateTimeOffset(time));
            }

            return own;
        }

        return rows.Unpack().Select(WithOffsets).Prepend([.. names]);
    }

    /// <summary>A bare value is a speed, and a null is a row with nothing in it.</summary>
    private static IEnumerable<(string Name, object? Value)> PropertiesOf(object? input) =>
        input switch
        {
            null or DBNull => [],
            _ when PipedRow.IsScalar(input) => [("Speed", input)],
            _ => PipedRow.PropertiesOf(input),
        };

    private bool HasTablesNames()
    {
        bool areSame = properties.Count > 0 && properties.Count == names.Count;
        for (int place = 0; areSame && place < names.Count; place++)
        {
            areSame = properties[place].Name == names[place];
        }

        return areSame;
    }

    private int ColumnOf(string name)
    {
        if (columns.TryAdd(name, names.Count))
        {
            names.Add(name);
            cells.Add("");
        }

        return columns[name];
    }
}
