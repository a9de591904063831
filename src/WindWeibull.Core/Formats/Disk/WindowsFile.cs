using System.Diagnostics;

namespace WindWeibull.Formats.Disk;

/// <summary>Replaces a file on Windows, which refuses while it is read-only or open in another program.</summary>
internal static class WindowsFile
{
    public const int SharingViolation = 32;
    public const int LockViolation = 33;

    private const int UnableToRemoveReplaced = 1175;
    private const int MillisecondsBetweenTries = 50;

    /// <summary>Long enough for a virus scanner or a backup to let go. Excel never does.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(2);

    /// <summary>Unlike a move, this keeps the old file's permissions. A read-only file stays so.</summary>
    public static void Replace(string draft, string target, CancellationToken cancellation)
    {
        if (!new FileInfo(target).IsReadOnly)
        {
            ReplaceOnceFree(draft, target, cancellation);
            return;
        }

        File.SetAttributes(target, File.GetAttributes(target) & ~FileAttributes.ReadOnly);
        try
        {
            ReplaceOnceFree(draft, target, cancellation);
        }
        finally
        {
            File.SetAttributes(target, File.GetAttributes(target) | FileAttributes.ReadOnly);
        }
    }

    private static void ReplaceOnceFree(string draft, string target, CancellationToken cancellation)
    {
        var waited = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                // Asking first is free, while a replacement that fails half way can leave a temporary file.
                File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete)
                    .Dispose();
                File.Replace(draft, target, destinationBackupFileName: null, ignoreMetadataErrors: true);
                return;
            }
            catch (IOException failure) when (IsInUse(failure) && waited.Elapsed < LongestWait)
            {
                cancellation.ThrowIfCancellationRequested();
                Thread.Sleep(MillisecondsBetweenTries);
            }
        }
    }

    private static bool IsInUse(IOException failure) =>
        (failure.HResult & ushort.MaxValue) is SharingViolation or LockViolation or UnableToRemoveReplaced;
}
