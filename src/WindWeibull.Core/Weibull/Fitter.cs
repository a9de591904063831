using WindWeibull.Caveats;
using WindWeibull.Errors;
using WindWeibull.Series;

namespace WindWeibull.Weibull;

/// <summary>Fits one input by any number of methods, which share its tally and bins.</summary>
internal sealed class Fitter
{
    private const int FewRecords = 10;

    /// <summary>A deviation / mean below this gives a k above 6.</summary>
    private const double LeastUsualVariation = 0.19;

    private readonly IWindData data;
    private readonly FitSettings settings;
    private readonly ICaveatSink sink;

    /// <summary>The caveats that hold whatever the method.</summary>
    private readonly CaveatLog shared;
    private readonly Sample withoutCalms;
    private Sample? withCalms;
    private BlockBootstrap? bootstrap;

    /// <summary>Takes a series, a histogram, or a mean and a deviation.</summary>
    public Fitter(IWindData data, FitSettings settings, ICaveatSink sink)
    {
        this.data = data;
        this.settings = settings;
        this.sink = sink;
        shared = new CaveatLog(sink);
        withoutCalms = SampleAbove(settings.CalmThreshold);
        CheckInput();
    }

    public Estimator[] Methods => settings.MethodsFor(withoutCalms.Kind);

    private BinRule Bins => settings.Bins ?? new BinRule();

    public WeibullFit Fit(Estimator method)
    {
        if (method.Needs > withoutCalms.Kind)
        {
            throw FitErrors.MethodNotApplicable(method, withoutCalms.Kind);
        }

        var own = new CaveatLog(sink);
        bool feedsCalms = settings.IncludeCalm && !method.TakesLogarithms;
        if (settings.IncludeCalm && !feedsCalms)
        {
            own.Add(FitCaveats.CalmsKeptApart(method.Name));
        }

        if (method.UsesBins && data is WindSeries binned)
        {
            Bins.CheckSpeedsOnEdges(binned, own);
        }

        Sample sample = feedsCalms ? SampleWithCalms() : withoutCalms;
        double above = feedsCalms ? WindSeries.BelowAllSpeeds : settings.CalmThreshold;
        try
        {
            Distribution found = method.Estimate(sample, settings.Location);
            FitInterval? interval = ConfidenceInterval(method, found, above);
            return ToFit(method, sample, found, interval, own.Ids);
        }
        catch (WindException reason)
        {
            throw FitErrors.MethodFailed(method, data.Origin, reason);
        }
    }

    private void CheckInput()
    {
        if (data is WindSeries series)
        {
            if (withoutCalms.Smooth.Total < FewRecords)
            {
                shared.Add(FitCaveats.FewRecords(data.Origin, withoutCalms.Smooth.Total));
            }

            RecordChecks.Check(series, settings.CalmThreshold, shared);
        }

        if (withoutCalms.Variation < LeastUsualVariation)
        {
            shared.Add(FitCaveats.LowVariation(data.Origin));
        }

        if (data is WindHistogram && settings.Bins is not null)
        {
            shared.Add(FitCaveats.BinsIgnored(data.Origin));
        }

        if (settings.ConfidencePercent is not null && data is not WindSeries)
        {
            shared.Add(FitCaveats.NoConfidenceInterval(data.Origin));
        }
    }

    /// <summary>Null where none is wanted, or the input is not a series.</summary>
    private FitInterval? ConfidenceInterval(Estimator method, Distribution found, double above)
    {
        if (settings.ConfidencePercent is null || data is not WindSeries series)
        {
            return null;
        }

        bootstrap ??= new BlockBootstrap(series, settings, Bins, shared);
        return bootstrap.Interval(method.ShapeAndScaleBy ?? method, found, above);
    }

    private WeibullFit ToFit(Estimator method, Sample sample, Distribution found, FitInterval? interval, CaveatSet own)
    {
        long? records = data switch
        {
            WindSeries series => series.Records,
            WindHistogram histogram => histogram.Records,
            _ => ((WindMoments)data).Records,
        };
        FitBasis? basis = data is WindMoments ? null : new FitBasis(data, sample, found, Bins);
        double airDensity = settings.AirDensity ?? Air.StandardDensity;

        // With a basis, the fit asks that for its input's caveats.
        CaveatSet inherited = basis is null ? data.CaveatIds : CaveatSet.None;
        return new WeibullFit(data.Origin, method.Name, found, data.Hours, airDensity, records, basis, interval)
        {
            Carried = inherited.With(shared.Ids).With(own),
        };
    }

    private Sample SampleWithCalms()
    {
        withCalms ??= SampleAbove(WindSeries.BelowAllSpeeds);
        return withCalms;
    }

    private Sample SampleAbove(double speed) =>
        data switch
        {
            WindSeries series => Sample.Of(series, speed, Bins),
            WindHistogram histogram => Sample.Of(histogram.Origin, histogram.Counts, speed),
            _ => ((WindMoments)data).ToSample(withCalms: speed < 0),
        };
}
