using WindWeibull.Errors;
using WindWeibull.Formats;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Messages;
using WindWeibull.Formats.SeriesImport;
using WindWeibull.Formats.Settings;
using WindWeibull.PowerShell.Binding;
using WindWeibull.PowerShell.Commands.Base;
using WindWeibull.Series;

namespace WindWeibull.PowerShell.Commands;

/// <summary>Makes a series from numbers, or from rows of any source.</summary>
/// <remarks>
/// <para>
/// Rows may come from Import-Csv, a database or a web service. Their properties are read by the same rules as a file's
/// columns, so they seldom need naming. A blank or $null is a missing record, never 0.
/// </para>
/// </remarks>
/// <inputs>Numbers; or objects, hashtables or data rows with a property for the speed.</inputs>
/// <example>
/// Fit a few numbers
/// <code>2.1, 3.4, 4.2, 4.9, 5.5, 6.1, 6.8, 7.7, 9.2, 12.3 | ConvertTo-WindSeries -Height 10 | Get-WeibullFit</code>
/// </example>
/// <example>
/// Convert rows
/// <code>Import-Csv reference.csv | ConvertTo-WindSeries -SpeedProperty Speed -TimeProperty Time -Site Reference</code>
/// </example>
[Cmdlet(VerbsData.ConvertTo, "WindSeries")]
[OutputType(typeof(WindSeries))]
public sealed class ConvertToWindSeriesCommand : PipedCommand
{
    private RowBuffer rows = null!;
    private ImportSettings settings = null!;

    /// <summary>The properties that hold mean speeds. The default is found from their names.</summary>
    [Parameter, SupportsWildcards]
    public string[]? SpeedProperty { get; set; }

    /// <summary>
    /// The property that holds the time, or those that it is split over. A DateTime is taken as it reads, in no time
    /// zone; but local times that jump with this machine's summer time are put on the first one's offset.
    /// </summary>
    [Parameter]
    public string[]? TimeProperty { get; set; }

    /// <summary>The property that holds the direction, in degrees from north.</summary>
    [Parameter]
    public string? DirectionProperty { get; set; }

    /// <summary>
    /// The unit of the speeds: m/s, km/h, knots or mph. The default is what the property's name says, or m/s.
    /// </summary>
    [Parameter, ArgumentCompleter(typeof(NameCompleter))]
    public string? Unit { get; set; }

    /// <summary>Declares the sensor's height in metres. It changes no speed.</summary>
    [Parameter, Number]
    public double? Height { get; set; }

    /// <summary>The site's name. Series that are given one name are one site.</summary>
    [Parameter]
    public string? Site { get; set; }

    /// <summary>DMY, MDY or YMD, for dates such as 01/02/2020 where the rows do not show which.</summary>
    [Parameter, Choice]
    public WindDateOrder? DateOrder { get; set; }

    /// <summary>
    /// The dates' format in .NET's notation, such as 'dd.MM.yyyy HH:mm', for one that is not detected.
    /// </summary>
    [Parameter]
    public string? DateFormat { get; set; }

    /// <summary>Numbers or words that stand for no value, such as -999.</summary>
    [Parameter]
    public object[]? MissingValue { get; set; }

    private protected override void Prepare()
    {
        rows = new RowBuffer(input => PipedInput.RequireRecord(input, speedIsNamed: SpeedProperty is not null));
        settings = new ImportSettings
        {
            Site = Site,
            Height = Height,
            SpeedColumns = SpeedProperty ?? [],
            TimeColumns = TimeProperty ?? [],
            DirectionColumn = DirectionProperty,
            Unit = Units.Given(Unit),
            DateOrder = DateOrder,
            DateFormat = DateFormat,
            MissingValues = Array.ConvertAll(MissingValue ?? [], PipedRow.CellOf),
            Cancellation = Cancellation,
        };
    }

    private protected override void Take(object input)
    {
        rows.Add(input);
        Progress.Update(() => Invariant($"{rows.Count:N0} rows"));
    }

    private protected override void TakeNull() => rows.Add(null);

    private protected override void Finish()
    {
        if (rows.Count == 0 && !HasInput)
        {
            return;
        }

        var log = new ImportLog();
        List<WindSeries> series = ReadRows(log);
        log.Warnings.ForEach(warning => Warnings.Write(InOurTerms(warning.Message)));
        WriteEach(series);
    }

    /// <summary>The rules are those for files, whose parameters have other names.</summary>
    private static string InOurTerms(string message) =>
        message
            .Replace("-SpeedColumn", "-SpeedProperty", StringComparison.Ordinal)
            .Replace("-TimeColumn", "-TimeProperty", StringComparison.Ordinal)
            .Replace("-DirectionColumn", "-DirectionProperty", StringComparison.Ordinal)
            .Replace("-ColumnMap", "Import-WindSeries -ColumnMap on a CSV of the rows", StringComparison.Ordinal)
            .Replace("'the input'", "The input", StringComparison.Ordinal)
            .Replace("at line", "at row", StringComparison.Ordinal);

    private List<WindSeries> ReadRows(ImportLog log)
    {
        try
        {
            IEnumerable<string[]> table = rows.ToTable();
            return Compute("The piped rows", () => SeriesImporter.FromRows(table, settings, log));
        }
        catch (WindException failure)
        {
            throw ParameterErrors.Reworded(failure, InOurTerms(failure.Message));
        }
    }
}
