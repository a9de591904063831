using WindWeibull.Energy;
using WindWeibull.Series;
using WindWeibull.Weibull;

namespace WindWeibull.PowerShell.Binding;

/// <summary>The type names by which PowerShell knows our results.</summary>
internal static class Results
{
    /// <summary>Whether it is one of our results, live or serialised. A single record is none.</summary>
    public static bool IsResult(object input)
    {
        string[] parts = PipedRow.TypeNameOf(input).Split('.');
        bool isOurs = parts is ["WindWeibull", ..] or ["Deserialized", "WindWeibull", ..];
        return isOurs && parts[^1] != nameof(WindRecord);
    }

    /// <summary>Whether it is a yield: live, serialised, or cut down by Select-Object.</summary>
    public static bool IsYield(object input) =>
        PipedRow.TypeNameOf(input).Contains(typeof(TurbineYield).FullName!, StringComparison.Ordinal);

    public static object WithView(WeibullFit fit) => fit.KLower is null ? fit : Marked(fit, "Interval");

    public static object WithView(FitQuality quality) => quality.Turbine is null ? quality : Marked(quality, "Turbine");

    public static object WithView(TurbineYield yield) => yield.P90 is null ? yield : Marked(yield, "Exceedance");

    /// <summary>Marks a result that holds more than its usual table shows, so that it gets a table with it.</summary>
    private static PSObject Marked(object result, string view)
    {
        var marked = PSObject.AsPSObject(result);
        marked.TypeNames.Insert(0, $"{result.GetType().FullName}#{view}");
        return marked;
    }
}
