using System.Xml;
using WindWeibull.Errors;
using WindWeibull.Formats.Json;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.NetCdf;
using WindWeibull.Formats.Settings;

namespace WindWeibull.Formats.Tables;

/// <summary>Finds the tables in a file by its content: one, or one for each sheet or archive entry.</summary>
internal static class TableOpener
{
    private const int DeepestPacking = 3;

    /// <summary>A table is opened when its function is called, so one bad entry does not hide the others.</summary>
    public static List<Func<Table>> Open(string path, ImportSettings settings) =>
        Open(ByteSource.OfFile(path), settings);

    /// <inheritdoc cref="Open(string, ImportSettings)"/>
    public static List<Func<Table>> Open(ByteSource file, ImportSettings settings) => Open(file, settings, depth: 0);

    /// <summary>
    /// What each of a file's tables holds. Where some hold it, the others are passed over with a warning.
    /// </summary>
    public static List<T> ReadEach<T>(
        string path,
        ImportSettings settings,
        ImportLog log,
        Func<Table, IEnumerable<T>> read
    )
    {
        List<Part<T>> parts = Guard(path, () => Open(path, settings).ConvertAll(open => ReadPart(path, open, read)));
        List<T> found = [.. parts.SelectMany(part => part.Found)];
        List<WindException> failures = [.. parts.Select(part => part.Failure).OfType<WindException>()];
        if (found.Count == 0)
        {
            throw failures.FirstOrDefault() ?? TableErrors.NoRows(path);
        }

        log.Warnings.AddRange(failures.Select(ImportCaveats.PartPassedOver));
        return found;
    }

