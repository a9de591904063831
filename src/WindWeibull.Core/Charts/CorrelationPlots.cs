using OxyPlot;
using OxyPlot.Axes;
using WindWeibull.Series;

namespace WindWeibull.Charts;

/// <summary>One sensor against another.</summary>
internal static class CorrelationPlots
{
    private const int LongestName = 28;
    private const double LeastRatioRange = 0.2;
    private const double PairDotSize = 1.5;
    private const byte PairOpacity = 110;

    /// <param name="pair">One cup against its twin, and the twin against it where that is known.</param>
    public static Panel SensorRatio(TwinRatios[] pair)
    {
        TwinRatios first = pair[0];
        DataPoint PointAt(int sector) => new(TwinRatios.Rule.Centre(sector), first.Sectors[sector].Ratio ?? double.NaN);

        IEnumerable<int> sectors = Enumerable.Range(0, first.Sectors.Length);
        string title = $"{NameOf(first.Sensor.Sensor)} / {NameOf(first.Reference)}";
        PlotModel model = Plots.New(title, Labels.Of(first.Sensor with { Sensor = null }));
        model.AddLine(style: 0, Invariant($"Median at {CupSpeeds.SteadyWind} m/s and above"), sectors.Select(PointAt));
        foreach ((TwinRatios ratios, int index) in pair.Select((ratios, index) => (ratios, index)))
        {
            IEnumerable<int> shaded = sectors.Where(sector => ratios.Sectors[sector].IsShaded);
            DataPoint[] points = [.. shaded.Select(PointAt).Where(point => !double.IsNaN(point.Y))];
            string? name = points.Length == 0 ? null : Plots.Literal($"{NameOf(ratios.Sensor.Sensor)} shaded");
            model.AddDots(Plots.Colour(index + 1), name, points);
        }

        var directions = new LinearAxis
        {
            Minimum = 0,
            Maximum = 360,
            MajorStep = 45,
        };
        var ratioAxis = new LinearAxis
        {
            MinimumRange = LeastRatioRange,
            MinimumPadding = 0.05,
            MaximumPadding = 0.05,
        };
        model.AddAxis(directions, AxisPosition.Bottom, "Direction (degrees)");
        model.AddAxis(ratioAxis, AxisPosition.Left, "Ratio of speeds");
        return Panel.WithLegend(model);
    }

    public static Panel LongTerm(LongTermWindSeries series)
    {
        DataPoint[] pairs = [.. series.Provenance.Pairs.Select(pair => new DataPoint(pair.Reference, pair.Site))];
        PlotModel model = Plots.New("The site against its reference", Labels.Of(series.Origin));
        string shown = Invariant($"{pairs.Length:N0} of {series.ConcurrentRecords:N0} pairs");
        model.AddDots(OxyColor.FromAColor(PairOpacity, Plots.Colour(0)), shown, pairs, PairDotSize);

        double SiteAt(double reference) => series.Intercept + (series.Slope * reference);

        string line = Invariant(
            $"{series.Slope:0.000} x {series.Intercept:+ 0.00;- 0.00}, R\u00B2 {series.RSquared:0.000}"
        );
        model.AddLine(style: 1, line, Plots.Curve(from: 0, pairs.Max(pair => pair.X), SiteAt, steps: 1));
        model.AddAxis(Plots.FromZero(), AxisPosition.Bottom, "Reference speed (m/s)");
        model.AddAxis(Plots.FromZero(), AxisPosition.Left, "Site speed (m/s)");
        return Panel.WithLegend(model);
    }

    private static string NameOf(string? sensor) => Labels.Shorten(sensor ?? "Cup", LongestName);
}
