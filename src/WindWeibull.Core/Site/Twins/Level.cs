using WindWeibull.Series;

namespace WindWeibull.Site.Twins;

/// <summary>A series, and its columns on the rows of the whole site.</summary>
internal sealed record Cup(WindSeries Series, Columns Columns)
{
    public ValueColumn Measured => field ??= Columns.OnlyMeasured().Speeds;
}

/// <summary>The cups at about one height, and how they compare.</summary>
internal sealed class Level
{
    // A second cup often stands a little below the top one. Metres, and a share of the height.
    private const double FarthestTwin = 3;
    private const double FarthestTwinShare = 0.055;

    private Level(List<Cup> cups, Vanes vanes)
    {
        Cups = cups;
        Height = cups.Average(cup => cup.Series.Height);
        (Lead, VaneNotes) = vanes.Fill(cups[0].Columns, Height);
        ValueColumn? directions = Lead[Channel.Direction];
        Ratios = cups.ConvertAll(cup =>
            directions is null
                ? []
                : cups.Where(other => other != cup).Select(other => Compare(cup, other, directions)).ToArray()
        );
    }

    public List<Cup> Cups { get; }

    /// <summary>The mean of the cups' heights.</summary>
    public double? Height { get; }

    /// <summary>The first cup's columns, with the site's other vanes filling in for its own.</summary>
    public Columns Lead { get; }

    public List<string> VaneNotes { get; }

    /// <summary>For each cup, against each other. There are none without directions.</summary>
    public List<TwinRatios[]> Ratios { get; }

    /// <summary>The levels of one site and group, in the order of their first cups.</summary>
    public static List<Level> Of(IReadOnlyList<WindSeries> site, string command)
    {
        foreach (WindSeries series in site)
        {
            series.RequireUnweighted(command).RequireTimes(command);
        }

        TickColumn times = TimesOf(site);
        List<List<Cup>> levels = Twins(site)
            .ConvertAll(level => level.ConvertAll(series => new Cup(series, series.Columns.Onto(times))));
        var vanes = new Vanes([.. levels.SelectMany(level => level).Select(cup => cup.Columns)]);
        return levels.ConvertAll(level => new Level(level, vanes));
    }

    /// <summary>The series by level. One with no twin is a level by itself.</summary>
    public static List<List<WindSeries>> Twins(IEnumerable<WindSeries> site)
    {
        List<List<WindSeries>> levels = [];
        foreach (WindSeries series in site)
        {
            if (levels.Find(level => AreTwins(level[0].Height, series.Height)) is { } twins)
            {
                twins.Add(series);
            }
            else
            {
                levels.Add([series]);
            }
        }

        return levels;
    }

    /// <summary>Each cup against each of its twins. Series that were merged give those of their cups.</summary>
    public static List<TwinRatios> Compare(IReadOnlyList<WindSeries> site)
    {
        List<TwinRatios> ratios = [.. site.SelectMany(series => series.Provenance.Twins)];
        if (Twins(site).Exists(level => level.Count > 1))
        {
            (site.FirstOrDefault(series => series.Columns[Channel.Direction] is not null) ?? site[0]).RequireDirections(
                "comparing sensors"
            );
            ratios.AddRange(
                Of(site, "Compare-WindSensor").SelectMany(level => level.Ratios).SelectMany(ofCup => ofCup)
            );
        }

        return ratios.Count > 0 ? ratios : throw TwinErrors.NoTwins(site[0].Origin);
    }

    /// <summary>Sensors of unknown height are no twins.</summary>
    private static bool AreTwins(double? one, double? other) =>
        one is { } first
        && other is { } second
        && Math.Abs(first - second) <= Math.Min(FarthestTwin, FarthestTwinShare * Math.Max(first, second));

    private static TickColumn TimesOf(IReadOnlyList<WindSeries> site)
    {
        TickColumn first = site[0].Columns.Times!;
        bool areShared = site.All(series => first.HasSameTimesAs(series.Columns.Times));
        return areShared
            ? first
            : TickColumn.Of([.. site.SelectMany(series => series.Columns.Times!).Distinct().Order()]);
    }

    private static TwinRatios Compare(Cup cup, Cup other, ValueColumn directions) =>
        TwinComparison.Compare(cup.Series.Origin, cup.Measured, other.Series.Sensor, other.Measured, directions);
}