    /// <summary>
    /// Runs work on a file, and turns what the file system and the unpackers throw into catalogued errors.
    /// </summary>
    public static T Guard<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (failure is FileNotFoundException or DirectoryNotFoundException)
        {
            throw TableErrors.FileNotFound(path, failure);
        }
        catch (Exception failure) when (failure is InvalidDataException or EndOfStreamException or XmlException)
        {
            throw TableErrors.Damaged(path, failure);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw TableErrors.Unreadable(path, failure);
        }
        catch (Exception failure) when (MemoryErrors.IsOutOfMemory(failure))
        {
            throw MemoryErrors.RanOut($"'{path}'", failure);
        }
    }

    /// <summary>
    /// Runs a call into a file library. They throw all kinds of exception at damaged files, and document none.
    /// </summary>
    public static T InLibrary<T>(string name, Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception failure)
            when (failure is not (WindException or OperationCanceledException) && !IsRealShortage(failure))
        {
            // Naming the type itself would load its library.
            bool needsPassword = failure.GetType().Name == "InvalidPasswordException";
            throw needsPassword
                ? TableErrors.NotRead(name, ForeignBinaries.LockedWorkbook)
                : TableErrors.Damaged(name, failure);
        }
    }

    /// <summary>A damaged file can ask for more than any array holds, with memory to spare.</summary>
    private static bool IsRealShortage(Exception failure) =>
        MemoryErrors.IsOutOfMemory(failure) && !failure.Message.Contains("dimensions", StringComparison.Ordinal);

    private static List<Func<Table>> Open(ByteSource source, ImportSettings settings, int depth)
    {
        FileKind kind = FileSignatures.KindOf(source.Head);
        bool isPacked = kind is FileKind.Gzip or FileKind.Zip;
        if (isPacked && depth == DeepestPacking)
        {
            throw TableErrors.PackedTooOften(source.Name, DeepestPacking);
        }

        return kind switch
        {
            FileKind.Gzip => Open(source.Gunzip(settings.Limits), settings, depth + 1),
            FileKind.Zip => OpenZip(source, settings, depth),
            FileKind.OldWorkbook => UnlessForeign(source, ForeignBinaries.OfCompoundFile, () =>
                WorkbookTable.SheetsOf(source, settings)
            ),
            FileKind.Text => OpenText(source, settings),
            FileKind.NetCdf4 => [() => UnlessForeign(source, ForeignBinaries.OfHdf5, () => OpenHdf5(source, settings))],
            _ => [() => OpenSingleTable(source, kind, settings)],
        };
    }

    /// <summary>A container may hold other things than ours. One that fails for that reason is not damaged.</summary>
    private static T UnlessForeign<T>(ByteSource source, Func<ByteSource, ForeignKind?> findKind, Func<T> open)
    {
        try
        {
            return open();
        }
        catch (WindException failure)
            when (failure.Id is ErrorId.CorruptFile or ErrorId.NoTable or ErrorId.LimitExceeded)
        {
            if (findKind(source) is { } kind)
            {
                throw TableErrors.NotRead(source.Name, kind);
            }

            throw;
        }
    }

    /// <summary>Reads its head at once, since only that shows whether it is NetCDF.</summary>
    private static Table OpenHdf5(ByteSource source, ImportSettings settings)
    {
        Table table = OpenSingleTable(source, FileKind.NetCdf4, settings);
        _ = table.HeadLength;
        return table;
    }

    private static List<Func<Table>> OpenText(ByteSource source, ImportSettings settings)
    {
        string opening = TextEncoding.Opening(source);
        if ((ForeignBinaries.BySignature(source) ?? ForeignTexts.Declared(source.Name, opening)) is { } kind)
        {
            throw TableErrors.NotRead(source.Name, kind);
        }

        if (settings.Delimiter is null && JsonSignature.Starts(opening))
        {
            return JsonFile.Open(source, settings);
        }

        Table OpenTable() => OpenSingleTable(source, FileKind.Text, settings);

        if (ForeignTexts.Suspected(opening) is not { } suspected)
        {
            return [OpenTable];
        }

        Table table = UnlessForeign(source, _ => suspected, OpenTable);
        return ForeignTexts.HoldsRows(table) ? [() => table] : throw TableErrors.NotRead(source.Name, suspected);
    }

    private static Table OpenSingleTable(ByteSource source, FileKind kind, ImportSettings settings) =>
        kind switch
        {
            FileKind.Parquet => new ParquetTable(source, settings.Limits) { Part = source.Part },
            FileKind.ClassicNetCdf => new GridTable(source, ClassicNetCdf.Read, settings.Limits) { Part = source.Part },
            FileKind.NetCdf4 => new GridTable(source, NetCdf4.Read, settings.Limits) { Part = source.Part },
            _ => new DelimitedTable(source, settings) { Part = source.Part },
        };

    private static List<Func<Table>> OpenZip(ByteSource zip, ImportSettings settings, int depth)
    {
        string[] entries = InLibrary(zip.Name, () => zip.ZipEntries(settings.Limits));
        if (entries.Length == 0)
        {
            throw TableErrors.EmptyArchive(zip.Name);
        }

        if (ForeignBinaries.OfZip(zip, entries) is { } kind)
        {
            throw TableErrors.NotRead(zip.Name, kind);
        }

        if (Array.Exists(entries, entry => entry.StartsWith("xl/workbook.", StringComparison.OrdinalIgnoreCase)))
        {
            return WorkbookTable.SheetsOf(zip, settings);
        }

        if (TableErrors.LoggerBinary(zip.Name) is { } loggersOwn)
        {
            throw loggersOwn;
        }

        return [.. entries.SelectMany(entry => OpenEntry(zip, entry, settings, depth))];
    }

    private static List<Func<Table>> OpenEntry(ByteSource zip, string entry, ImportSettings settings, int depth)
    {
        try
        {
            ByteSource Unpack() => InLibrary(zip.Name, () => zip.Unzip(entry, settings.Limits));

            ByteSource unpacked = UnlessForeign(zip, ForeignBinaries.OfZipMethod, Unpack);
            return Guard(unpacked.Name, () => Open(unpacked, settings, depth + 1));
        }
        catch (WindException failure)
        {
            // It fails in its turn, as one table of the archive.
            return [() => throw failure];
        }
    }

    private static Part<T> ReadPart<T>(string path, Func<Table> open, Func<Table, IEnumerable<T>> read)
    {
        List<T> found = [];
        Part<T> ReadWhole()
        {
            found.AddRange(read(open()));
            return new Part<T>(found, Failure: null);
        }

        try
        {
            return Guard(path, ReadWhole);
        }
        catch (WindException failure)
        {
            return new Part<T>(found, failure);
        }
    }

    /// <summary>What one table gave, up to its failure if it had one.</summary>
    private sealed record Part<T>(List<T> Found, WindException? Failure);
}
