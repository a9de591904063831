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
    private readonly Queue<Task<Worker>> pending = [];
    private readonly ConcurrentBag<Worker> idle = [];

    public bool HasPending => pending.Count > 0;

    /// <summary>Whether a block should be appended before another is started.</summary>
    public bool IsFull => pending.Count > BlocksAhead;

    public void Start(ByteBlock block)
    {
        Task<Worker> parsing = block.IsLast ? Task.FromResult(Parse(block)) : Task.Run(() => Parse(block));
        pending.Enqueue(parsing);
    }

    /// <summary>Waits for the earliest block, and moves its rows to the end of the others.</summary>
    public void AppendNextTo(RawRows rows)
    {
        Worker worker = pending.Dequeue().GetAwaiter().GetResult();
        rows.Absorb(worker.General.Rows);
        idle.Add(worker);
    }

    /// <summary>Lets go of the parsers, which the bag would otherwise leave with their threads.</summary>
    public void Release() => idle.Clear();

    private Worker Parse(ByteBlock block)
    {
        Worker worker = idle.TryTake(out Worker? used) ? used : NewWorker();
        if (worker.Regular?.TryParse(block) != true)
        {
            TextBlock text = block.Decode();
            table.Splitter(shape).Split(text, worker.General);
            ArrayPool<char>.Shared.Return(text.Text);
        }

        block.Release();
        return worker;
    }

    private Worker NewWorker()
    {
        var general = new RowParser(plan);
        bool mayBeRegular = RegularParser.Suits(plan, table.Delimiter);
        return new Worker(general, mayBeRegular ? new RegularParser(plan, table.Delimiter, general) : null);
    }

    /// <summary>The two parsers fill the same rows.</summary>
    private sealed record Worker(RowParser General, RegularParser? Regular);
}
