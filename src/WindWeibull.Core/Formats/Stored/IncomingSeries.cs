using System.Runtime.CompilerServices;
using WindWeibull.Series;
using WindWeibull.Series.Storage;

namespace WindWeibull.Formats.Stored;

/// <summary>Checks the rows of one stored series, and gathers them into columns.</summary>
internal sealed class IncomingSeries
{
    /// <summary>In m/s. Format 1 has no checksum, but a speed at or above this was not written by us.</summary>
    private const double ImpossibleSpeed = 1e4;

    private readonly StoredFormat format;
    private readonly string description;
    private readonly int number;
    private readonly Channel[] channels;
    private readonly ValueColumnBuilder[] values;
    private readonly TickColumnBuilder times = new();
    private readonly List<double> weights = [];
    private readonly List<int> filledRows = [];
    private readonly List<string> history = [];
    private long lastTime = -1;

    public IncomingSeries(StoredFormat format, StoredSeries stored, string description, int number)
    {
        this.format = format;
        this.description = description;
        this.number = number;
        Stored = stored;
        channels = Array.FindAll(Enum.GetValues<Channel>(), IsHeld);
        values = Array.ConvertAll(channels, _ => new ValueColumnBuilder());
    }

    public StoredSeries Stored { get; }

    public required long FirstLine { get; init; }

    public bool HasAllRows => Rows == Stored.Rows;

    private int Rows => values[0].Length;

    /// <summary>Takes one row with its texts, or any number with none.</summary>
    /// <returns>The first that is not as it was written; else the end.</returns>
    public int Add(StoredRows rows, int first, int end, StoredTexts? texts)
    {
        if (texts?.History is { } cell)
        {
            history.Add(cell);
        }

        if (HasAllRows)
        {
            bool makesRoom = texts?.Status == StoredStatus.NoRecord && rows.Numbers[first] == number;
            return makesRoom ? end : first;
        }

        double? gap = StoredStatus.GapOf(texts?.Status, texts?.Reason);
        int soundEnd = EndOfSound(rows, first, Math.Min(end - first, Stored.Rows - Rows), needsSpeed: gap is null);
        if (soundEnd < end)
        {
            return soundEnd;
        }

        if (texts?.Status == StoredStatus.Filled)
        {
            filledRows.Add(Rows);
        }

        AddRecords(rows, first..end, gap);
        return end;
    }

    /// <summary>Null where its checksum shows a change.</summary>
    /// <param name="file">The file that holds it.</param>
    /// <param name="position">Its place among that file's series, from 1.</param>
    /// <param name="earlierTimes">The times of the series before, which are shared if they are the same.</param>
    public WindSeries? ToSeries(string file, int position, TickColumn? earlierTimes)
    {
        Columns columns = ToColumns(earlierTimes);
        if (format.IsFirst)
        {
            return Stored.ToSeries(file, columns, History.None);
        }

        string unsigned = description.Replace($"\"{Stored.Checksum}\"", "\"\"", StringComparison.Ordinal);
        bool isUnchanged = Stored.Checksum == StoredChecksum.Of(position, unsigned, history, columns);
        return isUnchanged ? Stored.ToSeries(file, columns, StoredHistory.Parse(history)) : null;
    }

    private bool IsHeld(Channel channel) =>
        channel == Channel.Speed || Stored.Channels.ContainsKey(StoredFormat.NameOf(channel));

    private static ReadOnlySpan<double> ValuesIn(StoredRows rows, int column, Range range) =>
        rows.Values[column] is { } values
            ? values.AsSpan(range)
            : Enumerable.Repeat(Gap.Missing, range.End.Value - range.Start.Value).ToArray();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int EndOfSound(StoredRows rows, int first, int count, bool needsSpeed)
    {
        ReadOnlySpan<double> speeds = ValuesIn(rows, (int)Channel.Speed, first..(first + count));
        ReadOnlySpan<int> numbers = rows.Numbers.AsSpan(first, count);
        ReadOnlySpan<long> ticks = rows.Times.AsSpan(first, count);
        double tooHigh = format.IsFirst ? ImpossibleSpeed : double.PositiveInfinity;
        bool hasTimes = Stored.HasTimes;
        for (int i = 0; i < count; i++)
        {
            bool hasItsSpeed = !needsSpeed || (speeds[i] >= 0 && speeds[i] < tooHigh);
            bool rises = !hasTimes || ticks[i] > lastTime;
            if (numbers[i] != number || !hasItsSpeed || !rises)
            {
                return first + i;
            }

            lastTime = ticks[i];
        }

        return first + count;
    }

    private void AddRecords(StoredRows rows, Range range, double? gap)
    {
        values[0].Add(gap is null ? ValuesIn(rows, (int)Channel.Speed, range) : [gap.Value]);
        for (int i = 1; i < channels.Length; i++)
        {
            values[i].Add(ValuesIn(rows, (int)channels[i], range));
        }

        if (Stored.HasTimes)
        {
            times.Add(rows.Times.AsSpan(range));
        }

        if (Stored.HasWeights)
        {
            weights.AddRange(ValuesIn(rows, StoredRows.Weights, range));
        }
    }

    private Columns ToColumns(TickColumn? earlierTimes)
    {
        var columns = new Columns(TimesOrShared(earlierTimes), ValueColumn.Of([]));
        for (int i = 0; i < channels.Length; i++)
        {
            string name = StoredFormat.NameOf(channels[i]);
            double? height = Stored.ChannelHeights?.ContainsKey(name) == true ? Stored.ChannelHeights[name] : null;
            columns = columns.With(channels[i], values[i].Finish(), Stored.Channels.GetValueOrDefault(name), height);
        }

        if (filledRows.Count > 0)
        {
            bool[] filled = new bool[Rows];
            filledRows.ForEach(row => filled[row] = true);
            columns = columns.WithFilled(filled);
        }

        return Stored.HasWeights ? columns.WithWeights([.. weights]) : columns;
    }

    private TickColumn? TimesOrShared(TickColumn? earlierTimes)
    {
        if (!Stored.HasTimes)
        {
            return null;
        }

        TickColumn own = times.Finish();
        return own.HasSameTimesAs(earlierTimes) ? earlierTimes : own;
    }
}
