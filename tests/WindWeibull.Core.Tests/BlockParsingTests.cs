using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Reading;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.Settings;
using WindWeibull.Formats.Tables;
using static System.FormattableString;
using static WindWeibull.Tests.Support;

namespace WindWeibull.Tests;

public class BlockParsingTests
{
    private static readonly string[] Spellings =
    [
        "",
        " ",
        "-",
        "-0",
        "-0.0",
        ".5",
        "5.",
        "1.2.3",
        "--5",
        "5-",
        "+5",
        "1e1",
        " 5.5",
        "5.5 ",
        "007",
        "12345678",
        "123456789",
        "-1234.567",
        "0.00000001",
        "7.123456789012345678",
        "NaN",
        "\"NAN\"",
        "\"\"",
        "\"5.25\"",
        "\"5\"\"5\"",
        "\"5,5\"",
        "-999",
        "77",
        "calm",
        "NNE",
        "oops",
        "5\u00B0",
        "5:5",
        "5/5",
    ];

    private static readonly string[] OddLines = ["", "Text", "# note", "Total", "2020-13-45", "9999: no data here"];

    /// <summary>The header's time columns, the delimiter, and how a time is written.</summary>
    public static TheoryData<string, char, string> Layouts =>
        new()
        {
            { "Time", ',', "yyyy-MM-dd HH:mm:ss" },
            { "Time", ',', "'\"'yyyy-MM-dd HH:mm'\"'" },
            { "Time", '\t', "yyyy-MM-ddTHH:mm:ss'+0'h':00'" },
            { "Time", ';', "dd.MM.yyyy HH:mm" },
            { "Time", '|', "M/d/yyyy h:mm tt" },
            { "Date;Time", ';', "dd/MM/yyyy';'HH:mm" },
            { "Year,Month,Day,Hour,Minute", ',', "yyyy,M,d,H,m" },
        };

    [Theory, MemberData(nameof(Layouts))]
    public void Blocks_of_bytes_read_as_single_rows_do(string timeNames, char delimiter, string timeFormat)
    {
        int regularBlocks = 0;
        int oddBlocks = 0;
        Gen.Int.Check(60, seed =>
        {
            var random = new Random(seed);
            string text = DrawFile(random, timeNames, delimiter, timeFormat);
            Encoding encoding = Pick(random, Encoding.UTF8, Encoding.Latin1, Encoding.Unicode);
            InFile(encoding.GetBytes(text), path =>
            {
                ColumnPlan plan = PlanOf(path);
                RawRows plain = TableReader.ReadPlainly(plan, new ImportLog());
                ((DelimitedTable)plan.Layout.Table).BlockLength = random.Next(70, 2000);
                AssertSameRows(plain, TableReader.Read(plan, new ImportLog()));
                List<bool> areRegular = TryEachBlock(plan);
                regularBlocks += areRegular.Count(isRegular => isRegular);
                oddBlocks += areRegular.Count(isRegular => !isRegular);
                return path;
            });
        });

        // Else one of the two paths would hardly have been tried.
        Assert.InRange(regularBlocks, 200, int.MaxValue);
        Assert.InRange(oddBlocks, 100, int.MaxValue);
    }

    [Fact]
    public void Blocks_with_stations_read_as_single_rows_do()
    {
        Gen<string> sound = Gen.Select(Gen.Int[0, 59], Gen.Int[0, 999]).Select(SoundLine);
        Gen<string> odd = Gen.OneOf(
            "",
            ",,,",
            "Text",
            "2020-13-01,5,S0,x",
            "2020-01-02,oops,S1,x",
            "2020-01-02,5",
            "2020-01-02,5,S0,x,y",
            "2020-01-02,\"5,5\",S0,\"a\nb\""
        );
        Gen<string> line = Gen.Frequency((20, sound), (5, odd));
        Gen<(string[] Lines, int BlockLength, string LineEnd)> files = Gen.Select(
            line.Array[0, 300],
            Gen.Int[70, 900],
            Gen.OneOf("\n", "\r\n")
        );

        string[] opening = ["Time,Speed,Site,Note", .. Enumerable.Repeat("2020-01-01 00:00,5,S0,x", 30)];
        files.Check(150, file =>
        {
            string text = string.Join(file.LineEnd, [.. opening, .. file.Lines]);
            InFile(text, path =>
            {
                ColumnPlan plan = PlanOf(path);
                RawRows plain = TableReader.ReadPlainly(plan, new ImportLog());
                ((DelimitedTable)plan.Layout.Table).BlockLength = file.BlockLength;
                AssertSameRows(plain, TableReader.Read(plan, new ImportLog()));
                return path;
            });
        });
    }

