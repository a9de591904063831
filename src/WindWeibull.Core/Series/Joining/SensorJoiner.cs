using WindWeibull.Caveats;
using WindWeibull.Series.TimeCover;

namespace WindWeibull.Series.Joining;

/// <summary>
/// Joins the series of one sensor, which are on one clock. The first has the last word on each record.
/// </summary>
internal sealed class SensorJoiner(JoinKind kind, ICaveatSink caveats)
{
    /// <summary>The first series itself, where the others have nothing to add to it.</summary>
    public WindSeries Join(List<WindSeries> series)
    {
        if (series.Count == 1)
        {
            return series[0];
        }

        RequireTimesInAllOrNone(series);
        List<WindSeries> later = series[1..];
        WindSeries completed = later.Aggregate(series[0], (first, other) => Completion.Apply(first, other, caveats));
        return JoinRows([completed, .. later]);
    }

    private WindSeries JoinRows(List<WindSeries> series)
    {
        Columns all = Columns.Concatenate(series.ConvertAll(one => one.Columns));
        bool areInOrder = all.Times is null || all.Times.AreRising;
        RowChoice? choice = areInOrder ? null : new RowChoice(all.Times!, all.Speeds);
        var log = new CaveatLog(caveats);
        if (choice?.Conflicts is [int first, ..] conflicts)
        {
            log.Add(JoinCaveats.Conflicts(series[0].Origin, conflicts.Count, new DateTime(all.Times![first])));
        }

        List<Share> shares = SharesOf(series, choice);
        if (kind == JoinKind.Append)
        {
            shares.RemoveAll(share => share.Kept == 0 && share.Series != series[0]);
        }

        if (shares.Count == 1)
        {
            return series[0];
        }

        shares.ForEach(share => RequirePlainRecords(share.Series));
        WarnOfForgottenUnit(shares, log);
        WindSeries joined = Assemble(shares, choice is null ? all : all.Take(choice.Kept)).Carrying(log.Ids);
        if (TimeBias.OfMeanSpeed(joined) is { } uneven)
        {
            caveats.Add(uneven);
        }

        return joined;
    }

    private static void RequireTimesInAllOrNone(List<WindSeries> series)
    {
        if (series.Exists(one => one.Columns.Times is not null))
        {
            series.ForEach(one => one.RequireTimes("joining it to records that have times"));
        }
    }

    /// <summary>A sector's share, a correlation and weights each hold for one set of records only.</summary>
    private static void RequirePlainRecords(WindSeries series)
    {
        if (series.Sector is not null || series.IsPredicted || series.IsScaled || series.Columns.Weights is not null)
        {
            throw JoinErrors.NotPlainRecords(series.Origin);
        }
    }

    private static List<Share> SharesOf(List<WindSeries> series, RowChoice? choice)
    {
        if (choice is null)
        {
            return series.ConvertAll(one => new Share(one, one.Columns.Length));
        }

        bool[] isKept = new bool[series.Sum(one => one.Columns.Length)];
        choice.Kept.ForEach(row => isKept[row] = true);
        List<Share> shares = [];
        int start = 0;
        foreach (WindSeries one in series)
        {
            shares.Add(new Share(one, isKept.AsSpan(start, one.Columns.Length).Count(true)));
            start += one.Columns.Length;
        }

        return shares;
    }

    /// <summary>One day's speeds cannot show that they are in km/h, but the history can.</summary>
    private static void WarnOfForgottenUnit(List<Share> shares, CaveatLog log)
    {
        WindSeries first = shares[0].Series;
        bool IsNewAndAssumed(Share share) =>
            share.Kept > 0 && share.Series.Provenance.Caveats.Has(CaveatId.UnitAssumed);

        if (first.Provenance.History.LastGivenUnit is { } unit and not "m/s" && shares.Skip(1).Any(IsNewAndAssumed))
        {
            log.Add(JoinCaveats.UnitForgotten(first.Origin, unit));
        }
    }

    /// <summary>An interval that a series' own times do not give was stated, and stays.</summary>
    private static Period PeriodOf(List<WindSeries> series, TickColumn? times)
    {
        static bool HasStatedStep(WindSeries one) =>
            one.Period.Step != 0 && one.Period.Step != TimeSteps.Usual(one.Columns.Times);

        long step = series.Find(HasStatedStep)?.Period.Step ?? TimeSteps.Usual(times);
        List<Period> periods = series.ConvertAll(one => one.Period);
        return Period.Spanning(times, step) with
        {
            Months = periods.Aggregate(CalendarMask.None, (months, period) => months | period.Months),
            HoursOfDay = periods.Aggregate(CalendarMask.None, (hours, period) => hours | period.HoursOfDay),
            Year = periods[0].Year,
            IsOneDay = periods[0].IsOneDay,
        };
    }

    private static IEnumerable<string> FilesOf(WindSeries series) =>
        series.Provenance.History.Steps.Select(step => step.File).OfType<string>();

    private WindSeries Assemble(List<Share> shares, Columns columns)
    {
        List<WindSeries> series = shares.ConvertAll(share => share.Series);
        Provenance provenance = series[0].Provenance with
        {
            Caveats = CaveatSet.Union(series.Select(one => one.Provenance.Caveats)),
            History = History.Union(series.Select(one => one.Provenance.History)),
            OpenFile = series.MaxBy(one => one.Columns.Times?.Last)!.Provenance.OpenFile,
        };
        Origin origin = series[0].Origin with
        {
            Place = series.Select(one => one.Origin.Place).Aggregate((known, other) => known.Or(other)),
        };
        return new WindSeries(origin, columns, PeriodOf(series, columns.Times), DroppedOf(shares), provenance);
    }

    private DroppedRows DroppedOf(List<Share> shares)
    {
        DroppedRows dropped = default;
        HashSet<string> files = [];
        foreach (Share share in shares)
        {
            DroppedRows own = share.Series.Dropped;
            if (kind == JoinKind.Merge)
            {
                own = own.Plus(new DroppedRows(Unreadable: 0, Duplicate: share.Repeated));
            }

            // A logger's file that has grown brings the faults of its earlier rows again.
            bool hasGrown = kind == JoinKind.Append && share.Repeated > 0 && files.Overlaps(FilesOf(share.Series));
            dropped = hasGrown ? dropped.AtLeast(own) : dropped.Plus(own);
            files.UnionWith(FilesOf(share.Series));
        }

        return dropped;
    }

    /// <summary>A series, and how many of its rows stay.</summary>
    private sealed record Share(WindSeries Series, int Kept)
    {
        public int Repeated => Series.Columns.Length - Kept;
    }
}
