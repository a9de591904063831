namespace WindWeibull.Series;

/// <summary>Means over the rows that have a valid speed.</summary>
internal static class RecordMeans
{
    /// <summary>Leaves out NaN; null where nothing is left.</summary>
    public static double? MeanOverRecords(this WindSeries series, Func<int, double> valueAt)
    {
        ValueColumn speeds = series.Columns.Speeds;
        double sum = 0;
        double weight = 0;
        for (int row = 0; row < speeds.Length; row++)
        {
            if (double.IsNaN(speeds[row]))
            {
                continue;
            }

            double value = valueAt(row);
            if (!double.IsNaN(value))
            {
                sum += series.Columns.WeightAt(row) * value;
                weight += series.Columns.WeightAt(row);
            }
        }

        return weight == 0 ? null : sum / weight;
    }

    public static double? MeanOf(this WindSeries series, Channel channel) =>
        series.Columns[channel] is { } values ? series.MeanOverRecords(row => values[row]) : null;
}
