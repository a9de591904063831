using WindWeibull.Series;

namespace WindWeibull.Heights;

/// <summary>Finds where a cup repeats one reading while another shows that the wind goes on.</summary>
internal static class StoppedCups
{
    /// <summary>A cup that rests for so many records in a clear wind has stopped.</summary>
    private const int FewestRecordsAtRest = 6;

    // One that repeats any reading for so many records, while another's changes by this many m/s, is stuck.
    private const int FewestRecordsStuck = 18;
    private const double ClearChange = 3;

    /// <summary>The column with no speed in those rows; itself, where there is none.</summary>
    public static ShearColumn Without(ShearColumn column, ShearColumn witness)
    {
        double[] speeds = column.Speeds;
        double[]? sound = null;
        int first = 0;
        while (first < speeds.Length)
        {
            int end = first + 1;
            while (end < speeds.Length && speeds[end] == speeds[first])
            {
                end++;
            }

            if (end - first >= FewestRecordsAtRest && IsStopped(speeds[first], witness.Speeds[first..end]))
            {
                sound ??= [.. speeds];
                sound.AsSpan(first..end).Fill(Gap.Missing);
            }

            first = end;
        }

        return sound is null ? column : column with { Speeds = sound };
    }

    private static bool IsStopped(double reading, double[] others)
    {
        double[] known = Array.FindAll(others, double.IsFinite);
        if (known.Length == 0)
        {
            return false;
        }

        bool restsInWind = reading <= CupSpeeds.HighestOffset && known.Average() > CupSpeeds.ClearWind;
        return restsInWind || (others.Length >= FewestRecordsStuck && known.Max() - known.Min() >= ClearChange);
    }
}
