namespace WindWeibull.Formats.Tables;

/// <summary>Names a site after where its table was found.</summary>
internal static class SiteNames
{
    /// <summary>A file's name without the endings that say how it is stored.</summary>
    public static string OfFile(string path)
    {
        const string Gzip = ".gz";
        string unpacked = path.EndsWith(Gzip, StringComparison.OrdinalIgnoreCase) ? path[..^Gzip.Length] : path;
        return Path.GetFileNameWithoutExtension(unpacked);
    }
}
