using WindWeibull.Formats.Cells;

namespace WindWeibull.Formats.SmallTables;

/// <summary>A bin's limits; NaN where that side is open.</summary>
internal readonly record struct BinLimits(double Lower, double Upper)
{
    /// <summary>In m/s. An edge at or above this is no wind speed.</summary>
    public const double ImpossibleSpeed = 1000;

    /// <summary>From 0 to wherever the next bin starts.</summary>
    public static BinLimits Calm => From(0);

    public double Centre => (Lower + Upper) / 2;

    public static BinLimits From(double lower) => new(lower, double.NaN);
}

/// <summary>Reads bins as people label them: 0-1, 1 to 2, [2, 3), &lt;1, 12+.</summary>
internal static class BinLabels
{
    private const string OverSigns = ">\u2265+";
    private const string UnderSigns = "<\u2264";

    private static readonly WordSet CalmWords = new("calm calms calme calmes calma windstille");
    private static readonly WordSet OverWords = new("over above more greater uber ueber ab inf infinity");
    private static readonly WordSet UnderWords = new("under below less up unter");
    private static readonly WordSet JoiningWords = new("to bis a m v u and or than");

    /// <summary>What follows the slash in m/s and km/h.</summary>
    private static readonly WordSet PerTimeWords = new("s h");

    public static bool IsLabel(string cell) => Parse(cell) is not null;

    /// <summary>Null where the cell is no label of a bin, as a bare number is not.</summary>
    public static BinLimits? Parse(string cell)
    {
        if (Numbers.IsNumber(cell) && !cell.EndsWith('+'))
        {
            return null;
        }

        string text = Numbers.ToAscii(cell);
        List<string> words = WordsOf(cell);
        if (!words.TrueForAll(MayBeInLabel))
        {
            return null;
        }

        double[] numbers = [.. words.Where(IsNumeral).Select(word => Numbers.Parse(word))];
        if (numbers.Length == 2 && IsBracketed(text) && StartsNegative(text))
        {
            // pandas starts its first interval below 0, so that it holds the calms.
            numbers[0] = 0;
        }

        return numbers switch
        {
            [] when CalmWords.HasAny(words) => BinLimits.Calm,
            [double lower] when SaysOver(text, words) => BinLimits.From(lower),
            [double upper] when SaysUnder(text, words) => new BinLimits(0, upper),
            [double lower, double upper] when upper > lower && !IsTimeOrDate(text, words) => new(lower, upper),
            _ => null,
        };
    }

    public static bool SaysCalm(string text) => CalmWords.HasAny(Words.Split(text));

    public static bool StartsNegative(string text) => text.TrimStart('[', '(', ' ') is ['-' or '\u2212', ..];

    public static List<string> WordsOf(string cell)
    {
        string text = Numbers.ToAscii(cell).Replace(", ", " ", StringComparison.Ordinal);

        // In [2,3) nothing else parts the limits, so the comma is no decimal mark.
        bool commaPartsLimits = IsBracketed(text) && !text.AsSpan(2).ContainsAny(" ;-");
        return Words.Split(commaPartsLimits ? text.Replace(',', ' ') : text);
    }

    private static bool IsBracketed(string text) => text is ['[' or '(', .., ')' or ']'];

    private static bool IsNumeral(string word) => char.IsAsciiDigit(word[0]);

    private static bool MayBeInLabel(string word) =>
        IsNumeral(word) || Vocabulary.Of(word) == Sense.UnitWord || JoiningWords.Has(word) || IsLimitWord(word);

    private static bool IsLimitWord(string word) => CalmWords.Has(word) || OverWords.Has(word) || UnderWords.Has(word);

    private static bool SaysOver(string text, List<string> words) =>
        text.AsSpan().ContainsAny(OverSigns) || OverWords.HasAny(words) || words is [.., "up"];

    private static bool SaysUnder(string text, List<string> words) =>
        text.AsSpan().ContainsAny(UnderSigns) || UnderWords.HasAny(words) || words is ["bis", ..];

    /// <summary>10:20 and 1/2 are no ranges, but "1-2 m/s" and [1 : 2) are.</summary>
    private static bool IsTimeOrDate(string text, List<string> words) =>
        text.AsSpan().ContainsAny(':', '/') && !PerTimeWords.HasAny(words) && !IsBracketed(text);
}
