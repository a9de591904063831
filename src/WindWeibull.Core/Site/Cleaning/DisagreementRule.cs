using System.Runtime.CompilerServices;

namespace WindWeibull.Site.Cleaning;

/// <summary>
/// Flags a sensor that departs from its usual ratio to both of the two nearest sound others, the same way from each.
/// With only one other, it is flagged if it is the likelier of the two to be at fault. In the cold the fastest is never
/// flagged, since the others may be iced. <see cref="PeerRelation"/> says what is usual, and what is a departure.
/// </summary>
internal static class DisagreementRule
{
    private const int PeersToCompare = 2;

    /// <summary>
    /// One sensor jumped more than the other if their jumps, as logarithms, differ by more than this.
    /// </summary>
    private const double TellingJump = 0.3;

    public static IEnumerable<RowRun> Find(SensorWatch sensor)
    {
        if (sensor.Relations.Length == 0)
        {
            return [];
        }

        return Departures(sensor, PeerRelation.TooLow).Concat(Departures(sensor, PeerRelation.TooHigh));
    }

    /// <summary>
    /// A run is started by clear departures, and goes on through the lulls while any departure remains.
    /// </summary>
    private static IEnumerable<RowRun> Departures(SensorWatch sensor, int sign)
    {
        IEnumerable<PeerRelation> Judges(int row) =>
            sensor.Relations.Where(relation => relation.CanJudge(row, sign)).Take(PeersToCompare);
        PeerRelation[] relations = sensor.Relations;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        bool Departs(int row)
        {
            bool mayBeOnlyFreeCup = sign == PeerRelation.TooHigh && sensor.IsCold(row);
            return !mayBeOnlyFreeCup && DepartsFromItsJudges(relations, row, sign);
        }

        bool IsClear(int row) => Judges(row).All(relation => relation.DepartsClearly(row, sign));
        bool IsOutvoted(RowRun run) => 2 * run.Rows.Count(row => Judges(row).Count() > 1) > run.Length;

        return sensor
            .Runs(Departs)
            .Where(run => PeerRelation.HasEnough(run, IsClear))
            .Where(run => IsOutvoted(run) || IsToBlame(sensor, Judges(run.First).First().Peer, run, sign));
    }

    /// <summary>False where no peer can judge the row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool DepartsFromItsJudges(PeerRelation[] relations, int row, int sign)
    {
        int judges = 0;
        for (int i = 0; i < relations.Length && judges < PeersToCompare; i++)
        {
            if (!relations[i].CanJudge(row, sign))
            {
                continue;
            }

            if (!relations[i].DepartsSomewhat(row, sign))
            {
                return false;
            }

            judges++;
        }

        return judges > 0;
    }

    /// <summary>
    /// Of two sensors, the one that jumped as the run began and ended; if neither did, the lower, since cups fail slow.
    /// </summary>
    private static bool IsToBlame(SensorWatch sensor, double[] peer, RowRun run, int sign)
    {
        // Each jump counts as positive where it leads away from the other sensor.
        double ownJump = sign * Jump(sensor, sensor.Speeds, run);
        double peerJump = -sign * Jump(sensor, peer, run);
        bool oneJumpedMore = Math.Abs(ownJump - peerJump) > TellingJump;
        if (oneJumpedMore)
        {
            return ownJump > peerJump;
        }

        return sign == PeerRelation.TooLow;
    }

    /// <summary>
    /// How far the two ends of a run lie above the records outside them. An end beside a gap adds nothing.
    /// </summary>
    private static double Jump(SensorWatch sensor, double[] speeds, RowRun run)
    {
        double before = sensor.Near(speeds, run.First, distance: -1);
        double after = sensor.Near(speeds, run.Last, distance: 1);
        double atStart = PeerRelation.LogRatio(speeds[run.First], before);
        double atEnd = PeerRelation.LogRatio(speeds[run.Last], after);
        return FiniteOrZero(atStart) + FiniteOrZero(atEnd);
    }

    private static double FiniteOrZero(double value) => double.IsFinite(value) ? value : 0;
}
