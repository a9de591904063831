using WindWeibull.Energy;
using WindWeibull.Errors;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.SmallTables;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Turbines;

/// <summary>Reads turbines from rows: a paper's table of nameplates, or our own turbines after an export.</summary>
internal static class TurbineRows
{
    private static readonly string[] Names = ["Name", "Turbine", "Model", "WindTurbine", "TurbineModel"];
    private static readonly string[] RatedPower = ["RatedPower", "RatedOutput", "RatedOutputPower", "Pr"];
    private static readonly string[] CutIn = ["CutIn", "CutInSpeed", "CutInWindSpeed", "Vc"];
    private static readonly string[] CutOut =
    [
        "CutOut",
        "CutOutSpeed",
        "CutOutWindSpeed",
        "CutOff",
        "CutOffSpeed",
        "Vf",
    ];
    private static readonly string[] RatedSpeed = ["RatedSpeed", "RatedWindSpeed", "Vr"];
    private static readonly string[] RotorDiameter = ["RotorDiameter", "Diameter"];

    /// <summary>Null where the row is no turbine.</summary>
    public static TurbineSpecification? Read(NamedRow row)
    {
        if (!row.HasAny(Names) || !row.HasAny(RatedPower))
        {
            return null;
        }

        bool ratedSpeedIsDerived = row.Text("CurveModel") == WindTurbine.RotorModel;
        string? curve = row.Text("Curve");
        return new TurbineSpecification(row.Text(Names) ?? "Turbine")
        {
            RatedPower = row.Kilowatts(RatedPower),
            HubHeight = row.Metres("HubHeight"),
            RotorDiameter = row.Metres(RotorDiameter),
            CutIn = row.Speed(CutIn),
            CutOut = row.Speed(CutOut),
            RatedSpeed = ratedSpeedIsDerived ? null : row.Speed(RatedSpeed),
            Tables = curve is null ? [] : CurveTable.Parse(curve),
            Regulation = RegulationIn(row.Text("Regulation")),
            CaveatIds = row.CaveatIds,
        };
    }

    /// <summary>Null where the table is not one of turbines.</summary>
    public static IEnumerable<ListedTurbine>? ListIn(Table table, TurbineSource source)
    {
        int header = table.FindRow(row => IsHeader(table[row]));
        if (header < 0)
        {
            return null;
        }

        TableRow[] below = [.. table.Rows(header + 1).Where(MayBeTurbine).SkipWhile(row => !HasNumbers(row))];
        TableRow[] rows = Array.FindAll(below, HasNumbers);
        if (rows.Length == 0 || IsPreambleOfCurve(below))
        {
            return null;
        }

        return List(table.Name, table[header], rows, source);
    }

    /// <summary>Neither a note nor a total.</summary>
    public static bool MayBeTurbine(TableRow row) => row.FilledWidth > 1 && !SmallTable.IsSummary(row);

    /// <summary>Active stall turns its blades, and keeps its rated power as a pitch turbine does.</summary>
    private static TurbineRegulation RegulationIn(string? text)
    {
        string key = PlainText.Key(text ?? "");
        bool isStall =
            key.Contains("stall", StringComparison.Ordinal) && !key.Contains("active", StringComparison.Ordinal);
        return isStall ? TurbineRegulation.Stall : TurbineRegulation.Pitch;
    }

    private static bool IsHeader(TableRow row) =>
        row.FilledWidth > 2
        && !HasNumbers(row)
        && ColumnOf(row, RatedPower) >= 0
        && ColumnOf(row, [.. CutIn, .. RatedSpeed, .. RotorDiameter]) >= 0;

    /// <summary>A curve's preamble may give such figures too, but then the curve's own header follows.</summary>
    private static bool IsPreambleOfCurve(TableRow[] below) =>
        below.Length > 2 && !HasNumbers(below[1]) && HasNumbers(below[2]);

    private static IEnumerable<ListedTurbine> List(string file, TableRow header, TableRow[] rows, TurbineSource source)
    {
        int nameColumn = ColumnOf(header, Names);
        if (nameColumn < 0)
        {
            throw TurbineFileErrors.NoNameColumn(file);
        }

        // Only the whole column shows whether 2.000 is two thousand.
        int powerColumn = ColumnOf(header, RatedPower);
        string[] powerCells = Array.ConvertAll(rows, row => row[powerColumn]);
        IEnumerable<string> allCells = rows.SelectMany(row => row.Cells);
        double[] powers = NumberColumn.Parse(powerCells, allCells, row => SmallTableErrors.Place(file, rows[row]));

        ListedTurbine Listed(TableRow row, double power) =>
            new(row[nameColumn], () => Read(WithPower(header, row, powerColumn, power, source))!);

        return rows.Zip(powers, Listed);
    }

    /// <summary>The row under its names, with its power as the whole column showed it to be.</summary>
    private static NamedRow WithPower(
        TableRow header,
        TableRow row,
        int powerColumn,
        double power,
        TurbineSource source
    )
    {
        (string Name, string Text)[] cells = [.. header.Cells.Select((name, column) => (name, row[column]))];
        if (power > 0)
        {
            cells[powerColumn].Text = Invariant($"{power}");
        }

        return new NamedRow(cells) { GivenSpeedUnit = source.Settings.Unit, GivenPowerUnit = source.Given.PowerUnit };
    }

    private static bool HasNumbers(TableRow row) => row.Cells.Any(Numbers.IsNumber);

    private static int ColumnOf(TableRow header, string[] names) =>
        Array.FindIndex(header.Cells, heading => new NamedRow([(heading, "")]).HasAny(names));
}
