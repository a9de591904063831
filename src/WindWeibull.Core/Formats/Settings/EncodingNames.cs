using System.Globalization;
using System.Text;
using WindWeibull.Errors;

namespace WindWeibull.Formats.Settings;

/// <summary>Finds an encoding by its name or code page, as PowerShell's own cmdlets spell them too.</summary>
internal static class EncodingNames
{
    private const int WesternCodePage = 1252;

    /// <summary>What a program on Windows means by ANSI depends on the user's language.</summary>
    private static int AnsiCodePage =>
        CultureInfo.CurrentCulture.TextInfo.ANSICodePage is > 0 and var page ? page : WesternCodePage;

    /// <summary>Only Windows has a console code page of its own.</summary>
    private static int OemCodePage =>
        OperatingSystem.IsWindows() ? CultureInfo.CurrentCulture.TextInfo.OEMCodePage : Encoding.UTF8.CodePage;

    public static Encoding Find(string name)
    {
        try
        {
            return Named(name);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw SettingsErrors.UnknownEncoding(name, failure);
        }
    }

    private static Encoding Named(string name) =>
        PlainText.Key(name) switch
        {
            "utf8" or "utf8bom" or "utf8nobom" or "default" => Encoding.UTF8,
            "utf16" or "unicode" => Encoding.Unicode,
            "bigendianunicode" => Encoding.BigEndianUnicode,
            "utf32" => Encoding.UTF32,
            "bigendianutf32" => Standard("utf-32BE"),
#pragma warning disable SYSLIB0001 // Obsolete for writing, but Export-Csv offers it and its files must be read.
            "utf7" => Encoding.UTF7,
#pragma warning restore SYSLIB0001
            "ansi" => OfCodePage(AnsiCodePage),
            "oem" => OfCodePage(OemCodePage),
            ['c', 'p', .. string page] => Standard(page),
            _ => Standard(name),
        };

    private static Encoding Standard(string name)
    {
        if (int.TryParse(name, CultureInfo.InvariantCulture, out int page))
        {
            return OfCodePage(page);
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
    }

    private static Encoding OfCodePage(int page) =>
        CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
}
