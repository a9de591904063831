using WindWeibull.Formats.Cells;
using WindWeibull.Formats.SmallTables;
using WindWeibull.Series;

namespace WindWeibull.Formats.FrequencyTables;

/// <summary>A sector as people label it: NNE, 30, or 15-45.</summary>
/// <param name="Angle">Degrees from north: of a range's lower edge, and otherwise of the centre.</param>
/// <param name="Span">A range's width in degrees; otherwise 0.</param>
/// <param name="IsPoint">Whether it is a point of the compass.</param>
internal sealed record SectorLabel(double Angle, double Span = 0, bool IsPoint = false)
{
    private const double HalfCircle = SectorRule.FullCircle / 2;

    private static readonly WordSet WordsBesideDirection = new("% h hours deg degrees sector dir direction wd to bis");
    private static readonly WordSet VariableWords = new("variable variables variabel var vrb umlaufend");

    /// <summary>Null for each text that is no sector. They are read together, since they share one language.</summary>
    public static SectorLabel?[] Parse(string[] texts)
    {
        string[] distinct = [.. texts.Distinct()];
        Compass[] language = Compass.Ranked(distinct.Select(text => LettersOf(WordsOf(text))))[..1];
        Dictionary<string, SectorLabel?> labels = distinct.ToDictionary(text => text, text => Parse(text, language));
        return Array.ConvertAll(texts, text => labels[text]);
    }

    /// <summary>Whether a text stands for wind that is in no sector: calms, or wind of variable direction.</summary>
    public static bool IsUndirected(string text) => BinLabels.SaysCalm(text) || VariableWords.HasAny(Words.Split(text));

    private static SectorLabel? Parse(string text, Compass[] language)
    {
        double plain = Numbers.Parse(text);
        if (!double.IsNaN(plain))
        {
            return IsAngle(plain) ? new SectorLabel(SectorRule.Normalise(plain)) : null;
        }

        List<string> words = WordsOf(text);
        string letters = LettersOf(words);
        double point = Compass.DegreesOf(letters, language);
        if (letters.Length > 0 && double.IsNaN(point))
        {
            return null;
        }

        double[] numbers = [.. words.Where(Words.IsNumber).Select(word => Numbers.Parse(word))];
        if (numbers.Length > 0 && BinLabels.StartsNegative(text))
        {
            numbers[0] = -numbers[0];
        }

        if (!Array.TrueForAll(numbers, IsAngle))
        {
            return null;
        }

        return numbers switch
        {
            [] when letters.Length > 0 => new SectorLabel(point, IsPoint: true),
            [double centre] => new SectorLabel(SectorRule.Normalise(centre)),
            [double lower, double upper] => Range(lower, upper),
            _ => null,
        };
    }

    private static bool IsAngle(double number) => number is >= -HalfCircle and <= SectorRule.FullCircle;

    private static SectorLabel? Range(double lower, double upper)
    {
        double span = SectorRule.Normalise(upper - lower);
        return span > 0 ? new SectorLabel(SectorRule.Normalise(lower), span) : null;
    }

    private static List<string> WordsOf(string text) =>
        BinLabels.WordsOf(text).FindAll(word => !WordsBesideDirection.Has(word));

    private static string LettersOf(List<string> words) => string.Concat(words.Where(word => !Words.IsNumber(word)));
}
