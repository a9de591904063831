using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.Atlases;

/// <summary>
/// WAsP's .lib: a title; the numbers of roughness classes, heights and sectors; the roughness lengths; the heights.
/// Then each class has a line of frequencies, and for each height a line of Weibull A and a line of k.
/// </summary>
internal sealed class WaspLib
{
    private const int CountsInHeader = 3;
    private const int LinesSearched = 10;
    private const int MostLevels = 100;

    public const double RoughestGround = 10;
    private const double LowestHeight = 0.1;
    private const double GreatestHeight = 2000;
    private const double HighestScale = 100;
    private const double LowestShape = 0.1;
    private const double HighestShape = 50;

    private readonly Table table;
    private readonly IEnumerator<TableRow> rows;
    private readonly Counts counts;
    private readonly Unit unit;

    private WaspLib(Table table, IEnumerator<TableRow> rows, Counts counts, Unit unit)
    {
        this.table = table;
        this.rows = rows;
        this.counts = counts;
        this.unit = unit;
    }

    /// <summary>Whether the counts are there, and the three lines after them are as long as they say.</summary>
    public static bool Recognises(Table table)
    {
        if (FindCounts(table) is not { } counts)
        {
            return false;
        }

        IEnumerable<string> lines = Enumerable.Range(counts.Row + 1, LinesSearched).Select(table.Line);
        int[] lengths = [counts.Classes, counts.Heights, counts.Sectors];
        IEnumerable<string> filled = lines.Where(line => !string.IsNullOrWhiteSpace(line));
        double[]?[] found = [.. filled.Zip(lengths, NumbersIn)];
        return found is [{ } roughness, { } heights, not null] && AreLengths(roughness) && AreHeights(heights);
    }

    /// <summary>Null where the table does not start as a .lib does.</summary>
    public static WindAtlas? Read(Table table, Unit unit)
    {
        if (FindCounts(table) is not { } counts)
        {
            return null;
        }

        using IEnumerator<TableRow> rows = table.Rows(counts.Row + 1).Where(row => !row.IsBlank).GetEnumerator();
        return new WaspLib(table, rows, counts, unit).ReadAtlas();
    }

    /// <summary>The counts are the first line that is all numbers, since only a title stands above them.</summary>
    private static Counts? FindCounts(Table table)
    {
        int row = table.FindRow(line => NumbersIn(table.Line(line), CountsInHeader) is not null, LinesSearched);
        double[]? numbers = NumbersIn(table.Line(row), CountsInHeader);
        if (numbers is not [>= 1 and <= MostLevels, >= 1 and <= MostLevels, >= 1 and <= SectorRule.MostSectors])
        {
            return null;
        }

        bool areWhole = Array.TrueForAll(numbers, double.IsInteger);
        return areWhole ? new Counts(row, (int)numbers[0], (int)numbers[1], (int)numbers[2]) : null;
    }

    /// <summary>
    /// Null where the line does not start with just so many numbers. The count shows whether a comma is a decimal mark.
    /// </summary>
    private static double[]? NumbersIn(string line, int count)
    {
        double[] numbers = LeadingNumbers(line);
        if (numbers.Length != count)
        {
            numbers = LeadingNumbers(line.Replace(',', ' '));
        }

        return numbers.Length == count ? numbers : null;
    }

    private static double[] LeadingNumbers(string line)
    {
        string[] words = line.Split([' ', '\t', ';', '"'], StringSplitOptions.RemoveEmptyEntries);
        return [.. words.Select(word => Numbers.Parse(word)).TakeWhile(double.IsFinite)];
    }

    private static bool AreLengths(double[] lengths) => AreDistinctWithin(lengths, 0, RoughestGround);

    private static bool AreHeights(double[] heights) => AreDistinctWithin(heights, LowestHeight, GreatestHeight);

    private static bool AreDistinctWithin(double[] values, double lowest, double highest) =>
        values.Min() >= lowest && values.Max() <= highest && values.Distinct().Count() == values.Length;

    private static bool AreFrequencies(double[] values) => values.Min() >= 0 && values.Sum() is > 0 and < int.MaxValue;

    private WindAtlas ReadAtlas()
    {
        double[] lengths = Next(counts.Classes, "different roughness lengths", AreLengths);
        double[] heights = Next(counts.Heights, "different heights", AreHeights);
        RoughnessClass[] classes = Array.ConvertAll(lengths, _ => ReadClass());
        RequireEnd();
        return new WindAtlas(table.Name, lengths, heights, classes);
    }

    private RoughnessClass ReadClass()
    {
        double[] frequencies = Next(counts.Sectors, "frequencies", AreFrequencies);
        double total = frequencies.Sum();
        double[] shares = Array.ConvertAll(frequencies, frequency => frequency / total);

        // Only a sector with no wind may have 0 for its A or k.
        bool AreWithin(double[] values, double lowest, double highest) =>
            values.Zip(shares).All(pair => pair is (0, 0) || (pair.First > lowest && pair.First <= highest));

        var climates = new SectorClimate[counts.Heights];
        for (int height = 0; height < climates.Length; height++)
        {
            double[] scales = Next(counts.Sectors, "values of Weibull A", line => AreWithin(line, 0, HighestScale));
            double[] shapes = Next(counts.Sectors, "values of k", line => AreWithin(line, LowestShape, HighestShape));
            climates[height] = new SectorClimate(shares, Array.ConvertAll(scales, unit.Convert), shapes);
        }

        return new RoughnessClass(total, climates);
    }

    private double[] Next(int count, string what, Func<double[], bool> areSound)
    {
        if (!rows.MoveNext())
        {
            throw AtlasErrors.EndsEarly(table.Name, what);
        }

        double[]? numbers = NumbersIn(CurrentLine(), count);
        if (numbers is null || !areSound(numbers))
        {
            throw AtlasErrors.FaultyLine(table.Name, rows.Current, count, what);
        }

        return numbers;
    }

    /// <summary>With counts that are too low, every line after the first class would be taken for another.</summary>
    private void RequireEnd()
    {
        while (rows.MoveNext())
        {
            if (NumbersIn(CurrentLine(), counts.Sectors) is not null)
            {
                throw AtlasErrors.MoreThanCounted(table.Name, rows.Current);
            }
        }
    }

    private string CurrentLine()
    {
        char separator = table is DelimitedTable { Delimiter: ',' } ? ',' : ' ';
        return string.Join(separator, rows.Current.Cells);
    }

    private sealed record Counts(int Row, int Classes, int Heights, int Sectors);
}
