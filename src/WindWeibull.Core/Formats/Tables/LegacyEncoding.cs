using System.Text;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Settings;

namespace WindWeibull.Formats.Tables;

/// <summary>Chooses the code page of a text that is not Unicode: the one in which most words are known.</summary>
internal static class LegacyEncoding
{
    private const int MostLinesJudged = 40;

    // Shorter words are spelt by chance.
    private const int ShortestWord = 3;
    private const int ShortestEastAsianWord = 2;

    /// <summary>Central European and Turkish.</summary>
    private static readonly string[] LatinPages = ["1250", "1254"];

    /// <summary>Shift-JIS, GBK, Big5, EUC-KR, Cyrillic, Greek, Hebrew, Arabic and Thai.</summary>
    private static readonly string[] OtherPages = ["932", "936", "950", "949", "1251", "1253", "1255", "1256", "874"];

    /// <summary>The signs of units in Windows-1252: degrees, squared, cubed, micro and the like.</summary>
    private static ReadOnlySpan<byte> Signs => [0xA0, 0xB0, 0xB1, 0xB2, 0xB3, 0xB5, 0xB7, 0xBA];

    /// <summary>The usual encoding stays unless another gives more known words.</summary>
    public static Encoding Choose(byte[] head, Encoding usual)
    {
        // Loading a code page takes time, so none is tried that the bytes rule out.
        List<string> pages = [.. HasLetters(head) ? LatinPages : [], .. HasRuns(head) ? OtherPages : []];
        Encoding best = usual;
        int bestScore = pages.Count == 0 ? 0 : Score(usual.GetString(head));
        foreach (Encoding candidate in pages.Select(page => EncodingNames.Find(page)))
        {
            int score = Score(candidate.GetString(head));
            if (score > bestScore)
            {
                best = candidate;
                bestScore = score;
            }
        }

        return best;
    }

    private static bool HasLetters(byte[] head) =>
        Array.Exists(head, each => !Ascii.IsValid(each) && !Signs.Contains(each));

    private static bool HasRuns(byte[] head) =>
        head.Zip(head.Skip(1)).Any(pair => !Ascii.IsValid(pair.First) && !Ascii.IsValid(pair.Second));

    /// <summary>The letters of the known words that depend on the encoding, each word counted once.</summary>
    private static int Score(string text) =>
        text.Split('\n', '\r')
            .Where(line => !Ascii.IsValid(line))
            .Take(MostLinesJudged)
            .SelectMany(line => line.Split(',', ';', '\t', '|', ' '))
            .Where(cell => !Ascii.IsValid(cell))
            .Distinct()
            .SelectMany(KnownWordsIn)
            .Distinct()
            .Sum(word => word.Length);

    private static IEnumerable<string> KnownWordsIn(string cell)
    {
        bool IsSpeltInAscii(string word) =>
            Ascii.IsValid(word) && cell.Contains(word, StringComparison.OrdinalIgnoreCase);

        return Vocabulary.Read(cell).Where(word => IsKnown(word) && !IsSpeltInAscii(word));
    }

    private static bool IsKnown(string word)
    {
        int shortest = Words.IsEastAsian(word[0]) ? ShortestEastAsianWord : ShortestWord;
        return word.Length >= shortest && Vocabulary.Of(word) != Sense.Unknown;
    }
}
