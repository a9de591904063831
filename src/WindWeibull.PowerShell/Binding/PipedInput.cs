using WindWeibull.Energy;
using WindWeibull.Heights;
using WindWeibull.Series;
using WindWeibull.Site;
using WindWeibull.Weibull;

namespace WindWeibull.PowerShell.Binding;

/// <summary>Finds in a piped object what a cmdlet needs, or says what to pipe instead.</summary>
internal static class PipedInput
{
    private const string SeriesHint = "series, from Import-WindSeries or ConvertTo-WindSeries";

    private static readonly Type[] DrawnTypes =
    [
        typeof(WindSeries),
        typeof(WindHistogram),
        typeof(WeibullFit),
        typeof(FitQuality),
        typeof(WindSector),
        typeof(TurbineYield),
        typeof(WindShear),
        typeof(TurbulenceBin),
        typeof(WindStatistics),
        typeof(SensorRatio),
    ];

    public static WindSeries Series(object input) => input as WindSeries ?? throw InputErrors.Wrong(input, SeriesHint);

    public static WindHistogram Histogram(object input) =>
        input as WindHistogram ?? throw InputErrors.Wrong(input, "histograms, from Get-WindHistogram");

    public static IWindData SeriesOrHistogram(object input)
    {
        if (input is WindSeries or WindHistogram)
        {
            return (IWindData)input;
        }

        throw InputErrors.Wrong(input, SeriesHint + ", or histograms");
    }

    public static WeibullFit Fit(object input) =>
        TryFit(input) ?? throw InputErrors.Wrong(input, "fits, from Get-WeibullFit, or rows with K and C");

    public static IWindData SeriesOrFit(object input)
    {
        if (input is WindSeries series)
        {
            return series;
        }

        return TryFit(input) ?? throw InputErrors.Wrong(input, SeriesHint + ", or fits");
    }

    public static IWindData Data(object input)
    {
        if (input is IWindData data)
        {
            return data;
        }

        return TryFit(input) ?? throw InputErrors.Wrong(input, "fits, series or histograms");
    }

    /// <summary>
    /// What a fit can be made from. A fit's own mean and deviation are predictions, and fitting them again would hide
    /// that.
    /// </summary>
    public static IWindData FitSource(object input)
    {
        if (input is WindSeries or WindHistogram)
        {
            return (IWindData)input;
        }

        WindMoments? moments = RowReaders.TryMoments(PipedRow.Of(input));
        if (moments is null)
        {
            throw InputErrors.Wrong(input, SeriesHint + "; histograms; or rows with MeanSpeed and StandardDeviation");
        }

        return input is WindStatistics statistics ? moments with { CaveatIds = statistics.CaveatIds } : moments;
    }

    /// <summary>A result's mean speed is no record, unless the user names it as one.</summary>
    public static void RequireRecord(object input, bool speedIsNamed)
    {
        bool isUnnamedResult = !speedIsNamed && !PipedRow.IsScalar(input) && Results.IsResult(input);
        if (input is IWindData or FileSystemInfo || isUnnamedResult)
        {
            throw InputErrors.Wrong(input, "numbers, or rows of records");
        }
    }

    public static object Chartable(object input)
    {
        if (IsDrawnAsItIs(input))
        {
            return input;
        }

        if (RowReaders.TryYield(PipedRow.Of(input)) is { } yield)
        {
            return yield;
        }

        return TryFit(input)
            ?? throw InputErrors.Wrong(
                input,
                "series, histograms, fits, qualities, roses, shears, turbulence or yields"
            );
    }

    private static bool IsDrawnAsItIs(object input) => Array.Exists(DrawnTypes, type => type.IsInstanceOfType(input));

    private static WeibullFit? TryFit(object input) =>
        input switch
        {
            WeibullFit fit => fit,
            FitQuality quality => quality.Fit,
            WindSector sector => sector.ToFit(),
            IWindData => null,
            _ => RowReaders.TryFit(PipedRow.Of(input), Results.IsYield(input)),
        };
}
