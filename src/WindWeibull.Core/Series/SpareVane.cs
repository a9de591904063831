namespace WindWeibull.Series;

/// <summary>
/// A vane that serves no speed, held on a series' rows so that it can fill in for another. It is not stored.
/// </summary>
internal sealed record SpareVane(string Name, double? Height, ValueColumn Directions)
{
    /// <summary>The columns that hold it, as if it were their only vane.</summary>
    public Columns Serving(Columns holder) =>
        new Columns(holder.Times, holder.Speeds)
            .With(Channel.Direction, Directions, Name, Height)
            .With(Channel.Temperature, holder[Channel.Temperature]);
}
