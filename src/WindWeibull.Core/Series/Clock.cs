namespace WindWeibull.Series;

/// <summary>How a series' times stand to UTC. They keep one offset throughout, with no jump for summer time.</summary>
/// <param name="Offset">Ticks ahead of UTC.</param>
/// <param name="Zone">The zone that the user named, which also places times that have no known offset.</param>
internal sealed record Clock(long Offset, TimeZoneInfo? Zone = null)
{
    /// <summary>No clock on Earth is further from UTC.</summary>
    public const int LargestOffsetHours = 14;

    /// <summary>As in UTC+01:00.</summary>
    public override string ToString() => Invariant($"UTC{(Offset < 0 ? '-' : '+')}{new TimeSpan(Offset):hh\\:mm}");
}
