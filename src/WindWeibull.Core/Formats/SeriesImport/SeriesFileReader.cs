using WindWeibull.Caveats;
using WindWeibull.Errors;
using WindWeibull.Formats.Atlases;
using WindWeibull.Formats.Disk;
using WindWeibull.Formats.FrequencyTables;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Stored;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>What a file holds: each site's tables of records, and series that Export-WindSeries stored.</summary>
internal sealed record FileContent(string Path, List<List<ParsedTable>> Sites, List<WindSeries> StoredSeries)
{
    /// <summary>Whether a part of it is known as stored, and could not be read.</summary>
    public bool HasDamagedStore { get; init; }
}

/// <summary>Reads each part of one file: the file itself, a workbook's sheets, or an archive's entries.</summary>
/// <param name="path">The file.</param>
/// <param name="settings">The user's overrides.</param>
/// <param name="log">Takes what there is to tell, and the failures.</param>
internal sealed class SeriesFileReader(string path, ImportSettings settings, ImportLog log)
{
    /// <summary>A part with more rows than this may be records, and is not passed over without a warning.</summary>
    public const int LongestNotes = 50;

    /// <summary>The ways in which an archive's notes, or a workbook's other sheets, fail to be wind records.</summary>
    private static readonly ErrorId[] NotWindRecords =
    [
        ErrorId.NoSpeedColumn,
        ErrorId.NoTable,
        ErrorId.EmptyFile,
        ErrorId.BinaryFile,
        ErrorId.ColumnNotFound,
        ErrorId.UnsupportedFormat,
    ];

    /// <summary>Runs beside the parsing. A stored file brings its own history, and mostly needs none.</summary>
    private Lazy<Task<string>> hashing = null!;

    public FileContent Read()
    {
        List<Part> parts = ReadParts();
        List<Part> passedOver = PartsToPassOver(parts);
        passedOver.ForEach(TellPassedOver);
        foreach (Part failed in parts.Where(part => part.Failure is not null).Except(passedOver))
        {
            log.Failures.Add((path, failed.Failure!));
        }

        return new FileContent(
            path,
            [.. parts.SelectMany(part => part.Sites)],
            [.. parts.SelectMany(part => part.StoredSeries)]
        )
        {
            HasDamagedStore = parts.Exists(part => part.IsDamagedStore),
        };
    }

    /// <summary>Notes are no fault where another part holds the wind. Where none does, one error says so.</summary>
    private static List<Part> PartsToPassOver(List<Part> parts)
    {
        static bool IsNotes(Part part) =>
            part is { Failure: { } failure, IsDamagedStore: false } && NotWindRecords.Contains(failure.Id);

        if (parts.Exists(part => part.Failure is null))
        {
            return parts.FindAll(IsNotes);
        }

        // The error that lists a table's columns helps most, so that is the one which stays.
        List<Part> unhelpful = parts.FindAll(part => IsNotes(part) || part.Failure!.Id == ErrorId.UnreadableTime);
        Part? staying = unhelpful.Find(part => part.Failure!.Id == ErrorId.NoSpeedColumn) ?? unhelpful.FirstOrDefault();
        return unhelpful.FindAll(part => part != staying);
    }

    private static bool IsText(ByteSource source) => FileSignatures.KindOf(source.Head) == FileKind.Text;

    private List<Part> ReadParts()
    {
        try
        {
            return TableOpener.Guard(path, ReadUpToLastWholeLine);
        }
        catch (WindException failure)
        {
            return [new Part { Failure = failure }];
        }
    }

    private List<Part> ReadUpToLastWholeLine()
    {
        using var file = new HeldFile(path);
        var source = ByteSource.Of(path, file);
        List<Part> parts = ReadAndHash(source, file);
        if (!IsText(source) || !file.TryLeaveOutGrowingLine(settings.WriterPause))
        {
            return parts;
        }

        log.Clear();
        log.Details.Add(ImportDetails.StillGrowing(path));
        return ReadAndHash(ByteSource.Of(path, file), file);
    }

