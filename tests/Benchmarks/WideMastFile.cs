using System.Globalization;

namespace WindWeibull.Benchmarks;

/// <summary>
/// Synthetic records as a European logger exports a tall mast: 53 columns, the day first, semicolons, decimal commas
/// and CR LF.
/// </summary>
internal static class WideMastFile
{
    private static readonly int[] CupHeights = [140, 120, 100, 80, 60, 50, 40, 30];
    private static readonly int[] VaneHeights = [138, 98, 58];
    private static readonly string[] Statistics = ["Avg", "Max", "Min", "Std"];
    private static readonly NumberFormatInfo Commas = new() { NumberDecimalSeparator = "," };

    public static void Write(string path, int years)
    {
        string[] sensors =
        [
            .. CupHeights.Select(height => Invariant($"Speed_{height}m")),
            .. VaneHeights.Select(height => Invariant($"Direction_{height}m")),
            "Temperature_10m",
        ];
        IEnumerable<string> names = sensors.SelectMany(_ => Statistics, (sensor, statistic) => $"{sensor}_{statistic}");
        using var file = new StreamWriter(path) { NewLine = "\r\n" };
        file.WriteLine(string.Join(';', ["Date/Time", .. names, "Pressure_hPa", "Humidity_%", "Battery_V", "Samples"]));

        var random = new Random(1);
        IEnumerable<MastRecord> endless = SyntheticWind.Mast(
            seed: 1,
            new DateTime(2001, 1, 1),
            TimeSpan.FromMinutes(10)
        );
        foreach (MastRecord record in endless.Take(years * SyntheticWind.TenMinuteRowsInAYear))
        {
            string time = record.Time.ToString("dd.MM.yyyy HH:mm", CultureInfo.InvariantCulture);
            file.WriteLine(string.Join(';', CellsOf(record, random).Prepend(time)));
        }
    }

    private static List<string> CellsOf(MastRecord record, Random random)
    {
        List<string> cells = [];
        void Add(string format, params double[] values) =>
            cells.AddRange(values.Select(value => value.ToString(format, Commas)));

        foreach (int height in CupHeights)
        {
            double speed = record.Speeds[0] * Math.Pow(height / 80.0, 0.17) * (0.98 + (0.04 * random.NextDouble()));
            double deviation = speed * (0.08 + (0.08 * random.NextDouble()));
            Add("0.00", speed, speed + (2.5 * deviation), speed - (2.5 * deviation), deviation);
        }

        foreach (int height in VaneHeights)
        {
            double direction = (record.Direction + (height / 20.0)) % 360;
            double deviation = 3 + (9 * random.NextDouble());
            Add(
                "0.0",
                direction,
                (direction + (2 * deviation)) % 360,
                (direction + 360 - (2 * deviation)) % 360,
                deviation
            );
        }

        double celsius = record.Temperature;
        Add("0.0", celsius, celsius + 0.3, celsius - 0.3, 0.3 * random.NextDouble());
        Add("0.0", record.Pressure, 60 + (30 * random.NextDouble()), 12 + random.NextDouble());
        Add("0", 600);
        return cells;
    }
}
