namespace WindWeibull.Formats.Cells;

/// <summary>Finds a height among the words of a name.</summary>
internal static class HeightInName
{
    public const double MetresPerFoot = 0.3048;

    private const double LowestStated = 0.1;
    private const double HighestStated = 2000;

    // Smaller numbers with no unit count sensors, and larger ones are serial numbers or pressure levels.
    private const double LowestBare = 10;
    private const double HighestBare = 500;

    private static readonly WordSet Metres = new("m meter meters metre metres metros metri 米 м متر");
    private static readonly WordSet Feet = new("ft feet");
    private static readonly WordSet Seconds = new("s sec");

    /// <summary>What else a number may be of: "10 s deg", "30 sec", "24 hr", "60 Hz".</summary>
    private static readonly WordSet OtherUnits = new(
        "sec secs second seconds h hr hrs hour hours day days hz % hpa mb mm"
    );

    private static readonly WordSet Counters = Vocabulary.List("Counter");
    private static readonly WordSet HeightWords = Vocabulary.List("Height");

    /// <summary>
    /// A number with m or ft after it; else, as a bare one, the first that follows the quantity's word.
    /// </summary>
    public static (double? Metres, bool IsBare) Find(List<string> words, string text)
    {
        double? bare = null;
        bool afterQuantity = false;
        for (int i = 0; i < words.Count; i++)
        {
            afterQuantity |= Vocabulary.Of(words[i]).NamesQuantity() || AnnouncesHeight(words[i]);
            if (!Words.IsNumber(words[i]))
            {
                continue;
            }

            if (WithUnit(words, i) is { } stated)
            {
                return (stated, false);
            }

            if (afterQuantity && bare is null && CouldBeHeight(words, i, text))
            {
                bare = Numbers.Parse(words[i]);
            }
        }

        return (bare, bare is not null && !words.Exists(AnnouncesHeight));
    }

    /// <summary>Whether this height stands among the words with its m or ft.</summary>
    public static bool HasUnit(List<string> words, double metres) =>
        Enumerable.Range(0, words.Count).Any(at => Words.IsNumber(words[at]) && WithUnit(words, at) == metres);

    /// <summary>Metres from a cell such as "80 m" or "100ft"; null where it gives no unit.</summary>
    public static double? InCell(string cell)
    {
        List<string> words = Words.Split(cell);
        return words is [string number, _, ..] && Words.IsNumber(number) ? WithUnit(words, at: 0) : null;
    }

    public static double FromFeet(double feet) => Math.Round(feet * MetresPerFoot, 4);

    public static bool IsInFeet(IEnumerable<string> words) => Feet.HasAny(words);

    private static bool AnnouncesHeight(string word) => word == "at" || HeightWords.Has(word);

    private static double? WithUnit(List<string> words, int at)
    {
        double number = Numbers.Parse(words[at]);
        string next = WordAt(words, at + 1);

        // In "WS_1_m_s" and "0.1 m s" the m starts the unit of speed.
        bool endsName = at + 3 == words.Count || words[at] == "0.1";
        bool startsSpeedUnit = Seconds.Has(WordAt(words, at + 2)) && endsName && number < LowestBare;
        if (number is not (>= LowestStated and <= HighestStated) || startsSpeedUnit)
        {
            return null;
        }

        if (next == "cm" && !Seconds.Has(WordAt(words, at + 2)))
        {
            return number / 100;
        }

        if (Feet.Has(next))
        {
            return FromFeet(number);
        }

        return Metres.Has(next) ? number : null;
    }

    private static bool CouldBeHeight(List<string> words, int at, string text)
    {
        string next = WordAt(words, at + 1);
        bool isTensOfDegrees = next == "s" && WordAt(words, at + 2).StartsWith("deg", StringComparison.Ordinal);
        bool measuresSomethingElse = isTensOfDegrees || OtherUnits.Has(next);
        bool isCount = Counters.Has(WordAt(words, at - 1)) || text.Contains("#" + words[at], StringComparison.Ordinal);
        return Numbers.Parse(words[at]) is >= LowestBare and <= HighestBare && !measuresSomethingElse && !isCount;
    }

    private static string WordAt(List<string> words, int at) => at >= 0 && at < words.Count ? words[at] : "";
}
