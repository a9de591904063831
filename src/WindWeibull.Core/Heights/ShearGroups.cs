using WindWeibull.Series;
using WindWeibull.Series.Joining;

namespace WindWeibull.Heights;

/// <summary>
/// A site's series by group. Sensors with different vanes put a veering wind in different sectors, so each sector is
/// given the other sensors' records at the times of its highest sensor's.
/// </summary>
internal sealed class ShearGroups(IReadOnlyList<WindSeries> site)
{
    private readonly Dictionary<Origin, Columns> acrossSectors = [];

    /// <summary>
    /// A sector that the site's highest sensor never has is left out, since its records count in others.
    /// </summary>
    public IEnumerable<WindSeries[]> All
    {
        get
        {
            double? top = site.Where(series => series.Records > 0).Max(series => series.Height);
            bool IsWanted(WindSeries[] group) =>
                group[0].Sector is null || top is null || Array.Exists(group, series => series.Height == top);

            return site.GroupBy(series => series.Group)
                .Select(group => group.ToArray())
                .Where(IsWanted)
                .Select(group => Of(group[0].Group));
        }
    }

    public WindSeries[] Of(string? group)
    {
        WindSeries[] own = [.. site.Where(series => series.Group == group)];
        WindSeries? lead = own.MaxBy(series => series.Height);
        if (lead?.Sector is null || lead.Columns.Times is null)
        {
            return own;
        }

        IEnumerable<WindSeries> sensors = site.Where(series => series.Sector is not null).DistinctBy(SensorOf);
        return
        [
            lead,
            .. sensors.Where(series => SensorOf(series) != SensorOf(lead)).Select(series => AtTimesOf(lead, series)),
        ];
    }

    private static Origin SensorOf(WindSeries series) => series.Origin with { Group = null };

    private WindSeries AtTimesOf(WindSeries lead, WindSeries other)
    {
        ValueColumn speeds = AcrossSectors(SensorOf(other)).SpeedsBeside(lead.Columns);
        var columns = new Columns(lead.Columns.Times, speeds);
        return new WindSeries(
            other.Origin with
            {
                Group = lead.Group,
            },
            columns,
            lead.Period,
            dropped: default,
            other.Provenance,
            lead.Sector
        );
    }

    private Columns AcrossSectors(Origin sensor)
    {
        if (!acrossSectors.TryGetValue(sensor, out Columns? columns))
        {
            IEnumerable<WindSeries> parts = site.Where(series =>
                series.Sector is not null && SensorOf(series) == sensor
            );
            Columns all = Columns.Concatenate([
                .. parts.Select(series => new Columns(series.Columns.Times, series.Columns.OnlyMeasured().Speeds)),
            ]);
            columns = all.Take(new RowChoice(all.Times!, all.Speeds).Kept);
            acrossSectors[sensor] = columns;
        }

        return columns;
    }
}
