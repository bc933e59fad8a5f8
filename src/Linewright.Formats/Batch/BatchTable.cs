namespace Linewright.Formats;

/// <summary>A table of lines. Opening it reads it once, to find its header, size and decimal marks.</summary>
internal sealed class BatchTable
{
    private const int MostTitleRows = 50;

    private readonly int headerRow;
    private readonly int width;

    public BatchTable(string path, BatchOptions options)
    {
        (Path, Columns) = (path, new BatchColumns(options));
        (Source, var header) = FindHeader(options);
        headerRow = header.Number;
        Header = [.. header.Cells.Select(cell => cell is double number ? number.ShowExact() : ((string?)cell ?? "").Trim())];
        width = Header.Length;
        Header = Header[..BatchResults.CountBeforeResults(Header)];
        if (Rows().FirstOrDefault() is { } below && MergeUnits(below))
            headerRow = below.Number;
        if (Columns.Read(Header) is [_, ..] problems)
            throw new InputException([.. problems.Select(message => new Problem("", message) { File = path, LineNumber = header.Number })]);
        foreach (var row in Rows())
        {
            RowCount++;
            Survey(row);
        }

        // A column's own cells settle its mark first, and then the other columns.
        Marks = options.Decimals ?? Columns.Found.Values.Aggregate(DecimalMarks.None, (marks, column) => marks | column.Marks);
        foreach (var column in Columns.Found.Values)
            column.Marks = options.Decimals ?? (column.Marks == DecimalMarks.None ? Marks : column.Marks);
        if (RowCount == 0)
            throw InputFiles.Refusal(path, "has a header, but no rows below it", headerRow);
    }

    public string Path { get; }

    public TableSource Source { get; }

    public string[] Header { get; }

    public BatchColumns Columns { get; }

    public DecimalMarks Marks { get; }

    public int RowCount { get; }

    /// <summary>The rows below the header, without empty ones and without Markdown's closing fence.</summary>
    public IEnumerable<TableRow> Rows() => Source.Rows().Where(row => row.Number > headerRow && !row.IsEmpty && row.Cells is not ["```"]);

    public bool Overflows(TableRow row) => row.Cells.Skip(width).Any(cell => cell is not null);

    /// <summary>Whether a row sums the others, or repeats the header on a new page.</summary>
    public bool IsNoLine(TableRow row) =>
        Array.Find(row.Cells, cell => cell is not null) is string first
        && (
            TypedText.Lower(first).Trim(' ', ':')
                is "total"
                    or "totals"
                    or "grand total"
                    or "subtotal"
                    or "sum"
                    or "summe"
                    or "ukupno"
                    or "toplam"
            || Columns.Found.Values.All(column =>
                row[column.Index] is string text && text.Length > 0 && Header[column.Index].StartsWith(text, StringComparison.Ordinal)
            )
        );

    /// <summary>A wrong separator can make a row look too long, so a refusal counts only if no way of reading finds a header.</summary>
    private (TableSource Source, TableRow Header) FindHeader(BatchOptions options)
    {
        (TableSource Source, TableRow Row, int Score)? best = null;
        InputException? refusal = null;
        foreach (var source in Sources(options))
        {
            try
            {
                foreach (var row in source.Rows().Take(MostTitleRows))
                    best = Columns.Score(row) is var score && score > (best?.Score ?? 0) ? (source, row, score) : best;
            }
            catch (InputException own)
            {
                refusal ??= own;
            }
        }

        return best is { } found && (found.Score > 1 || refusal is null)
            ? (found.Source, found.Row)
            : throw refusal
                ?? InputFiles.Refusal(
                    Path,
                    "has no header; a row should name columns such as length [km], r [ohm/km], x [ohm/km], c [nF/km], voltage [kV], power [MW], "
                        + "power factor. --column \"length=HEADER\" names others"
                );
    }

    private IEnumerable<TableSource> Sources(BatchOptions options)
    {
        var sources = TableFiles.Candidates(Path, options.CodePage);
        if (options.Sheet is not { } name)
            return sources;
        var sheets = sources.OfType<XlsxSource>().ToArray();
        return
        [
            Array.Find(sheets, each => TypedText.Lower(each.Sheet) == TypedText.Lower(name))
                ?? throw InputFiles.Refusal(
                    Path,
                    $"has no sheet {name}; {(sheets.Length == 0 ? "it is a text file" : $"its sheets are {sheets.Select(each => each.Sheet).Listed()}")}"
                ),
        ];
    }

    /// <summary>Takes a row of units below the names into the header, if that is what the row is.</summary>
    private bool MergeUnits(TableRow row)
    {
        var units = Header.Select((_, index) => (row[index] as string)?.Trim().Trim('[', ']', '(', ')')).ToArray();
        if (
            units.Count(unit => unit is not null && BatchField.All.Any(field => field.Dimension is not null && field.Takes(unit))) < 2
            || row.Cells.Any(cell => cell is double || (cell is string text && NumberStyle.LengthOfNumber(text) > 0))
        )
        {
            return false;
        }

        foreach (var (index, unit) in units.Index().Where(each => each.Item is not null))
            Header[index] = $"{Header[index]} [{unit}]";
        return true;
    }

    private void Survey(TableRow row)
    {
        if (Array.Exists(row.Cells, cell => cell is string { Length: > TableSource.LongestCell }))
        {
            throw InputFiles.Refusal(
                Path,
                $"a cell is longer than the limit of {TableSource.LongestCell} characters; is a quote left open?",
                row.Number
            );
        }

        foreach (var (field, column) in Columns.Found)
        {
            if (row[column.Index] is string text && field.IsNumeric)
                column.Marks |= NumberStyle.Evidence(NumberStyle.Plain(text));
        }
    }
}
