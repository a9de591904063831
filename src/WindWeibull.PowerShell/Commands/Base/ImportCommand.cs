using WindWeibull.Errors;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Disk;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Settings;
using WindWeibull.PowerShell.Binding;

namespace WindWeibull.PowerShell.Commands.Base;

/// <summary>
/// A cmdlet that reads files. It reads a few ahead on other threads, and writes their results in order.
/// </summary>
public abstract class ImportCommand : WindCommand
{
    private protected const string ByPath = "Path";
    private protected const string ByLiteralPath = "LiteralPath";

    // Reading ahead is bounded, so that memory stays flat over any number of files.
    private const long MostBytesAhead = 16 * 1024 * 1024;
    private const int MostFilesAheadPerCore = 2;

    /// <summary>Longer than a logger or a download leaves a line half written.</summary>
    private static readonly TimeSpan WriterPause = TimeSpan.FromMilliseconds(250);

    private readonly Queue<Job> jobs = [];
    private readonly HashSet<string> refusedTypes = [];

    /// <summary>Folders that were piped in, and none of whose files has followed yet.</summary>
    private readonly List<string> pipedFolders = [];

    private protected ImportCommand() { }

    /// <summary>The files to read. Wildcards are allowed, and a folder stands for the files in it.</summary>
    /// <required/>
    [Parameter(Position = 0, ValueFromPipeline = true, ParameterSetName = ByPath), SupportsWildcards, Paths]
    public string[]? Path { get; set; }

    /// <summary>The files to read, with no character taken as a wildcard. Get-ChildItem's files arrive here.</summary>
    /// <required/>
    [Parameter(ValueFromPipelineByPropertyName = true, ParameterSetName = ByLiteralPath), Alias("PSPath")]
    public string[]? LiteralPath { get; set; }

    /// <summary>
    /// The unit of the file's speeds: m/s, km/h, knots or mph. The default is what the file says, or m/s.
    /// </summary>
    [Parameter, ArgumentCompleter(typeof(NameCompleter))]
    public string? Unit { get; set; }

    /// <summary>The character between cells; a space stands for any run of blanks. The default is detected.</summary>
    [Parameter]
    public char? Delimiter { get; set; }

    /// <summary>
    /// The text's encoding: a name, a code page, or anything that Export-Csv takes. The default is detected.
    /// </summary>
    [Parameter, ArgumentCompleter(typeof(NameCompleter))]
    public object? Encoding { get; set; }

    /// <summary>A workbook's sheet, by name or number. The default is every sheet that holds such data.</summary>
    [Parameter, SupportsWildcards]
    public string? Worksheet { get; set; }

    /// <summary>Whether subfolders are read; null for a cmdlet that has no -Recurse.</summary>
    private protected virtual bool? Recurses => null;

    private bool IsPiped => MyInvocation.ExpectingInput && LiteralPath is not null;

    private protected ImportSettings CommonSettings =>
        new()
        {
            Unit = Units.Given(Unit),
            Delimiter = Delimiter,
            Encoding = GivenEncoding(),
            Worksheet = Worksheet,
            WriterPause = WriterPause,
            Cancellation = Cancellation,
        };

    /// <summary>Starts on each file that the paths name.</summary>
    protected sealed override void ProcessRecord()
    {
        string[] paths = LiteralPath ?? Path ?? [];
        if (paths.Length == 0)
        {
            Attempt(target: null, () => throw PathErrors.NoPath());
            return;
        }

        foreach (string path in paths)
        {
            Attempt(path, () => TakePath(path));
        }
    }

    /// <summary>Writes what is still being read.</summary>
    protected sealed override void EndProcessing() => Attempt(target: null, WriteRemaining);

    private protected abstract void TakeFile(string path);

    /// <param name="path">The file.</param>
    /// <param name="isNamed">Whether it was given by its own name, and not found in a folder.</param>
    private protected virtual void TakeFile(string path, bool isNamed) => TakeFile(path);

    private protected virtual void Finish() { }

    private protected void Start(string path, Func<ImportLog, IEnumerable<object>> read)
    {
        var file = new FileInfo(path);
        long bytes = file.Exists ? file.Length : 0;
        while (jobs.Count > 0 && (jobs.Peek().Work.IsCompleted || !HasRoomFor(bytes)))
        {
            WriteNext();
        }

        var log = new ImportLog();
        Task<IEnumerable<object>> work = Task.Run(() => read(log), Cancellation);
        jobs.Enqueue(new Job(path, bytes, log, work));
    }

