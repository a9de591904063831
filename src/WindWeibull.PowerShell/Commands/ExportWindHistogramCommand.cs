using WindWeibull.Formats.FrequencyTables;
using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;
using WindWeibull.Series;

namespace WindWeibull.PowerShell.Commands;

/// <summary>Writes histograms as a CSV table, or one as a WAsP .tab file.</summary>
/// <remarks>
/// <para>
/// The extension, .csv or .tab, chooses the format. A CSV holds any number of histograms with their counts, all
/// directions together. A .tab holds one, by sector, as shares; an unknown latitude or longitude is written as 0.
/// It cannot say that records had no direction, so there is a warning where over 10% had none.
/// </para>
/// </remarks>
/// <inputs>Histograms.</inputs>
/// <example>
/// Write a .tab for WAsP
/// <code>Import-WindSeries mast.csv | Select-WindSeries -Highest | Get-WindHistogram |
///     Export-WindHistogram mast.tab -Force</code>
/// </example>
[Cmdlet(VerbsData.Export, "WindHistogram", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportWindHistogramCommand : ExportCommand
{
    private readonly List<WindHistogram> histograms = [];

    private protected override void Prepare()
    {
        base.Prepare();

        // Asking refuses any other extension, before the work is done.
        _ = HistogramFiles.IsTab(Output.Path);
    }

    private protected override void Take(object input) => histograms.Add(PipedInput.Histogram(input));

    private protected override void Finish()
    {
        if (HistogramFiles.IsTab(Output.Path) && histograms is [var only] && TabDirections.Check(only) is { } caveat)
        {
            Warnings.Add(caveat);
        }

        Output.Finish(histograms.Count, () => HistogramFiles.ToText(histograms, Output.Path));
    }
}
