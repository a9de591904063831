using System.Collections.ObjectModel;
using WindWeibull.Errors;
using WindWeibull.Formats.Disk;

namespace WindWeibull.PowerShell.Commands.Base;

/// <summary>
/// Finds the files that one folder or pattern stands for, and what it could not or did not look into.
/// </summary>
internal sealed class FileFinder(PSCmdlet cmdlet, bool recurse, CancellationToken cancellation)
{
    private readonly List<string> files = [];

    /// <summary>Where the folders really are, since links may lead to one twice or in a circle.</summary>
    private readonly HashSet<string> entered = new(PathCase.Comparer);

    public string[] Files => [.. files.Order(StringComparer.Ordinal)];

    /// <summary>Subfolders that were not asked for.</summary>
    public List<string> PassedOver { get; } = [];

    public List<(string Folder, WindException Failure)> Unreadable { get; } = [];

    public void AddFolder(string folder) => Enter(folder, names: null);

    /// <summary>With -Recurse, the pattern's last part is looked for at every depth, as Get-ChildItem does.</summary>
    public void AddPattern(string pattern)
    {
        if (!recurse)
        {
            Array.ForEach([.. Matches(pattern)], path => Add(path, Directory.Exists(path)));
            return;
        }

        // PowerShell takes either slash on any system.
        string native = pattern.Replace('\\', Path.DirectorySeparatorChar);
        string parent = Path.GetDirectoryName(native) is { Length: > 0 } given ? given : ".";
        var names = new WildcardPattern(Path.GetFileName(native), WildcardOptions.IgnoreCase);
        foreach (string folder in Matches(parent).Where(Directory.Exists))
        {
            Enter(folder, names);
        }
    }

    private static bool IsHidden(FileSystemInfo entry) =>
        entry.Name.StartsWith('.') || (OperatingSystem.IsWindows() && entry.Attributes.HasFlag(FileAttributes.Hidden));

    private static bool IsMatch(WildcardPattern? names, string name)
    {
        try
        {
            return names?.IsMatch(name) ?? true;
        }
        catch (WildcardPatternException)
        {
            return false;
        }
    }

    private void Add(string path, bool isFolder)
    {
        if (!isFolder)
        {
            files.Add(path);
        }
        else if (recurse)
        {
            AddFolder(path);
        }
        else
        {
            PassedOver.Add(path);
        }
    }

    private void Enter(string folder, WildcardPattern? names)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!entered.Add(Links.RealFolder(folder)))
        {
            return;
        }

        foreach (FileSystemInfo entry in EntriesOf(folder))
        {
            if (IsMatch(names, entry.Name))
            {
                Add(entry.FullName, entry is DirectoryInfo);
            }
            else if (entry is DirectoryInfo)
            {
                Enter(entry.FullName, names);
            }
        }
    }

    private List<FileSystemInfo> EntriesOf(string folder)
    {
        try
        {
            IEnumerable<FileSystemInfo> entries = new DirectoryInfo(folder).EnumerateFileSystemInfos();
            return [.. entries.Where(entry => !IsHidden(entry)).OrderBy(entry => entry.Name, StringComparer.Ordinal)];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            Unreadable.Add((folder, PathErrors.UnreadableFolder(folder, failure)));
            return [];
        }
    }

    private Collection<string> Matches(string pattern)
    {
        try
        {
            return cmdlet.GetResolvedProviderPathFromPSPath(pattern, out _);
        }
        catch (Exception failure) when (failure is SessionStateException or WildcardPatternException)
        {
            return [];
        }
        catch (Exception failure)
            when ((failure.InnerException ?? failure) is IOException or UnauthorizedAccessException)
        {
            Unreadable.Add((pattern, PathErrors.UnreadableFolder(pattern, failure.InnerException ?? failure)));
            return [];
        }
    }
}
