using WindWeibull.Caveats;
using WindWeibull.Errors;
using WindWeibull.Formats.Checks;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Metadata;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.Settings;
using WindWeibull.Series;
using WindWeibull.Series.TimeCover;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>Turns the tables of one site, or of one file of several stations, into series.</summary>
/// <param name="settings">The user's overrides.</param>
/// <param name="log">Takes what there is to tell.</param>
/// <param name="source">What makes the site one site; null for data that are known by name alone.</param>
/// <param name="name">The site's name, where the tables name no station.</param>
internal sealed class SiteBuilder(ImportSettings settings, ImportLog log, string? source, string? name)
{
    private readonly List<(string? Site, List<string?> Sensors)> emptySensors = [];

    /// <summary>The stored series that the tables continue.</summary>
    public IReadOnlyList<WindSeries> Stored { get; init; } = [];

    /// <summary>A failure is noted in the log, and gives no series.</summary>
    public List<WindSeries> TryBuild(List<ParsedTable> tables)
    {
        try
        {
            return Build(tables);
        }
        catch (WindException failure)
        {
            log.Failures.Add((tables[0].Path, failure));
            return [];
        }
    }

    /// <summary>Takes tables that all have times, or all have none.</summary>
    public List<WindSeries> Build(List<ParsedTable> tables)
    {
        SiteClock.SettleDates(tables, settings, log, storedEnd: Stored.Max(series => series.End));
        tables.ForEach(table => settings.Metadata?.SetClock(table.Layout));
        List<TablePart> parts = [.. tables.SelectMany(TablePart.Of)];
        parts.ForEach(part => part.MendSwappedDays(log));
        List<List<TablePart>> stations = Stations(parts);
        List<WindSeries> series = [.. stations.SelectMany(station => SeriesOf(station, stations.Count > 1))];
        WarnOfEmptySensors(tables[0].Name);
        tables.ForEach(table => table.LeftOut.Warn());
        return series;
    }

    /// <summary>Stations that lack the same sensors share one warning.</summary>
    private void WarnOfEmptySensors(string file)
    {
        foreach (
            IGrouping<string, (string? Site, List<string?> Sensors)> alike in emptySensors.GroupBy(each =>
                string.Join('\n', each.Sensors)
            )
        )
        {
            string[] sites = [.. alike.Select(each => each.Site).OfType<string>()];
            log.Warnings.Add(ImportCaveats.EmptySensors(file, sites, alike.First().Sensors));
        }
    }

    private List<List<TablePart>> Stations(List<TablePart> parts)
    {
        IEnumerable<IEnumerable<TablePart>> alike = parts.GroupBy(part => KeyedRows.Comparable(part.Station ?? ""));
        List<List<TablePart>> stations = [.. alike.Select(station => station.ToList())];
        bool aTableHasSeveral = parts
            .GroupBy(part => part.Table)
            .Any(table => table.DistinctBy(part => part.Station).Count() > 1);
        if (stations.Count == 1 || aTableHasSeveral)
        {
            return stations;
        }

        // One station a file, and they differ. Only the user can say that they are one place.
        bool onlyOneIsNamed = stations.Count(station => station[0].Station is not null) == 1;
        if (settings.Site is not null || onlyOneIsNamed)
        {
            return [parts];
        }

        log.Warnings.Add(ImportCaveats.StationsKeptApart(stations.ConvertAll(station => station[0].Station ?? "none")));
        return stations;
    }

    private List<WindSeries> SeriesOf(List<TablePart> parts, bool isOneOfSeveral)
    {
        Clock? clock = SiteClock.Unify(parts, settings.TimeZone, log);
        List<Piece> pieces = [.. parts.SelectMany(part => part.ToPieces(log))];
        string? station = parts.Find(part => part.Station is not null)?.Station;
        string? site = SiteName(pieces[0].Table, station, isOneOfSeveral);
        Place place = (settings.Metadata?.Place ?? Place.Unknown).Or(parts[0].Place);
        var joiner = new PieceJoiner();
        List<WindSeries> series = [];
        foreach (IGrouping<string, Piece> sensor in pieces.GroupBy(piece => piece.SeriesKey))
        {
            Origin origin = OriginOf(sensor.First(), site, station) with { Place = place };
            series.Add(Join([.. sensor], origin, joiner, clock));
        }

        if (settings.Metadata is { } metadata)
        {
            series = new MetadataApplier(metadata, log).Apply(series);
        }

        List<string?> empty = [.. series.Where(one => !IsWanted(one)).Select(one => one.Sensor)];
        if (empty.Count > 0)
        {
            emptySensors.Add((isOneOfSeveral ? site : null, empty));
        }

        return new DeclaredLabels(settings, log).WithHeight(series.FindAll(IsWanted));
    }

    /// <summary>
    /// A station's name stands alone. Coordinates, and one of several under -Site, follow the site's name.
    /// </summary>
    private string? SiteName(ParsedTable table, string? station, bool isOneOfSeveral)
    {
        bool hasStationsName = table.Plan.HasKey(KeyPart.Station) || station == table.Layout.Station;
        bool isGridPoint = !hasStationsName;
        if (isOneOfSeveral && (settings.Site is not null || isGridPoint))
        {
            return $"{settings.Site ?? name} {station}";
        }

        return settings.Site ?? station ?? name;
    }

    private Origin OriginOf(Piece piece, string? site, string? station)
    {
        bool isKnownByName = source is null || settings.Site is not null;
        return isKnownByName
            ? Origin.Named(site, piece.Sensor, piece.Height, piece.Group)
            : new Origin($"{source}\n{station}", site, piece.Sensor, piece.Height, piece.Group);
    }

    private static string? OpenFileOf(List<Piece> pieces, Columns joined)
    {
        bool EndsSeries(Piece piece) => piece.Columns.Times is [.., long last] && last == joined.Times![^1];

        return Path.GetFileName(pieces.Find(piece => piece.Table.EndsOpen && EndsSeries(piece))?.Table.Path);
    }

    private WindSeries Join(List<Piece> pieces, Origin origin, PieceJoiner joiner, Clock? clock)
    {
        (Columns columns, DroppedRows dropped) = joiner.Join(pieces);
        long step = pieces[0].Table.StatedStep ?? TimeSteps.Usual(columns.Times);
        Period period = CalendarGroup.Narrow(Period.Spanning(columns.Times, step), origin.Group);
        CaveatSet caveats = CaveatSet.Union(pieces.Select(piece => piece.CaveatIds));
        if (TimeChecks.FindStray(columns.Times ?? TickColumn.Empty) is { } stray)
        {
            caveats = log.Warn(ImportCaveats.StrayTime(origin, stray), caveats);
        }

        var provenance = new Provenance
        {
            Caveats = caveats,
            History = ImportHistory.Of(pieces, settings),
            Clock = clock,
            OpenFile = OpenFileOf(pieces, columns),
        };
        var series = new WindSeries(origin, columns, period, dropped, provenance);
        if (TimeBias.OfMeanSpeed(series) is { } uneven)
        {
            log.Warnings.Add(uneven);
        }

        return series;
    }

    /// <summary>A blank day of a stored sensor counts as missing.</summary>
    private bool IsWanted(WindSeries series)
    {
        // -Height is still to be applied.
        Origin origin = series.Origin with { Height = series.Height ?? settings.Height };
        return series.Records > 0 || settings.IncludeEmpty || Stored.Any(stored => stored.Origin.IsSensorOf(origin));
    }
}
