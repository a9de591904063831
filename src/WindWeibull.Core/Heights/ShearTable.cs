using System.Runtime.CompilerServices;
using WindWeibull.Caveats;
using WindWeibull.Series;

namespace WindWeibull.Heights;

/// <summary>The sensors of one site and group that can serve for its shear, row for row and highest first.</summary>
internal sealed class ShearTable
{
    /// <summary>A sensor is left out if it would leave under this share of the concurrent records.</summary>
    private const double LeastShareKept = 0.5;

    /// <summary>
    /// Two sensors at one height that share under this part of the shorter record ran one after the other.
    /// </summary>
    private const double MostOverlapOfReplacement = 0.1;

    /// <summary>Stopped cups that move the exponent by less than this are left in.</summary>
    private const double HarmlessAlphaChange = 0.005;

    /// <summary>Within a mast, the exponent between heights that are closer than this factor may be anything.</summary>
    private const double LeastSpanToJudge = 1.5;

    private readonly IReadOnlyList<WindSeries> site;
    private readonly Columns rows;

    public ShearTable(IReadOnlyList<WindSeries> site, ICaveatSink sink)
    {
        if (site.Any(series => series.IsScaled) && !site.All(series => series.IsScaled))
        {
            throw HeightErrors.SomeAreScaled(site[0].Origin);
        }

        this.site = site;
        var caveats = new CaveatLog(sink);
        WindSeries[] usable = UsableSensors(site);
        foreach (WindSeries series in site.Except(usable))
        {
            caveats.Add(ShearCaveats.SensorLeftOut(series.Origin));
        }

        // Filled records only repeat the others' shear.
        // A sector's records are those that the top sensor's vane puts in it.
        rows = (usable[0].Sector is null ? usable.MaxBy(series => series.Columns.Length)! : usable[0]).Columns;
        List<ShearColumn> all = WithReplacementsJoined(
            usable.Select(series => new ShearColumn(series, series.Columns.OnlyMeasured().SpeedsBeside(rows).ToArray()))
        );
        Sensors = WithoutStops(WithoutShortLived(all, caveats), caveats);
        CheckShareConcurrent(caveats);
        CaveatIds = caveats.Ids;
    }

    public List<ShearColumn> Sensors { get; } = [];

    private CaveatSet CaveatIds { get; } = CaveatSet.None;

    /// <summary>From the mean speeds of some of its sensors, over the records that they share.</summary>
    public WindShear Measure(IReadOnlyList<ShearColumn> sensors, double minimumSpeed, ICaveatSink sink)
    {
        bool[] areConcurrent = ShearColumn.AreConcurrent(sensors, minimumSpeed);
        int concurrent = areConcurrent.AsSpan().Count(true);
        if (concurrent == 0)
        {
            throw HeightErrors.NoConcurrentRecords(site[0].Origin, minimumSpeed);
        }

        double[] means = [.. sensors.Select(sensor => MeanOf(sensor.Speeds, areConcurrent))];
        WindSeries[] series = [.. sensors.Select(sensor => sensor.Series)];
        if (Array.IndexOf(means, 0.0) is >= 0 and int calm)
        {
            throw HeightErrors.AllCalm(series[calm].Origin);
        }

        var caveats = new CaveatLog(sink);
        var shear = new WindShear(
            series[0].Origin,
            series[0].Hours,
            [.. sensors.Select(sensor => sensor.Height)],
            means,
            concurrent
        );
        ShearChecks.Check(shear, series, caveats);
        if (sensors.Count == Sensors.Count || shear.UpperHeight >= LeastSpanToJudge * shear.LowerHeight)
        {
            ShearChecks.CheckExponent(shear, series[0], caveats);
        }

        return shear.Carrying(CaveatSet.Union(series.Select(one => one.CaveatIds)).With(CaveatIds).With(caveats.Ids));
    }

    /// <summary>Those with a height and with records, highest first. They must span two heights or more.</summary>
    private static WindSeries[] UsableSensors(IReadOnlyList<WindSeries> site)
    {
        IEnumerable<WindSeries> usable = site.Where(series => series.Height is not null && series.Records > 0);
        WindSeries[] sensors = [.. usable.OrderByDescending(series => series.Height)];
        if (sensors.Length == 0)
        {
            throw HeightErrors.TooFewHeights(site, onlyHeight: null);
        }

        if (sensors[0].Height == sensors[^1].Height)
        {
            throw HeightErrors.TooFewHeights(site, sensors[0].Height);
        }

        return sensors;
    }

