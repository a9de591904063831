using System.Security.Cryptography;
using System.Text.Json;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.Metadata;

/// <summary>Reads a file in IEA Wind Task 43's data model.</summary>
internal static class Task43File
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        NumberHandling = System.Text.Json.Serialization.JsonNumberHandling.AllowReadingFromString,
        AllowTrailingCommas = true,
    };

    /// <summary>Of several locations, takes the one with the site's name.</summary>
    public static MastMetadata Read(string path, string? site)
    {
        byte[] bytes = TableOpener.Guard(path, () => ReadAll(path));
        Task43Model.Location location = Choose(Parse(bytes, path), site, path);
        IEnumerable<Task43Model.Point> points = (location.MeasurementPoint ?? []).Where(point => point is not null);
        List<ColumnPeriod> periods = [.. points.SelectMany(point => new Task43Point(point, path).Periods())];
        if (periods.Count == 0)
        {
            throw MetadataErrors.NoColumns(path);
        }

        Task43Model.Logger[] loggers =
        [
            .. (location.LoggerMainConfig ?? location.ModelConfig ?? []).Where(logger => logger is not null),
        ];
        double? hours = OneValue(loggers.Select(logger => logger.OffsetFromUtcHrs), path, "offset_from_utc_hrs");
        string sha256 = Convert.ToHexString(SHA256.HashData(bytes)).ToLowerInvariant();
        var place = Place.Of(location.LatitudeDdeg, location.LongitudeDdeg, elevation: null);
        return new MastMetadata(Path.GetFileName(path), sha256, place, periods)
        {
            UtcOffset =
                hours is { } known && Math.Abs(known) <= Clock.LargestOffsetHours ? TimeSpan.FromHours(known) : null,
            StampsEnd = OneValue(
                loggers.Select(logger => logger.TimestampIsEndOfPeriod),
                path,
                "timestamp_is_end_of_period"
            ),
        };
    }

    private static byte[] ReadAll(string path)
    {
        using var bytes = new MemoryStream();
        using Stream file = ByteSource.OfFile(path).Open();
        file.CopyTo(bytes);
        return bytes.ToArray();
    }

    private static Task43Model.Location[] Parse(byte[] bytes, string path)
    {
        // The reader takes any byte-order mark off, and follows it.
        using var reader = new StreamReader(new MemoryStream(bytes));
        try
        {
            Task43Model.Document? document = JsonSerializer.Deserialize<Task43Model.Document>(
                reader.ReadToEnd(),
                Options
            );
            return [.. (document?.MeasurementLocation ?? []).Where(location => location is not null)];
        }
        catch (JsonException failure)
        {
            throw MetadataErrors.NotTheModel(path, failure);
        }
    }

    private static Task43Model.Location Choose(Task43Model.Location[] locations, string? site, string path) =>
        locations switch
        {
            [] => throw MetadataErrors.NoColumns(path),
            [var only] => only,
            _ => Array.Find(locations, location =>
                site is not null && site.Equals(location.Name, StringComparison.OrdinalIgnoreCase)
            ) ?? throw MetadataErrors.SeveralLocations(path, [.. locations.Select(location => $"'{location.Name}'")]),
        };

    private static T? OneValue<T>(IEnumerable<T?> values, string path, string name)
        where T : struct =>
        values.Where(value => value is not null).Distinct().ToList() switch
        {
            [] => null,
            [var only] => only,
            _ => throw MetadataErrors.ClockChanges(path, name),
        };
}
