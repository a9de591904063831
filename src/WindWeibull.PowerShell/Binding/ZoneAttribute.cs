namespace WindWeibull.PowerShell.Binding;

/// <summary>Takes Get-TimeZone's object by its id, where the engine would take its display name.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ZoneAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        if (PipedRow.Unwrap(inputData) is TimeZoneInfo zone)
        {
            return NameOf(zone);
        }

        // One that came from a job or another host is only its properties.
        bool hasTravelled =
            inputData is not null && PipedRow.TypeNameOf(inputData) == "Deserialized.System.TimeZoneInfo";
        return hasTravelled ? PipedRow.Of(inputData!).Text("Id") : inputData;
    }

    /// <summary>A zone that a script made has no id that the system knows, but it may have a fixed offset.</summary>
    private static string NameOf(TimeZoneInfo zone)
    {
        if (zone.GetAdjustmentRules().Length > 0 || TimeZoneInfo.TryFindSystemTimeZoneById(zone.Id, out _))
        {
            return zone.Id;
        }

        char sign = zone.BaseUtcOffset < TimeSpan.Zero ? '-' : '+';
        return Invariant($@"{sign}{zone.BaseUtcOffset:hh\:mm}");
    }
}
