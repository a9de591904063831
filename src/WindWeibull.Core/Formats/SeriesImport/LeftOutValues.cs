using WindWeibull.Formats.Checks;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Reading;
using WindWeibull.Formats.Recognition;
using WindWeibull.Series;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>Gathers what was left out of one table, for one warning with the counts and their first lines.</summary>
internal sealed class LeftOutValues(ColumnPlan plan, RawRows rows, ImportLog log)
{
    private const int MostRowsInAnHour = 6;

    private static readonly int[] AutumnMonths = [3, 4, 9, 10, 11];

    private readonly List<string> inSpeeds = [];
    private readonly List<string> inChannels = [];
    private readonly List<string> conflicts = [];
    private int mostConflicts;
    private bool conflictsWhenClocksChange;

    private bool AreMany => mostConflicts > 1 && mostConflicts >= RepeatedTimes.SuspectShare * rows.Count;

    public void NoteFaults(Field field, ValueColumn values, Faults faults)
    {
        var ledger = new WindLedger(values, default);
        List<string> kinds = [];
        if (ledger.Unreadable > 0)
        {
            kinds.Add(Invariant($"{ledger.Unreadable} unreadable"));
        }

        if (ledger.OutOfRange > 0)
        {
            kinds.Add(Invariant($"{ledger.OutOfRange} out of range"));
        }

        string fault = Invariant(
            $"{string.Join(" and ", kinds)} in '{field.Name}' (first at line {rows.LineOf(faults.FirstRow)})"
        );
        (field.IsMeanSpeed || field.IsComponent ? inSpeeds : inChannels).Add(fault);
    }

    public void NoteConflicts(string sensor, int count, int firstRow, DateTime time)
    {
        conflicts.Add(
            Invariant($"{count} in '{sensor}' that conflict with another speed for the same time, ")
                + Invariant($"of which the first stays (first at line {rows.LineOf(firstRow)})")
        );
        mostConflicts = Math.Max(mostConflicts, count);

        // Clocks go back in the small hours of an autumn Sunday, in either hemisphere.
        bool isAutumn = AutumnMonths.Contains(time.Month);
        conflictsWhenClocksChange |= isAutumn && time is { Hour: >= 1 and <= 3, DayOfWeek: DayOfWeek.Sunday };
    }

    public void Warn()
    {
        List<string> faults = [.. inSpeeds, .. inChannels, .. conflicts];
        if (rows.Unreadable.Count > 0)
        {
            faults.Insert(
                0,
                Invariant($"{rows.Unreadable.Count} unreadable rows, with no valid time or the wrong number of cells ")
                    + Invariant($"(first at line {rows.Unreadable.FirstLine})")
            );
        }

        if (faults.Count > 0)
        {
            log.Warnings.Add(ImportCaveats.ValuesLeftOut(plan.File, faults, LikeliestCause()));
        }
    }

    private RepeatCause LikeliestCause()
    {
        if (
            conflictsWhenClocksChange
            && plan.Settings.TimeZone is null
            && (!AreMany || mostConflicts <= MostRowsInAnHour)
        )
        {
            return RepeatCause.SummerTime;
        }

        return AreMany ? RepeatCause.OverlookedColumn : RepeatCause.Unknown;
    }
}

/// <summary>Why rows may share their time.</summary>
internal enum RepeatCause
{
    Unknown,
    SummerTime,
    OverlookedColumn,
}
