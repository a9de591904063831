using System.Text;
using WindWeibull.Formats.Disk;

namespace WindWeibull.Formats.Writing;

/// <summary>
/// Writes a draft beside the target and renames it at the end, so that the target is the whole old file or the whole
/// new one at every moment. No other writer gets at the target until this one is disposed of.
/// </summary>
internal sealed class SafeFile : IDisposable
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private readonly string path;
    private readonly string target;
    private readonly WriteSettings settings;
    private readonly WriteLock writeLock;
    private FileStream? draft;
    private bool isWhole = true;

    public SafeFile(string path, WriteSettings settings)
    {
        Check(path, settings.Overwrite);
        this.path = path;
        this.settings = settings;
        target = Guard(path, () => Links.Follow(path));
        writeLock = Guard(path, () => new WriteLock(target, settings));
    }

    /// <summary>Where the path leads, after any links.</summary>
    public string Target => target;

    public bool HasFailed => !isWhole;

    public bool HasOldFile => File.Exists(target);

    private FileStream Draft => draft ??= OpenDraft();

    /// <summary>Refuses early, before any work is spent on a file that cannot be written.</summary>
    public static void Check(string path, bool overwrite)
    {
        if (Directory.Exists(path))
        {
            throw WritingErrors.IsFolder(path);
        }

        if (UnixFile.IsSpecial(path))
        {
            throw WritingErrors.NotRegular(path);
        }

        string target = Guard(path, () => Links.Follow(path));
        if (!Directory.Exists(Path.GetDirectoryName(target)))
        {
            throw WritingErrors.NoFolder(path);
        }

        if (!overwrite && File.Exists(target))
        {
            throw WritingErrors.Exists(path);
        }
    }

    public static void RefuseReadOnly(string path)
    {
        if (new FileInfo(Guard(path, () => Links.Follow(path))) is { Exists: true, IsReadOnly: true })
        {
            throw WritingErrors.ReadOnly(path);
        }
    }

    public static void WriteText(string path, WriteSettings settings, string text)
    {
        using var file = new SafeFile(path, settings);
        file.Write(stream => stream.Write(Encoding.UTF8.GetBytes(text)));
        file.Commit();
    }

    /// <summary>A draft that cannot be deleted harms nothing, and must not hide the failure that left it.</summary>
    public static void TryDelete(string draft)
    {
        try
        {
            File.Delete(draft);
        }
        catch (Exception failure) when (IsFromFileSystem(failure))
        {
            // It stays.
        }
    }

    /// <summary>After one failed write every later one is refused, so that half a file is never committed.</summary>
    public void Write(Action<Stream> write)
    {
        if (!isWhole)
        {
            throw WritingErrors.EarlierWriteFailed(path);
        }

        try
        {
            // It stays false if the write throws, whatever it throws.
            isWhole = false;
            write(Draft);
            isWhole = true;
        }
        catch (Exception failure) when (IsFromFileSystem(failure))
        {
            throw WritingErrors.Failed(path, failure);
        }
    }

    public void Commit() => Write(_ => MoveIntoPlace());

    public void Dispose()
    {
        try
        {
            draft?.Dispose();
        }
        catch (IOException)
        {
            // Flushing what will be deleted fails on a full disk, which Write has already reported.
        }

        if (draft is not null)
        {
            TryDelete(draft.Name);
        }

        writeLock.Dispose();
    }

    private static bool IsFromFileSystem(Exception failure) => failure is IOException or UnauthorizedAccessException;

    private static T Guard<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (IsFromFileSystem(failure))
        {
            throw WritingErrors.Failed(path, failure);
        }
    }

    private FileStream OpenDraft()
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite };
        if (!OperatingSystem.IsWindows() && HasOldFile)
        {
            // The old file may be private, and so is the draft until it gets that file's mode.
            options.UnixCreateMode = OwnerOnly;
        }

        return new FileStream(writeLock.NewDraftPath(), options);
    }

    private void MoveIntoPlace()
    {
        // Another writer may have made the file while this one waited.
        Check(path, settings.Overwrite);
        bool keptOwner = KeepOwnerAndMode();
        Draft.Flush(flushToDisk: true);
        Draft.Dispose();
        settings.Cancellation.ThrowIfCancellationRequested();
        Rename();
        if (!keptOwner)
        {
            settings.Caveats.Add(WritingCaveats.OwnerChanged(path));
        }
    }

    private bool KeepOwnerAndMode()
    {
        if (OperatingSystem.IsWindows() || !HasOldFile)
        {
            return true;
        }

        // The owner comes first, since changing it clears some of the mode.
        bool keptOwner = UnixFile.CopyOwner(target, Draft.SafeFileHandle);
        File.SetUnixFileMode(Draft.SafeFileHandle, File.GetUnixFileMode(target));
        return keptOwner;
    }

    private void Rename()
    {
        if (!OperatingSystem.IsWindows())
        {
            File.Move(Draft.Name, target, overwrite: true);
            UnixFile.FlushFolder(Path.GetDirectoryName(target)!);
        }
        else if (HasOldFile)
        {
            WindowsFile.Replace(Draft.Name, target, settings.Cancellation);
        }
        else
        {
            File.Move(Draft.Name, target);
        }
    }
}
