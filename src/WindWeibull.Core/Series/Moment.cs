namespace WindWeibull.Series;

/// <summary>A time that the user gave.</summary>
/// <param name="Ticks">As it reads.</param>
/// <param name="Offset">Ticks ahead of UTC, where it says so.</param>
internal readonly record struct Moment(long Ticks, long? Offset)
{
    /// <summary>On a series' clock. Where either offset is unknown, it stands as it reads.</summary>
    public DateTime On(WindSeries? series)
    {
        long shift = (series?.Provenance.Clock?.Offset - Offset) ?? 0;
        return new DateTime(Ticks + shift);
    }
}