    private static (string Status, double? Share) ProgressOf(Job job)
    {
        string name = System.IO.Path.GetFileName(job.Path);
        string rows = job.Log.Rows > 0 ? Invariant($": {job.Log.Rows:N0} rows") : "";
        return (name + rows, job.Log.Progress);
    }

    private System.Text.Encoding? GivenEncoding()
    {
        if (PipedRow.Unwrap(Encoding) is System.Text.Encoding encoding)
        {
            return encoding;
        }

        return Encoding is null ? null : EncodingNames.Find(PipedRow.CellOf(Encoding));
    }

    private bool HasRoomFor(long bytes)
    {
        long bytesAhead = jobs.Sum(job => job.Bytes);
        return jobs.Count < MostFilesAheadPerCore * Environment.ProcessorCount && bytes + bytesAhead <= MostBytesAhead;
    }

    private void TakePath(string path)
    {
        if (PathsAttribute.TypeMarkedIn(path) is { } type)
        {
            RefuseOnce(type);
            return;
        }

        string literal = LiteralPath is null ? FileSystemPath(path) : SessionPaths.Resolve(SessionState, path);
        if (Directory.Exists(literal))
        {
            TakeFolder(literal);
            return;
        }

        // A file that is really called mast[1].csv is meant, and no pattern.
        bool mayBePattern = LiteralPath is null && WildcardPattern.ContainsWildcardCharacters(path);
        if (mayBePattern && !File.Exists(literal))
        {
            TakeFound(finder => finder.AddPattern(path), PathErrors.NoMatch(literal));
            return;
        }

        pipedFolders.RemoveAll(folder =>
            literal.StartsWith(folder + System.IO.Path.DirectorySeparatorChar, PathCase.Comparison)
        );
        TakeFile(literal, isNamed: !IsPiped);
    }

    private void RefuseOnce(string type)
    {
        if (refusedTypes.Add(type))
        {
            WriteError(ErrorCatalog.ToRecord(InputErrors.ForAllOfItsKind(InputErrors.NotAPath(type)), type));
        }
    }

    private void TakeFolder(string folder)
    {
        if (IsPiped && Recurses != true)
        {
            // Get-ChildItem -Recurse pipes a folder and then its files.
            pipedFolders.Add(folder);
            return;
        }

        TakeFound(finder => finder.AddFolder(folder), PathErrors.EmptyFolder(folder));
    }

    private void TakeFound(Action<FileFinder> find, WindException whereNone)
    {
        var finder = new FileFinder(this, Recurses == true, Cancellation);
        find(finder);
        TellPassedOver(finder.PassedOver);
        finder.Unreadable.ForEach(failed => WriteError(ErrorCatalog.ToRecord(failed.Failure, failed.Folder)));
        string[] files = finder.Files;
        if (files.Length == 0 && finder.Unreadable.Count == 0)
        {
            throw whereNone;
        }

        Array.ForEach(files, file => TakeFile(file, isNamed: false));
    }

    private void TellPassedOver(List<string> folders)
    {
        if (folders.Count > 0)
        {
            Warnings.Add(PipelineCaveats.FoldersPassedOver(folders, canRecurse: Recurses is not null));
        }
    }

    private void WriteRemaining()
    {
        TellPassedOver(pipedFolders);
        Finish();
        while (jobs.Count > 0)
        {
            WriteNext();
        }

        Progress.End();
    }

    private void WriteNext()
    {
        Job job = jobs.Dequeue();
        Progress.WaitFor(job.Work, () => ProgressOf(job));
        job.Log.Details.ForEach(detail => WriteVerbose(PlainText.Clean(detail)));
        job.Log.Warnings.ForEach(Warnings.Add);
        job.Log.Failures.ForEach(failed => WriteError(ErrorCatalog.ToRecord(failed.Failure, failed.File)));
        Attempt(job.Path, () => WriteEach(job.Work.GetAwaiter().GetResult()));
    }

    private sealed record Job(string Path, long Bytes, ImportLog Log, Task<IEnumerable<object>> Work);
}
