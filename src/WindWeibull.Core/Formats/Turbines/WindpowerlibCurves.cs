using WindWeibull.Energy;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.Turbines;

/// <summary>
/// windpowerlib's power_curves.csv: a turbine a row, speeds as names, watts, and blanks where a curve has no point.
/// </summary>
internal static class WindpowerlibCurves
{
    private const string NameColumn = "turbine_type";

    /// <summary>In kW. A curve that stays under one watt is of power coefficients.</summary>
    private const double OneWatt = 0.001;

    /// <summary>Null where the table is not windpowerlib's.</summary>
    public static IEnumerable<ListedTurbine>? ListIn(Table table)
    {
        int header = table.FindNames(NameColumn);
        if (header < 0)
        {
            return null;
        }

        double[] speeds = Array.ConvertAll(table[header].Cells, cell => Numbers.Parse(cell));
        if (speeds.Count(double.IsFinite) < 2)
        {
            throw TurbineFileErrors.LibraryWithoutCurves(table.Name);
        }

        int names = table[header].IndexOf(NameColumn);
        IEnumerable<TableRow> rows = table.Rows(header + 1).Where(TurbineRows.MayBeTurbine);
        return rows.Select(row => new ListedTurbine(row[names], () => Read(row[names], row, speeds)));
    }

    private static TurbineSpecification Read(string name, TableRow row, double[] speedOfColumn)
    {
        List<double> speeds = [];
        List<double> powers = [];
        for (int column = 0; column < speedOfColumn.Length; column++)
        {
            double watts = Numbers.Parse(row[column]);
            if (double.IsFinite(speedOfColumn[column]) && !Gap.Is(watts, Gap.Missing))
            {
                speeds.Add(speedOfColumn[column]);
                powers.Add(watts / Air.WattsPerKilowatt);
            }
        }

        bool isWhole = row.Cells.Length == speedOfColumn.Length;
        bool holdsCoefficients = powers.DefaultIfEmpty().Max() is > 0 and < OneWatt;
        if (!isWhole || holdsCoefficients)
        {
            throw TurbineFileErrors.FaultyLibraryRow(row);
        }

        return new TurbineSpecification(name) { Tables = [new CurveTable([.. speeds], [.. powers])] };
    }
}
