using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Tables;
using static WindWeibull.Tests.Support;

namespace WindWeibull.Tests;

public class SiteNameTests
{
    [Theory]
    [InlineData("logs/east.csv", "east")]
    [InlineData("EAST.TXT.gz", "EAST")]
    [InlineData("logs/east", "east")]
    [InlineData("MAST.001", "MAST")]
    public void An_entry_is_named_without_its_folder_and_ending(string entry, string expected) =>
        Assert.Equal(expected, PartOf(Archives.Zip((entry, "Speed\n4.5\n"u8.ToArray()))));

    [Theory]
    [InlineData("St. Anna")]
    [InlineData("St.Anna")]
    [InlineData("Mast 1.5")]
    public void A_sheet_keeps_its_whole_name(string name) =>
        Assert.Equal(name, PartOf(Xlsx.Of(new Xlsx.Sheet([4.5]) { Name = name })));

    private static string PartOf(byte[] file) =>
        InFile(file, path => TableOpener.Open(path, new ImportSettings())[0]().Part);
}
