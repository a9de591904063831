using System.Runtime.CompilerServices;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Reading;

/// <summary>Turns rows of cells into times and numbers. It defines how any row of any format reads.</summary>
internal sealed class RowParser : IRowSink
{
    private const int FirstCapacity = 1024;

    private readonly ColumnPlan plan;

    private readonly RowSieve sieve;
    private readonly bool hasKeys;
    private readonly Dictionary<string, string[]> knownKeys = [];

    private readonly CellSpan[] joinedCells;
    private long nextLine = -1;
    private long lastOffset = Stamp.None;

    public RowParser(ColumnPlan plan)
    {
        this.plan = plan;
        Values = Array.ConvertAll(plan.Values, field => new ValueReader(field, plan.Settings.MissingValues));
        Times = plan.Times.Length == 0 ? null : new RowTimeReader(plan.Times, plan.Settings.DateFormat);
        hasKeys = Array.Exists(plan.Keys, column => column >= 0);
        joinedCells = new CellSpan[plan.Layout.Width];
        Rows = new BlockRows(Values.Length, hasTimes: Times is not null);
        sieve = new RowSieve(plan, Rows);
    }

    public BlockRows Rows { get; }

    public ValueReader[] Values { get; }

    public RowTimeReader? Times { get; }

    public int? CellsNeeded => plan.Wanted.Max() + 1;

    /// <summary>Joins the cells into one text, so that they are read as those of a text file are.</summary>
    public void Take(TableRow row)
    {
        int start = 0;
        for (int column = 0; column < joinedCells.Length; column++)
        {
            int length = row[column].Length;
            joinedCells[column] = column < row.Cells.Length ? new CellSpan(start, length) : default;
            start += length + 1;
        }

        Take(string.Join('\t', row.Cells), joinedCells, row.Line, row.IsBroken);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(ReadOnlySpan<char> text, ReadOnlySpan<CellSpan> cells, long line, bool isBroken)
    {
        BlockRows rows = Rows;
        int row = rows.Count;
        if (row == rows.Capacity)
        {
            rows.Reserve(Math.Max(FirstCapacity, row + 1));
        }

        // A readable time shows that a whole row is a record. Any other row needs a closer look.
        (long stamp, long offset) = Times is null ? (0, Stamp.None) : Times.Read(text, cells);
        bool isFaulty = stamp == Stamp.None || isBroken;
        if ((isFaulty || Times is null) && sieve.SetAside(text, cells, line, isFaulty))
        {
            return;
        }

        StoreValues(text, cells, rows.Values, row);
        if (rows.Stamps is { } stamps)
        {
            stamps[row] = stamp;
        }

        if (line != nextLine || offset != lastOffset || row == 0)
        {
            NoteLineAndOffset(line, offset);
        }

        if (hasKeys)
        {
            NoteKey(text, cells);
        }

        nextLine = line + 1;
        rows.Count++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StoreValues(ReadOnlySpan<char> text, ReadOnlySpan<CellSpan> cells, double[][] columns, int row)
    {
        for (int i = 0; i < Values.Length; i++)
        {
            columns[i][row] = Values[i].Read(cells[Values[i].Column].In(text));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void NoteLineAndOffset(long line, long offset)
    {
        Rows.EndText();
        RowNotes.Note(Rows.LineShifts, Rows.Count, line - Rows.Count);
        lastOffset = offset;
        if (offset != Stamp.None)
        {
            RowNotes.Note(Rows.Offsets, Rows.Count, offset);
        }
    }

    private void NoteKey(ReadOnlySpan<char> text, ReadOnlySpan<CellSpan> cells)
    {
        if (Rows.Keys.Count > 0 && HasKey(text, cells, Rows.Keys[^1].Value))
        {
            return;
        }

        string[] key = new string[plan.Keys.Length];
        for (int part = 0; part < key.Length; part++)
        {
            key[part] = KeyIn(text, cells, plan.Keys[part]).ToString();
        }

        // Stations that take turns would otherwise cost an array a row.
        string joined = string.Join('\n', key);
        string[] shared = knownKeys.TryAdd(joined, key) ? key : knownKeys[joined];
        Rows.Keys.Add(new Mark<string[]>(Rows.Count, shared));
    }

    /// <summary>A name may hold quotes of its own, which a CSV doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<char> KeyIn(ReadOnlySpan<char> text, ReadOnlySpan<CellSpan> cells, int column)
    {
        ReadOnlySpan<char> key = CellSpan.Trimmed(text, cells, column);
        return key.Contains('"') ? RowCollector.Unquoted(cells[column].In(text)) : key;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasKey(ReadOnlySpan<char> text, ReadOnlySpan<CellSpan> cells, string[] key)
    {
        for (int part = 0; part < key.Length; part++)
        {
            if (!KeyIn(text, cells, plan.Keys[part]).SequenceEqual(key[part]))
            {
                return false;
            }
        }

        return true;
    }
}
