using System.Runtime.CompilerServices;
using WindWeibull.Series;

namespace WindWeibull.Charts;

/// <summary>
/// What a profile shows of one month or hour. One pass gives these, where splitting the series would copy every
/// channel.
/// </summary>
internal sealed class ProfileSums
{
    private double weight;
    private double speeds;
    private double cubes;
    private double weightWithDeviation;
    private double deviations;

    /// <summary>For each group that holds a record, in order.</summary>
    public static IEnumerable<ProfilePoint> PointsOf(WindSeries series, WindGrouping by)
    {
        TickColumn times = series.RequireRecords().RequireTimes($"grouping by {by}");
        Dictionary<int, ProfileSums> groups = [];
        foreach ((int key, int first, int end) in CalendarGroup.RunsOf(times, by))
        {
            if (!groups.TryGetValue(key, out ProfileSums? sums))
            {
                sums = new ProfileSums();
                groups[key] = sums;
            }

            sums.Add(series.Columns, first, end);
        }

        Origin OriginOf(int key) => series.Origin.InGroup(new CalendarGroup(by, key).Label);

        return groups
            .Where(group => group.Value.weight > 0)
            .OrderBy(group => group.Key)
            .Select(group => group.Value.ToPoint(OriginOf(group.Key)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Columns columns, int first, int end)
    {
        ValueColumn ofSpeeds = columns.Speeds;
        ValueColumn? ofDeviations = columns[Channel.Deviation];
        for (int row = first; row < end; row++)
        {
            double speed = ofSpeeds[row];
            if (double.IsNaN(speed))
            {
                continue;
            }

            double own = columns.WeightAt(row);
            weight += own;
            speeds += own * speed;
            cubes += own * speed * speed * speed;
            if (ofDeviations?[row] is >= 0 and double deviation)
            {
                weightWithDeviation += own;
                deviations += own * deviation;
            }
        }
    }

    private ProfilePoint ToPoint(Origin origin)
    {
        double meanSpeed = speeds / weight;
        double? intensity =
            meanSpeed > 0 && weightWithDeviation > 0 ? deviations / weightWithDeviation / meanSpeed : null;
        return new ProfilePoint(origin, meanSpeed, Air.PowerDensity(cubes / weight, Air.StandardDensity), intensity);
    }
}
