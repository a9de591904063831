using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using WindWeibull.Series.Storage;
using Encoding = Parquet.Meta.Encoding;

namespace WindWeibull.Formats.ParquetFiles.Output;

/// <summary>
/// Encodes one column of a row group after another, each as a page of data and perhaps a dictionary.
/// </summary>
/// <param name="mostRows">At most 65,536.</param>
internal sealed class ChunkEncoder(int mostRows)
{
    /// <summary>For each row, 1 where it has a value and else 0.</summary>
    private readonly ushort[] presence = new ushort[mostRows];
    private readonly ushort[] codes = new ushort[mostRows];
    private readonly ArrayBufferWriter<byte> levels = new();

    public ArrayBufferWriter<byte> Dictionary { get; } = new();

    /// <summary>The values in the dictionary; 0 where there is none.</summary>
    public int Entries { get; private set; }

    public ArrayBufferWriter<byte> Data { get; } = new();

    public Encoding Encoding { get; private set; }

    /// <summary>The rows of the group. Those after the last value that is given are null.</summary>
    public int Rows { get; set; }

    public int Nulls { get; private set; }

    /// <summary>For a column that cannot be null.</summary>
    public ChunkEncoder Repeating(int number)
    {
        Reset(present: Rows);
        Dictionary.AddInt32(number);
        return WithOnlyEntry();
    }

    public ChunkEncoder Repeating(double? number)
    {
        StartWithFirstRows(present: number is null ? 0 : Rows);
        if (number is not { } value)
        {
            return this;
        }

        Dictionary.Write(MemoryMarshal.AsBytes([value]));
        return WithOnlyEntry();
    }

    public ChunkEncoder Repeating(string? text)
    {
        StartWithFirstRows(present: text is null ? 0 : Rows);
        if (text is null)
        {
            return this;
        }

        AddEntry(text);
        return WithOnlyEntry();
    }

    /// <summary>As they are. Deltas would be far smaller, but Parquet.Net reads no times from them.</summary>
    public ChunkEncoder Of(ReadOnlySpan<long> values)
    {
        StartWithFirstRows(values.Length);
        Data.Write(MemoryMarshal.AsBytes(values));

        return this;
    }

    /// <summary>What is no finite number is null. The span is written to.</summary>
    public ChunkEncoder Of(Span<double> values)
    {
        Span<double> present = values[..KeepFinite(values)];
        Start(present.Length);
        var codebook = new Codebook();

        // A dictionary pays only where values come again.
        if (!present.IsEmpty && codebook.TryEncode(present, codes) && codebook.Count <= present.Length / 2)
        {
            Dictionary.Write(MemoryMarshal.AsBytes(codebook.Values));
            return WithCodes(codebook.Count);
        }

        Data.Write(MemoryMarshal.AsBytes(present));
        return this;
    }

    /// <summary>Takes the rows that have a text, in order.</summary>
    public ChunkEncoder Of(IEnumerable<(int Row, string Text)> texts)
    {
        Dictionary<string, int> codeOfText = [];
        int present = 0;
        Array.Clear(presence);
        foreach ((int row, string text) in texts)
        {
            codeOfText.TryAdd(text, codeOfText.Count);
            presence[row] = 1;
            codes[present] = (ushort)codeOfText[text];
            present++;
        }

        Start(present);
        foreach ((string text, _) in codeOfText.OrderBy(entry => entry.Value))
        {
            AddEntry(text);
        }

        return present == 0 ? this : WithCodes(codeOfText.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int KeepFinite(Span<double> values)
    {
        Array.Clear(presence);
        int present = 0;
        for (int row = 0; row < values.Length; row++)
        {
            if (double.IsFinite(values[row]))
            {
                presence[row] = 1;
                values[present] = values[row];
                present++;
            }
        }

        return present;
    }

    private void Reset(int present)
    {
        Dictionary.ResetWrittenCount();
        Data.ResetWrittenCount();
        Entries = 0;
        Encoding = Encoding.PLAIN;
        Nulls = Rows - present;
    }

    private void StartWithFirstRows(int present)
    {
        presence.AsSpan(..present).Fill(1);
        presence.AsSpan(present..).Clear();
        Start(present);
    }

    /// <summary>A page opens with the rows' presence, after the length of that.</summary>
    private void Start(int present)
    {
        Reset(present);
        levels.ResetWrittenCount();
        levels.AddCodes(presence.AsSpan(0, Rows), width: 1);
        Data.AddInt32(levels.WrittenCount);
        Data.Write(levels.WrittenSpan);
    }

    private void AddEntry(string text)
    {
        byte[] bytes = System.Text.Encoding.UTF8.GetBytes(text);
        Dictionary.AddInt32(bytes.Length);
        Dictionary.Write(bytes);
    }

    private ChunkEncoder WithOnlyEntry()
    {
        Array.Clear(codes);
        return WithCodes(entries: 1);
    }

    private ChunkEncoder WithCodes(int entries)
    {
        Entries = entries;
        Encoding = Encoding.RLE_DICTIONARY;
        int width = BitPacking.WidthFor(highestCode: entries - 1);
        Data.Add((byte)width);
        Data.AddCodes(codes.AsSpan(0, Rows - Nulls), width);
        return this;
    }
}
