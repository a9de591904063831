using System.Buffers;
using System.Collections.Concurrent;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Reading;

/// <summary>
/// Parses the blocks of a text side by side. Each is parsed on its own, and waits only for the one before it to be
/// appended.
/// </summary>
/// <param name="table">The text.</param>
/// <param name="plan">What to read from it.</param>
/// <param name="shape">What a whole row looks like.</param>
internal sealed class BlockParser(DelimitedTable table, ColumnPlan plan, RowShape shape)
{
    private const int MostThreads = 8;
    private const int BlocksPerThread = 2;

    private static readonly int BlocksAhead = BlocksPerThread * Math.Min(MostThreads, Environment.ProcessorCount);
    private readonly Queue<Task<RowParser>> pending = [];
    private readonly ConcurrentBag<RowParser> idle = [];

    public bool HasPending => pending.Count > 0;

    /// <summary>Whether a block should be appended before another is started.</summary>
    public bool IsFull => pending.Count > BlocksAhead;

    public void Start(ByteBlock block)
    {
        Task<RowParser> parsing = block.IsLast ? Task.FromResult(Parse(block)) : Task.Run(() => Parse(block));
        pending.Enqueue(parsing);
    }

    /// <summary>Waits for the earliest block, and moves its rows to the end of the others.</summary>
    public void AppendNextTo(RawRows rows)
    {
        RowParser parser = pending.Dequeue().GetAwaiter().GetResult();
        rows.Absorb(parser.Rows);
        idle.Add(parser);
    }

    /// <summary>Lets go of the parsers, which the bag would otherwise leave with their threads.</summary>
    public void Release() => idle.Clear();

    private RowParser Parse(ByteBlock block)
    {
        RowParser parser = idle.TryTake(out RowParser? used) ? used : new RowParser(plan);
        TextBlock text = block.Decode();
        block.Release();
        table.Splitter(shape).Split(text, parser);
        ArrayPool<char>.Shared.Return(text.Text);
        return parser;
    }
}
