using System.Text.Json;
using WindWeibull.Series;

namespace WindWeibull.Formats.Stored;

/// <summary>A series' history as JSON, spread over its first rows so that no cell outgrows a spreadsheet's.</summary>
internal static class StoredHistory
{
    private const int StepsInCell = 50;

    public static string[] CellsOf(History history) =>
        [.. history.Steps.Select(Step.Of).Chunk(StepsInCell).Select(ToJson)];

    /// <summary>Takes cells that the checksum has shown to be as they were written.</summary>
    public static History Parse(IEnumerable<string> cells)
    {
        // An empty cell adds nothing to the checksum, so damage can bring one in unseen.
        IEnumerable<string> filled = cells.Where(cell => cell.Length > 0);
        IEnumerable<Step> steps = filled.SelectMany(cell => JsonSerializer.Deserialize<Step[]>(cell)!);
        return History.None.Then(steps.Select(step => step.ToStep()));
    }

    private static string ToJson(Step[] steps) => JsonSerializer.Serialize(steps, StoredSeries.JsonOptions);

    /// <summary>Its names are part of the format, and so are kept apart from the model's.</summary>
    private sealed record Step(
        string Command,
        string? File,
        string? Sha256,
        string Settings,
        string Counts,
        string? Sensor,
        string? Removed
    )
    {
        public static Step Of(HistoryStep step) =>
            new(step.Command, step.File, step.Sha256, step.Settings, step.Counts, step.Sensor, step.Removed);

        public HistoryStep ToStep() =>
            new(Command, Settings, Counts)
            {
                File = File,
                Sha256 = Sha256,
                Sensor = Sensor,
                Removed = Removed,
            };
    }
}
