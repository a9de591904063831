using WindWeibull.Series;

namespace WindWeibull.Charts;

/// <summary>The valid speeds within one stretch of time.</summary>
internal readonly record struct Stretch(double Least, double Most, double Sum, int Count)
{
    /// <summary>NaN where there are none, which breaks a line.</summary>
    public double Mean => Sum / Count;

    public Stretch With(double speed)
    {
        double least = Count == 0 ? speed : Math.Min(Least, speed);
        return new Stretch(least, Math.Max(Most, speed), Sum + speed, Count + 1);
    }
}

/// <summary>A record cut into equal stretches of time, each a whole number of its steps.</summary>
internal sealed class Stretches
{
    private const int MostStretches = 400;

    private readonly Stretch[] stretches;

    // In ticks.
    private readonly long start;
    private readonly long step;
    private readonly long span;
    private readonly long length;

    public Stretches(WindSeries series)
    {
        TickColumn times = series.RequireRecords().RequireTimes("a chart against time");
        start = times[0];
        step = Math.Max(series.Period.Step, TimeSpan.TicksPerMillisecond);
        span = times[^1] - start + step;
        length = step * (long)Math.Ceiling((double)span / step / MostStretches);
        Count = (int)Math.Ceiling((double)span / length);

        // The spare places are for a last stretch that is cut short, and for a time that is rounded up.
        stretches = new Stretch[(span / length) + 2];
        for (int row = 0; row < times.Length; row++)
        {
            double speed = series.Columns.Speeds[row];
            if (speed >= 0)
            {
                long index = (times[row] - start + (step / 2)) / length;
                stretches[index] = stretches[index].With(speed);
            }
        }
    }

    public int Count { get; }

    /// <summary>Of the whole record.</summary>
    public TimeSpan Span => new(span);

    /// <summary>Of one stretch.</summary>
    public TimeSpan Length => new(length);

    public bool AreSingleRecords => length == step;

    public IEnumerable<int> Indexes => Enumerable.Range(0, Count);

    public Stretch this[int index] => stretches[index];

    /// <summary>The time after this many stretches, or else the record's end.</summary>
    public DateTime TimeAt(double index) => new(start + (long)Math.Min(span, index * length));

    /// <summary>A stretch that has lost over half its records is a gap.</summary>
    public bool IsGap(int index)
    {
        long covered = stretches[index].Count * step;
        long whole = Math.Min(length, span - (index * length));
        return 2 * covered < whole;
    }
}
