using WindWeibull.Caveats;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Messages;
using WindWeibull.Series;
using WindWeibull.Series.Joining;

namespace WindWeibull.Formats.Metadata;

/// <summary>
/// Corrects a site's new series by their metadata, and gives each its boom and the height of its time.
/// </summary>
internal sealed class MetadataApplier(MastMetadata metadata, ImportLog log)
{
    private const double HarmlessSlopeChange = 0.1;

    public List<WindSeries> Apply(List<WindSeries> site)
    {
        bool IsUndescribed(WindSeries series) => metadata.PeriodsOf(series.Sensor).Count == 0;

        List<string> undescribed = [.. site.Where(IsUndescribed).Select(series => $"'{series.Sensor}'")];
        if (undescribed.Count > 0)
        {
            log.Warnings.Add(MetadataCaveats.Undescribed(metadata.FileName, undescribed));
        }

        IEnumerable<WindSeries> parts = site.Select(Correct)
            .SelectMany(series =>
                IsUndescribed(series) ? [series.Carrying(CaveatId.MetadataUnmatched)] : ByPoint(series)
            );

        // A point that was rewired has a part in each of its columns.
        var caveats = new CaveatLog();
        var joiner = new SensorJoiner(JoinKind.Merge, caveats);
        IEnumerable<IEnumerable<WindSeries>> points = parts.GroupBy(part => (part.Sensor, part.Height, part.Group));
        List<WindSeries> joined = [.. points.Select(point => joiner.Join([.. point]))];
        log.Warnings.AddRange(caveats.All);
        return joined;
    }

    private static IEnumerable<int> RowsOf(WindSeries series, IEnumerable<Range> ranges) =>
        ranges
            .Select(range => range.GetOffsetAndLength(series.Columns.Length))
            .SelectMany(span => Enumerable.Range(span.Offset, span.Length))
            .Distinct()
            .Order();

    /// <summary>-TimeZone may have moved the series from the logger's clock.</summary>
    private Range RangeOf(WindSeries series, ColumnPeriod period)
    {
        long shift = (series.Provenance.Clock?.Offset - metadata.UtcOffset?.Ticks) ?? 0;
        return series.Columns.RowsBetween(period.From + shift, period.To + shift);
    }

    private List<ColumnPeriod> PeriodsWithRows(WindSeries series, string? column) =>
        metadata
            .PeriodsOf(column)
            .FindAll(period => RangeOf(series, period).GetOffsetAndLength(series.Columns.Length).Length > 0);

    /// <summary>
    /// Each period starts from the raw values, so that one which overlaps another corrects nothing twice.
    /// </summary>
    private WindSeries Correct(WindSeries series)
    {
        Columns columns = series.Columns;
        CaveatSet caveats = CaveatSet.None;
        List<string> changes = [];
        foreach (Channel channel in Enum.GetValues<Channel>().Where(channel => columns[channel] is not null))
        {
            string? column = channel == Channel.Speed ? series.Sensor : columns.NameOf(channel);
            foreach (ColumnPeriod period in PeriodsWithRows(series, column).Where(period => period.Corrects))
            {
                Range rows = RangeOf(series, period);
                double[] values = [.. columns[channel]!];
                ValueColumn corrected = series.Columns.Corrected(channel, rows, period.Slope, period.Offset)[channel]!;
                corrected[rows].CopyTo(values.AsSpan(rows));
                columns = columns.With(channel, values);
                if (period.Statistic == Statistic.Mean)
                {
                    changes.Add(Invariant($"{column} times {period.Slope:0.######} plus {period.Offset:0.######}"));
                    caveats = caveats.With(CheckSlope(period));
                }
            }
        }

        string counts = changes.Count == 0 ? "no value corrected" : string.Join(", ", changes.Distinct());
        var step = new HistoryStep($"{History.ImportCommand} {MastMetadata.Parameter}", Settings: "", counts)
        {
            File = metadata.FileName,
            Sha256 = metadata.Sha256,
        };
        Provenance provenance = series.Provenance with { History = series.Provenance.History.Then(step) };
        return series.With(columns).With(provenance).Carrying(caveats);
    }

    private CaveatSet CheckSlope(ColumnPeriod period) =>
        Math.Abs(period.Slope - 1) > HarmlessSlopeChange
            ? log.Warn(MetadataCaveats.LargeCorrection(metadata.FileName, period), CaveatSet.None)
            : CaveatSet.None;

    /// <summary>A column that was wired to another point or height for a time gives a series for each.</summary>
    private List<WindSeries> ByPoint(WindSeries series)
    {
        List<ColumnPeriod> periods = PeriodsWithRows(series, series.Sensor);
        HashSet<int> described = [.. RowsOf(series, periods.Select(period => RangeOf(series, period)))];
        int[] others = [.. Enumerable.Range(0, series.Columns.Length).Where(row => !described.Contains(row))];
        WindSeries whole = WarnOfOutsideRows(series, others);

        List<List<ColumnPeriod>> points =
        [
            .. periods.GroupBy(period => (period.Point, period.Height)).Select(point => point.ToList()),
        ];

        // The rows that no period describes go with the first point.
        WindSeries PartAt(List<ColumnPeriod> point) =>
            PartOf(whole, OriginAt(whole, point), point, point == points[0] ? others : []);

        return points switch
        {
            [] => [whole],
            [var only] => [whole.With(whole.Columns, OriginAt(whole, only))],
            _ => points.ConvertAll(PartAt),
        };
    }

    private WindSeries WarnOfOutsideRows(WindSeries series, int[] rows)
    {
        // The record that spans the logger's start is no fault.
        int outside = rows.Count(row => !double.IsNaN(series.Columns.Speeds[row]));
        if (outside <= 1)
        {
            return series;
        }

        Caveat caveat = MetadataCaveats.OutsidePeriods(series.Origin, metadata.FileName, outside);
        return series.Carrying(log.Warn(caveat, CaveatSet.None));
    }

    private Origin OriginAt(WindSeries series, List<ColumnPeriod> point)
    {
        bool hasOneBoom = point.DistinctBy(period => period.BoomDirection).Count() == 1;
        Origin origin = series.Origin with { BoomDirection = hasOneBoom ? point[0].BoomDirection : null };
        bool isRewired =
            metadata.PeriodsOf(series.Sensor).DistinctBy(period => (period.Point, period.Height)).Count() > 1;
        return isRewired ? origin with { Sensor = point[0].Point, Height = point[0].Height } : origin;
    }

    /// <summary>The rows that no period describes, and those that have no place, go with the first point.</summary>
    private WindSeries PartOf(WindSeries series, Origin origin, List<ColumnPeriod> point, int[] undescribed)
    {
        Columns columns = series.Columns.Take([
            .. RowsOf(series, point.Select(period => RangeOf(series, period))).Concat(undescribed).Order(),
        ]);
        bool isFirst = columns.Times?[0] == series.Columns.Times?[0];
        return series.With(
            columns,
            origin,
            Period.Spanning(columns.Times, series.Period.Step),
            isFirst ? series.Dropped : default(DroppedRows)
        );
    }
}
