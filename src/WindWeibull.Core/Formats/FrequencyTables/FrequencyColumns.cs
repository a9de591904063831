using WindWeibull.Formats.Cells;
using WindWeibull.Formats.SmallTables;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.FrequencyTables;

/// <summary>Chooses the columns of a frequency table that hold its frequencies.</summary>
internal static class FrequencyColumns
{
    private static readonly WordSet CountWords = new(
        "records count counts fi n number hours h observations occurrences anzahl stunden"
    );
    private static readonly WordSet ShareWords = new(
        "frequency freq frequenz frequence frecuencia haufigkeit haeufigkeit f percent % share probability p pdf"
    );
    private static readonly WordSet LooserWords = new("prob weight frequencies fraction percentage pct");
    private static readonly WordSet KindWords = new("absolute abs relative rel");
    private static readonly WordSet PowerAndEnergyUnits = new("w kw mw kwh mwh");
    private static readonly WordSet TotalWords = new("cdf total");

    /// <summary>Leaves out sums, text, and columns that only number the rows or repeat their bins.</summary>
    public static List<int> Candidates(SmallTable table, TableRow[] rows, BinLimits[] bins, List<int> free)
    {
        bool MayHoldFrequencies(int column)
        {
            if (table.WordsOf(column).Exists(SaysSum) || !IsMostlyNumbers(rows, column))
            {
                return false;
            }

            // The only column beside the bins holds the frequencies, whatever they look like.
            return free.Count == 1 || !(SmallTable.CountsRows(rows, column) || HoldsCentres(rows, bins, column));
        }

        return free.FindAll(MayHoldFrequencies);
    }

    /// <summary>By their names, counts before shares. With no such name, every column.</summary>
    public static int[] Choose(SmallTable table, List<int> candidates)
    {
        List<int> columns = candidates.FindAll(column => !HasOtherUnit(table, column));
        if (Named(table, columns) is { } named)
        {
            return named;
        }

        return table.Names.IsBlank ? [.. columns.Take(1)] : [.. columns];
    }

    /// <summary>Null where no name says that its column holds frequencies.</summary>
    public static int[]? Named(SmallTable table, List<int> candidates)
    {
        List<int> columns = candidates.FindAll(column => !HasOtherUnit(table, column));
        int? named = FirstNamed(table, columns, CountWords) ?? FirstNamed(table, columns, ShareWords);
        named ??= FirstNamed(table, columns, LooserWords);
        if (named is not { } first)
        {
            return null;
        }

        List<string> firstName = table.WordsOf(first);
        return [.. columns.Where(column => column == first || AreAlike(firstName, table.WordsOf(column)))];
    }

    /// <summary>Each row's frequency.</summary>
    public static double[] Values(SmallTable table, TableRow[] rows, int column)
    {
        double[] values = table.LargeNumbers(rows, column);
        for (int row = 0; row < rows.Length; row++)
        {
            if (SmallTable.IsDash(rows[row][column]))
            {
                values[row] = 0;
            }
            else if (values[row] is not >= 0)
            {
                throw FrequencyErrors.NotAFrequency(table.Name, rows[row], column);
            }
        }

        return values;
    }

    private static bool SaysSum(string word) =>
        word.StartsWith("cum", StringComparison.Ordinal)
        || word.StartsWith("kum", StringComparison.Ordinal)
        || TotalWords.Has(word);

    private static bool IsMostlyNumbers(TableRow[] rows, int column) =>
        rows.Count(row => Numbers.IsNumber(row[column]) || SmallTable.IsDash(row[column])) > rows.Length / 2;

    /// <summary>One row may differ, since an open bin has no centre.</summary>
    private static bool HoldsCentres(TableRow[] rows, BinLimits[] bins, int column)
    {
        int centres = rows.Where((row, i) => Numbers.Parse(row[column]) == bins[i].Centre).Count();
        return centres >= rows.Length - 1;
    }

    private static bool HasOtherUnit(SmallTable table, int column) =>
        Units.Find(table.Names[column], Quantity.Speed) is not null
        || PowerAndEnergyUnits.HasAny(table.WordsOf(column));

    private static int? FirstNamed(SmallTable table, List<int> columns, WordSet names)
    {
        int at = columns.FindIndex(column => names.HasAny(table.WordsOf(column)));
        return at < 0 ? null : columns[at];
    }

    /// <summary>Names such as "Hours 2019" and "Hours 2020", as against one frequency given in two ways.</summary>
    private static bool AreAlike(List<string> one, List<string> other)
    {
        if (one.Count != other.Count)
        {
            return false;
        }

        (string First, string Second)[] differences = [.. one.Zip(other).Where(pair => pair.First != pair.Second)];
        if (differences.Length != 1)
        {
            return false;
        }

        return !SaysKindOfFrequency(differences[0].First) && !SaysKindOfFrequency(differences[0].Second);
    }

    private static bool SaysKindOfFrequency(string word) =>
        CountWords.Has(word) || ShareWords.Has(word) || KindWords.Has(word);
}
