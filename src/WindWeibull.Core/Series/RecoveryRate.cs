using System.Runtime.CompilerServices;

namespace WindWeibull.Series;

/// <summary>The fraction of the records due that a series holds.</summary>
internal static class RecoveryRate
{
    /// <summary>Where it is not known when records were due, each row counts as one that was.</summary>
    public static double? Of(WindSeries series)
    {
        Columns columns = series.Columns;
        long due = series.Period.DueRecords();
        if (columns.Times is not { } times || due == 0)
        {
            return columns.Length == 0 ? null : (double)series.Records / columns.Length;
        }

        if (series.IsMonthly && series.Period.IsAnnual && times.Length > 0)
        {
            return Math.Min(1, series.Records / MonthsSpanned(new DateTime(times[0]), new DateTime(times[^1])));
        }

        bool eachHasItsSlot = times.EvenStep == series.Period.Step;
        long filled = eachHasItsSlot ? series.Records : CountFilledSlots(times, columns.Speeds, series.Period);
        return Math.Min(1, (double)filled / due);
    }

    private static double MonthsSpanned(DateTime first, DateTime last) =>
        (Period.MonthsPerYear * (last.Year - first.Year)) + last.Month - first.Month + 1;

    /// <summary>
    /// A slot is one step long, and centred on a time at which a record is due. Slots are counted and not records,
    /// since an airport's extra reports within an hour must not make up for the hours that it missed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long CountFilledSlots(TickColumn times, ValueColumn speeds, Period period)
    {
        long step = period.Step;
        long firstSlot = period.Anchor - (step / 2);
        long slotEnd = long.MinValue;
        long filled = 0;
        for (int row = 0; row < times.Length; row++)
        {
            long time = times[row];
            if (time < slotEnd || double.IsNaN(speeds[row]))
            {
                continue;
            }

            filled++;

            // Most records fall in the very next slot, which saves the division.
            if (time < slotEnd + step)
            {
                slotEnd += step;
            }
            else
            {
                long intoSlot = (time - firstSlot) % step;
                slotEnd = time + step - intoSlot;
            }
        }

        return filled;
    }
}
