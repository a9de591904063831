using System.Text;
using WindWeibull.Errors;
using WindWeibull.Formats.Settings;

namespace WindWeibull.Formats.Tables;

/// <summary>Works out a text file's encoding from its first bytes, and refuses what is not text.</summary>
internal static class TextEncoding
{
    /// <summary>What a decoder gives for bytes that are not valid in its encoding.</summary>
    private const char Replacement = '\uFFFD';

    /// <summary>Tabs, line and page ends, DOS's end of file, and escape.</summary>
    private const string UsualControls = "\t\r\n\f\u001A\u001B";

    /// <summary>Text has at most one control character in this many.</summary>
    private const double CharactersPerControl = 25;

    /// <summary>A head longer than this may have been cut from its file in the middle of a character.</summary>
    private const int LongestUncutHead = 8000;

    private const int CharactersSpoiltByCut = 2;

    public static Encoding Detect(ByteSource source)
    {
        Encoding encoding = UnicodeFormOf(source.Head);

        // A file that was being written when the power failed ends in NULs.
        string text = encoding.GetString(source.Head).TrimEnd('\0');
        int spoilt = source.Head.Length > LongestUncutHead ? CharactersSpoiltByCut : 0;
        ReadOnlySpan<char> sound = text.AsSpan(0, Math.Max(0, text.Length - spoilt));
        (int controls, int invalid, int validBeyondAscii) = CountUnusual(sound);

        bool isAllNuls = text.Length == 0 && source.Head.Length > 0;
        if (isAllNuls || controls > text.Length / CharactersPerControl)
        {
            throw Refusal(source);
        }

        if (encoding != Encoding.UTF8 || invalid == 0)
        {
            return encoding;
        }

        Encoding usual = invalid > validBeyondAscii ? EncodingNames.Find("1252") : encoding;
        return LegacyEncoding.Choose(source.Head, usual);
    }

    /// <summary>The first characters after any mark and blanks, good enough to tell what kind of text it is.</summary>
    public static string Opening(ByteSource source) =>
        UnicodeFormOf(source.Head).GetString(source.Head).TrimStart('\uFEFF').TrimStart();

    private static WindException Refusal(ByteSource binary) =>
        ForeignBinaries.ByHint(binary) is { } kind
            ? TableErrors.NotRead(binary.Name, kind)
            : TableErrors.LoggerBinary(binary.Name) ?? TableErrors.UnknownBinary(binary.Name);

    /// <summary>By the byte order mark, or by the zeros that UTF-16 has beside plain letters.</summary>
    private static Encoding UnicodeFormOf(byte[] head) =>
        head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => Encoding.GetEncoding("utf-32BE"),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };

    private static (int Controls, int Invalid, int ValidBeyondAscii) CountUnusual(ReadOnlySpan<char> text)
    {
        int controls = 0;
        int invalid = 0;
        int validBeyondAscii = 0;
        foreach (char character in text)
        {
            if (character < ' ' && !UsualControls.Contains(character, StringComparison.Ordinal))
            {
                controls++;
            }
            else if (character == Replacement)
            {
                invalid++;
            }
            else if (character > '\u007F')
            {
                validBeyondAscii++;
            }
        }

        return (controls, invalid, validBeyondAscii);
    }
}
