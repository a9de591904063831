using System.Globalization;
using WindWeibull.Caveats;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Settings;
using WindWeibull.Series;

namespace WindWeibull.Tests;

/// <summary>Small synthetic tables, and what reading them gives.</summary>
internal static class SmallFiles
{
    public static readonly DateTime Start = new(2021, 3, 13);

    /// <summary>A column of hourly times, and the cells that follow each.</summary>
    public static string Timed(string names, int hours, Func<int, FormattableString> cells)
    {
        string Row(int hour) =>
            Start.AddHours(hour).ToString("yyyy-MM-dd HH:mm,", CultureInfo.InvariantCulture)
            + FormattableString.Invariant(cells(hour));

        return Support.Lines(["Time," + names, .. Enumerable.Range(0, hours).Select(Row)]);
    }

    /// <summary>Speeds from 1 to 9 m/s that fall on no unit's steps.</summary>
    public static double Breeze(int hour) => Math.Round(5 + (4 * Math.Sin(hour * 0.37)), 2);

    /// <summary>The series of a table whose rows are parted by bars, and which must give no warning.</summary>
    public static List<WindSeries> Quietly(string text, ImportSettings settings = null)
    {
        var log = new ImportLog();
        List<WindSeries> series = Support.Read(text.Replace('|', '\n') + "\n", settings, log);
        Assert.Empty(log.Warnings);
        return series;
    }

    /// <summary>The series of a table that must warn with this id.</summary>
    public static List<WindSeries> Warned(CaveatId id, string text, ImportSettings settings = null)
    {
        var log = new ImportLog();
        List<WindSeries> series = Support.Read(text.Replace('|', '\n') + "\n", settings, log);
        Assert.Contains(id, log.Warnings.Select(warning => warning.Id));
        Assert.Contains(series, one => one.Caveats.Contains(id.ToString()));
        return series;
    }

    public static double[] Values(this WindSeries series, Channel channel) => series.Columns[channel]?.ToArray();

    public static string[] Times(this WindSeries series) =>
        Array.ConvertAll(series.Columns.Times.ToArray(), ticks =>
            new DateTime(ticks).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)
        );
}
