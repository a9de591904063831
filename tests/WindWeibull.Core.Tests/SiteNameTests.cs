using WindWeibull.Formats.Tables;

namespace WindWeibull.Tests;

public class SiteNameTests
{
    [Theory]
    [InlineData("logs/east.csv", "east")]
    [InlineData("EAST.TXT.gz", "EAST")]
    [InlineData("St. Anna", "St. Anna")]
    [InlineData("St.Anna", "St.Anna")]
    [InlineData("Mast 1.5", "Mast 1.5")]
    public void Only_a_file_s_ending_is_cut_from_a_part_s_name(string part, string expected) =>
        Assert.Equal(expected, SiteNames.OfPart(new ListTable("file", [], "text") { Part = part }));
}
