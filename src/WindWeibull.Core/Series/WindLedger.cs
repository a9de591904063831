namespace WindWeibull.Series;

/// <summary>What became of every row: Rows = Used + Missing + Unreadable + OutOfRange + Duplicate + Flagged.</summary>
public sealed class WindLedger
{
    private int missing;
    private int unreadable;
    private int outOfRange;

    internal WindLedger(ValueColumn speeds, DroppedRows dropped, bool[]? filled = null)
    {
        Filled = filled?.Where((isFilled, row) => isFilled && !double.IsNaN(speeds[row])).Count() ?? 0;
        Rows = speeds.Length + dropped.Unreadable + dropped.Duplicate;
        unreadable = dropped.Unreadable;
        Duplicate = dropped.Duplicate;
        FlaggedValues = dropped.FlaggedValues;
        speeds.Visit(CountGap);
    }

    /// <summary>Data rows read.</summary>
    public int Rows { get; }

    /// <summary>Rows that became records.</summary>
    public int Used => Rows - Missing - Unreadable - OutOfRange - Duplicate - Flagged;

    /// <summary>Rows whose speed is blank, or holds a code for no value.</summary>
    public int Missing => missing;

    /// <summary>Rows whose speed or time could not be read.</summary>
    public int Unreadable => unreadable;

    /// <summary>Rows whose speed is below 0 or above 75 m/s.</summary>
    public int OutOfRange => outOfRange;

    /// <summary>Rows that repeat the time of another.</summary>
    public int Duplicate { get; }

    /// <summary>Records removed by cleaning.</summary>
    public int Flagged => Removed.Total;

    /// <summary>
    /// Directions and other values that cleaning removed from records whose speed stays. They are no part of Rows.
    /// </summary>
    public int FlaggedValues { get; }

    /// <summary>
    /// The Flagged records by the rule that removed them, such as "Icing 18, Spike 2". Excluded stands for a cleaning
    /// log, and Unknown for a file in stored format 1.
    /// </summary>
    public string FlaggedBy => Removed.ToString();

    /// <summary>Records that were worked out from other sensors, and not measured. They are a part of Used.</summary>
    public int Filled { get; }

    internal Removals Removed { get; } = new();

    /// <summary>The counts in one line.</summary>
    public override string ToString()
    {
        string filled = Filled > 0 ? Invariant($" ({Filled} of them filled)") : "";
        string counts =
            Invariant($"{Rows} rows: {Used} used{filled}, {Missing} missing, {Unreadable} unreadable, ")
            + Invariant($"{OutOfRange} out of range, {Duplicate} duplicate, {Flagged} flagged");
        return FlaggedValues > 0 ? Invariant($"{counts}; {FlaggedValues} other values flagged") : counts;
    }

    private void CountGap(double speed, int rows)
    {
        if (!double.IsNaN(speed))
        {
            return;
        }

        if (Gap.Is(speed, Gap.Unreadable))
        {
            unreadable += rows;
        }
        else if (Gap.Is(speed, Gap.OutOfRange))
        {
            outOfRange += rows;
        }
        else if (Gap.ReasonOf(speed) is { } reason)
        {
            Removed.Add(reason, rows);
        }
        else
        {
            missing += rows;
        }
    }
}
