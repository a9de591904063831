using System.Runtime.CompilerServices;
using WindWeibull.Series;

namespace WindWeibull.Site.Cleaning;

/// <summary>
/// Reports records that were due and are absent, or have no speed. There is nothing to remove for them.
/// </summary>
internal static class GapRule
{
    /// <summary>Records up to this many steps apart follow each other, on a clock that jitters.</summary>
    private const double MostStepsWithoutGap = 1.75;

    public static List<WindAnomaly> Find(WindSeries series, IEnumerable<WindSeries> site)
    {
        // A sector's records are not due at any set time, so it has no gaps.
        long step = series.Period.Step;
        bool recordsAreDue = step != 0 && series.Sector is null;
        if (!recordsAreDue || series.Columns.Length == 0)
        {
            return [];
        }

        // A record is imagined one step outside each end, so that rows with no speed there make gaps too.
        TickColumn times = series.Columns.Times!;
        long beforeFirst = times[0] - step;
        long afterLast = LastRowOfSite(series, site) + step;

        List<WindAnomaly> gaps = [];
        bool isUnbroken = times.EvenStep == step && series.Records == times.Length;
        long last = isUnbroken ? times.Last : AddGapsBeforeRecords(gaps, series, beforeFirst);
        AddAnyGap(gaps, series, last, afterLast);
        return gaps;
    }

    /// <summary>A calm or a variable wind has no direction either, but not for a day on end.</summary>
    public static IEnumerable<RowRun> OfVane(SensorWatch sensor)
    {
        bool IsInWind(int row) => sensor.Speeds[row] > CupSpeeds.ClearWind;

        IEnumerable<RowRun> blank = sensor.RunsOf(Channel.Direction, double.IsNaN);
        return blank.Where(run => sensor.HoursOf(run) >= Period.HoursPerDay && run.Rows.Any(IsInWind));
    }

    /// <summary>A sensor whose column has gone from the logger's files is still due while the others go on.</summary>
    private static long LastRowOfSite(WindSeries series, IEnumerable<WindSeries> site)
    {
        IEnumerable<WindSeries> alike = site.Where(other => other.Group == series.Group).Append(series);
        return alike.Max(other => other.Columns.Times?.Last ?? 0);
    }

    /// <summary>Gives the time of the last record.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long AddGapsBeforeRecords(List<WindAnomaly> gaps, WindSeries series, long previous)
    {
        TickColumn times = series.Columns.Times!;
        ValueColumn speeds = series.Columns.Speeds;
        long step = series.Period.Step;
        for (int row = 0; row < times.Length; row++)
        {
            if (double.IsNaN(speeds[row]))
            {
                continue;
            }

            if (times[row] - previous > step)
            {
                AddAnyGap(gaps, series, previous, times[row]);
            }

            previous = times[row];
        }

        return previous;
    }

    private static void AddAnyGap(List<WindAnomaly> gaps, WindSeries series, long previous, long next)
    {
        long absent = AbsentBetween(series.Period, previous, next);
        if (absent <= 0)
        {
            return;
        }

        long step = series.Period.Step;
        long start = previous + step;
        long end = Math.Max(start, next - step);
        int records = (int)Math.Min(absent, int.MaxValue);
        gaps.Add(new WindAnomaly(series.Origin, AnomalyRule.Gap, Channel.Speed, start, end, records));
    }

    /// <summary>No record is due in the months and hours that the period leaves out.</summary>
    private static long AbsentBetween(Period period, long previous, long next)
    {
        bool followsDirectly = next - previous <= MostStepsWithoutGap * period.Step;
        if (followsDirectly)
        {
            return 0;
        }

        long halfStep = period.Step / 2;
        Period between = period with { From = previous + halfStep, To = next - halfStep + 1, Anchor = previous };
        return between.DueRecords();
    }
}
