using WindWeibull.Caveats;
using WindWeibull.Energy;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.SeriesImport;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Tables;
using WindWeibull.Heights;
using WindWeibull.Series;
using WindWeibull.Weibull;

namespace WindWeibull.PowerShell;

/// <summary>
/// Most of a first command's time goes on compiling it. So on import a spare core runs the main job on a few
/// made-up rows, and the code is ready by the time the user's command needs it.
/// </summary>
internal static class Rehearsal
{
    private static int started;

    public static void StartOnce()
    {
        bool hasSpareCore = Environment.ProcessorCount > 1;
        bool isFirstImport = Interlocked.Exchange(ref started, 1) == 0;
        if (hasSpareCore && isFirstImport)
        {
            // As a task, a failure ends only the rehearsal.
            _ = Task.Run(Run);
        }
    }

    private static void Run()
    {
        var fitter = new Fitter(ImportMadeUpRows(), new FitSettings("MLM", "EEM"), new CaveatLog());
        IEnumerable<WeibullFit> fits = fitter.Methods.Select(method => fitter.Fit(method));
        IEnumerable<ScoredFit> scored = fits.Select(fit => FitScoring.Score(fit, turbine: null));
        foreach (FitQuality[] ranked in FitRanking.Rank(scored, FitStatistic.RMSE))
        {
            WeibullFit best = ranked[0].Fit;
            var calculator = new YieldCalculator(best, HeightLaw.Power(), new YieldSettings(), new CaveatLog());
            _ = calculator.Compare(BuiltInTurbines.All);
        }
    }

    private static WindSeries ImportMadeUpRows()
    {
        string[] lines =
        [
            "Time,Speed_10m",
            "2020-01-01 00:00,2.5",
            "2020-01-01 00:10,4.5",
            "2020-01-01 00:20,5.5",
            "2020-01-01 00:30,9.5",
        ];
        var splitter = new RowSplitter(',', shape: null, new Limits(), name: "");
        List<string[]> rows = [.. lines.Select(splitter.Split)];
        return SeriesImporter.FromRows(rows, new ImportSettings(), new ImportLog())[0];
    }
}
