namespace WindWeibull.Benchmarks;

/// <summary>Writes the synthetic files that the benchmarks read.</summary>
internal static class BenchmarkFiles
{
    private const int Stations = 2000;
    private const int HoursInAYear = 8760;

    // A station at 10 m sees this share of the mast's lowest speed.
    private const double StationShare = 0.7;

    public static void Write(string folder)
    {
        WriteMast(Path.Join(folder, "year.csv"), firstYear: 2001, years: 1, RoundedSpeeds);
        WriteMast(Path.Join(folder, "5-years.csv"), firstYear: 2001, years: 5, RoundedSpeeds);
        WriteMast(Path.Join(folder, "20-years.csv"), firstYear: 2001, years: 20, RoundedSpeeds);
        WriteMast(Path.Join(folder, "unrounded.csv"), firstYear: 2001, years: 20, UnroundedSpeeds);
        WriteMast(Path.Join(folder, "200-years.csv"), firstYear: 1820, years: 200, RoundedSpeeds);

        WideMastFile.Write(Path.Join(folder, "wide.csv"), years: 20);

        string stations = Directory.CreateDirectory(Path.Join(folder, "stations")).FullName;
        Parallel.For(0, Stations, station => WriteStation(stations, station));
    }

    /// <summary>10-minute records of three speeds and a direction.</summary>
    private static void WriteMast(string path, int firstYear, int years, Func<double[], string> formatSpeeds)
    {
        var start = new DateTime(firstYear, 1, 1);
        IEnumerable<MastRecord> endless = SyntheticWind.Mast(seed: 1, start, TimeSpan.FromMinutes(10));

        using var file = new StreamWriter(path) { NewLine = "\n" };
        file.WriteLine("Time,Speed_80m,Speed_60m,Speed_40m,Direction_78m");
        foreach (MastRecord record in endless.Take(years * SyntheticWind.TenMinuteRowsInAYear))
        {
            string speeds = formatSpeeds(record.Speeds);
            file.WriteLine(Invariant($"{record.Time:yyyy-MM-dd HH:mm:ss},{speeds},{record.Direction:0.0}"));
        }
    }

    private static string RoundedSpeeds(double[] speeds) =>
        Invariant($"{speeds[0]:0.00},{speeds[1]:0.00},{speeds[2]:0.00}");

    private static string UnroundedSpeeds(double[] speeds) => Invariant($"{speeds[0]},{speeds[1]},{speeds[2]}");

    /// <summary>An hourly year of one speed and a direction.</summary>
    private static void WriteStation(string folder, int station)
    {
        var start = new DateTime(2023, 1, 1);
        IEnumerable<MastRecord> endless = SyntheticWind.Mast(seed: station, start, TimeSpan.FromHours(1));

        List<string> lines = ["Time,Speed_10m,Direction"];
        foreach (MastRecord record in endless.Take(HoursInAYear))
        {
            double speed = StationShare * record.Speeds[2];
            lines.Add(Invariant($"{record.Time:yyyy-MM-dd HH:mm},{speed:0.0},{record.Direction:0}"));
        }

        File.WriteAllLines(Path.Join(folder, Invariant($"station{station:0000}.csv")), lines);
    }
}
