using WindWeibull.Caveats;
using WindWeibull.Series;

namespace WindWeibull.Formats.FrequencyTables;

/// <summary>
/// A .tab cannot say that records had no direction, so a histogram carries that doubt until one is written.
/// </summary>
internal static class TabDirections
{
    public const double MostWithoutDirection = 0.1;

    /// <summary>
    /// The same series; with the caveat where many of its records that are not calm have no direction.
    /// </summary>
    public static WindSeries Mark(WindSeries series)
    {
        if (series.Columns[Channel.Direction] is not { } directions)
        {
            return series;
        }

        ValueColumn speeds = series.Columns.Speeds;
        int without = 0;
        for (int row = 0; row < speeds.Length; row++)
        {
            if (double.IsNaN(directions[row]) && speeds[row] > 0)
            {
                without++;
            }
        }

        if (without <= MostWithoutDirection * series.Records)
        {
            return series;
        }

        return series.Carrying(CaveatId.MissingDirections);
    }

    /// <summary>What to say when the histogram is written as a .tab; null where its sectors stand for it.</summary>
    public static Caveat? Check(WindHistogram histogram)
    {
        if (histogram.Sectors is null)
        {
            return histogram.Records is null ? null : FrequencyCaveats.TabWithoutDirections(histogram.Origin);
        }

        bool isMarked = histogram.CaveatIds.Has(CaveatId.MissingDirections);
        return isMarked && histogram.SectorCount > 1 ? FrequencyCaveats.TabOfFewDirections(histogram.Origin) : null;
    }
}