    [Fact]
    public void A_short_number_reads_as_the_framework_reads_it()
    {
        Gen<char> character = Gen.Frequency(
            (12, Gen.Char['0', '9']),
            (3, Gen.OneOf('.', ',', '-')),
            (1, Gen.Char[(char)0, (char)255])
        );
        character
            .Array[0, 10]
            .Check(200_000, characters =>
            {
                string cell = new(characters);
                byte[] text = Encoding.Latin1.GetBytes($"9.9,-9.9,{cell},9");
                bool isPlain = Regex.IsMatch(cell, @"^-?[0-9]*[.,]?[0-9]+\z") && cell.TrimStart('-').Length <= 8;

                bool isRead = ShortNumbers.TryParse(text, start: 9, end: 9 + cell.Length, out double value);

                Assert.Equal(isPlain, isRead);
                if (isRead)
                {
                    double expected = double.Parse(cell.Replace(',', '.'), CultureInfo.InvariantCulture) + 0.0;
                    Assert.Equal(BitConverter.DoubleToInt64Bits(expected), BitConverter.DoubleToInt64Bits(value));
                }
            });
    }

    private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>A sound opening, from which the layout is told, and then rows with a fault now and then.</summary>
    private static string DrawFile(Random random, string timeNames, char delimiter, string timeFormat)
    {
        const int SoundRows = 60;
        string lineEnd = Pick(random, "\n", "\r\n");
        string trailing = Pick(random, "", "", $"{delimiter}");
        char mark = delimiter == ',' ? '.' : Pick(random, '.', ',');
        var text = new StringBuilder(string.Join(delimiter, timeNames, "Speed", "Note", "Direction") + lineEnd);
        int rows = SoundRows + random.Next(300);
        for (int row = 0; row < rows; row++)
        {
            bool mayBeOdd = row >= SoundRows;
            string Number(int highest) =>
                mayBeOdd && random.Next(8) == 0
                    ? Pick(random, Spellings)
                    : Invariant($"{random.Next(100 * highest) / 100.0}").Replace('.', mark);

            string time = new DateTime(2020, 1, 13)
                .AddMinutes(30 * row)
                .ToString(timeFormat, CultureInfo.InvariantCulture);
            string note = Pick(random, "x", "", "\u00E9");
            string line = string.Join(delimiter, time, Number(20), note, Number(360)) + trailing;
            text.Append(mayBeOdd && random.Next(40) == 0 ? Spoil(random, line, delimiter) : line);
            text.Append(row < rows - 1 || random.Next(2) == 0 ? lineEnd : "");
        }

        return text.ToString();
    }

    private static string Spoil(Random random, string line, char delimiter) =>
        random.Next(7) switch
        {
            0 => Pick(random, OddLines),
            1 => line[..random.Next(line.Length)].Replace("\"", ""),
            2 => $"{line}{delimiter}7",
            3 => line.Replace("2020", "20x0"),
            4 => line.Replace($"{delimiter}x{delimiter}", $"{delimiter}\"a{delimiter}b\nc\"{delimiter}"),

            5 => line + "7",

            // Two rows whose line end comes a cell too late, so that the block has the right cells in the right order.
            _ => $"{line}{delimiter}{line[..line.IndexOf(delimiter)]}\n{line[(line.IndexOf(delimiter) + 1)..]}",
        };

    // The speed also picks one of two offsets and one of three sites.
    private static string SoundLine(int minute, int tenths) =>
        $"2020-01-01 00:{minute:00}+0{tenths % 2}:00,{tenths / 10}.{tenths % 10},S{tenths % 3},x";

    private static ColumnPlan PlanOf(string path)
    {
        var settings = new ImportSettings { MissingValues = ["77", "oops"] };
        var recogniser = new Recogniser(settings, new ImportLog());
        return recogniser.Plan(recogniser.Describe(TableOpener.Open(path, settings)[0]()));
    }

    private static List<bool> TryEachBlock(ColumnPlan plan)
    {
        var table = (DelimitedTable)plan.Layout.Table;
        Assert.True(RegularParser.Suits(plan, table.Delimiter));
        List<bool> areRegular = [];
        using TextBlocks blocks = table.BlocksFrom(plan.Layout.FirstRow);
        while (blocks.NextBytes() is { } block)
        {
            areRegular.Add(new RegularParser(plan, table.Delimiter, new RowParser(plan)).TryParse(block));
        }

        return areRegular;
    }

    private static void AssertSameRows(RawRows plain, RawRows fast)
    {
        // By their bits, since a gap's NaN says why it is one.
        static long[] Bits(RawRows rows) =>
            [.. rows.Values.SelectMany(column => column).Select(BitConverter.DoubleToInt64Bits)];
        static long[] Lines(RawRows rows) => [.. Enumerable.Range(0, rows.Count).Select(rows.LineOf)];
        static (int, long) Tally(LineCount lines) => (lines.Count, lines.Count == 0 ? 0 : lines.FirstLine);

        Assert.Equal(plain.Stamps.ToArray(), fast.Stamps.ToArray());
        Assert.Equal(Bits(plain), Bits(fast));
        Assert.Equal(Lines(plain), Lines(fast));
        Assert.Equal(plain.Offsets, fast.Offsets);
        Assert.Equal(plain.TextLines.Count, fast.TextLines.Count);
        Assert.Equal(Tally(plain.Unreadable), Tally(fast.Unreadable));
        Assert.Equal(Tally(plain.Text), Tally(fast.Text));
    }
}
