using WindWeibull.Caveats;

namespace WindWeibull.Series.TimeCover;

/// <summary>Finds the ways in which a record covers time unevenly, and so biases every mean and yield.</summary>
internal static class TimeBias
{
    /// <summary>In a shorter record, the broken days at its ends tilt its hours.</summary>
    private const int FewestDaysToJudgeHours = 28;

    private const int ShortestThinStretchHours = 4;

    /// <summary>Warns beside a figure that stands for all of the data's time.</summary>
    public static void Check(IWindData data, ICaveatSink caveats)
    {
        foreach (Caveat caveat in data.TimeCaveats)
        {
            caveats.Add(caveat);
        }
    }

    public static Caveat[] CaveatsOf(WindSeries series)
    {
        WindSeries whole = series.Sector?.Whole ?? series;
        if (whole.Columns.Times is null || whole.Records == 0)
        {
            return [];
        }

        CalendarCells cells = whole.Calendar;
        bool standsForAYear = whole.Period.IsAnnual && !whole.HasLongTermMean;
        Caveat? ofSeasons = standsForAYear ? Seasons.CaveatOf(whole, cells) : null;

        // A stored sector has lost its whole, and its own records come and go with the wind.
        if (whole.Sector is not null)
        {
            return ofSeasons?.Id == CaveatId.MissingSeason ? [ofSeasons] : [];
        }

        Caveat?[] found =
        [
            ofSeasons,
            OfHours(whole, cells),
            OfIntervals(whole, (one, other) => one.DiffersInYield(other)),
        ];
        return [.. found.OfType<Caveat>()];
    }

    /// <summary>For a new series, whose mean speed is shown at once; null where that is sound.</summary>
    public static Caveat? OfMeanSpeed(WindSeries series) =>
        OfIntervals(series, (one, other) => one.DiffersInSpeed(other));

    private static Caveat? OfHours(WindSeries series, CalendarCells cells)
    {
        bool isLongEnough = (series.End - series.Start)?.TotalDays >= FewestDaysToJudgeHours - 1;
        if (!isLongEnough || series.Period.HoursOfDay != Period.AllHours)
        {
            return null;
        }

        ILookup<int, int> hours = cells.ByHour;
        double fullest = hours.Max(cells.CoveredHours);
        List<int> thin =
        [
            .. hours
                .Where(hour => cells.CoveredHours(hour) < CalendarCells.ThinShare * fullest)
                .Select(hour => hour.Key),
        ];
        if (HoldsLongStretch(thin, hoursInSlot: Period.HoursPerDay / cells.Slots))
        {
            return TimeCoverCaveats.ThinHours(series.Origin, thin);
        }

        WindSum asTheyAre = cells.Sum(cells.All);
        WindSum balanced = cells.Balanced(hours);
        return balanced.DiffersInYield(asTheyAre)
            ? TimeCoverCaveats.UnevenHours(series.Origin, asTheyAre.MeanSpeed, balanced.MeanSpeed)
            : null;
    }

    /// <summary>Single hours that are left out all round the day bias nothing.</summary>
    private static bool HoldsLongStretch(List<int> thinHours, int hoursInSlot)
    {
        bool IsThin(int hour) =>
            thinHours.Exists(first => (hour - first + Period.HoursPerDay) % Period.HoursPerDay < hoursInSlot);

        return thinHours.Exists(first => Enumerable.Range(first, ShortestThinStretchHours).All(IsThin));
    }

    private static Caveat? OfIntervals(WindSeries series, Func<WindSum, WindSum, bool> differ)
    {
        if (series.Durations is not { } durations || series.MeanSpeed is not { } mean)
        {
            return null;
        }

        ValueColumn speeds = series.Columns.Speeds;
        double[] timeWeights = TimeWeights(series, durations);
        WindSum byRecords = default;
        WindSum byTime = default;
        for (int row = 0; row < speeds.Length; row++)
        {
            if (!double.IsNaN(speeds[row]))
            {
                byRecords.Add(speeds[row], WindSum.RatedOverMean * mean, series.Columns.WeightAt(row));
                byTime.Add(speeds[row], WindSum.RatedOverMean * mean, timeWeights[row]);
            }
        }

        var longest = new TimeSpan(durations.Max());
        return differ(byTime, byRecords)
            ? TimeCoverCaveats.UnevenIntervals(series.Origin, byRecords.MeanSpeed, byTime.MeanSpeed, longest)
            : null;
    }

    /// <summary>
    /// Annual weights have already evened out the months, so there only the spacing within each counts.
    /// </summary>
    private static double[] TimeWeights(WindSeries series, long[] durations)
    {
        double[] byTime = Array.ConvertAll(durations, duration => (double)duration);
        if (series.Columns.Weights is not { } weights)
        {
            return byTime;
        }

        IEnumerable<int> rows = Enumerable
            .Range(0, byTime.Length)
            .Where(row => !double.IsNaN(series.Columns.Speeds[row]));
        foreach (IEnumerable<int> ofOneWeight in rows.GroupBy(row => weights[row]))
        {
            double usual = ofOneWeight.Average(row => (double)durations[row]);
            foreach (int row in ofOneWeight)
            {
                byTime[row] *= weights[row] / usual;
            }
        }

        return byTime;
    }
}
