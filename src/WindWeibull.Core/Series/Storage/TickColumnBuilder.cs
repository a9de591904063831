using System.Runtime.CompilerServices;

namespace WindWeibull.Series.Storage;

/// <summary>Gathers a <see cref="TickColumn"/> a page at a time, with no need to know its length.</summary>
internal sealed class TickColumnBuilder
{
    private readonly List<TickPage> pages = [];
    private readonly long[] open = new long[TickPage.Rows];
    private int openRows;
    private int finishedRows;
    private long last;
    private long firstStep;
    private long lowest = long.MaxValue;
    private bool areRising = true;
    private bool areEven = true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long ticks)
    {
        open[openRows] = ticks;
        openRows++;
        if (openRows == TickPage.Rows)
        {
            FinishPage();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<long> ticks)
    {
        while (!ticks.IsEmpty)
        {
            int count = Math.Min(ticks.Length, TickPage.Rows - openRows);
            ticks[..count].CopyTo(open.AsSpan(openRows));
            ticks = ticks[count..];
            openRows += count;
            if (openRows == TickPage.Rows)
            {
                FinishPage();
            }
        }
    }

    /// <summary>Nothing can be added afterwards.</summary>
    public TickColumn Finish()
    {
        if (openRows > 0)
        {
            FinishPage();
        }

        return new TickColumn([.. pages], finishedRows)
        {
            AreRising = areRising,
            EvenStep = areRising && areEven && finishedRows > 1 ? firstStep : null,
            Lowest = lowest,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FinishPage()
    {
        ReadOnlySpan<long> ticks = open.AsSpan(0, openRows);
        long step = ticks.Length > 1 ? ticks[1] - ticks[0] : firstStep;
        bool isEven = true;
        bool rises = true;
        long lowestHere = ticks[0];
        for (int row = 1; row < ticks.Length; row++)
        {
            isEven &= ticks[row] - ticks[row - 1] == step;
            rises &= ticks[row] > ticks[row - 1];
            lowestHere = Math.Min(lowestHere, ticks[row]);
        }

        if (pages.Count == 0)
        {
            firstStep = step;
        }
        else
        {
            areEven &= step == firstStep && ticks[0] - last == firstStep;
            areRising &= ticks[0] > last;
        }

        areEven &= isEven;
        areRising &= rises;
        lowest = Math.Min(lowest, lowestHere);
        last = ticks[^1];
        pages.Add(new TickPage(ticks[0], step, isEven ? null : DistancesOf(ticks)));
        finishedRows += openRows;
        openRows = 0;
    }

    private static long[] DistancesOf(ReadOnlySpan<long> ticks)
    {
        long[] distances = new long[ticks.Length];
        for (int row = 0; row < ticks.Length; row++)
        {
            distances[row] = ticks[row] - ticks[0];
        }

        return distances;
    }
}
