using System.Text;
using WindWeibull.Energy;
using WindWeibull.Errors;
using WindWeibull.Formats.FrequencyTables;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.SeriesImport;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Turbines;
using WindWeibull.Series;
using static WindWeibull.Tests.Support;

namespace WindWeibull.Tests;

public class DamagedFileTests
{
    private const int DefaultMutations = 150;
    private const int MostFaultsInAFile = 3;
    private const int LongestDamagedRun = 40;

    private static readonly byte[][] Inserts =
    [
        "\""u8.ToArray(),
        "\n"u8.ToArray(),
        ","u8.ToArray(),
        ";"u8.ToArray(),
        "-"u8.ToArray(),
        " "u8.ToArray(),
        "9999999999"u8.ToArray(),
        "1e308"u8.ToArray(),
        "0"u8.ToArray(),
        [0xFF, 0xFF, 0xFF, 0x7F],
    ];

    private enum Damage
    {
        CutShort,
        DropRun,
        RepeatRun,
        Insert,
        OverwriteWithInsert,
        OverwriteWithNoise,
    }

    public static TheoryData<string> OwnParsersFiles
    {
        get
        {
            string[] fixtures = Directory.GetFiles(Fixture(""), "*", SearchOption.AllDirectories);
            string[] samples = [Path.Join(Root, "samples", "hatay.csv"), Path.Join(Root, "samples", "curve.csv")];
            string[] files = [.. fixtures.Where(IsForOwnParser), .. samples];
            return [.. files.Select(path => Path.GetRelativePath(Root, path))];
        }
    }

    [Theory]
    [MemberData(nameof(OwnParsersFiles))]
    public void Damaged_input_ends_in_a_result_or_a_catalogued_error(string file)
    {
        byte[] original = File.ReadAllBytes(Path.Join(Root, file));
        var random = new Random(original.Length);
        int mutations = MutationCount();
        for (int i = 0; i < mutations; i++)
        {
            byte[] damaged = DamagedCopy(original, random);
            try
            {
                InFile(damaged, ReadEveryWay);
            }
            catch (Exception failure)
            {
                Assert.Fail($"Mutation {i} ended in {failure}\n{Encoding.Latin1.GetString(damaged)}");
            }
        }
    }

    // Raise it by WINDWEIBULL_MUTATIONS after changing a parser.
    private static int MutationCount()
    {
        string setting = Environment.GetEnvironmentVariable("WINDWEIBULL_MUTATIONS");
        return int.TryParse(setting, out int count) ? count : DefaultMutations;
    }

    // The formats that libraries parse are left to their makers.
    private static bool IsForOwnParser(string path)
    {
        bool describesTheFixtures = Path.GetFileName(Path.GetDirectoryName(path)) == "Fixtures";
        bool isForALibrary = Path.GetExtension(path) is ".xls" or ".xlsx" or ".parquet" || path.Contains("hdf5");
        return !describesTheFixtures && !isForALibrary;
    }

    private static byte[] DamagedCopy(byte[] original, Random random)
    {
        byte[] damaged = original;
        int faults = 1 + random.Next(MostFaultsInAFile);
        for (int fault = 0; fault < faults; fault++)
        {
            damaged = Mutate(damaged, random);
        }

        return damaged;
    }

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        int at = random.Next(bytes.Length + 1);
        int end = Math.Min(bytes.Length, at + 1 + random.Next(LongestDamagedRun));
        int next = Math.Min(bytes.Length, at + 1);
        byte[] AnyInsert() => Inserts[random.Next(Inserts.Length)];

        var damage = (Damage)random.Next(Enum.GetValues<Damage>().Length);
        return damage switch
        {
            Damage.CutShort => bytes[..at],
            Damage.DropRun => [.. bytes[..at], .. bytes[end..]],
            Damage.RepeatRun => [.. bytes[..end], .. bytes[at..]],
            Damage.Insert => [.. bytes[..at], .. AnyInsert(), .. bytes[at..]],
            Damage.OverwriteWithInsert => [.. bytes[..at], AnyInsert()[0], .. bytes[next..]],
            _ => [.. bytes[..at], (byte)random.Next(256), .. bytes[next..]],
        };
    }

    private static string ReadEveryWay(string path)
    {
        var importer = new SeriesImporter(new ImportSettings(), new ImportLog());
        foreach (WindSeries series in importer.Import(path))
        {
            AssertIsSound(series);
        }

        AssertEndsWell(() => ReadAsHistograms(path));
        AssertEndsWell(() => ReadAsTurbines(path));
        return path;
    }

    private static void AssertIsSound(WindSeries series)
    {
        Assert.True(series.Records == series.Columns.Speeds.Count(double.IsFinite));
        Assert.True(series.Coverage is null or (>= 0 and <= 1));
        Assert.True(series.Start is null || series.Start <= series.End);
        Assert.True(series.Hours >= 0);
        Assert.True(series.Columns.Times is null || series.Columns.Times.AreRising);
    }

    private static void AssertEndsWell(Action read)
    {
        Exception failure = Record.Exception(read);
        Assert.True(failure is null or WindException, failure?.ToString());
    }

    private static void ReadAsHistograms(string path)
    {
        List<WindHistogram> histograms = HistogramFiles.Import(path, new ImportSettings(), new ImportLog());
        Assert.All(histograms, histogram => Assert.InRange(histogram.MeanSpeed, 0, 1000));
    }

    private static void ReadAsTurbines(string path)
    {
        List<WindTurbine> turbines = TurbineFiles.Import(
            path,
            new TurbineSettings(),
            new ImportSettings(),
            new ImportLog()
        );
        Assert.All(turbines, turbine => Assert.True(double.IsFinite(turbine.GetPower(8))));
    }
}
