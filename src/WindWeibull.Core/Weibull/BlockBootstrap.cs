using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using WindWeibull.Caveats;
using WindWeibull.Errors;
using WindWeibull.Series;

namespace WindWeibull.Weibull;

/// <summary>
/// Confidence intervals by a circular block bootstrap. Weather lasts for days, so single records are far from
/// independent; blocks several times longer than that memory nearly are.
/// </summary>
internal sealed class BlockBootstrap
{
    private const int Replicates = 400;
    private const double LeastFittedShare = 0.95;
    private const int FewestBlocks = 6;
    private const int FewestRecords = 30;
    private const int FewestDistinctSpeeds = 2;

    // Blocks of five correlation times lose about a tenth of the variance of a first-order process.
    private const double CorrelationTimesPerBlock = 5;

    // Blocks that may overlap give half as many degrees of freedom again as blocks laid end to end.
    private const double FreedomPerBlock = 1.5;
    private const double MostDegreesOfFreedom = 1000;

    private readonly FitSettings settings;
    private readonly BinRule bins;
    private readonly SpeedLevels levels;
    private readonly int blockLength;

    /// <summary>How often each level was drawn in each replicate. They serve every method.</summary>
    private readonly int[]?[] drawn = new int[Replicates][];

    public BlockBootstrap(WindSeries series, FitSettings settings, BinRule bins, ICaveatSink caveats)
    {
        this.settings = settings;
        this.bins = bins;
        series.RequireUnweighted("-ConfidencePercent");
        double[] speeds = series.Columns.Speeds.Numbers();
        if (speeds.Length < FewestRecords)
        {
            throw FitErrors.TooFewRecordsForInterval(speeds.Length, FewestRecords);
        }

        levels = SpeedLevels.Of(series.Tally, series.Columns.Speeds, settings.CalmThreshold);
        int wantedLength = (int)Math.Ceiling(CorrelationTimesPerBlock * Autocorrelation.Time(speeds));
        blockLength = Math.Min(wantedLength, speeds.Length / FewestBlocks);
        if (blockLength < wantedLength)
        {
            caveats.Add(FitCaveats.NarrowConfidenceInterval(series.Origin));
        }
    }

    /// <summary>
    /// The estimate times exp(+-t s), where s is the replicates' deviation of ln k or ln c, and t allows for the few
    /// blocks behind s.
    /// </summary>
    public FitInterval Interval(Estimator method, Distribution estimate, double above)
    {
        Distribution[] fits = FitReplicates(method, above);
        if (fits.Length < LeastFittedShare * Replicates)
        {
            throw FitErrors.TooManyResamplesFailed(estimate.K, failed: Replicates - fits.Length, Replicates);
        }

        double deviationOfLogK = fits.Select(fit => Math.Log(fit.K)).StandardDeviation();
        double deviationOfLogC = fits.Select(fit => Math.Log(fit.C)).StandardDeviation();
        double t = DeviationsToLimit();
        return new FitInterval(KFactor: Math.Exp(t * deviationOfLogK), CFactor: Math.Exp(t * deviationOfLogC));
    }

    /// <summary>
    /// Student's t for the confidence that is wanted, widened for the bias of a deviation from few blocks.
    /// </summary>
    private double DeviationsToLimit()
    {
        double blocks = (double)levels.LevelOfRecord.Length / blockLength;
        double freedom = Math.Min(MostDegreesOfFreedom, FreedomPerBlock * (blocks - 1));
        double shareBelowUpperLimit = 0.5 + (settings.ConfidencePercent!.Value / 200);
        double t = StudentT.InvCDF(location: 0, scale: 1, freedom, shareBelowUpperLimit);
        return t * Math.Sqrt(blocks / (blocks - 1));
    }

    /// <summary>The fits of those resamples that have one.</summary>
    private Distribution[] FitReplicates(Estimator method, double above)
    {
        // Seeds are drawn beforehand, so that the result does not depend on the order in which threads run.
        var random = new Random(settings.Seed);
        int[] seeds = [.. Enumerable.Range(0, Replicates).Select(_ => random.Next())];
        var fits = new Distribution?[Replicates];

        void FitReplicate(int replicate)
        {
            drawn[replicate] ??= Resample(seeds[replicate]);
            double[] weights = Array.ConvertAll(drawn[replicate]!, count => (double)count);
            Tally resample = Tally.OfNonZero(levels.Speeds, weights).Above(above);
            fits[replicate] = TryFit(method, resample);
        }

        var options = new ParallelOptions { CancellationToken = settings.Cancellation };
        Parallel.For(0, Replicates, options, FitReplicate);
        return [.. fits.OfType<Distribution>()];
    }

    /// <summary>As many records as the series has, in blocks that start anywhere and wrap round its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Resample(int seed)
    {
        var random = new Random(seed);
        int[] levelOfRecord = levels.LevelOfRecord;
        int records = levelOfRecord.Length;
        int[] counts = new int[levels.Speeds.Length];
        for (int done = 0; done < records; done += blockLength)
        {
            int length = Math.Min(blockLength, records - done);
            int first = random.Next(records);
            int beforeEnd = Math.Min(length, records - first);
            Count(levelOfRecord.AsSpan(first, beforeEnd), counts);
            Count(levelOfRecord.AsSpan(0, length - beforeEnd), counts);
        }

        return counts;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Count(ReadOnlySpan<int> block, int[] counts)
    {
        foreach (int level in block)
        {
            counts[level]++;
        }
    }

    private Distribution? TryFit(Estimator method, Tally resample)
    {
        if (resample.Length < FewestDistinctSpeeds)
        {
            return null;
        }

        try
        {
            var sample = new Sample(SampleKind.Series, resample, () => resample, bins.Count, calmFraction: 0);
            return method.Estimate(sample, settings.Location);
        }
        catch (WindException)
        {
            // Interval counts the failures, and refuses where there are many.
            return null;
        }
    }
}
