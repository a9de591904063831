using WindWeibull.Series;
using WindWeibull.Series.Storage;

namespace WindWeibull.Formats.Reading;

/// <summary>A table's rows as read, in the file's order and units.</summary>
internal sealed class RawRows(int valueCount, bool hasTimes) : RowNotes
{
    private TickColumnBuilder? stamps = hasTimes ? new() : null;
    private ValueColumnBuilder[] values = [.. Enumerable.Range(0, valueCount).Select(_ => new ValueColumnBuilder())];

    /// <summary>Null where the table has no times. They are replaced as their dates are settled.</summary>
    public TickColumn? Stamps { get; set; }

    public ValueColumn[] Values { get; private set; } = [];

    /// <summary>Moves a block's rows to the end of these.</summary>
    public void Absorb(BlockRows block)
    {
        bool blockHasData = block.Count + block.Unreadable.Count > 0;
        if (blockHasData)
        {
            EndText();
        }

        AppendColumns(block);
        AppendMarks(block);
        Unreadable.Absorb(block.Unreadable);
        Text.Absorb(block.Text);
        TextLines.AddRange(block.TextLines.Take(MostTextLines - TextLines.Count));
        TextWithSpeed += block.TextWithSpeed;
        Count += block.Count;
        block.Empty();
    }

    /// <summary>Makes the columns, after the last block.</summary>
    public void Finish()
    {
        Stamps = stamps?.Finish();
        Values = Array.ConvertAll(values, column => column.Finish());
        stamps = null;
        values = [];
    }

    private void AppendColumns(BlockRows block)
    {
        stamps?.Add(block.Stamps.AsSpan(0, block.Count));
        for (int i = 0; i < values.Length; i++)
        {
            values[i].Add(block.Values[i].AsSpan(0, block.Count));
        }
    }

    private void AppendMarks(BlockRows block)
    {
        foreach (Mark<long> shift in block.LineShifts)
        {
            Note(LineShifts, shift.Row + Count, shift.Value - Count);
        }

        foreach (Mark<long> offset in block.Offsets)
        {
            Note(Offsets, offset.Row + Count, offset.Value);
        }

        foreach (Mark<string[]> key in block.Keys)
        {
            Keys.Add(key with { Row = key.Row + Count });
        }
    }
}
