using System.Runtime.CompilerServices;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Reading;
using WindWeibull.Series;
using WindWeibull.Series.Storage;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>The steps that turn a column of stamps into times on one clock.</summary>
internal static class Timeline
{
    /// <summary>Fixes day and month. An impossible date becomes <see cref="Stamp.None"/>.</summary>
    public static TickColumn Settle(TickColumn stamps, WindDateOrder order)
    {
        long lastDate = -1;
        long midnight = Stamp.None;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        long Settled(long stamp)
        {
            if (!Stamp.IsOpen(stamp))
            {
                return stamp;
            }

            long date = Stamp.OpenDate(stamp);
            if (date != lastDate)
            {
                lastDate = date;
                midnight = Stamp.Settle(date, order);
            }

            return Stamp.Add(midnight, Stamp.ClockOf(stamp));
        }

        return stamps.Map(Settled);
    }

    /// <summary>Puts times with these offsets on one clock. Rows before the first mark share its offset.</summary>
    public static TickColumn MoveTo(long offset, TickColumn times, List<Mark<long>> offsets)
    {
        if (offsets is [var only])
        {
            return times.Shifted(offset - only.Value);
        }

        var moved = new TickColumnBuilder();
        for (int i = 0; i < offsets.Count; i++)
        {
            int first = i == 0 ? 0 : offsets[i].Row;
            int end = i + 1 < offsets.Count ? offsets[i + 1].Row : times.Length;
            for (int row = first; row < end; row++)
            {
                moved.Add(times[row] + offset - offsets[i].Value);
            }
        }

        return moved.Finish();
    }
}
