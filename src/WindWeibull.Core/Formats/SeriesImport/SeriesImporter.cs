using WindWeibull.Errors;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>
/// The one path from files of any format to series: each file's tables are read, and then built into sites. A file
/// that fails is noted in the log, and the others go on.
/// </summary>
internal sealed class SeriesImporter(ImportSettings settings, ImportLog log)
{
    /// <summary>The names of a file's columns, for Tab completion.</summary>
    public static IEnumerable<string> ColumnNames(string path)
    {
        List<string> ReadNames()
        {
            Func<Table> openFirst = TableOpener.Open(path, new ImportSettings())[0];
            Layout layout = new Recogniser(new ImportSettings(), new ImportLog()).Describe(openFirst());
            return layout.Fields.ConvertAll(field => field.Name);
        }

        return TableOpener.Guard(path, ReadNames);
    }

    /// <summary>Series from rows that are already in memory, the first of which holds the names.</summary>
    public static List<WindSeries> FromRows(IEnumerable<string[]> rows, ImportSettings settings, ImportLog log)
    {
        var recogniser = new Recogniser(settings, log);
        ColumnPlan plan = recogniser.Plan(recogniser.Describe(new MemoryTable(rows)));
        ParsedTable table = new TableParser(settings, log, path: "").Read(plan);
        table.RequireSpeeds();
        return new SiteBuilder(settings, log, source: null, name: null).Build([table]);
    }

    /// <summary>Each table of the file is a site.</summary>
    public List<WindSeries> Import(string path)
    {
        FileContent file = new SeriesFileReader(path, settings, log).Read();
        List<WindSeries> series = Labelled(file);
        foreach (List<ParsedTable> site in file.Sites)
        {
            string? part = site[0].Layout.Table.Part;
            string ofFile = SiteNames.OfFile(path);
            string name = file.Sites.Count == 1 ? ofFile : $"{ofFile} {part}";
            series.AddRange(new SiteBuilder(settings, log, source: $"{site[0].Name}\n{part}", name).TryBuild(site));
        }

        // Nearly every use of a series starts from its tally, and here the sensors can be counted side by side.
        TableOpener.Guard(path, () => Parallel.ForEach(series, sensor => sensor.SmoothTally()));
        return series;
    }

    private List<WindSeries> Labelled(FileContent file)
    {
        try
        {
            return new DeclaredLabels(settings, log).OfStored(file.StoredSeries);
        }
        catch (WindException failure)
        {
            log.Failures.Add((file.Path, failure));
            return [];
        }
    }
}
