using System.Numerics;

namespace WindWeibull.Formats.Reading;

/// <summary>The rows of one block, as they are parsed. Its arrays serve block after block.</summary>
internal sealed class BlockRows(int valueCount, bool hasTimes) : RowNotes
{
    public long[]? Stamps { get; private set; } = hasTimes ? [] : null;

    public double[][] Values { get; } = [.. Enumerable.Repeat(Array.Empty<double>(), valueCount)];

    public int Capacity { get; private set; }

    public void Reserve(int rows)
    {
        if (rows <= Capacity)
        {
            return;
        }

        Capacity = (int)BitOperations.RoundUpToPowerOf2((uint)rows);
        if (Stamps is not null)
        {
            Stamps = Resized(Stamps);
        }

        for (int i = 0; i < Values.Length; i++)
        {
            Values[i] = Resized(Values[i]);
        }
    }

    public void Empty()
    {
        Count = 0;
        TextWithSpeed = 0;
        TextLines.Clear();
        LineShifts.Clear();
        Offsets.Clear();
        Keys.Clear();
    }

    private T[] Resized<T>(T[] column)
    {
        T[] resized = GC.AllocateUninitializedArray<T>(Capacity);
        column.AsSpan(0, Count).CopyTo(resized);
        return resized;
    }
}
