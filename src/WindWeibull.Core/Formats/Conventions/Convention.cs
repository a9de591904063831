using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Layouts;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Conventions;

/// <summary>A format that Conventions.txt describes: a header by which to know it, and what its columns mean.</summary>
internal sealed class Convention(string name) : IFormat
{
    private const string ColumnMark = " = ";

    private readonly List<Signature> signatures = [];
    private readonly List<string> columnLines = [];
    private readonly Dictionary<string, string> settings = [];

    public string Name => name;

    /// <summary>Each section of the file, in its order. Its columns are parsed only if a table fits it.</summary>
    public static List<Convention> ReadAll()
    {
        List<Convention> all = [];
        foreach (string line in EmbeddedTable.LinesOf("Conventions.txt"))
        {
            if (EmbeddedTable.IsHeading(line))
            {
                all.Add(new Convention(line[1..^1]));
            }
            else
            {
                all[^1].Learn(line);
            }
        }

        return all;
    }

    public bool MayBeIn(string text) => signatures.Exists(signature => signature.MayBeIn(text));

    /// <summary>The rules for its columns, in their order.</summary>
    public List<ColumnRule> Rules() => columnLines.ConvertAll(line => ColumnRule.Parse(line.Split(ColumnMark, 2)));

    public Layout? Describe(Table table)
    {
        int namesRow = signatures.Select(signature => signature.FindIn(table)).FirstOrDefault(row => row >= 0, -1);
        if (namesRow < 0)
        {
            return null;
        }

        List<ColumnRule> rules = Rules();
        string? flags = settings.GetValueOrDefault("flags");
        List<CellEdit> edits = [.. rules.SelectMany(rule => rule.EditsFor(table[namesRow], flags))];
        Table edited = EditedTable.Of(table, namesRow, edits);
        Layout layout = HeaderFinder.KnownOrBelow(edited, namesRow);
        layout.HasFreePreamble = !settings.ContainsKey("others");
        foreach ((string setting, string value) in settings)
        {
            Apply(setting, value, layout);
        }

        HashSet<Field> described = [];
        rules.ForEach(rule => rule.Apply(layout, described));
        ApplyAfterColumns(layout);
        return layout;
    }

    private static void Apply(string setting, string value, Layout layout)
    {
        switch (setting)
        {
            case "others":
                layout.Forget();
                break;
            case "clock":
                layout.WithOffset(value);
                break;
            case "stamps":
                layout.StampsEnd = value == "end";
                break;
            case "minutes":
                layout.Interval = TimeSpan.FromMinutes(Numbers.Parse(value));
                break;
            case "dates":
                layout.DateOrder = Enum.Parse<WindDateOrder>(value);
                break;
            case "codes":
                layout.WithCodes(ColumnRule.CodesIn(value));
                break;
            case "station":
                IEnumerable<string> labels = value.Split('|', StringSplitOptions.TrimEntries);
                layout.Station = labels
                    .Select(label => layout.Table.FindValue(label, layout.NamesRow))
                    .FirstOrDefault(station => station is { Length: > 0 });
                break;
            case "station under":
                layout.Station = ValueUnder(value, layout);
                break;
            case "flags" or "height under" or "other clocks" or "no value":
                break;
            default:
                throw new InvalidOperationException($"Conventions.txt has no setting '{setting}'.");
        }
    }

    /// <summary>The cell below a heading of a small table in the preamble; null where there is none.</summary>
    private static string? ValueUnder(string heading, Layout layout)
    {
        Table table = layout.Table;
        int ColumnIn(int row) => Array.FindIndex(table[row].Cells, cell => Signature.Matches(cell, heading));

        int found = table.FindRow(row => ColumnIn(row) >= 0, within: layout.NamesRow);
        return found >= 0 && table[found + 1][ColumnIn(found)] is { Length: > 0 } value ? value : null;
    }

    /// <summary>The settings that need to know what the columns hold.</summary>
    private void ApplyAfterColumns(Layout layout)
    {
        if (settings.TryGetValue("no value", out string? word))
        {
            foreach (Field field in layout.Fields.Where(field => field.Quantity != Quantity.None))
            {
                field.PickedBy(cell => Numbers.Trim(cell).SequenceEqual(word) ? "" : cell);
            }
        }

        if (
            settings.TryGetValue("height under", out string? heading)
            && Numbers.Parse(ValueUnder(heading, layout)) is > 0 and double height
        )
        {
            layout
                .Fields.FindAll(field => field.IsMeanSpeed)
                .ForEach(speed => speed.SetHeight(height, Evidence.Format));
        }

        if (
            settings.TryGetValue("other clocks", out string? patterns)
            && layout.StationColumn is { } stations
            && layout.CellsOf(stations).Any(id => patterns.Split(' ').Any(pattern => Signature.Matches(id, pattern)))
        )
        {
            layout.UtcOffset = null;
        }
    }

    private void Learn(string line)
    {
        if (line.Contains(ColumnMark, StringComparison.Ordinal))
        {
            columnLines.Add(line);
            return;
        }

        string[] parts = line.Split(':', 2, StringSplitOptions.TrimEntries);
        if (parts[0] == "known by")
        {
            signatures.Add(new Signature(parts[1]));
        }
        else
        {
            settings.Add(parts[0], parts[1]);
        }
    }
}
