using WindWeibull.Formats.Messages;
using WindWeibull.Formats.Recognition;
using WindWeibull.Formats.Tables;

namespace WindWeibull.Formats.Reading;

/// <summary>Reads a table's rows by its plan.</summary>
internal static class TableReader
{
    private const int RowsInBlock = 1024;

    public static RawRows Read(ColumnPlan plan, ImportLog log)
    {
        RawRows rows = plan.Layout.Table is DelimitedTable text ? ReadBlocks(text, plan, log) : ReadRows(plan, log);
        return Finish(rows, plan, log);
    }

    /// <summary>
    /// A row at a time, through strings. Text files take a faster path, which is tested against this one.
    /// </summary>
    public static RawRows ReadPlainly(ColumnPlan plan, ImportLog log) => Finish(ReadRows(plan, log), plan, log);

    private static RawRows ReadRows(ColumnPlan plan, ImportLog log)
    {
        var rows = new RawRows(plan.Values.Length, hasTimes: plan.Times.Length > 0);
        var parser = new RowParser(plan);
        int waiting = 0;
        foreach (TableRow row in DataRowsOf(plan))
        {
            parser.Take(row);
            waiting++;
            if (waiting == RowsInBlock)
            {
                AppendWaiting();
            }
        }

        AppendWaiting();
        return rows;

        void AppendWaiting()
        {
            rows.Absorb(parser.Rows);
            waiting = 0;
            CheckWhetherToGoOn(rows, plan, log);
        }
    }

    private static IEnumerable<TableRow> DataRowsOf(ColumnPlan plan)
    {
        int first = plan.Layout.FirstRow;
        if (plan.Layout.Table is DelimitedTable text)
        {
            RowShape shape = text.ShapeFrom(first, plan.Layout.Width);
            return text.Rows(first, shape);
        }

        return plan.Layout.Table.Rows(first, plan.Wanted);
    }

    private static RawRows ReadBlocks(DelimitedTable table, ColumnPlan plan, ImportLog log)
    {
        int first = Math.Min(plan.Layout.FirstRow, table.HeadLength);

        var rows = new RawRows(plan.Values.Length, hasTimes: plan.Times.Length > 0);

        RowShape shape = table.ShapeFrom(first, plan.Layout.Width);
        var parser = new BlockParser(table, plan, shape);
        using TextBlocks blocks = table.BlocksFrom(first);
        while (blocks.NextBytes() is { } block)
        {
            parser.Start(block);
            if (parser.IsFull)
            {
                AppendNextBlock();
            }
        }

        while (parser.HasPending)
        {
            AppendNextBlock();
        }

        parser.Release();
        return rows;

        void AppendNextBlock()
        {
            parser.AppendNextTo(rows);
            log.Progress = blocks.Progress;
            CheckWhetherToGoOn(rows, plan, log);
        }
    }

    private static void CheckWhetherToGoOn(RawRows rows, ColumnPlan plan, ImportLog log)
    {
        log.Rows = rows.Count + (long)rows.Unreadable.Count + rows.Text.Count;
        plan.Settings.Limits.CheckRows(log.Rows, plan.Layout.Table.Name);
        plan.Settings.Cancellation.ThrowIfCancellationRequested();
    }

    private static RawRows Finish(RawRows rows, ColumnPlan plan, ImportLog log)
    {
        // Lines with speeds in them are data with a bad time, and no footer.
        if (rows.TextWithSpeed > 0)
        {
            rows.EndText();
        }

        if (rows.Text.Count > 0)
        {
            log.Details.Add(FooterDetail(plan.Layout.Table.Name, rows.Text));
        }

        rows.Finish();
        return rows;
    }

    private static string FooterDetail(string file, LineCount footer) =>
        Invariant($"'{file}': the {footer.Count} lines of text from line {footer.FirstLine} are a footer.");
}
