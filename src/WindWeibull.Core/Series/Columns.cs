using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace WindWeibull.Series;

/// <summary>
/// A series' rows, a column at a time. Times are ticks on the file's clock, strictly rising; columns that
/// were just joined or moved are first put in order by <see cref="Joining.RowChoice"/>. NaN is no value.
/// The columns are shared between series and never written to.
/// </summary>
internal sealed class Columns
{
    public const int ChannelCount = (int)Channel.DirectionDeviation + 1;

    private readonly ValueColumn?[] channels;
    private readonly string?[] names = new string[ChannelCount];
    private readonly double?[] heights = new double?[ChannelCount];

    public Columns(long[]? times, double[] speeds)
        : this(times is null ? null : TickColumn.Of(times), ValueColumn.Of(speeds)) { }

    public Columns(TickColumn? times, ValueColumn speeds)
    {
        Times = times;
        channels = new ValueColumn?[ChannelCount];
        channels[(int)Channel.Speed] = speeds;
    }

    private Columns(Columns other)
    {
        Times = other.Times;
        Weights = other.Weights;
        Filled = other.Filled;
        Spare = other.Spare;
        names = (string?[])other.names.Clone();
        heights = (double?[])other.heights.Clone();
        channels = (ValueColumn?[])other.channels.Clone();
    }

    public TickColumn? Times { get; private init; }

    /// <summary>How much each row counts for; null where all count alike.</summary>
    public double[]? Weights { get; private init; }

    /// <summary>Whether each row's speed was filled in and not measured; null where none was.</summary>
    public bool[]? Filled { get; private init; }

    public SpareVane? Spare { get; private init; }

    public ValueColumn Speeds => channels[(int)Channel.Speed]!;

    public int Length => Speeds.Length;

    public ValueColumn? this[Channel channel] => channels[(int)channel];

    /// <summary>The name of the file's column that a channel came from, by which a cleaning log refers to it.</summary>
    public string? NameOf(Channel channel) => names[(int)channel];

    /// <summary>The height of a channel's own sensor in metres, where that is known.</summary>
    public double? HeightOf(Channel channel) => heights[(int)channel];

    /// <summary>A channel keeps the name and the height that it has.</summary>
    public Columns With(Channel channel, ValueColumn? values, string? name = null, double? height = null)
    {
        var changed = new Columns(this);
        changed.channels[(int)channel] = values;
        changed.names[(int)channel] ??= name;
        changed.heights[(int)channel] ??= height;
        return changed;
    }

    /// <inheritdoc cref="With(Channel, ValueColumn?, string?, double?)"/>
    public Columns With(Channel channel, ReadOnlySpan<double> values, string? name = null, double? height = null) =>
        With(channel, ValueColumn.Of(values), name, height);

    /// <summary>
    /// One part's rows after another's. Where only some parts have a channel, it is missing in the others.
    /// Weights hold for one set of rows, and are dropped.
    /// </summary>
    public static Columns Concatenate(List<Columns> parts)
    {
        TickColumn? times = parts[0].Times is null ? null : TickColumn.Join(parts.Select(part => part.Times!));
        var joined = new Columns(times, ValueColumn.Of([])) { Filled = JoinFilled(parts), Spare = JoinSpares(parts) };
        foreach (Channel channel in Enum.GetValues<Channel>())
        {
            Columns? firstWithChannel = parts.Find(part => part[channel] is not null);
            if (firstWithChannel is not null)
            {
                ValueColumn values = Join(parts, part => part[channel]);
                joined = joined.With(
                    channel,
                    values,
                    firstWithChannel.NameOf(channel),
                    firstWithChannel.HeightOf(channel)
                );
            }
        }

        return joined;
    }

    public Columns WithTimes(TickColumn? times) => new(this) { Times = times };

    public Columns WithWeights(double[]? weights) => new(this) { Weights = weights };

    public Columns WithFilled(bool[]? filled) => new(this) { Filled = filled };

    public Columns WithSpare(SpareVane? spare) => new(this) { Spare = spare };

