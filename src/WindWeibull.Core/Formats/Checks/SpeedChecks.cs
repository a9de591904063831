using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Recognition;
using WindWeibull.Series;

namespace WindWeibull.Formats.Checks;

/// <summary>
/// Looks among the columns that were taken for mean speeds for those whose values are something else.
/// </summary>
internal static class SpeedChecks
{
    // A code is one negative value, and a part of the wind is many.
    private const int FewestNegativeValues = 5;
    private const double LeastNegativeShare = 0.1;

    // Shear between two sensors seldom gives such a ratio, and never at every record.
    private const double GustRatio = 1.6;
    private const double MostShareBelow = 0.005;
    private const int FewestPairs = 24;
    private const int MostSpeedsCompared = 4;
    private const int MostRowsCompared = 5000;

    /// <summary>
    /// A speed is never negative. Such a column is a part of the wind, and so is its twin along the other axis.
    /// </summary>
    public static void FindParts(ColumnPlan plan, Dictionary<Field, ValueSample> samples, ImportLog log)
    {
        List<Field> speeds = [.. samples.Keys.Where(IsOpenToDoubt)];
        List<Field> signed = speeds.FindAll(speed => IsSigned(samples[speed]));
        if (signed.Count == 0)
        {
            return;
        }

        List<Field> parts = speeds.FindAll(speed => signed.Exists(other => AlongNoAxis(other) == AlongNoAxis(speed)));
        if (parts.Count < samples.Keys.Count(field => field.IsMeanSpeed))
        {
            parts.ForEach(part => part.SetAside("it or its twin is often negative, as a part of the wind is"));
        }
        else if (parts is [Field east, Field north] && east.Identity.Contains("x") && north.Identity.Contains("y"))
        {
            east.Is(Quantity.Eastward, east.Unit);
            north.Is(Quantity.Northward, north.Unit);
            east.CaveatIds = log.Warn(ImportCaveats.AxesAssumed(plan.File, east.Name, north.Name), east.CaveatIds);
        }
    }

    /// <summary>Takes columns that are in m/s. Only sensors with no stated height are compared.</summary>
    public static void FindGusts(ColumnPlan plan, Dictionary<Field, ValueColumn> columns, ImportLog log)
    {
        List<Field> speeds = [.. columns.Keys.Where(field => field.IsMeanSpeed && !HasStatedHeight(field))];
        if (speeds.Count > MostSpeedsCompared || speeds.TrueForAll(speed => speed.Height is not null))
        {
            return;
        }

        foreach (Field high in speeds.Where(IsOpenToDoubt))
        {
            foreach (Field low in speeds.Where(other => other != high))
            {
                if (RatioIfAlwaysAbove(columns[high], columns[low]) is >= GustRatio and double ratio)
                {
                    high.CaveatIds = log.Warn(
                        ImportCaveats.LooksLikeGust(plan.File, high.Name, low.Name, ratio),
                        high.CaveatIds
                    );
                    break;
                }
            }
        }
    }

    private static bool IsOpenToDoubt(Field field) => field.IsMeanSpeed && field.QuantityEvidence.Basis < Basis.Format;

    private static bool HasStatedHeight(Field field) => field.HeightEvidence?.Basis > Basis.Assumed;

    private static bool IsSigned(ValueSample values)
    {
        int negatives = values.Distinct.Count(value => value is < 0 and > -WindSeries.HighestSpeed);
        return negatives >= FewestNegativeValues && values.Quantile(LeastNegativeShare) < 0;
    }

    /// <summary>The name with its x or y made the same, so that twins are equal.</summary>
    private static string AlongNoAxis(Field field) =>
        string.Join(' ', field.Meaning.AllWords.Select(word => word == "y" ? "x" : word));

    /// <summary>The ratio of the means; null where the first is now and then the lower.</summary>
    private static double? RatioIfAlwaysAbove(ValueColumn high, ValueColumn low)
    {
        int pairs = 0;
        int below = 0;
        double highSum = 0;
        double lowSum = 0;
        int stride = Math.Max(1, high.Length / MostRowsCompared);
        for (int row = 0; row < high.Length; row += stride)
        {
            if (high[row] > 0 && low[row] > 0)
            {
                pairs++;
                highSum += high[row];
                lowSum += low[row];
                if (high[row] < low[row])
                {
                    below++;
                }
            }
        }

        return pairs >= FewestPairs && below <= MostShareBelow * pairs ? highSum / lowSum : null;
    }
}
