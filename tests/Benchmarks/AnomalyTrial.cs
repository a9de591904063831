using WindWeibull.Caveats;
using WindWeibull.Series;
using WindWeibull.Site.Cleaning;

namespace WindWeibull.Benchmarks;

/// <summary>Injects faults of each kind into synthetic mast years, and counts what cleaning removes.</summary>
internal static class AnomalyTrial
{
    public const string Clean = "Clean";

    private const int FirstSeed = 500;

    /// <summary>For each kind of record: how many there were, and how many were removed.</summary>
    public static SortedDictionary<string, (int Records, int Removed)> Run(int years)
    {
        SortedDictionary<string, (int Records, int Removed)> counts = [];
        for (int year = 0; year < years; year++)
        {
            List<FaultySensor> sensors = FaultyMast(year);
            WindSeries[] mast = [.. sensors.Select(sensor => sensor.ToSeries())];
            for (int i = 0; i < mast.Length; i++)
            {
                WindSeries cleaned = Cleaner.Repair(
                    mast[i],
                    new SiteWatch(mast, new AnomalySettings()),
                    [],
                    new CaveatLog()
                );
                Count(sensors[i].Kinds, cleaned.Columns.Speeds.ToArray(), counts);
            }
        }

        return counts;
    }

    private static List<FaultySensor> FaultyMast(int year)
    {
        var start = new DateTime(2023, 1, 1);
        IEnumerable<MastRecord> endless = SyntheticWind.Mast(FirstSeed + year, start, TimeSpan.FromMinutes(10));
        MastRecord[] records = [.. endless.Take(SyntheticWind.TenMinuteRowsInAYear)];

        var random = new Random(year);
        bool[] taken = new bool[records.Length];
        List<FaultySensor> sensors = [];
        for (int level = 0; level < SyntheticWind.Heights.Length; level++)
        {
            var sensor = new FaultySensor(records, level, taken, random);
            sensor.InjectFaults();
            sensors.Add(sensor);
        }

        return sensors;
    }

    private static void Count(
        string[] kinds,
        double[] cleanedSpeeds,
        SortedDictionary<string, (int Records, int Removed)> counts
    )
    {
        for (int row = 0; row < kinds.Length; row++)
        {
            (int records, int removed) = counts.GetValueOrDefault(kinds[row]);
            if (double.IsNaN(cleanedSpeeds[row]))
            {
                removed++;
            }

            counts[kinds[row]] = (records + 1, removed);
        }
    }
}
