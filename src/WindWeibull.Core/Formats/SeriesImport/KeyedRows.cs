using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Reading;
using WindWeibull.Formats.Recognition;
using WindWeibull.Series;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>The rows of a table that share a station or place, a sensor, a height and a group.</summary>
internal sealed class KeyedRows(string[] key, List<int>? rows)
{
    private const double HighestSensor = 2000;

    /// <summary>Times take turns where fewer than this share of the rows have a time of their own.</summary>
    private const double DistinctTimesShare = 0.75;

    /// <summary>Their numbers in the table; null where they are all of it.</summary>
    public List<int>? Rows => rows;

    /// <summary>The station's name, or else the grid point; null where the rows give neither.</summary>
    public string? Station
    {
        get
        {
            if (this[KeyPart.Station].Length > 0)
            {
                return this[KeyPart.Station];
            }

            string place = $"{this[KeyPart.Latitude]},{this[KeyPart.Longitude]}";
            return place == "," ? null : place;
        }
    }

    public double? Height
    {
        get
        {
            double metres = Numbers.Parse(this[KeyPart.Height]);
            return metres is > 0 and <= HighestSensor ? metres : null;
        }
    }

    public string this[KeyPart part] => key.Length == 0 ? "" : key[(int)part];

    public static List<KeyedRows> Of(ParsedTable table)
    {
        List<int>? dated = table.DatedRows();
        if (table.Rows.Keys.Count == 0)
        {
            return [new KeyedRows([], dated)];
        }

        List<KeyedRows> parts = Gather(table, PartsThatAreNoKeys(table));
        return parts is [var only] ? [only.WithRows(dated)] : parts;
    }

    /// <summary>JFK and jfk are one station.</summary>
    public static string Comparable(string cell) => Words.Fold(cell).Replace('\u00A0', ' ').TrimEnd('.');

    /// <summary>
    /// A ship's position or a wave's height changes from row to row, and is a measurement. A grid's position or a
    /// profile's height takes turns over the same times, and is a key.
    /// </summary>
    private static List<KeyPart> PartsThatAreNoKeys(ParsedTable table)
    {
        TickColumn? times = table.Rows.Stamps;
        bool timesRepeat = times is not null && times.Distinct().Count() < DistinctTimesShare * times.Length;
        int DistinctValues(KeyPart part) => table.Rows.Keys.Select(mark => mark.Value[(int)part]).Distinct().Count();

        List<KeyPart> noKeys = [];
        bool placeChanges = DistinctValues(KeyPart.Latitude) > 1 || DistinctValues(KeyPart.Longitude) > 1;
        if (table.Plan.HasKey(KeyPart.Station) || !timesRepeat || !placeChanges)
        {
            noKeys.AddRange([KeyPart.Latitude, KeyPart.Longitude]);
        }

        int heights = DistinctValues(KeyPart.Height);
        bool heightsTakeTurns = times is null ? heights <= table.Rows.Count / 2 : timesRepeat;
        if (!table.Plan.HasKey(KeyPart.Sensor) && heights > 1 && !heightsTakeTurns)
        {
            noKeys.Add(KeyPart.Height);
        }

        return noKeys;
    }

    private static List<KeyedRows> Gather(ParsedTable table, List<KeyPart> noKeys)
    {
        List<Mark<string[]>> marks = table.Rows.Keys;
        Dictionary<string, KeyedRows> byName = [];

        // The parser gives equal keys as one array, so most marks are found without comparing any text.
        Dictionary<string[], KeyedRows> byArray = [];
        for (int i = 0; i < marks.Count; i++)
        {
            if (!byArray.TryGetValue(marks[i].Value, out KeyedRows? part))
            {
                string[] cells = [.. marks[i].Value.Select((cell, at) => noKeys.Contains((KeyPart)at) ? "" : cell)];
                string name = string.Join('\n', cells.Select(Comparable));
                byName.TryAdd(name, new KeyedRows(cells, []));
                part = byName[name];
                byArray[marks[i].Value] = part;
            }

            int end = i + 1 < marks.Count ? marks[i + 1].Row : table.Rows.Count;
            part.AddDated(table.Rows.Stamps, marks[i].Row, end);
        }

        return [.. byName.Values];
    }

    private KeyedRows WithRows(List<int>? others) => new(key, others);

    private void AddDated(TickColumn? stamps, int first, int end)
    {
        for (int row = first; row < end; row++)
        {
            if (stamps?[row] != Stamp.None)
            {
                rows!.Add(row);
            }
        }
    }
}
