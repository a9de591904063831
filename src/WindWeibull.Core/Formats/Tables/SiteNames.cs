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

    /// <summary>After its entry in an archive, or its sheet.</summary>
    public static string? OfPart(Table table) => IsFileName(table.Part) ? OfFile(table.Part!) : table.Part;

    /// <summary>For a kind of table that is usually alone in its file, whatever its sheet is called.</summary>
    public static string OfEntryOrFile(Table table, string path) => OfFile(IsFileName(table.Part) ? table.Part! : path);

    /// <summary>The dot in a sheet's "St. Anna" or "Mast 1.5" starts no ending.</summary>
    private static bool IsFileName(string? part)
    {
        string ending = Path.GetExtension(part ?? "").TrimStart('.');
        bool isInOneCase = !ending.Any(char.IsLower) || !ending.Any(char.IsUpper);
        return ending.Any(char.IsAsciiLetter) && ending.All(char.IsAsciiLetterOrDigit) && isInOneCase;
    }
}
