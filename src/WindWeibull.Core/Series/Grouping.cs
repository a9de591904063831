using System.Runtime.CompilerServices;
using WindWeibull.Caveats;

namespace WindWeibull.Series;

/// <summary>Splits a series into groups, each a series in its own right.</summary>
internal static class Grouping
{
    /// <summary>Groups in natural order. A period with no row in the file gives no group, and a warning.</summary>
    public static IEnumerable<WindSeries> Split(
        WindSeries series,
        IEnumerable<WindGrouping> by,
        SectorRule sectors,
        ICaveatSink caveats
    )
    {
        IEnumerable<WindSeries> groups = [series.RequireRecords()];
        foreach (WindGrouping grouping in by.Distinct())
        {
            if (grouping is WindGrouping.Year or WindGrouping.YearMonth or WindGrouping.Day)
            {
                series.RequireUnweighted($"Split-WindSeries {grouping}");
            }

            groups = groups.SelectMany(group => SplitOnce(group, grouping, sectors, caveats));
        }

        return groups;
    }

    /// <summary>The groups of one split by time that hold a record.</summary>
    public static List<WindSeries> Filled(WindSeries series, WindGrouping by)
    {
        var unheard = new CaveatLog();
        return [.. ByTime(series, by, unheard).Where(group => group.Records > 0)];
    }

    private static IEnumerable<WindSeries> SplitOnce(
        WindSeries series,
        WindGrouping by,
        SectorRule sectors,
        ICaveatSink caveats
    )
    {
        bool isBySector = by == WindGrouping.Sector;
        string settings = HistoryStep.SettingsOf(("By", by), ("SectorCount", isBySector ? sectors.Count : null));
        IEnumerable<WindSeries> groups = isBySector ? BySector(series, sectors, caveats) : ByTime(series, by, caveats);
        return groups.Select(group => group.MadeBy("Split-WindSeries", settings, $"group {group.Group}"));
    }

    private static IEnumerable<WindSeries> ByTime(WindSeries series, WindGrouping by, ICaveatSink caveats)
    {
        TickColumn times = series.RequireTimes($"grouping by {by}");
        Dictionary<int, List<int>> rowsByKey = RowsByKey(times, by);
        WarnOfAbsentGroups(series, by, rowsByKey, caveats);
        foreach ((int key, List<int> rows) in rowsByKey.OrderBy(group => group.Key))
        {
            var group = new CalendarGroup(by, key);
            Period period = group.Narrow(series.Period);
            Origin origin = series.Origin.InGroup(group.Label);
            yield return Selection.Narrow(series, period, origin, rows);
        }
    }

    private static Dictionary<int, List<int>> RowsByKey(TickColumn times, WindGrouping by)
    {
        Dictionary<int, List<int>> rowsByKey = [];
        foreach ((int key, int first, int end) in CalendarGroup.RunsOf(times, by))
        {
            rowsByKey.TryAdd(key, []);
            AddRows(rowsByKey[key], first, end);
        }

        return rowsByKey;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddRows(List<int> rows, int first, int end)
    {
        for (int row = first; row < end; row++)
        {
            rows.Add(row);
        }
    }

    private static void WarnOfAbsentGroups(
        WindSeries series,
        WindGrouping by,
        Dictionary<int, List<int>> rowsByKey,
        ICaveatSink caveats
    )
    {
        if (rowsByKey.Count == 0 || series.Sector is not null)
        {
            return;
        }

        int firstKey = rowsByKey.Keys.Min();
        int lastKey = rowsByKey.Keys.Max();
        List<string> absent = [];
        for (int key = firstKey; key < lastKey; key++)
        {
            var group = new CalendarGroup(by, key);
            if (!rowsByKey.ContainsKey(key) && group.Narrow(series.Period).DueRecords() > 0)
            {
                absent.Add(group.Label);
            }
        }

        if (absent.Count > 0)
        {
            caveats.Add(SeriesCaveats.EmptyPeriods(series.Origin, absent));
        }
    }

    private static IEnumerable<WindSeries> BySector(WindSeries series, SectorRule rule, ICaveatSink caveats)
    {
        var sorted = new SectorRows(series, rule);
        if (sorted.UnevenStep is { } step)
        {
            caveats.Add(SeriesCaveats.DirectionsRounded(series.Origin, step, rule.Count));
            series = series.Carrying(CaveatId.DirectionsRounded);
        }

        if (sorted.Calms + sorted.WithoutDirection > 0)
        {
            caveats.Add(SeriesCaveats.RecordsInNoSector(series.Origin, sorted.Calms, sorted.WithoutDirection));
        }

        for (int sector = 0; sector < rule.Count; sector++)
        {
            List<int> rows = sorted.Rows[sector];
            if (rows.Count > 0)
            {
                yield return SectorSeries(series, rule.Name(sector), rows);
            }
        }
    }

    private static WindSeries SectorSeries(WindSeries whole, string name, List<int> rows)
    {
        Origin origin = whole.Origin.InGroup(name);
        Columns columns = whole.Columns.Take(rows);
        SectorShare share = SectorShare.Of(columns, whole);
        return new WindSeries(origin, columns, whole.Period, dropped: default, whole.Provenance, share);
    }
}
