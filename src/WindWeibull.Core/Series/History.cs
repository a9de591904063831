using System.Collections.ObjectModel;
using WindWeibull.Errors;

namespace WindWeibull.Series;

/// <summary>
/// Where a series' records came from and what was done to them, oldest first. Each history points to the one that it
/// continues, so that thousands of groups share a long one.
/// </summary>
internal sealed class History
{
    public const string ImportCommand = "Import-WindSeries";

    public static readonly History None = new(earlier: null, []);

    private readonly History? earlier;
    private readonly HistoryStep[] latest;

    private History(History? earlier, HistoryStep[] latest)
    {
        this.earlier = earlier;
        this.latest = latest;
    }

    public IEnumerable<HistoryStep> Steps => earlier is null ? latest : earlier.Steps.Concat(latest);

    /// <summary>The -Unit that its latest file was imported with; null for none.</summary>
    public string? LastGivenUnit =>
        Steps.LastOrDefault(step => step.File is not null && step.Command == ImportCommand)?.ValueOf("Unit");

    public History Then(params IEnumerable<HistoryStep> steps) => new(this, [.. steps]);

    /// <summary>Each step of the histories once.</summary>
    public static History Union(params IEnumerable<History> histories) =>
        new(earlier: null, [.. histories.SelectMany(history => history.Steps).Distinct()]);

    /// <summary>A line for each step. As one text, it is a summary.</summary>
    public IReadOnlyList<string> ToLines() => new Lines([.. Steps]);

    private sealed class Lines(List<HistoryStep> steps) : ReadOnlyCollection<string>(LinesOf(steps))
    {
        public override string ToString()
        {
            List<HistoryStep> files = steps.FindAll(step => step.File is not null);
            IEnumerable<string> commands = steps.Except(files).Select(step => step.Command).Distinct();
            string[] parts = [Summary(files), string.Join(", ", commands)];
            return PlainText.Clean(string.Join("; ", parts.Where(part => part.Length > 0)));
        }

        /// <summary>Sensors are named only where the steps are of several.</summary>
        private static List<string> LinesOf(List<HistoryStep> steps)
        {
            bool areOfSeveral = steps.Select(step => step.Sensor).OfType<string>().Distinct().Count() > 1;
            return steps.ConvertAll(step => step.ToLine(areOfSeveral));
        }

        private static string Summary(List<HistoryStep> files) =>
            files switch
            {
                [] => "",
                [var only] => $"'{only.File}', SHA-256 {only.Sha256}",
                _ => Invariant($"{files.Count} files, '{files[0].File}' to '{files[^1].File}'"),
            };
    }
}
