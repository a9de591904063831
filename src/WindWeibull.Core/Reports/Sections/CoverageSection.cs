using System.Globalization;
using WindWeibull.Series;

namespace WindWeibull.Reports.Sections;

/// <summary>The share of each month's records that each sensor measured.</summary>
internal static class CoverageSection
{
    private const int MonthsInYear = 12;

    public static Html Of(SiteFindings site)
    {
        DateTime first = site.Sensors.Min(sensor => sensor.Series.Start)!.Value;
        DateTime last = site.Sensors.Max(sensor => sensor.Series.End)!.Value;
        IEnumerable<SensorYear> rows = site.Sensors.SelectMany(sensor => YearsOf(sensor.Series, first, last));
        HtmlTable<SensorYear> table = new HtmlTable<SensorYear>("coverage", rows)
            .Text("Sensor", row => row.Sensor)
            .Number("Year", "0", row => row.Year);
        foreach (int month in Enumerable.Range(1, MonthsInYear))
        {
            string name = CultureInfo.InvariantCulture.DateTimeFormat.GetAbbreviatedMonthName(month);
            table.Number(name, "0", row => 100 * row.CoverageOf(month));
        }

        return Html.Of(
            $"<p>The percent of the records due in each month that are measured and valid.</p>\n{table.ToHtml()}"
        );
    }

    private static IEnumerable<SensorYear> YearsOf(WindSeries series, DateTime first, DateTime last)
    {
        WindSeries speedsAlone = series.With(new Columns(series.Columns.Times, series.Columns.Speeds));
        Dictionary<(int, int), double?> coverages = Grouping
            .Filled(speedsAlone, WindGrouping.YearMonth)
            .ToDictionary(month => (month.Start!.Value.Year, month.Start.Value.Month), month => month.Coverage);

        double? CoverageOf(int year, int month)
        {
            var start = new DateTime(year, month, day: 1);
            bool isDue = start <= last && (year, month).CompareTo((first.Year, first.Month)) >= 0;
            return coverages.GetValueOrDefault((year, month), isDue ? 0 : null);
        }

        IEnumerable<int> years = Enumerable.Range(first.Year, last.Year - first.Year + 1);
        return years.Select(year => new SensorYear(series.Sensor, year, month => CoverageOf(year, month)));
    }

    private sealed record SensorYear(string? Sensor, int Year, Func<int, double?> CoverageOf);
}
