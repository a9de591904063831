using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using WindWeibull.Formats.Writing;
using WindWeibull.Series;

namespace WindWeibull.Formats.Stored;

/// <summary>Writes one series of the stored table as CSV.</summary>
internal sealed class StoredCsvWriter
{
    private const int BufferSize = 1 << 16;
    private const int MostTextsRemembered = 1 << 16;

    private readonly StreamWriter writer;
    private readonly OutgoingSeries series;
    private readonly ValueColumn?[] channels;

    // Working out a number's or a time's digits costs far more than finding them again.
    private readonly Dictionary<long, string> textOfNumber = [];
    private readonly Dictionary<long, string> textOfClock = [];
    private long lastDay = -1;
    private string textOfDay = "";

    private StoredCsvWriter(StreamWriter writer, OutgoingSeries series)
    {
        this.writer = writer;
        this.series = series;
        channels = Array.ConvertAll(Enum.GetValues<Channel>(), channel => series.Columns[channel]);
    }

    /// <summary>The series with the number 1 starts the file.</summary>
    public static void Add(Stream stream, OutgoingSeries series, CancellationToken cancellation)
    {
        bool startsFile = series.Number == 1;

        // The byte-order mark makes Excel read names outside ASCII.
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: startsFile);
        using var writer = new StreamWriter(stream, encoding, BufferSize, leaveOpen: true) { NewLine = "\n" };
        if (startsFile)
        {
            writer.WriteLine(string.Join(',', StoredFormat.Current.Header));
        }

        var rows = new StoredCsvWriter(writer, series);
        string labels = LabelsOf(series);
        for (int row = 0; row < series.Rows; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            writer.Write(labels);
            rows.WriteFromTime(row);
        }
    }

    /// <summary>The cells before the time, which are the same in every row.</summary>
    private static string LabelsOf(OutgoingSeries outgoing)
    {
        WindSeries series = outgoing.Series;
        string site = CsvText.Of(series.Site);
        string sensor = CsvText.Of(series.Sensor);
        string height = CsvText.Of(series.Height);
        string group = CsvText.Of(series.Group);
        return Invariant($"{outgoing.Number},{site},{sensor},{height},{group}");
    }

    /// <summary>The fewest digits that give the number back.</summary>
    private static string FormatNumber(long bits) =>
        BitConverter.Int64BitsToDouble(bits).ToString(CultureInfo.InvariantCulture);

    private static string FormatClock(long ticks) => Invariant($"{new DateTime(ticks):HH:mm:ss.FFF}");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static string Remembered(Dictionary<long, string> known, long key, Func<long, string> format)
    {
        if (!known.TryGetValue(key, out string? text))
        {
            text = format(key);
            if (known.Count < MostTextsRemembered)
            {
                known[key] = text;
            }
        }

        return text;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteFromTime(int row)
    {
        Columns columns = series.Columns;
        WriteTime(columns.Times, row);
        WriteCell(StoredStatus.Of(columns, row));
        foreach (ValueColumn? channel in channels)
        {
            WriteNumber(channel, row);
        }

        WriteCell(StoredStatus.ReasonOf(columns, row));
        WriteNumber(series.Weights, row);
        WriteCell(series.HistoryAt(row) is { } history ? CsvText.Of(history) : null);
        WriteCell(series.DescriptionAt(row) is { } description ? CsvText.Of(description) : null);
        writer.Write('\n');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteCell(string? text)
    {
        writer.Write(',');
        if (text is not null)
        {
            writer.Write(text);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteNumber(ValueColumn? values, int row)
    {
        double value = row < values?.Length ? values[row] : Gap.Missing;
        long bits = BitConverter.DoubleToInt64Bits(value);
        WriteCell(double.IsFinite(value) ? Remembered(textOfNumber, bits, FormatNumber) : null);
    }

    private void WriteTime(TickColumn? times, int row)
    {
        if (times is null || row >= times.Length)
        {
            WriteCell(text: null);
            return;
        }

        (long day, long clock) = Math.DivRem(times[row], TimeSpan.TicksPerDay);
        if (day != lastDay)
        {
            lastDay = day;
            textOfDay = Invariant($"{new DateTime(times[row]):yyyy-MM-dd} ");
        }

        WriteCell(textOfDay);
        writer.Write(Remembered(textOfClock, clock, FormatClock));
    }
}
