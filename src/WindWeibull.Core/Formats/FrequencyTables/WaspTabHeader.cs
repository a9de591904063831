using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.FrequencyTables;

/// <summary>The three lines of numbers between a .tab's title and its bins.</summary>
/// <param name="Place">Latitude, longitude and height.</param>
/// <param name="Layout">Sector count, speed factor and direction offset; in a variant, a fourth number.</param>
/// <param name="Shares">Each sector's frequency.</param>
/// <param name="LayoutRow">The row that holds the layout.</param>
/// <param name="FirstBinRow">The row at which the bins start.</param>
internal sealed record WaspTabHeader(double[] Place, double[] Layout, double[] Shares, int LayoutRow, int FirstBinRow)
{
    public const int PlaceNumbers = 3;

    /// <summary>The header's three lines, and the first bin's.</summary>
    private const int LinesToMatch = 4;

    private const int LinesSearched = 10;

    /// <summary>Far more characters than a line of 360 sectors needs.</summary>
    private const int LongestLine = 20_000;

    public double Height => Place[2];

    public double SpeedFactor => Layout[1];

    public double DirectionOffset => Layout[2];

    public int SectorCount => Shares.Length;

    public bool IsValid => !IsVariant && Shares.All(share => share >= 0) && double.IsFinite(Height + DirectionOffset);

    private bool IsVariant => Layout.Length > 3 && Layout[3] != 0;

    /// <summary>Null where the table is no .tab.</summary>
    public static WaspTabHeader? Find(Table table)
    {
        if (table is not DelimitedTable)
        {
            return null;
        }

        int[] filled =
        [
            .. Enumerable.Range(1, LinesSearched).Where(row => !string.IsNullOrWhiteSpace(table.Line(row))),
        ];
        for (int first = 0; first + LinesToMatch <= filled.Length; first++)
        {
            if (Match(table, filled.AsSpan(first, LinesToMatch)) is { } header)
            {
                return header;
            }
        }

        return null;
    }

    /// <summary>One for each word of the line; NaN where that is no number.</summary>
    public static double[] NumbersIn(string line)
    {
        if (line.Length > LongestLine)
        {
            return [];
        }

        string[] words = line.Split([' ', '\t', ';', '"'], StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(words, word => Numbers.Parse(word));
    }

    private static WaspTabHeader? Match(Table table, ReadOnlySpan<int> rows)
    {
        double[] place = NumbersIn(table.Line(rows[0]));
        if (place.Length != PlaceNumbers)
        {
            return null;
        }

        double[] layout = NumbersIn(table.Line(rows[1]));
        if (!IsLayout(layout))
        {
            return null;
        }

        double sectors = layout[0];
        double[] shares = NumbersIn(table.Line(rows[2]));
        double[] firstBin = NumbersIn(table.Line(rows[3]));
        if (shares.Length != sectors || firstBin.Length != sectors + 1)
        {
            return null;
        }

        return new WaspTabHeader(place, layout, shares, LayoutRow: rows[1], FirstBinRow: rows[3]);
    }

    private static bool IsLayout(double[] numbers)
    {
        if (numbers.Length is not (3 or 4))
        {
            return false;
        }

        double sectors = numbers[0];
        double speedFactor = numbers[1];
        return sectors is >= 1 and <= SectorRule.MostSectors && speedFactor > 0;
    }
}
