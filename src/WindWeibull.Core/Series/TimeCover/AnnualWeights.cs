namespace WindWeibull.Series.TimeCover;

/// <summary>Weights records so that each calendar month, or each hour of each, has its due share of the year.</summary>
internal sealed class AnnualWeights
{
    public const string Command = "ConvertTo-AnnualWind";

    private readonly bool byHour;

    public AnnualWeights(IReadOnlyCollection<WindGrouping> by)
    {
        byHour = by.Contains(WindGrouping.Hour);
        if (!by.Contains(WindGrouping.Month) || by.Except([WindGrouping.Month, WindGrouping.Hour]).Any())
        {
            throw TimeCoverErrors.OtherGrouping();
        }
    }

    /// <summary>The weights average 1 over the records.</summary>
    public WindSeries Apply(WindSeries series)
    {
        TickColumn times = series.RequireRecords().RequireTimes("weighting by month");
        if (series.Sector is not null)
        {
            throw TimeCoverErrors.NeedsAllDirections(series.Origin, Command);
        }

        var cells = new CalendarCells(series.With(series.Columns.WithWeights(null)));
        RequireNoneThin(series.Origin, cells);
        Dictionary<int, double> weightOfCell = WeightsOf(cells, series.Records);
        double[] weights = [.. times.Select(time => weightOfCell.GetValueOrDefault(cells.CellOf(time)))];

        string counts = Invariant(
            $"weights from {weightOfCell.Values.Min():0.###} to {weightOfCell.Values.Max():0.###}"
        );
        return series
            .With(series.Columns.WithWeights(weights))
            .MadeBy(Command, byHour ? "-By Month,Hour" : "-By Month", counts);
    }

    private Dictionary<int, double> WeightsOf(CalendarCells cells, int records)
    {
        double allHours = cells.All.Sum(cells.DueHours);
        Dictionary<int, double> weightOfCell = [];
        foreach (IEnumerable<int> group in byHour ? cells.All.ToLookup(cell => cell) : cells.ByMonth)
        {
            double dueRecords = records * group.Sum(cells.DueHours) / allHours;
            double weight = dueRecords / cells.Sum(group).Weight;
            foreach (int cell in group)
            {
                weightOfCell[cell] = weight;
            }
        }

        return weightOfCell;
    }

    private void RequireNoneThin(Origin origin, CalendarCells cells)
    {
        if (Seasons.ThinMonths(cells) is [_, ..] months)
        {
            throw TimeCoverErrors.ThinMonths(origin, months);
        }

        List<int> thin = byHour ? [.. cells.All.Where(cell => cells.IsThin([cell]))] : [];
        if (thin.Count > 0)
        {
            throw TimeCoverErrors.ThinCells(origin, thin.Count, cells.MonthOf(thin[0]), cells.FirstHourOf(thin[0]));
        }
    }
}
