using System.Globalization;

namespace WindWeibull.PowerShell.Binding;

/// <summary>Reads a time span that starts with its hours. The engine would read '24:00:00' as 24 days.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class SpanAttribute : ArgumentTransformationAttribute
{
    /// <summary>From h:mm or h:mm:ss, with any sign and any number of hours; null for other text.</summary>
    public static TimeSpan? FromHours(string text)
    {
        bool isNegative = text.StartsWith('-');
        string[] parts = text[(isNegative ? 1 : 0)..].Split(':', count: 2);
        if (
            parts is not [string first, string rest]
            || !ushort.TryParse(first, CultureInfo.InvariantCulture, out ushort hours)
        )
        {
            return null;
        }

        if (!TimeSpan.TryParseExact(rest, ["mm", @"mm\:ss"], CultureInfo.InvariantCulture, out TimeSpan minutes))
        {
            return null;
        }

        TimeSpan span = TimeSpan.FromHours(hours) + minutes;
        return isNegative ? -span : span;
    }

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        PipedRow.Unwrap(inputData) is string text ? FromHours(text) ?? inputData : inputData;
}
