using System.Buffers;
using System.Text;
using WindWeibull.Formats.Settings;

namespace WindWeibull.Formats.Tables;

/// <summary>A text file, split at tabs, semicolons, bars, commas or blanks.</summary>
internal sealed class DelimitedTable : Table
{
    public const int RowsThatShowTheShape = 40;

    private readonly ByteSource source;
    private readonly Limits limits;
    private readonly Encoding encoding;
    private readonly TextHead head;
    private readonly char? givenDelimiter;
    private readonly bool hasOverrides;

    /// <summary>The rows of the head, each split when it is first asked for.</summary>
    private TableRow?[] splitRows = [];

    public DelimitedTable(ByteSource source, ImportSettings settings)
        : base(source.Name)
    {
        this.source = source;
        limits = settings.Limits;
        givenDelimiter = settings.Delimiter;
        hasOverrides = settings is not { Delimiter: null, Encoding: null };
        encoding = settings.Encoding ?? TextEncoding.Detect(source);
        head = ReadHead();
        if (head.Rows.TrueForAll(string.IsNullOrWhiteSpace))
        {
            throw TableErrors.LoggerBinary(Name) ?? TableErrors.EmptyFile(Name);
        }

        SplitAt(givenDelimiter ?? FindDelimiter());
    }

    public char Delimiter { get; private set; }

    public override int HeadLength => head.Rows.Count;

    public override string Storage => $"{encoding.WebName} text separated by {DelimiterName}";

    /// <summary>The bytes in a block. Tests make it small, so that a small file has many.</summary>
    public int BlockLength { get; set; } = TextBlocks.UsualLength;

    private string DelimiterName =>
        Delimiter switch
        {
            '\t' => "tabs",
            ' ' => "blanks",
            _ => $"'{Delimiter}'",
        };

    public override TableRow this[int row]
    {
        get
        {
            if (!IsInHead(row))
            {
                return new TableRow(row + 1, []);
            }

            splitRows[row] ??= new TableRow(head.LineNumberOf(row), Splitter(shape: null).Split(head.Rows[row]));
            return splitRows[row]!;
        }
    }

    public override string Line(int row) => IsInHead(row) ? head.Rows[row] : "";

    public override TableRow SplitLine(string text) => new(Line: 0, Splitter(shape: null).Split(text));

    /// <summary>For a format that knows its separator. The user's own choice stays.</summary>
    public void SplitAt(char delimiter)
    {
        Delimiter = givenDelimiter ?? delimiter;
        splitRows = new TableRow[HeadLength];
    }

    /// <summary>As it reads with no delimiter and no encoding given.</summary>
    public DelimitedTable WithoutOverrides() =>
        hasOverrides ? new DelimitedTable(source, new ImportSettings { Limits = limits }) : this;

    public RowSplitter Splitter(RowShape? shape) => new(Delimiter, shape, limits, Name);

    public RowShape ShapeFrom(int first, int width)
    {
        int wholeRows = head.EndsOpen ? HeadLength - 1 : HeadLength;
        int count = Math.Clamp(wholeRows - first, 0, RowsThatShowTheShape);
        List<TableRow> sample = [.. Enumerable.Range(first, count).Select(row => this[row]).Where(row => !row.IsBlank)];
        return new RowShape(width, sample);
    }

    public TextBlocks BlocksFrom(int first)
    {
        var blocks = new TextBlocks(source, encoding, limits, BlockLength);
        blocks.SkipTo(head.LineNumberOf(first));
        return blocks;
    }

    public override IEnumerable<TableRow> Rows(int first = 0, int[]? wanted = null) => Rows(first, shape: null);

    public IEnumerable<TableRow> Rows(int first, RowShape? shape)
    {
        using TextBlocks blocks = BlocksFrom(first);
        RowSplitter splitter = Splitter(shape);
        while (blocks.Next() is { } block)
        {
            var collector = new RowCollector();
            splitter.Split(block, collector);
            ArrayPool<char>.Shared.Return(block.Text);
            foreach (TableRow row in collector.Rows)
            {
                yield return row;
            }
        }
    }

    private bool IsInHead(int row) => row >= 0 && row < head.Rows.Count;

    private TextHead ReadHead()
    {
        using var blocks = new TextBlocks(source, encoding, limits, TextHead.BlockLength);
        return new TextHead(blocks, HeadRows, limits);
    }

    private char FindDelimiter() =>
        DelimiterFinder.Find(head.Rows, candidate => new RowSplitter(candidate, shape: null, limits, Name));
}
