using WindWeibull.Caveats;
using WindWeibull.Errors;
using WindWeibull.Series.Joining;

namespace WindWeibull.Series;

/// <summary>Corrections that the user knows a series to need, over a period.</summary>
internal sealed class SeriesEdit
{
    public const string Command = "Edit-WindSeries";

    private const double SteepestSlope = 100;

    /// <summary>Beyond this it is no calibration, though it may be a change of unit.</summary>
    private const double HarmlessSlopeChange = 0.25;

    private const long LongestShift = 36_525 * TimeSpan.TicksPerDay;

    public DateTime? From { get; init; }

    /// <summary>Excluded.</summary>
    public DateTime? To
    {
        get;
        init => field = From >= value ? throw SeriesErrors.FromNotBeforeTo() : value;
    }

    public double? Slope
    {
        get;
        init => field = value is { } slope ? Require.Between(slope, 1 / SteepestSlope, SteepestSlope, "-Slope") : null;
    }

    /// <summary>m/s.</summary>
    public double? Offset
    {
        get;
        init =>
            field = value is { } offset
                ? Require.Between(offset, -WindSeries.HighestSpeed, WindSeries.HighestSpeed, "-Offset")
                : null;
    }

    /// <summary>Degrees, clockwise.</summary>
    public double? DirectionOffset
    {
        get;
        init =>
            field = value is { } turn
                ? Require.Between(turn, -SectorRule.FullCircle, SectorRule.FullCircle, "-DirectionOffset")
                : null;
    }

    public TimeSpan? TimeOffset
    {
        get;
        init => field = value is { } shift ? CheckShift(shift) : null;
    }

    /// <summary>m/s.</summary>
    public double? ToMeanSpeed
    {
        get;
        init => field = value is { } mean ? Require.Between(mean, 0.01, WindSeries.HighestSpeed, "-ToMeanSpeed") : null;
    }

    private string Settings =>
        HistoryStep.SettingsOf(
            (nameof(From), From),
            (nameof(To), To),
            (nameof(Slope), Slope),
            (nameof(Offset), Offset),
            (nameof(ToMeanSpeed), ToMeanSpeed),
            (nameof(DirectionOffset), DirectionOffset),
            (nameof(TimeOffset), TimeOffset)
        );

    public WindSeries Apply(WindSeries series, ICaveatSink sink)
    {
        var caveats = new CaveatLog(sink);
        Range rows = RowsOf(series);
        int records = series.Columns.Speeds[rows].Count(double.IsFinite);
        if (records == 0)
        {
            caveats.Add(SeriesCaveats.EmptySelection(series));
            return series;
        }

        double slope = ToMeanSpeed is { } wanted ? wanted / MeanOf(series, rows) : Slope ?? 1;
        int clipped = series.Columns.Speeds[rows].Count(speed => (slope * speed) + Offset < 0);
        Columns columns = series.Columns.WithSpeedsCorrected(rows, slope, Offset ?? 0);
        if (DirectionOffset is { } turn)
        {
            series.RequireDirections("-DirectionOffset");
            columns = columns.Corrected(Channel.Direction, rows, slope: 1, turn);
        }

        WindSeries edited = TimeOffset is { } shift
            ? Moved(series.With(columns), rows, shift.Ticks, caveats)
            : series.With(columns);
        string scaled = ToMeanSpeed is null ? "" : Invariant($" by a factor of {slope:0.######}");
        string counts =
            Invariant($"{records} records changed{scaled}")
            + (clipped == 0 ? "" : Invariant($", {clipped} of them up to 0"));
        if (Math.Abs((Slope ?? 1) - 1) > HarmlessSlopeChange)
        {
            caveats.Add(SeriesCaveats.LargeSlope(series.Origin, slope));
        }

        CaveatSet ids = ToMeanSpeed is null ? caveats.Ids : caveats.Ids.With(CaveatId.Rescaled);
        return edited.Carrying(ids).MadeBy(Command, Settings, counts);
    }

    private static TimeSpan CheckShift(TimeSpan shift)
    {
        // PowerShell takes a bare number for ticks.
        bool isWholeMilliseconds = shift.Ticks % TimeSpan.TicksPerMillisecond == 0;
        return isWholeMilliseconds && Math.Abs(shift.Ticks) <= LongestShift
            ? shift
            : throw SeriesErrors.NotATimeOffset(shift);
    }

    private static double MeanOf(WindSeries series, Range rows)
    {
        (int first, int count) = rows.GetOffsetAndLength(series.Columns.Length);
        ValueColumn speeds = series.Columns.Speeds;
        double mean = series
            .MeanOverRecords(row => row >= first && row < first + count ? speeds[row] : double.NaN)!
            .Value;
        return mean > 0 ? mean : throw SeriesErrors.CannotScaleCalm(series.Origin);
    }

    /// <summary>Where a moved record meets one that was not moved, that one stays.</summary>
    private static WindSeries Moved(WindSeries series, Range rows, long shift, CaveatLog caveats)
    {
        if (series.Group is not null || !series.Period.KeepsAllTimes)
        {
            throw SeriesErrors.PartCannotMove(series.Origin);
        }

        long[] times = [.. series.RequireUnweighted("-TimeOffset").RequireTimes("-TimeOffset")];
        (int first, int count) = rows.GetOffsetAndLength(times.Length);
        for (int row = first; row < first + count; row++)
        {
            times[row] += shift;
        }

        if (count == times.Length)
        {
            return series.With(series.Columns.WithTimes(TickColumn.Of(times)), period: series.Period.Shifted(shift));
        }

        IEnumerable<int> moved = Enumerable.Range(first, count);
        Columns all = series
            .Columns.WithTimes(TickColumn.Of(times))
            .Take([.. Enumerable.Range(0, times.Length).Except(moved), .. moved]);
        var choice = new RowChoice(all.Times!, all.Speeds);
        if (choice.Conflicts.Count > 0)
        {
            caveats.Add(SeriesCaveats.MovedOntoOthers(series.Origin, choice.Conflicts.Count));
        }

        Columns kept = all.Take(choice.Kept);
        DroppedRows dropped = series.Dropped.Plus(new DroppedRows(Unreadable: 0, Duplicate: all.Length - kept.Length));
        return series.With(kept, period: series.Period.Over(kept.Times!, series.Period.Step), dropped: dropped);
    }

    private Range RowsOf(WindSeries series)
    {
        if (From is not null || To is not null)
        {
            series.RequireTimes("-From or -To");
        }

        return series.Columns.RowsBetween(From?.Ticks ?? 0, To?.Ticks ?? long.MaxValue);
    }
}
