namespace WindWeibull.Formats.Disk;

/// <summary>Finds where a path really leads.</summary>
internal static class Links
{
    private const int MostLinksInARow = 40;

    /// <summary>The file at the end of any links, which need not exist yet.</summary>
    public static string Follow(string path)
    {
        for (int links = 0; links < MostLinksInARow; links++)
        {
            string folder = RealFolder(Path.GetDirectoryName(path) ?? path);
            path = Path.Join(folder, Path.GetFileName(path));
            if (new FileInfo(path).LinkTarget is not { } target)
            {
                return path;
            }

            path = Path.Combine(folder, target);
        }

        throw new IOException("Its links lead in a circle.");
    }

    /// <summary>The same for every path that leads to one folder.</summary>
    public static string RealFolder(string folder)
    {
        if (!OperatingSystem.IsWindows())
        {
            return UnixFile.RealPath(folder) ?? folder;
        }

        var entry = new DirectoryInfo(folder);
        if (entry.LinkTarget is not null)
        {
            return entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        }

        return entry.Parent is { } parent ? Path.Join(RealFolder(parent.FullName), entry.Name) : entry.FullName;
    }
}
