using WindWeibull.Series;
using WindWeibull.Series.Joining;

namespace WindWeibull.Formats.SeriesImport;

/// <summary>
/// Joins one sensor's pieces into columns in order of time, with each time once. It serves the sensors of one site,
/// which then share their times.
/// </summary>
internal sealed class PieceJoiner
{
    private TickColumn? sharedTimes;

    public (Columns Columns, DroppedRows Dropped) Join(List<Piece> pieces)
    {
        Columns all = pieces is [var only]
            ? only.Columns
            : Columns.Concatenate(pieces.ConvertAll(piece => piece.Columns));
        Columns joined = all;
        if (all.Times is { } times && times != sharedTimes)
        {
            joined = times.AreRising ? all : all.Take(FirstValidRows(all, pieces));
            joined = joined.WithTimes(Share(joined.Times!));
        }

        int unreadable = pieces.Sum(piece => piece.Unreadable);
        return (joined, new DroppedRows(unreadable, Duplicate: all.Length - joined.Length));
    }

    /// <summary>For each time in rising order, the first row that has a speed; else its first row.</summary>
    private static List<int> FirstValidRows(Columns columns, List<Piece> pieces)
    {
        var choice = new RowChoice(columns.Times!, columns.Speeds);
        NoteConflicts(choice.Conflicts, pieces);
        return choice.Kept;
    }

    /// <summary>Tells each piece which of the joined rows were its own.</summary>
    private static void NoteConflicts(List<int> conflicts, List<Piece> pieces)
    {
        int start = 0;
        foreach (Piece piece in pieces)
        {
            int end = start + piece.Columns.Length;
            List<int> own = conflicts.FindAll(row => row >= start && row < end);
            if (own.Count > 0)
            {
                piece.NoteConflicts(own.Count, firstRow: own[0] - start);
            }

            start = end;
        }
    }

    private TickColumn Share(TickColumn times)
    {
        if (sharedTimes?.HasSameTimesAs(times) != true)
        {
            sharedTimes = times;
        }

        return sharedTimes;
    }
}