    public Columns Take(List<int> chosen)
    {
        ReadOnlySpan<int> rows = CollectionsMarshal.AsSpan(chosen);
        var taken = new Columns(this)
        {
            Times = Times?.Take(rows),
            Weights = Gather(Weights, rows),
            Filled = Gather(Filled, rows),
            Spare = Spare is null ? null : Spare with { Directions = Spare.Directions.Take(rows) },
        };
        for (int channel = 0; channel < ChannelCount; channel++)
        {
            taken.channels[channel] = channels[channel]?.Take(rows);
        }

        return taken;
    }

    /// <summary>With no speed in the rows that were filled.</summary>
    public Columns OnlyMeasured() =>
        Filled is { } filled
            ? With(Channel.Speed, [.. Speeds.Select((speed, row) => filled[row] ? Gap.Missing : speed)])
                .WithFilled(null)
            : this;

    /// <summary>On other times, which must include all of its own. The new rows are missing.</summary>
    public Columns Onto(TickColumn times)
    {
        if (times.HasSameTimesAs(Times))
        {
            return WithTimes(times);
        }

        var blank = new Columns([0], [Gap.Missing]);
        List<int> rows = [.. times.Select(time => Times!.RowOf(time) ?? Length)];
        return Concatenate([this, blank]).Take(rows).WithTimes(times);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double WeightAt(int row) => Weights?[row] ?? 1;

    /// <summary>Of the rows that have a speed.</summary>
    public double TotalWeight()
    {
        double total = 0;
        for (int row = 0; row < Length; row++)
        {
            total += double.IsNaN(Speeds[row]) ? 0 : WeightAt(row);
        }

        return total;
    }

    /// <summary>The first row at or after a time.</summary>
    public int RowAt(long time) => Times!.RowAt(time);

    /// <summary>
    /// The speed at the time of another series' row; NaN where there is none. Series with no times are matched row by
    /// row.
    /// </summary>
    public double SpeedBeside(Columns other, int row)
    {
        if (Times is null || other.Times is null)
        {
            bool matchesByRow = Times is null && other.Times is null && Length == other.Length;
            return matchesByRow ? Speeds[row] : double.NaN;
        }

        // Sensors of one logger share their rows, which saves the search.
        long time = other.Times[row];
        if (row < Length && Times[row] == time)
        {
            return Speeds[row];
        }

        return Times.RowOf(time) is { } ownRow ? Speeds[ownRow] : double.NaN;
    }

    /// <summary>The same for each of the other's rows.</summary>
    public ValueColumn SpeedsBeside(Columns other)
    {
        if (Times is not null && Times.HasSameTimesAs(other.Times))
        {
            return Speeds;
        }

        return ValueColumn.Of([.. Enumerable.Range(0, other.Length).Select(row => SpeedBeside(other, row))]);
    }

    /// <summary>The first spare vane, from the parts that have that one.</summary>
    private static SpareVane? JoinSpares(List<Columns> parts)
    {
        if (parts.Find(part => part.Spare is not null)?.Spare is not { } first)
        {
            return null;
        }

        ValueColumn? DirectionsOf(Columns part) => part.Spare?.Name == first.Name ? part.Spare.Directions : null;

        return first with
        {
            Directions = Join(parts, DirectionsOf),
        };
    }

    private static bool[]? JoinFilled(List<Columns> parts)
    {
        bool anyIsFilled = parts.Exists(part => part.Filled is not null);
        return anyIsFilled ? [.. parts.SelectMany(part => part.Filled ?? new bool[part.Length])] : null;
    }

    private static ValueColumn Join(List<Columns> parts, Func<Columns, ValueColumn?> valuesOf) =>
        ValueColumn.Join(parts.Select(part => valuesOf(part) ?? ValueColumn.Repeating(Gap.Missing, part.Length)));

    private static T[]? Gather<T>(T[]? values, ReadOnlySpan<int> rows)
    {
        if (values is null)
        {
            return null;
        }

        var taken = new T[rows.Length];
        for (int i = 0; i < taken.Length; i++)
        {
            taken[i] = values[rows[i]];
        }

        return taken;
    }
}