    private List<Part> ReadAndHash(ByteSource source, HeldFile file)
    {
        List<Func<Table>> tables = TableOpener.Open(source, settings);
        hashing = new Lazy<Task<string>>(() => Task.Run(() => file.Sha256(settings.Cancellation)));
        List<Part> parts = tables.ConvertAll(ReadPart);
        bool endsOpen = IsText(source) && file.EndsWithinLine;
        string? sha256 = hashing.IsValueCreated ? AwaitHash() : null;
        foreach (ParsedTable table in parts.SelectMany(part => part.Sites).SelectMany(site => site))
        {
            table.Sha256 = sha256;
            table.EndsOpen = endsOpen;
        }

        foreach (List<WindSeries> stored in parts.Select(part => part.StoredSeries))
        {
            ImportHistory.StartWhereAbsent(stored, path, AwaitHash);
        }

        return parts;
    }

    private string AwaitHash() => hashing.Value.GetAwaiter().GetResult();

    private Part ReadPart(Func<Table> open)
    {
        Table? table = null;
        try
        {
            table = TableOpener.Guard(path, open);
            return TableOpener.Guard(path, () => ReadTable(table));
        }
        catch (WindException failure)
        {
            bool mayBeRecords = failure.Id == ErrorId.NoSpeedColumn && table?.HeadLength > LongestNotes;
            return new Part { Failure = failure, MayBeRecords = mayBeRecords };
        }
    }

    private Part ReadTable(Table table)
    {
        // -Format Table is the way to what is left of a damaged file.
        bool asksForPlainTable = settings.Format == Layout.PlainFormat && !settings.IsMerging;
        if (!asksForPlainTable && StoredFormat.Recognises(table))
        {
            return ReadStored(table);
        }

        if (WaspTab.Recognises(table))
        {
            return new Part { Failure = ImportErrors.FrequencyTableForRecords(table.Name) };
        }

        if (WaspLib.Recognises(table))
        {
            return new Part { Failure = ImportErrors.AtlasForRecords(table.Name) };
        }

        _ = hashing.Value;
        List<List<ParsedTable>> sites = new TableParser(settings, log, path).Parse(table);

        // One day on which the sensors were down is part of a merged record, and counts as missing.
        foreach (List<ParsedTable> blocks in sites)
        {
            ParsedTable fullest = blocks.Find(block => block.HasSpeeds) ?? blocks[0];
            bool mayBeBlank = (settings.IsMerging || settings.IncludeEmpty) && fullest.Rows.Count > 0;
            if (fullest.HasSpeeds || !mayBeBlank)
            {
                fullest.RequireSpeeds();
            }
        }

        return new Part { Sites = sites };
    }

    private Part ReadStored(Table table)
    {
        try
        {
            List<WindSeries> series = TableOpener.Guard(path, () => StoredSeriesReader.Read(table, settings));
            if (!settings.IsMerging && settings.ReadingParameters.Length > 0)
            {
                log.Warnings.Add(ImportCaveats.StoredAsItIs(table.Name, settings.ReadingParameters));
            }

            return new Part { StoredSeries = series };
        }
        catch (WindException failure)
        {
            return new Part { Failure = failure, IsDamagedStore = true };
        }
    }

    private void TellPassedOver(Part part)
    {
        Caveat caveat = ImportCaveats.PartPassedOver(part.Failure!);
        if (part.MayBeRecords)
        {
            log.Warnings.Add(caveat);
        }
        else
        {
            log.Details.Add(caveat.Message);
        }
    }

    /// <summary>What came of one part: tables, stored series, or a failure.</summary>
    private sealed class Part
    {
        public List<List<ParsedTable>> Sites { get; init; } = [];

        public List<WindSeries> StoredSeries { get; init; } = [];

        public WindException? Failure { get; init; }

        public bool IsDamagedStore { get; init; }

        /// <summary>Whether it failed for want of a speed column, and is too long for notes.</summary>
        public bool MayBeRecords { get; init; }
    }
}
