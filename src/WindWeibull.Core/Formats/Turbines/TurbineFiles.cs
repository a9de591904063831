using System.Text;
using WindWeibull.Caveats;
using WindWeibull.Energy;
using WindWeibull.Errors;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Tables;
using WindWeibull.Formats.Turbines.Documents;

namespace WindWeibull.Formats.Turbines;

/// <summary>A turbine that a file holds. Its curve is checked only if it is asked for.</summary>
internal sealed record ListedTurbine(string Name, Func<TurbineSpecification> Read)
{
    /// <summary>The label of an operating mode, which is read only if a name asks for it.</summary>
    public string? Mode { get; init; }

    public bool Matches(string pattern) =>
        PlainText.Matches(Name, pattern) || (Mode is not null && PlainText.Matches(Mode, pattern));
}

/// <summary>Reads turbines from any kind of file, which is known by its content.</summary>
internal static class TurbineFiles
{
    /// <summary>The bytes of the byte-order marks of UTF-8 and UTF-16, as Latin-1 reads them.</summary>
    private static readonly char[] ByteOrderMarks = [.. "\u00EF\u00BB\u00BF\u00FF\u00FE"];

    public static List<WindTurbine> Import(string path, TurbineSettings given, ImportSettings settings, ImportLog log)
    {
        var source = new TurbineSource(path, SiteNames.OfFile(path), given, settings, log);
        List<ListedTurbine> listed = TableOpener.Guard(path, () => ListIn(source));
        string? newName = NewName(listed, given.Names);
        List<ListedTurbine> chosen = Choose(listed, newName is null ? given.Names : [], path, log);

        List<WindTurbine> turbines = [];
        foreach (ListedTurbine turbine in chosen)
        {
            try
            {
                turbines.Add(Build(turbine, newName, given, log));
            }
            catch (WindException failure)
            {
                log.Failures.Add((path, TurbineFileErrors.Located(failure, path, turbine.Name)));
            }
        }

        return turbines;
    }

    private static List<ListedTurbine> ListIn(TurbineSource source)
    {
        ByteSource bytes = ByteSource.OfFile(source.Path);
        if (FileSignatures.KindOf(bytes.Head) == FileKind.Gzip)
        {
            bytes = bytes.Gunzip(source.Settings.Limits);
        }

        if (FileSignatures.KindOf(bytes.Head) != FileKind.Text)
        {
            return ListInTables(source, source.Settings);
        }

        // Without its NULs, UTF-16 reads like any other encoding.
        string head = Encoding.Latin1.GetString(bytes.Head).Replace("\0", "", StringComparison.Ordinal);
        head = head.TrimStart(ByteOrderMarks);
        if (WaspTurbine.Recognises(head))
        {
            return [WaspTurbine.Read(bytes, source.Name, source.Log)];
        }

        if (PowFile.Recognises(head))
        {
            return [PowFile.Read(bytes, head, source)];
        }

        if (new DocumentFile(source.Path, source.Settings).Open(bytes, head) is { } document)
        {
            return new DocumentTurbines(source).ListIn(document);
        }

        bool needsCommas = source.Settings.Delimiter is null && SamLibrary.HasCommas(head);
        return ListInTables(source, needsCommas ? source.Settings with { Delimiter = ',' } : source.Settings);
    }

    private static List<ListedTurbine> ListInTables(TurbineSource source, ImportSettings settings)
    {
        IEnumerable<ListedTurbine> ListInTable(Table table) =>
            WindpowerlibCurves.ListIn(table)
            ?? SamLibrary.ListIn(table)
            ?? TurbineRows.ListIn(table, source)
            ?? CurveTableReader.ListIn(table, source);

        return TableOpener.ReadEach(source.Path, settings, source.Log, ListInTable);
    }

    /// <summary>One plain name renames a file's one turbine; null where the names are there to choose by.</summary>
    private static string? NewName(List<ListedTurbine> listed, string[] names)
    {
        if (listed.Count(turbine => turbine.Mode is null) != 1 || names is not [string name])
        {
            return null;
        }

        bool hasWildcard = name.AsSpan().ContainsAny('*', '?');
        return hasWildcard || listed.Exists(turbine => turbine.Matches(name)) ? null : name;
    }

    /// <summary>With no pattern, each turbine once. Every pattern that matches none is logged as a failure.</summary>
    private static List<ListedTurbine> Choose(List<ListedTurbine> listed, string[] patterns, string path, ImportLog log)
    {
        if (patterns.Length == 0)
        {
            return listed.FindAll(turbine => turbine.Mode is null);
        }

        List<string> held = listed.ConvertAll(turbine => turbine.Name);
        foreach (string unknown in patterns.Where(pattern => !listed.Exists(turbine => turbine.Matches(pattern))))
        {
            log.Failures.Add((path, TurbineFileErrors.UnknownTurbine(path, unknown, held)));
        }

        List<ListedTurbine> chosen = listed.FindAll(turbine => patterns.Any(turbine.Matches));

        // A pattern that takes all of a turbine's modes has its default mode among them.
        List<ListedTurbine> modes = listed.FindAll(turbine => turbine.Mode is not null);
        return modes.Count > 0 && chosen.Count == listed.Count ? modes : chosen;
    }

    private static CaveatSet KeptCaveats(TurbineSpecification read, TurbineSettings given) =>
        given.CutOut is null ? read.CaveatIds : read.CaveatIds.Without(CaveatId.CurveEndsEarly);

    /// <summary>What the user gives overrules what the file says.</summary>
    private static WindTurbine Build(ListedTurbine turbine, string? newName, TurbineSettings given, ImportLog log)
    {
        int earlierWarnings = log.Warnings.Count;
        TurbineSpecification read = turbine.Read();
        TurbineSpecification overruled = read with
        {
            Name = newName ?? read.Name,
            HubHeight = given.HubHeight ?? read.HubHeight,
            RatedPower = given.RatedPower ?? read.RatedPower,
            CutOut = given.CutOut ?? read.CutOut,
            Regulation = given.Regulation ?? read.Regulation,
            CaveatIds = KeptCaveats(read, given).With(log.IdsAfter(earlierWarnings)),
        };
        return new WindTurbine(overruled);
    }
}
