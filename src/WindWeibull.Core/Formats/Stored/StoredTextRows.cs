using System.Buffers;
using System.Runtime.CompilerServices;
using WindWeibull.Formats.Cells;
using WindWeibull.Formats.Tables;
using WindWeibull.Series;
using static WindWeibull.Formats.Stored.StoredFormat;

namespace WindWeibull.Formats.Stored;

/// <summary>Turns the cells of a stored table into rows for its reader.</summary>
internal sealed class StoredTextRows(StoredSeriesReader reader) : IRowSink
{
    private const int RowsAtOnce = 1024;

    private readonly StoredRows rows = NewRows();
    private readonly StampReader stamps = new();

    /// <summary>The cells from Series to Group, as they stood in the last row that was checked.</summary>
    private string checkedLabels = "";

    public int? CellsNeeded => null;

    private int Width => reader.Format.Header.Length;

    public void Read(Table table)
    {
        if (table is DelimitedTable text)
        {
            ReadBlocks(text);
        }
        else
        {
            foreach (TableRow cells in table.Rows(first: 1))
            {
                Take(cells);
            }
        }

        PassOn();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(ReadOnlySpan<char> text, ReadOnlySpan<CellSpan> cells, long line, bool isBroken)
    {
        if (text is not [>= '0' and <= '9', ..] && text.Trim(" \t,;\"").IsEmpty)
        {
            return;
        }

        if (rows.Count == rows.Capacity || line != rows.FirstLine + rows.Count)
        {
            PassOn();
            rows.FirstLine = line;
        }

        if (cells.Length != Width || !TryAdd(text, cells))
        {
            // An earlier row may be at fault too.
            PassOn();
            throw StoredErrors.Edited(reader.FileName, line);
        }

        ReadOnlySpan<char> labels = text[..cells[TimeColumn].Start];
        if (!reader.Format.IsFirst && !labels.SequenceEqual(checkedLabels))
        {
            PassOn();
            checkedLabels = HasItsLabels(text, cells)
                ? labels.ToString()
                : throw StoredErrors.Edited(reader.FileName, line);
        }
    }

    private static StoredRows NewRows()
    {
        var rows = new StoredRows(RowsAtOnce);
        for (int column = 0; column < rows.Values.Length; column++)
        {
            rows.Values[column] = new double[RowsAtOnce];
        }

        return rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double NumberIn(ReadOnlySpan<char> text, CellSpan cell) =>
        cell.Length == 0 ? Gap.Missing : Numbers.Parse(cell.In(text));

    private static string? TextIn(ReadOnlySpan<char> text, CellSpan cell)
    {
        string unquoted = cell.Length == 0 ? "" : RowCollector.Unquoted(cell.In(text));
        return unquoted.Length == 0 ? null : unquoted;
    }

    /// <summary>Only letters and digits count, since other programs quote and guard text in their own ways.</summary>
    private static bool IsLabel(string? cell, string? label) =>
        (cell ?? "").Where(char.IsLetterOrDigit).SequenceEqual((label ?? "").Where(char.IsLetterOrDigit));

    private void ReadBlocks(DelimitedTable table)
    {
        using TextBlocks blocks = table.BlocksFrom(first: 1);
        RowSplitter splitter = table.Splitter(new RowShape(Width, wholeRows: []));
        while (blocks.Next() is { } block)
        {
            splitter.Split(block, this);
            ArrayPool<char>.Shared.Return(block.Text);
        }
    }

    private void Take(TableRow cells)
    {
        var spans = new CellSpan[cells.Cells.Length];
        int start = 0;
        for (int column = 0; column < spans.Length; column++)
        {
            spans[column] = new CellSpan(start, cells[column].Length);
            start += cells[column].Length + 1;
        }

        Take(string.Join(',', cells.Cells), spans, cells.Line, isBroken: false);
    }

    private void PassOn()
    {
        reader.Take(rows);
        rows.FirstLine += rows.Count;
        rows.Count = 0;
        rows.Texts.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryAdd(ReadOnlySpan<char> text, ReadOnlySpan<CellSpan> cells)
    {
        int row = rows.Count;
        for (int channel = 0; channel < Columns.ChannelCount; channel++)
        {
            double value = NumberIn(text, cells[FirstChannelColumn + channel]);
            if (Gap.Is(value, Gap.Unreadable))
            {
                return false;
            }

            rows.Values[channel]![row] = value;
        }

        double number = NumberIn(text, cells[SeriesColumn]);
        if (number != (int)number)
        {
            return false;
        }

        rows.Numbers[row] = (int)number;
        rows.Times[row] = stamps.Read(CellSpan.Trimmed(text, cells, TimeColumn)).Stamp;
        rows.Values[StoredRows.Weights]![row] = reader.Format.IsFirst
            ? Gap.Missing
            : NumberIn(text, cells[WeightColumn]);

        // A reason counts only beside a status.
        bool hasHistory = !reader.Format.IsFirst && cells[HistoryColumn].Length > 0;
        if (hasHistory || cells[StatusColumn].Length > 0 || cells[^1].Length > 0)
        {
            rows.Texts.Add(TextsIn(text, cells, row));
        }

        rows.Count++;
        return true;
    }

    private StoredTexts TextsIn(ReadOnlySpan<char> text, ReadOnlySpan<CellSpan> cells, int row)
    {
        string? reason = reader.Format.IsFirst ? null : TextIn(text, cells[ReasonColumn]);
        string? history = reader.Format.IsFirst ? null : TextIn(text, cells[HistoryColumn]);
        return new StoredTexts(
            row,
            TextIn(text, cells[StatusColumn]),
            reason,
            history,
            Description: TextIn(text, cells[^1])
        );
    }

    /// <summary>
    /// The labels are read from the description, so an edit to these cells would be passed over unseen.
    /// </summary>
    private bool HasItsLabels(ReadOnlySpan<char> text, ReadOnlySpan<CellSpan> cells)
    {
        StoredSeries stored = reader.Description;
        double height = Numbers.Parse(cells[HeightColumn].In(text));
        bool hasItsNames =
            IsLabel(TextIn(text, cells[SiteColumn]), stored.Site)
            && IsLabel(TextIn(text, cells[SensorColumn]), stored.Sensor)
            && IsLabel(TextIn(text, cells[GroupColumn]), stored.Group);
        return hasItsNames && height.Equals(stored.Height ?? double.NaN);
    }
}
