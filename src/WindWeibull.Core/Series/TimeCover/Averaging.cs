namespace WindWeibull.Series.TimeCover;

/// <summary>
/// Averages a series over the intervals of a grid. Each record counts for the time that it stands for.
/// </summary>
internal sealed class Averaging
{
    public const double UsualMinimumCoverage = 0.8;

    private const string Command = "Convert-WindInterval";

    /// <summary>Four fifths of an interval must count as 0.8, however they are rounded.</summary>
    private const double RoundingSlack = 1e-9;

    private readonly WindSeries series;
    private readonly TimeGrid grid;
    private readonly List<Interval> intervals = [];

    /// <summary>Takes a series with times.</summary>
    public Averaging(WindSeries series, TimeGrid grid)
    {
        this.series = series;
        this.grid = grid;
        TickColumn times = series.Columns.Times!;
        for (int row = 0; row < times.Length; row++)
        {
            // A record belongs where its middle falls, which absorbs jitter. A month's stamp may be anywhere in it.
            long start = grid.StartOf(series.IsMonthly ? times[row] : times[row] + (DurationOf(row) / 2));
            if (intervals.Count == 0 || start > intervals[^1].Start)
            {
                intervals.Add(new Interval(start, Rows: []));
            }

            if (!double.IsNaN(series.Columns.Speeds[row]))
            {
                intervals[^1].Rows.Add(row);
            }
        }
    }

    /// <summary>The share of its time that each interval with any record has records for.</summary>
    public IEnumerable<double> Coverages => intervals.Where(interval => interval.Rows.Count > 0).Select(CoverageOf);

    /// <summary>A series of the intervals' means.</summary>
    public static WindSeries Convert(WindSeries series, TimeGrid grid, double minimumCoverage)
    {
        series.RequireRecords().RequireUnweighted(Command).RequireTimes("averaging");
        if (series.Sector is not null)
        {
            throw TimeCoverErrors.NeedsAllDirections(series.Origin, Command);
        }

        if (grid.Step < series.Period.Step)
        {
            throw TimeCoverErrors.FinerInterval(series.Origin, new TimeSpan(series.Period.Step));
        }

        bool splitsRecords = series.Period.Step > 0 && grid.Step % series.Period.Step != 0;
        bool oneRecordDecides = grid.Step * (1 - minimumCoverage) < series.Period.Step;
        if (splitsRecords && oneRecordDecides && !series.IsMonthly)
        {
            throw TimeCoverErrors.NotAMultiple(series.Origin, new TimeSpan(series.Period.Step));
        }

        var averaging = new Averaging(series, grid);
        Columns columns = averaging.ToColumns(minimumCoverage, Enum.GetValues<Channel>());
        Period period = series.Period.Over(columns.Times!, grid.Step);
        int thin = averaging.Coverages.Count(coverage => !IsEnough(coverage, minimumCoverage));
        string settings = HistoryStep.SettingsOf(("ToInterval", grid), ("MinimumCoverage", minimumCoverage));
        string counts = Invariant($"{series.Records} records averaged, and {thin} intervals left out as too thin");
        return series.With(columns, period: period, dropped: default(DroppedRows)).MadeBy(Command, settings, counts);
    }

    public static bool IsEnough(double coverage, double minimum) => coverage >= minimum - RoundingSlack;

    /// <summary>A row for each interval that has any. One with too few records is missing.</summary>
    public Columns ToColumns(double minimumCoverage, IEnumerable<Channel> channels)
    {
        bool IsKept(Interval interval) => interval.Rows.Count > 0 && IsEnough(CoverageOf(interval), minimumCoverage);

        Columns own = series.Columns;
        List<List<int>?> kept = intervals.ConvertAll(interval => IsKept(interval) ? interval.Rows : null);
        var columns = new Columns([.. intervals.Select(interval => interval.Start)], speeds: []);
        foreach (Channel channel in channels.Where(channel => own[channel] is not null))
        {
            double[] values = [.. kept.Select(rows => rows is null ? Gap.Missing : ValueOf(channel, rows))];
            columns = columns.With(channel, values, own.NameOf(channel), own.HeightOf(channel));
        }

        return own.Filled is { } filled
            ? columns.WithFilled([.. kept.Select(rows => rows?.Exists(row => filled[row]) == true)])
            : columns;
    }

    private long DurationOf(int row) => series.Durations?[row] ?? Math.Max(1, series.Period.Step);

    private double CoverageOf(Interval interval)
    {
        // A series of some hours of the day is due no others.
        double dueShare =
            grid.Step >= TimeSpan.TicksPerDay
                ? (double)CalendarMask.Count(series.Period.HoursOfDay) / Period.HoursPerDay
                : 1;
        return interval.Rows.Sum(DurationOf) / (dueShare * grid.LengthFrom(interval.Start));
    }

    private double ValueOf(Channel channel, List<int> records)
    {
        ValueColumn values = series.Columns[channel]!;
        if (records is [int only])
        {
            return double.IsNaN(values[only]) ? Gap.Missing : values[only];
        }

        List<int> rows = records.FindAll(row => !double.IsNaN(values[row]));
        if (rows.Count == 0)
        {
            return Gap.Missing;
        }

        return channel switch
        {
            Channel.Maximum => rows.Max(row => values[row]),
            Channel.Minimum => rows.Min(row => values[row]),
            Channel.Direction => MeanDirection(rows),
            Channel.Deviation => PooledDeviation(values, rows),
            Channel.DirectionDeviation => PooledDirectionDeviation(values, rows),
            _ => Mean(rows, row => values[row]),
        };
    }

    private double Mean(List<int> rows, Func<int, double> valueAt) =>
        series.Durations is { } durations
            ? rows.Sum(row => valueAt(row) * durations[row]) / rows.Sum(row => durations[row])
            : rows.Average(valueAt);

    /// <summary>A calm has no direction, whatever its vane reads.</summary>
    private double MeanDirection(List<int> rows)
    {
        IEnumerable<int> inWind = rows.Where(row => series.Columns.Speeds[row] > 0);
        return Directions.Mean(series.Columns[Channel.Direction]!, inWind, row => (double)DurationOf(row) / grid.Step);
    }

    /// <summary>The variance within the records, and that between their means.</summary>
    private double PooledDeviation(ValueColumn deviations, List<int> rows)
    {
        ValueColumn speeds = series.Columns.Speeds;
        double mean = Mean(rows, row => speeds[row]);
        return Math.Sqrt(Mean(rows, row => Math.Pow(deviations[row], 2) + Math.Pow(speeds[row] - mean, 2)));
    }

    private double PooledDirectionDeviation(ValueColumn deviations, List<int> rows)
    {
        ValueColumn? directions = series.Columns[Channel.Direction];
        double mean = directions is null ? double.NaN : MeanDirection(rows);
        double Variance(int row)
        {
            double turn = Directions.Turn(from: mean, directions?[row] ?? double.NaN);
            return Math.Pow(deviations[row], 2) + (double.IsNaN(turn) ? 0 : turn * turn);
        }

        return Math.Sqrt(Mean(rows, Variance));
    }

    /// <summary>Its rows are those that have a speed.</summary>
    private sealed record Interval(long Start, List<int> Rows);
}
