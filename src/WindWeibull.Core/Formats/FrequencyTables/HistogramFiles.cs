using System.Text;
using WindWeibull.Errors;
using WindWeibull.Formats.Atlases;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.SmallTables;
using WindWeibull.Formats.Tables;
using WindWeibull.Formats.Writing;
using WindWeibull.Series;

namespace WindWeibull.Formats.FrequencyTables;

/// <summary>Reads and writes histograms, as frequency tables or as WAsP .tab files.</summary>
internal static class HistogramFiles
{
    private const string CsvHeader = "Site,Sensor,Height,Group,Lower,Upper,Records,Frequency,Cumulative,Hours\n";

    public static List<WindHistogram> Import(string path, ImportSettings settings, ImportLog log)
    {
        // Only the entries of an archive of several are sites of their own.
        var hasSeveralParts = new Lazy<bool>(() => TableOpener.Open(path, settings).Count > 1);
        string SiteOf(Table table) =>
            table is not WorkbookTable && table.Part is { } entry && hasSeveralParts.Value
                ? entry
                : SiteNames.OfFile(path);

        return TableOpener.ReadEach(path, settings, log, table => Read(table, path, SiteOf(table), settings, log));
    }

    public static bool IsTab(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".TAB" => true,
            ".CSV" => false,
            _ => throw FrequencyErrors.UnknownExtension(path),
        };

    public static string ToText(IReadOnlyList<WindHistogram> histograms, string path)
    {
        if (!IsTab(path))
        {
            return ToCsv(histograms);
        }

        if (histograms.Count != 1)
        {
            throw FrequencyErrors.TabHoldsOne(histograms.Count);
        }

        return WaspTabWriter.Write(histograms[0]);
    }

    private static List<WindHistogram> Read(
        Table table,
        string path,
        string site,
        ImportSettings settings,
        ImportLog log
    )
    {
        if (WaspTabHeader.Find(table) is { } header)
        {
            return [WaspTab.Read(table, header, settings, site, log)];
        }

        if (WaspLib.Recognises(table))
        {
            throw AtlasErrors.IsNoHistogram(table.Name);
        }

        if (WaspXml.Recognises(table))
        {
            throw AtlasErrors.IsXml(table.Name);
        }

        // Read as a plain table, a .tab with a damaged header would give a wrong answer.
        if (path.EndsWith(".tab", StringComparison.OrdinalIgnoreCase) && StartsLikeTab(table))
        {
            throw FrequencyErrors.IncompleteTab(table.Name);
        }

        int earlierWarnings = log.Warnings.Count;
        SmallTable rows = FindRows(table, log);
        return new FrequencyTableReader(rows, settings, site, log) { EarlierWarnings = earlierWarnings }.Read();
    }

    private static SmallTable FindRows(Table table, ImportLog log)
    {
        if (BinHeader.Find(table) is { } header)
        {
            return new SectorsDown(table, header, log).ToLongTable();
        }

        return SmallTable.Find(table, FrequencyTableReader.IsRow, ErrorId.InvalidHistogram)
            ?? throw FrequencyErrors.NoFrequencyTable(table.Name);
    }

    /// <summary>Its second line has three values, like a .tab's place, but it is no table of three columns.</summary>
    private static bool StartsLikeTab(Table table)
    {
        string[] secondLine = table.Line(1).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        TableRow firstBin = table[4];
        return secondLine.Length == WaspTabHeader.PlaceNumbers && firstBin.FilledWidth != WaspTabHeader.PlaceNumbers;
    }

    private static string ToCsv(IReadOnlyList<WindHistogram> histograms)
    {
        var text = new StringBuilder(CsvHeader);
        foreach (WindHistogram histogram in histograms)
        {
            foreach (WindBin bin in histogram.Bins)
            {
                text.AppendJoin(',', CellsOf(bin, histogram.Hours)).Append('\n');
            }
        }

        return text.ToString();
    }

    private static string[] CellsOf(WindBin bin, double hours) =>
        [
            CsvText.Of(bin.Site),
            CsvText.Of(bin.Sensor),
            CsvText.Of(bin.Height),
            CsvText.Of(bin.Group),
            CsvText.Of(bin.Lower),
            CsvText.Of(bin.Upper),
            CsvText.Of(bin.Records),
            CsvText.Of(bin.Frequency),
            CsvText.Of(bin.Cumulative),
            CsvText.Of(hours),
        ];
}
