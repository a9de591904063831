using System.Runtime.CompilerServices;

namespace WindWeibull.Series.TimeCover;

/// <summary>A series' records by calendar month and time of day, beside the time that each such cell is due.</summary>
internal sealed class CalendarCells
{
    /// <summary>With under this share of one year's records, a month or an hour cannot stand for itself.</summary>
    public const double ThinShare = 0.2;

    private const int Months = Period.MonthsPerYear;

    private readonly Period period;
    private readonly WindSum[] sums;
    private readonly double[] coveredHours;

    /// <summary>Takes a series with times and records.</summary>
    public CalendarCells(WindSeries series)
    {
        period = series.Period;
        Slots = period.Step == 0 ? 1 : (int)Math.Clamp(TimeSpan.TicksPerDay / period.Step, 1, Period.HoursPerDay);
        sums = new WindSum[Months * Slots];
        coveredHours = new double[sums.Length];
        Count(series);
    }

    /// <summary>The parts of the day: its hours, or fewer where records are further apart.</summary>
    public int Slots { get; }

    public IEnumerable<int> All => Enumerable.Range(0, sums.Length).Where(cell => DueHours(cell) > 0);

    /// <summary>The cells of each month that the series stands for, by its number from 1.</summary>
    public ILookup<int, int> ByMonth => All.ToLookup(MonthOf);

    /// <summary>The cells of each part of the day, by its first hour.</summary>
    public ILookup<int, int> ByHour => All.ToLookup(FirstHourOf);

    public int CellOf(long time) => ((new DateTime(time).Month - 1) * Slots) + SlotOf(time);

    public int MonthOf(int cell) => (cell / Slots) + 1;

    public int FirstHourOf(int cell) => cell % Slots * Period.HoursPerDay / Slots;

    /// <summary>In a year of 365 days.</summary>
    public double DueHours(int cell)
    {
        if (!CalendarMask.HasMonth(period.Months, MonthOf(cell)))
        {
            return 0;
        }

        bool IsDue(int hour) =>
            hour * Slots / Period.HoursPerDay == cell % Slots && CalendarMask.HasHour(period.HoursOfDay, hour);

        return DateTime.DaysInMonth(Period.CommonYear, MonthOf(cell))
            * Enumerable.Range(0, Period.HoursPerDay).Count(IsDue);
    }

    public double CoveredHours(IEnumerable<int> cells) => cells.Sum(cell => coveredHours[cell]);

    public bool IsThin(IEnumerable<int> cells) => CoveredHours(cells) < ThinShare * cells.Sum(DueHours);

    /// <summary>The cells' records as they are.</summary>
    public WindSum Sum(IEnumerable<int> cells)
    {
        WindSum total = default;
        foreach (int cell in cells)
        {
            total.Add(sums[cell], sums[cell].Weight);
        }

        return total;
    }

    /// <summary>With each group of cells given its due weight.</summary>
    public WindSum Balanced(ILookup<int, int> groups)
    {
        WindSum total = default;
        foreach (IEnumerable<int> cells in groups)
        {
            total.Add(Sum(cells), cells.Sum(DueHours));
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(long time) =>
        (int)(time / TimeSpan.TicksPerHour % Period.HoursPerDay) * Slots / Period.HoursPerDay;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(WindSeries series)
    {
        TickColumn times = series.Columns.Times!;
        ValueColumn speeds = series.Columns.Speeds;
        double[]? weights = series.Columns.Weights;
        long[]? durations = series.Durations;
        double ratedSpeed = WindSum.RatedOverMean * series.MeanSpeed!.Value;
        long monthEnd = 0;
        int firstOfMonth = 0;
        for (int row = 0; row < times.Length; row++)
        {
            long ticks = times[row];
            double speed = speeds[row];
            if (ticks >= monthEnd)
            {
                var time = new DateTime(ticks);
                monthEnd = new DateTime(time.Year, time.Month, 1).AddMonths(1).Ticks;
                firstOfMonth = (time.Month - 1) * Slots;
            }

            if (!double.IsNaN(speed))
            {
                int cell = firstOfMonth + SlotOf(ticks);
                sums[cell].Add(speed, ratedSpeed, weights?[row] ?? 1);
                coveredHours[cell] += (double)(durations?[row] ?? period.Step) / TimeSpan.TicksPerHour;
            }
        }
    }
}