    private static List<ShearColumn> WithReplacementsJoined(IEnumerable<ShearColumn> columns)
    {
        List<ShearColumn> joined = [];
        foreach (ShearColumn column in columns)
        {
            bool IsReplaced(ShearColumn other) =>
                other.Height == column.Height
                && ShearColumn.CountConcurrent(other, column)
                    < MostOverlapOfReplacement * Math.Min(other.Records, column.Records);

            int index = joined.FindIndex(IsReplaced);
            if (index < 0)
            {
                joined.Add(column);
                continue;
            }

            IEnumerable<double> speeds = joined[index]
                .Speeds.Zip(column.Speeds, (old, next) => double.IsNaN(old) ? next : old);
            joined[index] = joined[index] with { Speeds = [.. speeds] };
        }

        return joined;
    }

    /// <summary>
    /// Starts from the two heights that share most records, and adds the sensors that keep most of those.
    /// </summary>
    private static List<ShearColumn> WithoutShortLived(List<ShearColumn> all, CaveatLog caveats)
    {
        if (ShearColumn.CountConcurrent(all) >= LeastShareKept * all.Max(column => column.Records))
        {
            return all;
        }

        IEnumerable<List<ShearColumn>> pairs = all.SelectMany(
            upper => all.Where(lower => lower.Height < upper.Height),
            (upper, lower) => new List<ShearColumn> { upper, lower }
        );
        List<ShearColumn> kept = pairs.MaxBy(ShearColumn.CountConcurrent)!;
        int most = ShearColumn.CountConcurrent(kept);
        foreach (ShearColumn column in all.Except(kept).OrderByDescending(column => column.Records).ToList())
        {
            int left = ShearColumn.CountConcurrent([.. kept, column]);
            if (left >= LeastShareKept * most)
            {
                kept.Add(column);
            }
            else
            {
                caveats.Add(ShearCaveats.ShortLivedSensor(column.Series.Origin, left, most));
            }
        }

        return all.FindAll(kept.Contains);
    }

    private List<ShearColumn> WithoutStops(List<ShearColumn> all, CaveatLog caveats)
    {
        ShearColumn NearestOther(ShearColumn column) =>
            all.Where(other => other.Height != column.Height)
                .MinBy(other => Math.Abs(Math.Log(other.Height / column.Height)))!;

        List<ShearColumn> sound = all.ConvertAll(column => StoppedCups.Without(column, NearestOther(column)));
        if (sound.SequenceEqual(all) || ShearColumn.CountConcurrent(sound) == 0)
        {
            return all;
        }

        double AlphaOf(List<ShearColumn> sensors) => Measure(sensors, minimumSpeed: 0, new CaveatLog()).Alpha;

        if (Math.Abs(AlphaOf(sound) - AlphaOf(all)) < HarmlessAlphaChange)
        {
            return all;
        }

        foreach ((ShearColumn before, ShearColumn after) in all.Zip(sound).Where(pair => pair.First != pair.Second))
        {
            caveats.Add(ShearCaveats.StoppedCup(before.Series.Origin, before.Records - after.Records));
        }

        return sound;
    }

    private void CheckShareConcurrent(CaveatLog caveats)
    {
        int concurrent = ShearColumn.CountConcurrent(Sensors);
        int longest = Sensors.Max(sensor => sensor.Records);
        if (concurrent > 0 && concurrent < LeastShareKept * longest)
        {
            caveats.Add(ShearCaveats.FewConcurrent(site[0].Origin, concurrent, longest));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MeanOf(double[] speeds, bool[] areChosen)
    {
        double sum = 0;
        double weight = 0;
        for (int row = 0; row < speeds.Length; row++)
        {
            if (areChosen[row])
            {
                sum += rows.WeightAt(row) * speeds[row];
                weight += rows.WeightAt(row);
            }
        }

        return sum / weight;
    }
}
