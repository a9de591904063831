using MathNet.Numerics.Statistics;
using WindWeibull.Series;
using WindWeibull.Site.LongTerm;

namespace WindWeibull.Site.Twins;

/// <summary>Fills one height's gaps from the others, by a variance-ratio line for each sector.</summary>
internal static class GapFiller
{
    /// <summary>A sensor that correlates less than this fills nothing.</summary>
    public const double LeastR = 0.8;

    private const int FewestPairs = 30;

    private static readonly SectorRule Sectors = new();

    /// <summary>
    /// Each gap is filled from the best-correlated sensor that measured it. All are on the same rows.
    /// </summary>
    public static (Columns Columns, List<string> Notes) Fill(
        Columns target,
        IEnumerable<(string? Name, Columns Columns)> others
    )
    {
        ValueColumn measured = target.OnlyMeasured().Speeds;
        double[] speeds = [.. target.Speeds];
        bool[] filled = [.. target.Filled ?? new bool[speeds.Length]];
        List<string> notes = [];
        IEnumerable<Source> sources = others.Select(other => new Source(
            other.Name,
            measured,
            other.Columns.OnlyMeasured().Speeds
        ));
        foreach (Source source in sources.Where(source => source.R >= LeastR).OrderByDescending(source => source.R))
        {
            int[] gaps =
            [
                .. Enumerable
                    .Range(0, speeds.Length)
                    .Where(row => double.IsNaN(speeds[row]) && !double.IsNaN(source.Speeds[row])),
            ];
            if (gaps.Length == 0)
            {
                continue;
            }

            Func<int, double> predict = source.Predictor(row => SectorOf(target, row));
            foreach (int row in gaps)
            {
                speeds[row] = Math.Max(0, predict(row));
                filled[row] = true;
            }

            notes.Add(Invariant($"{gaps.Length} filled from {source.Name} (R {source.R:0.000})"));
        }

        return notes.Count == 0
            ? (target, notes)
            : (WithoutOwnStatistics(target, filled).With(Channel.Speed, speeds).WithFilled(filled), notes);
    }

    /// <summary>Null where there is no direction.</summary>
    private static int? SectorOf(Columns columns, int row) =>
        columns[Channel.Direction]?[row] is >= 0 and double direction ? Sectors.IndexOf(direction) : null;

    /// <summary>An iced cup's deviation must not come back to life beside a filled speed.</summary>
    private static Columns WithoutOwnStatistics(Columns columns, bool[] filled)
    {
        foreach (Channel channel in (Channel[])[Channel.Deviation, Channel.Maximum, Channel.Minimum])
        {
            if (columns[channel] is { } values)
            {
                columns = columns.With(channel, [.. values.Select((value, row) => filled[row] ? Gap.Missing : value)]);
            }
        }

        return columns;
    }

    private sealed class Source
    {
        private readonly ValueColumn target;
        private readonly int[] pairs;

        public Source(string? name, ValueColumn target, ValueColumn speeds)
        {
            Name = name;
            Speeds = speeds;
            this.target = target;
            pairs = [.. Enumerable.Range(0, speeds.Length).Where(row => !double.IsNaN(speeds[row] + target[row]))];
            R =
                pairs.Length < FewestPairs
                    ? double.NaN
                    : Correlation.Pearson(pairs.Select(row => speeds[row]), pairs.Select(row => target[row]));
        }

        public string? Name { get; }

        public ValueColumn Speeds { get; }

        public double R { get; }

        /// <summary>A sector with too few pairs, and a record with no direction, take the line of all.</summary>
        public Func<int, double> Predictor(Func<int, int?> sectorOf)
        {
            SpeedLine ofAll = LineOf(pairs);
            ILookup<int?, int> bySector = pairs.ToLookup(sectorOf);
            SpeedLine OfSector(int sector) =>
                bySector[sector].Count() >= FewestPairs && LineOf([.. bySector[sector]]) is { IsPlausible: true } own
                    ? own
                    : ofAll;

            SpeedLine[] lines = [.. Enumerable.Range(0, Sectors.Count).Select(OfSector)];
            return row => (sectorOf(row) is { } sector ? lines[sector] : ofAll).At(Speeds[row]);
        }

        private SpeedLine LineOf(int[] rows) =>
            SpeedLine.Fit(
                Array.ConvertAll(rows, row => Speeds[row]),
                Array.ConvertAll(rows, row => target[row]),
                LongTermRegression.VarianceRatio
            );
    }
}
