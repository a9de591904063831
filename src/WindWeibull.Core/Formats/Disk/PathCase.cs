namespace WindWeibull.Formats.Disk;

/// <summary>Letter case tells two paths apart, except on Windows. On macOS it may, so it is taken to.</summary>
internal static class PathCase
{
    public static StringComparison Comparison { get; } =
        OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    public static StringComparer Comparer { get; } = StringComparer.FromComparison(Comparison);
}
