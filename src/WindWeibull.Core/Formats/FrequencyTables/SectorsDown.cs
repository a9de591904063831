using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.SmallTables;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.FrequencyTables;

/// <summary>Turns a table with a row for each sector and a column for each bin into a long one.</summary>
internal sealed class SectorsDown(Table source, BinHeader header, ImportLog log)
{
    private const string Calm = "Calm";
    private const string Variable = "Variable";

    /// <summary>These name rows and columns that are worked out from the bins, or that hold no wind.</summary>
    private static readonly WordSet AsideWords = new(
        """
        total totals subtotal sum summe gesamt all mean average avg mittel median max maximum min minimum std sd
        cumulative frequency freq percent % count hours missing incomplete weibull a c k power energy no nr index
        """
    );

    private readonly LabelColumns labels = new(header.Names);

    public SmallTable ToLongTable()
    {
        CheckColumns();
        TableRow[] rows = DataRows();
        List<TableRow> turned = [];
        foreach (IGrouping<string, TableRow> group in rows.GroupBy(labels.KeyOf))
        {
            turned.AddRange(Turn([.. group.Where(row => !IsCalm(row))]));
            turned.AddRange(group.Where(IsCalm).Select(row => LongRow(row, Calm, Calm, CalmsIn(row))));
        }

        TableRow[] above = [.. Enumerable.Range(0, header.Row + 1).Select(row => source[row])];
        string frequency = SaysPercent(above) ? "Frequency (%)" : "Frequency";
        string[] names = ["Direction", "Centre", frequency, .. LabelColumns.Names];
        return SmallTable.Of(source, [.. above, header.Names with { Cells = names }], [.. turned]);
    }

    /// <summary>A bare % in a title may be the data's recovery.</summary>
    private static bool SaysPercent(TableRow[] above) =>
        above
            .SelectMany(row => row.Cells)
            .Any(cell => cell.Contains("(%)", StringComparison.Ordinal) || Words.Split(cell).Contains("percent"));

    private static bool IsAside(string name) => AsideWords.HasAny(Words.Split(name));

    private void CheckColumns()
    {
        TableRow names = header.Names;
        foreach (int column in header.Bins)
        {
            if (!BinLabels.IsLabel(names[column]) && !Numbers.IsNumber(names[column]))
            {
                throw FrequencyErrors.NotAColumnOfBin(source.Name, names, column);
            }
        }

        double[] speeds = [.. header.Bins.Select(column => Numbers.Parse(names[column])).Order()];
        if (!names.Cells.Any(BinLabels.IsLabel) && BinColumnReader.CouldBeEdges(speeds))
        {
            log.Warnings.Add(FrequencyCaveats.ColumnCentresAssumed(source.Name));
        }

        IEnumerable<int> others = Enumerable.Range(0, names.Cells.Length).Except(header.Bins).Except(header.Directions);
        foreach (int column in others.Where(column => !labels.Has(column) && MayHaveBeenBin(names[column])))
        {
            log.Warnings.Add(FrequencyCaveats.ColumnLeftOut(source.Name, names, column));
        }
    }

    private static bool MayHaveBeenBin(string name) =>
        name.Any(char.IsLetter) && !IsAside(name) && !SmallTable.NamesSpeed(name) && !RowSectors.NamesDirections(name);

    /// <summary>From the first sector to the last, and the calms wherever they stand.</summary>
    private TableRow[] DataRows()
    {
        TableRow[] all = [.. SmallTable.RowsOf(source, header.Row + 1).Where(row => !IsTotal(row))];
        List<SectorLabel?[]> readings = header.Directions.ConvertAll(column =>
            SectorLabel.Parse(Array.ConvertAll(all, row => row[column]))
        );
        int[] sectors =
        [
            .. Enumerable.Range(0, all.Length).Where(row => readings.Exists(read => read[row] is not null)),
        ];
        if (sectors.Length == 0)
        {
            throw FrequencyErrors.NoFrequencyTable(source.Name);
        }

        int end = sectors[^1] + 1;
        TableRow[] outside = [.. all[..sectors[0]], .. all[end..]];
        foreach (TableRow row in outside.Where(row => !IsUndirected(row) && HasFrequency(row)))
        {
            log.Warnings.Add(FrequencyCaveats.RowNotASector(source.Name, row));
        }

        return [.. all[sectors[0]..end], .. outside.Where(IsUndirected)];
    }

    /// <summary>The cells before the bins, where a row says what it is.</summary>
    private string TitleOf(TableRow row) =>
        string.Join(' ', row.Cells.Take(header.Bins[0]).Where((_, at) => !labels.Has(at)));

    /// <summary>NO is no number here, but north-east or north-west.</summary>
    private bool IsTotal(TableRow row) =>
        Words.Split(TitleOf(row)).Exists(word => word != "no" && AsideWords.Has(word));

    private bool IsCalm(TableRow row) => BinLabels.SaysCalm(TitleOf(row));

    private bool IsUndirected(TableRow row) => SectorLabel.IsUndirected(TitleOf(row));

    private bool HasFrequency(TableRow row) => Array.Exists(header.Bins, column => Numbers.Parse(row[column]) > 0);

    private IEnumerable<TableRow> Turn(TableRow[] rows)
    {
        if (rows.Length == 0)
        {
            return [];
        }

        RowSectors sectors = RowSectors.Read(source.Name, header.Names, rows, header.Directions, log);
        if (sectors.OfRow.Where(sector => sector != RowSectors.None).Distinct().Count() < sectors.Rule.Count)
        {
            throw FrequencyErrors.UnevenSectors(source.Name, rows[^1], "row");
        }

        string DirectionOf(int sector) =>
            sector == RowSectors.None ? Variable : Table.TextOf(sectors.Rule.Centre(sector));

        return rows.Zip(sectors.OfRow).SelectMany(pair => LongRows(pair.First, DirectionOf(pair.Second)));
    }

    /// <summary>A pivot table leaves a cell blank where there was no wind.</summary>
    private IEnumerable<TableRow> LongRows(TableRow row, string direction)
    {
        bool isCutShort = source is DelimitedTable && row.Cells.Length <= header.Bins[^1];
        if (isCutShort || row.FilledWidth > header.Names.Cells.Length)
        {
            throw FrequencyErrors.RowOfOtherWidth(source.Name, row);
        }

        string FrequencyIn(int column) => row[column].Length == 0 ? "0" : row[column];

        return header.Bins.Select(column => LongRow(row, direction, header.Names[column], FrequencyIn(column)));
    }

    /// <summary>Calms stand under the first bin or under the total, or in the row's title, as in "Calm: 4%".</summary>
    private string CalmsIn(TableRow row)
    {
        bool IsFilled(string cell) => cell.Length > 0 && !SmallTable.IsDash(cell) && Numbers.Parse(cell) != 0;

        string[] cells = [.. row.Cells.Skip(header.Bins[0])];
        if (header.Bins.Count(column => IsFilled(row[column])) > 1)
        {
            throw FrequencyErrors.CalmsInSeveralBins(source.Name, row);
        }

        string? inTitle = Array.Exists(cells, Numbers.IsNumber)
            ? null
            : Words.Split(TitleOf(row)).FindLast(Words.IsNumber);
        return Array.Find(cells, IsFilled) ?? inTitle ?? "0";
    }

    private TableRow LongRow(TableRow row, string direction, string bin, string frequency) =>
        new(row.Line, [direction, bin, frequency, .. labels.CellsOf(row)]);
}
