using System.Buffers;
using System.Text;

namespace WindWeibull.Formats.ParquetFiles.Output;

/// <summary>Writes Thrift's compact protocol, in which Parquet holds its page headers and its footer.</summary>
/// <remarks>A struct's fields must come in rising order, with numbers at most 15 apart.</remarks>
internal sealed class ThriftWriter(ArrayBufferWriter<byte> output)
{
    private const byte EndOfStruct = 0;
    private const int LongestShortList = 14;

    private int lastField;

    private enum Kind
    {
        False = 2,
        Int32 = 5,
        Int64 = 6,
        Text = 8,
        List = 9,
        Struct = 12,
    }

    public void False(int field) => StartField(field, Kind.False);

    public void Int32(int field, int value)
    {
        StartField(field, Kind.Int32);
        output.AddSigned(value);
    }

    public void Int64(int field, long value)
    {
        StartField(field, Kind.Int64);
        output.AddSigned(value);
    }

    public void Text(int field, string text)
    {
        StartField(field, Kind.Text);
        AddText(text);
    }

    public void Struct(int field, Action? writeFields = null)
    {
        StartField(field, Kind.Struct);
        Struct(writeFields);
    }

    /// <summary>One that is no field of another.</summary>
    public void Struct(Action? writeFields)
    {
        int outerField = lastField;
        lastField = 0;
        writeFields?.Invoke();
        output.Add(EndOfStruct);
        lastField = outerField;
    }

    public void Structs<T>(int field, IReadOnlyCollection<T> items, Action<T> writeFields) =>
        List(field, Kind.Struct, items, item => Struct(() => writeFields(item)));

    public void Int32s(int field, int[] values) => List(field, Kind.Int32, values, value => output.AddSigned(value));

    public void Texts(int field, string[] texts) => List(field, Kind.Text, texts, AddText);

    private void List<T>(int field, Kind kind, IReadOnlyCollection<T> items, Action<T> write)
    {
        StartField(field, Kind.List);
        AddHalves(Math.Min(items.Count, LongestShortList + 1), kind);
        if (items.Count > LongestShortList)
        {
            output.AddUnsigned((ulong)items.Count);
        }

        foreach (T item in items)
        {
            write(item);
        }
    }

    private void StartField(int field, Kind kind)
    {
        AddHalves(field - lastField, kind);
        lastField = field;
    }

    private void AddHalves(int upper, Kind lower) => output.Add((byte)((upper << 4) | (int)lower));

    private void AddText(string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        output.AddUnsigned((ulong)bytes.Length);
        output.Write(bytes);
    }
}
