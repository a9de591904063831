using WindWeibull.Series;

namespace WindWeibull.Formats.Stored;

/// <summary>Checks the rows of one stored series, and gathers them into columns.</summary>
internal sealed class IncomingSeries
{
    /// <summary>In m/s. Format 1 has no checksum, but a speed at or above this was not written by us.</summary>
    private const double ImpossibleSpeed = 1e4;

    /// <summary>A damaged description must not make us claim memory for rows that never come.</summary>
    private const int MostRowsReserved = 1 << 22;

    private readonly StoredFormat format;
    private readonly string description;
    private readonly double number;
    private readonly Channel[] channels;
    private readonly List<double>[] values;
    private readonly List<long> times;
    private readonly List<double> weights = [];
    private readonly List<int> filledRows = [];
    private readonly List<string> history = [];

    public IncomingSeries(StoredFormat format, StoredSeries stored, StoredRow first)
    {
        this.format = format;
        Stored = stored;
        FirstLine = first.Line;
        description = first.Description!;
        number = first.Number;
        channels = Array.FindAll(Enum.GetValues<Channel>(), IsHeld);
        int reserved = Math.Min(stored.Rows, MostRowsReserved);
        values = Array.ConvertAll(channels, _ => new List<double>(reserved));
        times = new List<long>(stored.HasTimes ? reserved : 0);
    }

    public StoredSeries Stored { get; }

    public long FirstLine { get; }

    public bool HasAllRows => Rows == Stored.Rows;

    private int Rows => values[0].Count;

    /// <summary>False where the row is not as it was written.</summary>
    public bool TryAdd(StoredRow row)
    {
        if (row.History is { } cell)
        {
            history.Add(cell);
        }

        if (row.Number != number)
        {
            return false;
        }

        return HasAllRows ? row.Status == StoredStatus.NoRecord : TryAddRecord(row);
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

    private bool TryAddRecord(StoredRow row)
    {
        if (SpeedIn(row) is not { } speed || !TryAddTime(row.Time))
        {
            return false;
        }

        if (row.Status == StoredStatus.Filled)
        {
            filledRows.Add(Rows);
        }

        if (Stored.HasWeights)
        {
            weights.Add(row.Weight);
        }

        values[0].Add(speed);
        for (int i = 1; i < channels.Length; i++)
        {
            values[i].Add(row.Values[(int)channels[i]]);
        }

        return true;
    }

    private double? SpeedIn(StoredRow row)
    {
        if (StoredStatus.GapOf(row.Status, row.Reason) is { } gap)
        {
            return gap;
        }

        double speed = row.Values[(int)Channel.Speed];
        bool isTooHigh = format.IsFirst && speed >= ImpossibleSpeed;
        return speed >= 0 && !isTooHigh ? speed : null;
    }

    private bool TryAddTime(long time)
    {
        if (!Stored.HasTimes)
        {
            return true;
        }

        bool rises = times.Count == 0 || time > times[^1];
        times.Add(time);
        return time >= 0 && rises;
    }

    private Columns ToColumns(TickColumn? earlierTimes)
    {
        var columns = new Columns(TimesOrShared(earlierTimes), ValueColumn.Of([]));
        for (int i = 0; i < channels.Length; i++)
        {
            string name = StoredFormat.NameOf(channels[i]);
            double? height = Stored.ChannelHeights?.ContainsKey(name) == true ? Stored.ChannelHeights[name] : null;
            columns = columns.With(channels[i], [.. values[i]], Stored.Channels.GetValueOrDefault(name), height);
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

        bool areTheSame = earlierTimes is not null && earlierTimes.SequenceEqual(times);
        return areTheSame ? earlierTimes : TickColumn.Of([.. times]);
    }
}
