using WindWeibull.Errors;
using WindWeibull.Series;

namespace WindWeibull.Site.Cleaning;

/// <summary>A period to remove: an anomaly, or a row of a cleaning log.</summary>
/// <param name="Site">Null for any site.</param>
/// <param name="Sensor">
/// With a channel, a sensor's whole name. Without one, a part of any column's name. Null or All for every sensor.
/// </param>
/// <param name="Channel">The channel to remove.</param>
/// <param name="From">Ticks, included.</param>
/// <param name="To">Ticks, excluded.</param>
internal sealed record Exclusion(string? Site, string? Sensor, Channel? Channel, long From, long To)
{
    public double? Height { get; init; }

    public RemovalReason Reason { get; init; } = RemovalReason.Excluded;

    /// <summary>Known for an anomaly, so that it stays with its own mast where two files share a name.</summary>
    public string? Source { get; init; }

    /// <summary>Ticks ahead of UTC, where a log's start and stop say so.</summary>
    public (long? From, long? To) Offsets { get; init; }

    /// <summary>A gap has no records to remove.</summary>
    public static IEnumerable<Exclusion> Of(IEnumerable<WindAnomaly> anomalies) =>
        anomalies.Where(anomaly => anomaly.Broken != AnomalyRule.Gap).Select(Covering);

    /// <summary>An anomaly keeps its rule, also as a row that has been through a file.</summary>
    public static RemovalReason ReasonFor(string? rule)
    {
        bool isOurs = Enum.GetNames<AnomalyRule>().Contains(rule);
        return isOurs ? Enum.Parse<RemovalReason>(rule!) : RemovalReason.Excluded;
    }

    public Exclusion OnClockOf(WindSeries series)
    {
        long Moved(long ticks, long? offset) => offset is null ? ticks : new Moment(ticks, offset).On(series).Ticks;

        return this with
        {
            From = Moved(From, Offsets.From),
            To = Moved(To, Offsets.To),
        };
    }

    public bool IsFor(WindSeries series)
    {
        if (Source is not null)
        {
            return Source == series.Origin.Source;
        }

        return Site is null || Site.Equals(series.Site, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The channels of a series from which this period is to be removed.</summary>
    public IEnumerable<Channel> ChannelsOf(WindSeries series)
    {
        bool isForOtherHeight = Height is not null && Height != series.Height;
        if (!IsFor(series) || isForOtherHeight)
        {
            return [];
        }

        bool isForAllSensors = Sensor is null || Sensor.Equals("All", StringComparison.OrdinalIgnoreCase);
        if (Channel is { } named)
        {
            bool isForThisSensor = isForAllSensors || Sensor == series.Sensor;
            return isForThisSensor ? [named] : [];
        }

        if (isForAllSensors)
        {
            return [Series.Channel.Speed];
        }

        return Enum.GetValues<Channel>().Where(channel => Names(ColumnOf(series, channel)));
    }

    /// <summary>An anomaly's End is included, and To is not, so To is one tick later.</summary>
    private static Exclusion Covering(WindAnomaly anomaly) =>
        new(anomaly.Site, anomaly.Sensor, anomaly.Affected, From: anomaly.Start.Ticks, To: anomaly.End.Ticks + 1)
        {
            Height = anomaly.Height,
            Source = anomaly.Origin.Source,
            Reason = ReasonFor(anomaly.Rule),
        };

    private static string? ColumnOf(WindSeries series, Channel channel) =>
        channel == Series.Channel.Speed ? series.Sensor : series.Columns.NameOf(channel);

    /// <summary>A number must not match a longer one: CH1 is not CH10, and 40m is not 140m.</summary>
    private static bool IsPartOf(string column, string part)
    {
        int start = column.IndexOf(part, StringComparison.OrdinalIgnoreCase);
        if (start < 0)
        {
            return false;
        }

        bool startsInsideNumber = char.IsAsciiDigit(part[0]) && HasDigitAt(column, start - 1);
        bool endsInsideNumber = char.IsAsciiDigit(part[^1]) && HasDigitAt(column, start + part.Length);
        return !startsInsideNumber && !endsInsideNumber;
    }

    private static bool HasDigitAt(string text, int index) =>
        index >= 0 && index < text.Length && char.IsAsciiDigit(text[index]);

    /// <summary>Whether Sensor names a column, as a wildcard or as a part of its name.</summary>
    private bool Names(string? column)
    {
        if (column is null)
        {
            return false;
        }

        return PlainText.Matches(column, Sensor!) || IsPartOf(column, Sensor!);
    }
}
