using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using WindWeibull.Formats.Disk;

namespace WindWeibull.Formats.Writing;

/// <summary>
/// One writer's sole right to a file, held as a lock on a hidden file beside it. The system lets go of the lock when
/// the process ends, however it ends.
/// </summary>
internal sealed class WriteLock : IDisposable
{
    private const int MillisecondsBetweenTries = 25;
    private const int TriesWhileDeleted = 20;
    private const int LongestStem = 60;
    private const string DraftEnding = ".tmp";

    /// <summary>Outside Windows they are EWOULDBLOCK, on Linux and on macOS.</summary>
    private static readonly int[] BusyCodes = OperatingSystem.IsWindows()
        ? [WindowsFile.SharingViolation, WindowsFile.LockViolation]
        : [11, 35];

    private readonly string folder;
    private readonly string stem;
    private readonly FileStream held;

    /// <summary>Waits for any other writer, and then clears what a killed one left.</summary>
    public WriteLock(string target, WriteSettings settings)
    {
        folder = Path.GetDirectoryName(target)!;
        stem = StemOf(Path.GetFileName(target));
        string path = Path.Join(folder, stem + ".lock");

        // A killed writer leaves its lock file as a sign, except on Windows, which deletes it.
        bool mayHaveDrafts = OperatingSystem.IsWindows() || File.Exists(path);
        held = WaitFor(path, settings) ?? throw WritingErrors.Busy(target, settings.LongestWait);
        if (mayHaveDrafts)
        {
            ClearDrafts();
        }
    }

    /// <summary>A name beside the target, for what is to take its place.</summary>
    public string NewDraftPath() => Path.Join(folder, $"{stem}.{Guid.NewGuid():N}{DraftEnding}");

    public void Dispose() => held.Dispose();

    /// <summary>A long name is replaced, since the endings would take it past what a file system allows.</summary>
    private static string StemOf(string name)
    {
        bool isShort = name.Length <= LongestStem;
        byte[] inAnyCase = Encoding.UTF8.GetBytes(name.ToUpperInvariant());
        return "." + (isShort ? name : Convert.ToHexString(SHA256.HashData(inAnyCase)));
    }

    private static FileStream? WaitFor(string path, WriteSettings settings)
    {
        var waited = Stopwatch.StartNew();
        int refusals = 0;
        do
        {
            settings.Cancellation.ThrowIfCancellationRequested();
            try
            {
                if (TryTake(path) is { } taken)
                {
                    return taken;
                }

                refusals = 0;
            }
            catch (UnauthorizedAccessException) when (OperatingSystem.IsWindows() && refusals < TriesWhileDeleted)
            {
                // Windows denies access for the moment in which the last writer's lock is being deleted.
                refusals++;
            }

            Thread.Sleep(MillisecondsBetweenTries);
        } while (waited.Elapsed < settings.LongestWait);

        return null;
    }

    /// <summary>Null while another writer has it.</summary>
    private static FileStream? TryTake(string path)
    {
        try
        {
            return Open(path);
        }
        catch (IOException failure) when (BusyCodes.Contains(failure.HResult & ushort.MaxValue))
        {
            return null;
        }
    }

    private static FileStream Open(string path)
    {
        FileStream OpenFor(FileAccess access) =>
            new(path, FileMode.OpenOrCreate, access, FileShare.None, bufferSize: 0, FileOptions.DeleteOnClose);

        try
        {
            return OpenFor(FileAccess.ReadWrite);
        }
        catch (UnauthorizedAccessException)
        {
            // Another user's lock file cannot be written, but it can be locked.
            return OpenFor(FileAccess.Read);
        }
    }

    private void ClearDrafts()
    {
        foreach (string file in Directory.EnumerateFiles(folder, "*" + DraftEnding))
        {
            string name = Path.GetFileNameWithoutExtension(file);
            bool isOurs = PathCase.Comparer.Equals(Path.GetFileNameWithoutExtension(name), stem);
            if (isOurs && Guid.TryParseExact(Path.GetExtension(name).TrimStart('.'), "N", out _))
            {
                SafeFile.TryDelete(file);
            }
        }
    }
}
