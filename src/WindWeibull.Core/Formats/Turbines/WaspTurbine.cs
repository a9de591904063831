using System.Xml;
using System.Xml.Linq;
using WindWeibull.Caveats;
using WindWeibull.Energy;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;

namespace WindWeibull.Formats.Turbines;

/// <summary>WAsP's .wtg: XML with a table of watts for each air density.</summary>
internal static class WaspTurbine
{
    private const long MostCharacters = 1 << 24;

    public static bool Recognises(string head) => head.AsSpan().TrimStart().StartsWith("<", StringComparison.Ordinal);

    public static ListedTurbine Read(ByteSource source, string fileName, ImportLog log)
    {
        XElement root = Load(source);
        XElement[] all = [.. Named(root, "PerformanceTable")];
        XElement[] tables = [.. all.DistinctBy(DensityOf)];
        if (tables.Length == 0)
        {
            throw TurbineFileErrors.NoPerformanceTable(source.Name);
        }

        CaveatSet caveats = CaveatSet.None;
        if (tables.Length < all.Length)
        {
            caveats = log.Warn(TurbineFileCaveats.SeveralModes(source.Name), caveats);
        }

        string? description = root.Attribute("Description")?.Value.Trim();
        string name = string.IsNullOrEmpty(description) ? fileName : description;
        return new ListedTurbine(name, () => Specification(name, root, tables, caveats));
    }

    private static XElement Load(ByteSource source)
    {
        // Decoding it here lets a file that was saved again in another encoding keep its old declaration.
        using var text = new StreamReader(source.Open(), TextEncoding.Detect(source));
        while (char.IsWhiteSpace((char)text.Peek()))
        {
            text.Read();
        }

        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            MaxCharactersInDocument = MostCharacters,
        };
        using var reader = XmlReader.Create(text, settings);
        return XElement.Load(reader);
    }

    private static TurbineSpecification Specification(string name, XElement root, XElement[] tables, CaveatSet caveats)
    {
        XElement nearestStandard = tables.MinBy(DistanceFromStandardDensity)!;
        XElement? strategy = Named(nearestStandard, "StartStopStrategy").FirstOrDefault();
        XElement? height = Named(root, "Height").FirstOrDefault();
        return new TurbineSpecification(name)
        {
            CaveatIds = caveats,
            RotorDiameter = IfPositive(Number(root, "RotorDiameter")),
            HubHeight = IfPositive(Numbers.Parse(height?.Value)),
            CutOut = IfPositive(Number(strategy, "HighSpeedCutOut")),
            Tables = Array.ConvertAll(tables, CurveOf),
        };
    }

    private static CurveTable CurveOf(XElement table)
    {
        XElement[] points = [.. Named(table, "DataPoint")];
        double[] speeds = Array.ConvertAll(points, point => Number(point, "WindSpeed") ?? double.NaN);
        double[] watts = Array.ConvertAll(points, point => Number(point, "PowerOutput") ?? double.NaN);
        double[] kilowatts = Array.ConvertAll(watts, power => power / Air.WattsPerKilowatt);
        return CurvePoints.ToTable(speeds, kilowatts, DensityOf(table) ?? Air.StandardDensity);
    }

    private static double? DensityOf(XElement table) => Number(table, "AirDensity");

    private static double DistanceFromStandardDensity(XElement table)
    {
        double density = DensityOf(table) ?? Air.StandardDensity;
        return Math.Abs(density - Air.StandardDensity);
    }

    private static double? IfPositive(double? number) => number > 0 ? number : null;

    private static IEnumerable<XElement> Named(XElement within, string name) =>
        within.Descendants().Where(element => element.Name.LocalName == name);

    private static double? Number(XElement? element, string attribute) =>
        element?.Attribute(attribute) is { } found ? Numbers.Parse(found.Value) : null;
}
