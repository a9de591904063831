using System.Runtime.CompilerServices;
using Parquet;
using Parquet.Meta;
using Parquet.Schema;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.ParquetFiles.Output;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;
using static WindWeibull.Formats.Stored.StoredFormat;

namespace WindWeibull.Formats.Stored;

/// <summary>Reads the typed columns of a Parquet file that we wrote, without turning them into text.</summary>
internal sealed class StoredParquetRows(ParquetTable table, ParquetReader file, StoredFormat format)
{
    /// <summary>Format 1 names the library that wrote it.</summary>
    private static readonly string[] OurWriters = [ParquetFileWriter.Creator, "Parquet.Net"];

    private static readonly long FirstMillisecond = DateTimeOffset.MinValue.ToUnixTimeMilliseconds();
    private static readonly long LastMillisecond = DateTimeOffset.MaxValue.ToUnixTimeMilliseconds();

    private readonly DataField[] fields = file.Schema.GetDataFields();

    /// <summary>For each row of the column that was read last, 1 where it has a value and else 0.</summary>
    private int[] presence = [];

    /// <summary>False where another program has written the file anew, and its types may be any.</summary>
    public static bool TryRead(ParquetTable table, StoredSeriesReader reader)
    {
        using Stream stream = table.OpenStream();
        ParquetReader file = table.OpenReader(stream);
        string creator = file.Metadata?.CreatedBy ?? "";
        bool isOurs = Array.Exists(OurWriters, writer => creator.StartsWith(writer, StringComparison.Ordinal));
        if (!isOurs || !TryShowTimesAsNumbers(file.Metadata!))
        {
            return false;
        }

        TableOpener.InLibrary(table.Name, () => new StoredParquetRows(table, file, reader.Format)).ReadInto(reader);
        return true;
    }

    /// <summary>The library's own conversion to times is many times slower.</summary>
    private static bool TryShowTimesAsNumbers(FileMetaData footer)
    {
        SchemaElement? time = footer.Schema.ElementAtOrDefault(1 + TimeColumn);
        if (time?.LogicalType?.TIMESTAMP?.Unit.MILLIS is null)
        {
            return false;
        }

        time.LogicalType = null;
        time.ConvertedType = null;
        return true;
    }

    /// <summary>The library gives only the values that are there. This moves each to its own row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Spread<T>(Span<T> values, ReadOnlySpan<int> presence, T absent)
    {
        int next = presence.Count(1) - 1;
        for (int row = presence.Length - 1; row > next; row--)
        {
            values[row] = presence[row] == 1 ? values[next] : absent;
            next -= presence[row] == 1 ? 1 : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ToTicks(Span<long> milliseconds)
    {
        long first = FirstMillisecond;
        long last = LastMillisecond;
        foreach (ref long time in milliseconds)
        {
            time = time >= first && time <= last ? (time - first) * TimeSpan.TicksPerMillisecond : Stamp.None;
        }
    }

    /// <summary>The next group is unpacked while this one is taken.</summary>
    private void ReadInto(StoredSeriesReader reader)
    {
        var spare = new StoredRows(capacity: 0);
        Task<StoredRows>? reading = Start(index: 0, new StoredRows(capacity: 0));
        long line = 1;
        for (int index = 1; reading is not null; index++)
        {
            StoredRows rows = table.WaitInLibrary(() => reading);
            reading = Start(index, spare);
            rows.FirstLine = line;
            line += rows.Count;
            reader.Take(rows);
            spare = rows;
        }
    }

    private Task<StoredRows>? Start(int index, StoredRows spare) =>
        index < file.RowGroupCount ? Task.Run(() => Read(file.OpenRowGroupReader(index), spare)) : null;

    private async Task<StoredRows> Read(ParquetRowGroupReader group, StoredRows spare)
    {
        table.CheckRows(group.RowCount);
        int count = (int)group.RowCount;
        StoredRows rows = count <= spare.Capacity ? spare : new StoredRows(count);
        rows.Count = count;
        await group.ReadAsync<int>(fields[SeriesColumn], rows.Numbers.AsMemory(0, count));
        await Read(group, TimeColumn, rows.Times, absent: long.MinValue);
        ToTicks(rows.Times.AsSpan(0, count));
        for (int channel = 0; channel < Columns.ChannelCount; channel++)
        {
            await ReadValues(group, FirstChannelColumn + channel, rows, channel);
        }

        if (!format.IsFirst)
        {
            await ReadValues(group, WeightColumn, rows, StoredRows.Weights);
        }

        await ReadTexts(group, rows);
        return rows;
    }

    private async Task ReadValues(ParquetRowGroupReader group, int column, StoredRows rows, int place)
    {
        rows.Values[place] = IsEmpty(group, column) ? null : rows.Values[place] ?? new double[rows.Capacity];
        if (rows.Values[place] is { } values)
        {
            await Read(group, column, values, Gap.Missing);
        }
    }

    private async Task Read<T>(ParquetRowGroupReader group, int column, T[] values, T absent)
        where T : struct
    {
        int count = (int)group.RowCount;
        if (presence.Length < count)
        {
            presence = new int[count];
        }

        Array.Clear(presence);
        await group.ReadRawAsync<T>(
            fields[column],
            values.AsMemory(0, count),
            presence.AsMemory(0, count),
            repetitionLevels: null
        );
        if (fields[column].IsNullable)
        {
            Spread(values, presence.AsSpan(0, count), absent);
        }
    }

    private async Task ReadTexts(ParquetRowGroupReader group, StoredRows rows)
    {
        string?[]? statuses = await ReadText(group, StatusColumn);
        string?[]? reasons = format.IsFirst ? null : await ReadText(group, ReasonColumn);
        string?[]? histories = format.IsFirst ? null : await ReadText(group, HistoryColumn);
        string?[]? descriptions = await ReadText(group, format.DescriptionColumn);
        rows.Texts.Clear();
        bool hasTexts = (statuses ?? histories ?? descriptions) is not null;
        for (int row = 0; hasTexts && row < rows.Count; row++)
        {
            if ((statuses?[row] ?? histories?[row] ?? descriptions?[row]) is not null)
            {
                rows.Texts.Add(
                    new StoredTexts(row, statuses?[row], reasons?[row], histories?[row], descriptions?[row])
                );
            }
        }
    }

    /// <summary>Null where the column is empty in this group.</summary>
    private async Task<string?[]?> ReadText(ParquetRowGroupReader group, int column)
    {
        if (IsEmpty(group, column))
        {
            return null;
        }

        string?[] texts = new string?[group.RowCount];
        await group.ReadAsync(fields[column], texts.AsMemory());
        return texts;
    }

    private bool IsEmpty(ParquetRowGroupReader group, int column) =>
        group.GetMetadata(fields[column])!.MetaData!.Statistics?.NullCount == group.RowCount;
}
