using System.Runtime.CompilerServices;

namespace WindWeibull.Series.Storage;

/// <summary>
/// Numbers the distinct values of a column as they first come. Values are told apart by their bits, so that each kind
/// of <see cref="Gap"/> has its own code.
/// </summary>
internal sealed class Codebook
{
    public const int MostCodes = ushort.MaxValue;

    private const int FewestSlotBits = 8;

    /// <summary>In so sparse a table, nearly every value is in the first slot that is tried.</summary>
    private const int SlotsPerCode = 8;

    // 2^64 over the golden ratio. Multiplying by it spreads similar keys over the top bits (Fibonacci hashing).
    private const ulong HashMultiplier = 0x9E37_79B9_7F4A_7C15;
    private const int HashBits = 64;

    private const ushort FreeSlot = 0;

    private int slotBits = FewestSlotBits;

    /// <summary>Each holds a code plus 1.</summary>
    private ushort[] slots = new ushort[1 << FewestSlotBits];
    private double[] values = new double[(1 << FewestSlotBits) / SlotsPerCode];

    public int Count { get; private set; }

    /// <summary>By their codes.</summary>
    public ReadOnlySpan<double> Values => values.AsSpan(0, Count);

    /// <summary>False where there are too many distinct values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryEncode(ReadOnlySpan<double> column, Span<ushort> codes)
    {
        for (int row = 0; row < column.Length; row++)
        {
            double value = column[row];
            int code = slots[FirstSlotOf(value)] - 1;
            if (code < 0 || !HaveSameBits(values[code], value))
            {
                code = FindOrAdd(value);
                if (code < 0)
                {
                    return false;
                }
            }

            codes[row] = (ushort)code;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HaveSameBits(double one, double other) =>
        BitConverter.DoubleToInt64Bits(one) == BitConverter.DoubleToInt64Bits(other);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstSlotOf(double value) =>
        (int)((BitConverter.DoubleToUInt64Bits(value) * HashMultiplier) >> (HashBits - slotBits));

    /// <summary>The value's own slot, or the free one that it would get.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(double value)
    {
        int slot = FirstSlotOf(value);
        while (slots[slot] != FreeSlot && !HaveSameBits(values[slots[slot] - 1], value))
        {
            // The length is a power of two, so this wraps round to the first slot.
            slot = (slot + 1) & (slots.Length - 1);
        }

        return slot;
    }

    /// <summary>-1 for a new value where no code is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int FindOrAdd(double value)
    {
        int slot = SlotOf(value);
        if (slots[slot] != FreeSlot || Count == MostCodes)
        {
            return slots[slot] - 1;
        }

        values[Count] = value;
        Count++;
        slots[slot] = (ushort)Count;
        if (Count == values.Length)
        {
            Grow();
        }

        return Count - 1;
    }

    private void Grow()
    {
        slotBits++;
        slots = new ushort[1 << slotBits];
        Array.Resize(ref values, slots.Length / SlotsPerCode);
        for (int code = 0; code < Count; code++)
        {
            slots[SlotOf(values[code])] = (ushort)(code + 1);
        }
    }
}
