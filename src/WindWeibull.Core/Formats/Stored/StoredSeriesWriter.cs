using WindWeibull.Formats.Disk;
using WindWeibull.Formats.Writing;
using WindWeibull.Series;

namespace WindWeibull.Formats.Stored;

/// <summary>Writes series one after another as one long table, in CSV or Parquet by the file's extension.</summary>
internal sealed class StoredSeriesWriter : IDisposable
{
    private readonly string path;
    private readonly SafeFile file;
    private readonly bool isParquet;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<string, int> siteNumbers = [];
    private StoredParquetWriter? parquet;
    private int written;

    /// <summary>Each series waits for the next, since only then is it known not to be the last.</summary>
    private WindSeries? waiting;

    /// <summary>From here until it is disposed of, no other writer can change the file.</summary>
    public StoredSeriesWriter(string path, WriteSettings settings)
    {
        this.path = path;
        isParquet = IsParquet(path);
        cancellation = settings.Cancellation;
        file = new SafeFile(path, settings);

        // A link must not give a file another format than its own name says.
        isParquet = FormatOf(file.Target) ?? isParquet;
    }

    public bool HasFailed => file.HasFailed;

    public bool HasOldFile => file.HasOldFile;

    public static bool IsParquet(string path) => FormatOf(path) ?? throw StoredErrors.UnknownExtension(path);

    public void Add(WindSeries series) =>
        file.Write(stream =>
        {
            RequireOldFileRead(series);
            WriteWaiting(stream, isLast: false);
            waiting = series;
        });

    public void Commit()
    {
        file.Write(stream => WriteWaiting(stream, isLast: true));
        file.Write(_ => parquet?.Finish());
        file.Commit();
    }

    public void Dispose() => file.Dispose();

    /// <summary>True for Parquet, false for CSV, and null for any other extension.</summary>
    private static bool? FormatOf(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".CSV" => false,
            ".PARQUET" => true,
            _ => null,
        };

    /// <summary>
    /// A file that is damaged past recognition may have been the store that the merge was to continue.
    /// </summary>
    private void RequireOldFileRead(WindSeries series)
    {
        IEnumerable<string> unread = series.Provenance.UnreadFiles.Where(File.Exists);

        // In any letter case, since most volumes of macOS ignore it too, and a refusal loses nothing.
        if (unread.Select(Links.Follow).Contains(Links.Follow(path), StringComparer.OrdinalIgnoreCase))
        {
            throw StoredErrors.WouldReplaceUnread(path);
        }
    }

    private void WriteWaiting(Stream stream, bool isLast)
    {
        if (waiting is null)
        {
            return;
        }

        written++;
        var series = new OutgoingSeries(waiting, written, SiteNumberOf(waiting), isLast);
        if (isParquet)
        {
            parquet ??= new StoredParquetWriter(stream);
            parquet.Add(series, cancellation);
        }
        else
        {
            StoredCsvWriter.Add(stream, series, cancellation);
        }
    }

    /// <summary>Sites are numbered from 1, in the order in which they first come.</summary>
    private int SiteNumberOf(WindSeries series)
    {
        siteNumbers.TryAdd(series.Origin.Source, siteNumbers.Count + 1);
        return siteNumbers[series.Origin.Source];
    }
}
