using WindWeibull.Caveats;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.SmallTables;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.FrequencyTables;

/// <summary>
/// Reads a frequency table as people type it: bins as ranges, as two columns of edges, or as one speed each.
/// </summary>
internal sealed class FrequencyTableReader(SmallTable table, ImportSettings settings, string site, ImportLog log)
{
    private static readonly WordSet PercentWords = new("% percent share");

    private readonly LabelColumns labels = new(table.Names);

    /// <summary>How many of the log's warnings are about other tables.</summary>
    public required int EarlierWarnings { get; init; }

    /// <summary>Whether a row could hold a bin and its frequency.</summary>
    public static bool IsRow(TableRow row)
    {
        int numbers = row.Cells.Count(Numbers.IsNumber);
        int binLabels = row.Cells.Count(BinLabels.IsLabel);
        return numbers > 0 && numbers + binLabels >= 2 && !IsHeaderOfNumbers(row);
    }

    public List<WindHistogram> Read()
    {
        WarnOfRowsLeftOut();
        List<(TableRow FirstRow, FrequencySet Set)> sets = [];
        foreach (IGrouping<string, TableRow> rows in table.Rows.GroupBy(labels.KeyOf))
        {
            sets.AddRange(ReadRows([.. rows]).Select(set => (rows.First(), set)));
        }

        CaveatSet caveats = log.IdsAfter(EarlierWarnings);
        double tableTotal = sets.Sum(pair => pair.Set.Counts.Total);
        return sets.ConvertAll(pair => Histogram(pair.FirstRow, pair.Set, tableTotal, caveats));
    }

    /// <summary>A name for the bins and then years or directions; or any corner, and directions all round.</summary>
    private static bool IsHeaderOfNumbers(TableRow row)
    {
        if (row[0].Any(char.IsAsciiDigit) || row.FilledWidth == 0)
        {
            return false;
        }

        string[] rest = row.Cells[1..row.FilledWidth];
        bool namesSpeeds = Array.TrueForAll(rest, Numbers.IsNumber) && BinColumnReader.NamesSpeeds(row[0]);
        return namesSpeeds || (!BinLabels.IsLabel(row[0]) && SectorColumns.AreNamedIn(rest));
    }

    private void WarnOfRowsLeftOut()
    {
        foreach (TableRow row in table.Neighbours.Where(row => StrayRows.IsSpoilt(row) || !IsHeaderOfNumbers(row)))
        {
            bool hasBin = BinLabels.IsLabel(row[0]) || Numbers.IsNumber(row[0]);
            log.Warnings.Add(
                hasBin
                    ? FrequencyCaveats.BinWithoutFrequency(table.Name, row)
                    : FrequencyCaveats.RowNotABin(table.Name, row)
            );
        }
    }

    /// <summary>Rows with the same labels give one histogram by sector, or one for each column chosen.</summary>
    private List<FrequencySet> ReadRows(TableRow[] rows)
    {
        List<int> free = FreeColumns(rows);
        if (LongFrequencies.Find(table, rows, free) is { } longTable)
        {
            return longTable.Read(UnitOf, log);
        }

        RowBins bins = new BinColumnReader(table, rows, free, log).Read();
        Unit unit = UnitOf(rows[0], bins.Column);

        List<int> candidates = FrequencyColumns.Candidates(table, rows, bins.Limits, free);
        SectorColumns? sectors = SectorColumns.Find(table, free, candidates);
        int[] columns = sectors?.Columns ?? FrequencyColumns.Choose(table, candidates);
        if (columns.Length == 0)
        {
            throw FrequencyErrors.NoFrequencyColumn(table.Name, rows[0]);
        }

        JoinedBins joined = JoinedBins.Of(rows, bins.Limits, unit, table.Name, log);
        double[][] weights = Array.ConvertAll(columns, column => WeightsOf(rows, column, joined));
        if (sectors is not null)
        {
            WarnOfColumnsInNoSector(rows, free);
            var counts = new BinCounts(joined.Edges, SectorColumns.Sum(weights));
            return [new FrequencySet(bins.Column, columns[0], counts, new SectorTable(sectors.Rule, weights))];
        }

        FrequencySet SetOf(int column, double[] own) =>
            new(bins.Column, column, new BinCounts(joined.Edges, own), BySector: null)
            {
                OwnName = columns.Length > 1 ? table.Names[column] : null,
            };

        return [.. columns.Zip(weights, SetOf)];
    }

    private void WarnOfColumnsInNoSector(TableRow[] rows, List<int> free)
    {
        bool HoldsWind(int column) => Array.Exists(rows, row => Numbers.Parse(row[column]) > 0);

        foreach (int column in free.Where(column => SectorLabel.IsUndirected(table.Names[column]) && HoldsWind(column)))
        {
            log.Warnings.Add(FrequencyCaveats.ColumnInNoSector(table.Name, table.Names, column));
        }
    }

    /// <summary>The columns that are neither labels nor blank.</summary>
    private List<int> FreeColumns(TableRow[] rows)
    {
        bool IsFree(int column) => !labels.Has(column) && rows.Any(row => row[column].Length > 0);

        return [.. Enumerable.Range(0, table.Width).Where(IsFree)];
    }

    private Unit UnitOf(TableRow firstRow, int binColumn) =>
        settings.Unit
        ?? table.SpeedUnit(binColumn)
        ?? Units.Find(firstRow[binColumn], Quantity.Speed)
        ?? Units.MetresPerSecond;

    private double[] WeightsOf(TableRow[] rows, int column, JoinedBins bins)
    {
        double[] values = FrequencyColumns.Values(table, rows, column);
        double[] weights = new double[bins.Count];
        for (int i = 0; i < rows.Length; i++)
        {
            weights[bins.BinOfRow[i]] = values[i];
        }

        return weights;
    }

    /// <summary>Several columns of frequencies are months, years or sensors, and each has a name of its own.</summary>
    private Origin OriginOf(TableRow firstRow, int binColumn, string? ownName)
    {
        string? period = ownName is null ? null : CalendarGroup.Parse(ownName)?.Label;
        string? sensor = (period is null ? ownName : null) ?? labels.Sensor(firstRow);
        string? group = period ?? labels.Group(firstRow);

        string nameWithHeight = ownName ?? table.Names[binColumn];
        double? height = settings.Height ?? labels.Height(firstRow) ?? new ColumnName(nameWithHeight).Height;

        string? ownSite = labels.Site(firstRow);
        return new Origin($"{table.Name}\n{ownSite}", settings.Site ?? ownSite ?? site, sensor, height, group);
    }

    private WindHistogram Histogram(TableRow firstRow, FrequencySet set, double tableTotal, CaveatSet caveats)
    {
        List<string> name = table.WordsOf(set.Column);
        bool hasPercentSign = firstRow[set.Column].EndsWith('%');
        bool areShares = PercentWords.HasAny(name) || hasPercentSign;
        if (FrequencyTotals.Check(table.Name, set, areShares, tableTotal) is { } offTotal)
        {
            caveats = log.Warn(offTotal, caveats);
        }

        if (set.ShareWithoutDirection > TabDirections.MostWithoutDirection)
        {
            caveats = caveats.With(CaveatId.MissingDirections);
        }

        Origin origin = OriginOf(firstRow, set.BinColumn, set.OwnName);
        bool holdsRecords = !areShares && Array.TrueForAll(set.Counts.Weights, double.IsInteger);
        double hours = labels.Hours(firstRow) ?? CalendarGroup.HoursOf(origin.Group);
        return new WindHistogram(origin, hours, set.Counts, holdsRecords, set.BySector) { CaveatIds = caveats };
    }
}
