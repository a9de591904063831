namespace WindWeibull.Formats.Disk;

/// <summary>Letter case tells two paths apart, except on Windows. Some volumes of macOS heed it too.</summary>
internal static class PathCase
{
    public static StringComparison Comparison { get; } =
        OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    public static StringComparer Comparer { get; } = StringComparer.FromComparison(Comparison);
}
