using WindWeibull.Caveats;
using WindWeibull.Series;
using WindWeibull.Series.TimeCover;

namespace WindWeibull.Site.Twins;

/// <summary>
/// Makes one series for each height of a site, and fills its gaps from the others where that is asked.
/// </summary>
internal sealed class SensorMerger(bool fillsGaps, ICaveatSink sink)
{
    public const string Command = "Merge-WindSensor";

    private const double HarmlessShadedShare = 0.01;
    private const double HarmlessStoppedShare = 0.005;
    private const double HarmlessFilledShare = 0.25;

    /// <summary>Takes the series of one site and group.</summary>
    public List<WindSeries> Merge(IReadOnlyList<WindSeries> site)
    {
        if (site.FirstOrDefault(series => series.Sector is not null) is { } sector)
        {
            throw TimeCoverErrors.NeedsAllDirections(sector.Origin, Command);
        }

        List<Draft> drafts = Level.Of(site, Command).ConvertAll(Blend);
        return drafts.ConvertAll(draft => Finish(fillsGaps ? Filled(draft, drafts) : draft));
    }

    private static Draft Filled(Draft draft, List<Draft> all)
    {
        IEnumerable<Draft> others = all.Where(other => other != draft);
        (Columns columns, List<string> notes) = GapFiller.Fill(
            draft.Columns,
            others.Select(other => (other.Origin.Sensor, other.Columns))
        );
        return draft with { Columns = columns, Notes = [.. draft.Notes, .. notes] };
    }

    private static Origin OriginOf(Level level) =>
        level.Cups[0].Series.Origin with
        {
            Sensor = string.Join(" + ", level.Cups.Select(cup => cup.Series.Sensor)),
            Height = level.Height,
            BoomDirection = null,
        };

    private static void CheckTwins(Level level, Origin origin, CaveatLog caveats)
    {
        if (level.Lead[Channel.Direction] is null)
        {
            caveats.Add(TwinCaveats.NoDirections(origin));
        }

        foreach (TwinRatios ratios in level.Ratios[0].Where(ratios => ratios.Disagree))
        {
            caveats.Add(TwinCaveats.TwinsDiffer(ratios));
        }
    }

    /// <summary>No shadow halves a speed, so such records are those of a stopped or iced cup.</summary>
    private static void CheckForStoppedCup(Level level, CaveatLog caveats)
    {
        double[] fastest =
        [
            .. Enumerable.Range(0, level.Lead.Length).Select(row => level.Cups.Max(cup => cup.Columns.Speeds[row])),
        ];
        int windy = fastest.Count(speed => speed >= CupSpeeds.SteadyWind);
        foreach (Cup cup in level.Cups)
        {
            bool IsStopped(double speed, int row) => fastest[row] >= CupSpeeds.SteadyWind && speed < fastest[row] / 2;

            int stopped = cup.Columns.Speeds.Where(IsStopped).Count();
            if (stopped > HarmlessStoppedShare * windy)
            {
                caveats.Add(TwinCaveats.StoppedCup(cup.Series.Origin, stopped));
            }
        }
    }

    private Draft Blend(Level level)
    {
        var caveats = new CaveatLog(sink);
        bool isAlone = level.Cups.Count == 1;
        Origin origin = isAlone ? level.Cups[0].Series.Origin : OriginOf(level);
        var blend = new TwinBlend(level);
        List<string> notes = [.. level.VaneNotes];
        if (!isAlone)
        {
            CheckTwins(level, origin, caveats);
            CheckForStoppedCup(level, caveats);
            notes.Insert(
                0,
                Invariant($"the mean of {level.Cups.Count} cups, with a shaded one left out of {blend.Avoided} records")
            );
        }

        if (blend.MadeGood > 0)
        {
            notes.Add(Invariant($"{blend.MadeGood} of a shaded cup alone corrected by its ratio"));
        }

        Columns columns = blend.ToColumns();
        if (blend.LeftShaded > HarmlessShadedShare * columns.TotalWeight())
        {
            caveats.Add(TwinCaveats.ShadowStays(origin, blend.LeftShaded));
        }

        return new Draft(level, origin, columns, notes, caveats);
    }

    private WindSeries Finish(Draft draft)
    {
        List<WindSeries> cups = draft.Level.Cups.ConvertAll(cup => cup.Series);
        WindSeries first = cups[0];
        if (draft.Notes.Count == 0)
        {
            return first.Carrying(draft.Caveats.Ids);
        }

        Provenance provenance = first.Provenance with
        {
            Caveats = CaveatSet.Union(cups.Select(cup => cup.Provenance.Caveats)),
            History = History.Union(cups.Select(cup => cup.Provenance.History)),
            Twins = [.. first.Provenance.Twins, .. draft.Level.Ratios.SelectMany(ratios => ratios)],
        };
        bool hasOwnRows = draft.Columns.Length == first.Columns.Length;
        Period period = hasOwnRows ? first.Period : first.Period.Over(draft.Columns.Times!, first.Period.Step);
        DroppedRows dropped = cups.Select(cup => cup.Dropped).Aggregate((most, other) => most.AtLeast(other));
        var merged = new WindSeries(draft.Origin, draft.Columns, period, dropped, provenance);
        if (merged.Ledger.Filled > HarmlessFilledShare * merged.Records)
        {
            draft.Caveats.Add(TwinCaveats.MostlyFilled(merged));
        }

        CaveatSet ids = merged.Ledger.Filled > 0 ? draft.Caveats.Ids.With(CaveatId.FilledRecords) : draft.Caveats.Ids;
        return merged.Carrying(ids).MadeBy(Command, SettingsOf(cups), string.Join("; ", draft.Notes));
    }

    private string SettingsOf(List<WindSeries> cups)
    {
        double[] booms = [.. cups.Select(cup => cup.BoomDirection).OfType<double>()];
        return HistoryStep.SettingsOf(("BoomDirection", booms), ("FillGap", fillsGaps));
    }

    /// <summary>A level's record on its way to being a series.</summary>
    private sealed record Draft(Level Level, Origin Origin, Columns Columns, List<string> Notes, CaveatLog Caveats);
}
