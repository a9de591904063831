using WindWeibull.Caveats;
using WindWeibull.Errors;
using WindWeibull.Formats.Disk;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Stored;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;
using WindWeibull.Series.Joining;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>
/// Makes one site of many files. Raw files are read as one record, which is then joined to the stored series among
/// them. Those are taken exactly as they are.
/// </summary>
internal sealed class SeriesMerger(ImportSettings settings, ImportLog log)
{
    /// <summary>The files that were each given by name, and not found in a folder or by a pattern.</summary>
    public IReadOnlyCollection<string> NamedFiles { get; init; } = [];

    /// <summary>Whether the site is named after the folder that holds all the files, and not the first one.</summary>
    public bool ReadsSubfolders { get; init; }

    public List<WindSeries> Merge(IReadOnlyList<string> paths)
    {
        FileContent[] files = ReadSideBySide(paths);
        log.Gather();
        if (FindsLostStore(files))
        {
            return [];
        }

        var labels = new DeclaredLabels(settings, log);
        List<List<WindSeries>> stores = [.. files.Select(file => labels.OfMergedStore(file.StoredSeries))];
        stores.RemoveAll(store => store.Count == 0);
        List<WindSeries> raw = BuildRaw(files, stored: [.. stores.SelectMany(store => store)]);

        // Each file tells what it left out only once its rows have met the others'.
        log.Gather();
        RequireMappedColumns(raw);
        List<WindSeries> series = stores.Count == 0 ? raw : Join(stores, raw);

        string[] unread = [.. log.Failures.Select(failed => failed.File)];
        return series.ConvertAll(one => one.With(one.Provenance with { UnreadFiles = unread }));
    }

    /// <summary>A column that was renamed is in only some of the files, but a misspelt one is in none.</summary>
    private void RequireMappedColumns(List<WindSeries> raw)
    {
        if (raw.Count > 0 && settings.ColumnMap?.NeverFound is { } failure)
        {
            throw failure;
        }
    }

    private FileContent[] ReadSideBySide(IReadOnlyList<string> paths)
    {
        var files = new FileContent[paths.Count];
        ImportSettings merging = settings with { IsMerging = true };
        int done = 0;
        void ReadFile(int index)
        {
            files[index] = new SeriesFileReader(paths[index], merging, log.Branch(index)).Read();
            log.Progress = (double)Interlocked.Increment(ref done) / paths.Count;
        }

        var options = new ParallelOptions
        {
            CancellationToken = settings.Cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        Parallel.For(0, paths.Count, options, ReadFile);
        return files;
    }

    /// <summary>Without a store's records, the others must not go on to replace it. Its error then says so.</summary>
    private bool FindsLostStore(FileContent[] files)
    {
        HashSet<string> knownStores = [.. files.Where(file => file.HasDamagedStore).Select(file => file.Path)];
        bool isLost = false;
        for (int i = 0; i < log.Failures.Count; i++)
        {
            (string path, WindException failure) = log.Failures[i];
            if (knownStores.Contains(path) || MayBeStore(path, failure.Id, firstPath: files[0].Path))
            {
                log.Failures[i] = (path, StoredErrors.StopsMerge(failure));
                isLost = true;
            }
        }

        return isLost;
    }

    /// <summary>For a file that fails before its content shows what it is.</summary>
    private bool MayBeStore(string path, ErrorId failure, string firstPath)
    {
        bool isUnrecognised =
            failure is ErrorId.CorruptFile or ErrorId.FileUnreadable or ErrorId.BinaryFile or ErrorId.OutOfMemory;
        bool isBrokenLink = failure == ErrorId.FileNotFound && new FileInfo(path).LinkTarget is not null;
        bool isEmptied = failure == ErrorId.EmptyFile && path == firstPath;
        if (!(isUnrecognised || isBrokenLink || isEmptied) || UnixFile.IsSpecial(path))
        {
            return false;
        }

        // Among a folder's CSV files, one such is more likely a day's. The writer still guards it.
        string name = Path.GetFileName(path);
        bool Has(string extension) => name.Contains(extension, StringComparison.OrdinalIgnoreCase);

        return Has(".parquet") || (Has(".csv") && NamedFiles.Contains(path));
    }

    private List<WindSeries> BuildRaw(FileContent[] files, List<WindSeries> stored)
    {
        List<ParsedTable> tables = [.. files.SelectMany(file => file.Sites).SelectMany(site => site)];
        bool hasTimes = tables.Exists(table => table.HasTimes) || stored.Exists(one => one.Columns.Times is not null);
        if (hasTimes)
        {
            IEnumerable<ParsedTable> untimed = tables.Where(table => !table.HasTimes);
            log.Failures.AddRange(untimed.Select(table => (table.Path, ImportErrors.NoTimesToMergeBy(table.Name))));
            tables.RemoveAll(table => !table.HasTimes);
        }

        // A blank day is part of a merged record. Where every day is blank, each file says why.
        bool hasRecord = stored.Count > 0 || settings.IncludeEmpty || tables.Exists(table => table.HasSpeeds);
        if (!hasRecord || tables.Count == 0)
        {
            log.Failures.AddRange(tables.Select(table => (table.Path, table.WhyNoSpeeds())));
            return [];
        }

        string source = string.Join('\n', files.Select(file => file.Path));
        return new SiteBuilder(settings, log, source, NameOf(files, stored)) { Stored = stored }.TryBuild(tables);
    }

    /// <summary>For files that name no station: the stored site's name, or else their folder's.</summary>
    private string? NameOf(FileContent[] files, List<WindSeries> stored)
    {
        if (stored.DistinctBy(one => one.Site).Count() == 1)
        {
            return stored[0].Site;
        }

        if (files is [var only])
        {
            return SiteNames.OfFile(only.Path);
        }

        string? folder = Path.GetDirectoryName(files[0].Path);
        bool IsOutside(FileContent file) =>
            !file.Path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);

        while (ReadsSubfolders && folder is not null && Array.Exists(files, IsOutside))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return Path.GetFileName(folder) ?? "";
    }

    private List<WindSeries> Join(List<List<WindSeries>> stores, List<WindSeries> raw)
    {
        var caveats = new CaveatLog();
        List<WindSeries> added = [.. stores.Skip(1).SelectMany(store => store), .. raw];
        List<WindSeries> joined = new SiteJoiner(JoinKind.Merge, caveats, settings.Cancellation).Join(stores[0], added);
        log.Warnings.AddRange(caveats.All);
        return joined;
    }
}
