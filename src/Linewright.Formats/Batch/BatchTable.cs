namespace Linewright.Formats;

/// <summary>A recognised column: its place, the unit of its header, and the decimal mark of its cells.</summary>
internal sealed record BatchColumn(int Index, string? Unit)
{
    public DecimalMarks Marks { get; set; }
}

/// <summary>A table of lines. Opening it reads it once, to find its header, size and decimal marks.</summary>
internal sealed class BatchTable
{
    private const int MostTitleRows = 50;

    private readonly int headerRow;

    public BatchTable(string path, BatchOptions options)
    {
        Path = path;
        (Source, var header) = FindHeader(path, options);
        headerRow = header.Number;
        Header = [.. header.Cells.Select(cell => cell is double number ? number.ShowExact() : ((string?)cell ?? "").Trim())];
        ReadDefaults(options.Defaults);
        if (Rows().FirstOrDefault() is { } below && MergeUnits(below))
            headerRow = below.Number;
        ReadHeader();
        foreach (var row in Rows())
        {
            RowCount++;
            foreach (var (field, column) in Columns)
            {
                if (row[column.Index] is string text && (field.Dimension is not null || field == BatchField.PowerFactor))
                    column.Marks |= NumberStyle.Evidence(text.AsSpan().Trim());
            }
        }

        // A column's own cells settle its mark first, and then the other columns.
        Marks = options.Decimals ?? Columns.Values.Aggregate(DecimalMarks.None, (marks, column) => marks | column.Marks);
        foreach (var column in Columns.Values)
            column.Marks = options.Decimals ?? (column.Marks == DecimalMarks.None ? Marks : column.Marks);
        if (RowCount == 0)
            throw InputFiles.Refusal(path, "has a header, but no rows below it", headerRow);
    }

    public string Path { get; }

    public TableSource Source { get; }

    public string[] Header { get; }

    public Dictionary<BatchField, BatchColumn> Columns { get; } = [];

    public Dictionary<BatchField, string> Defaults { get; } = [];

    public DecimalMarks Marks { get; }

    public int RowCount { get; }

    /// <summary>The headers that mean nothing to the batch, and are only copied.</summary>
    public IEnumerable<string> Unrecognised =>
        Header.Where((name, index) => name.Length > 0 && Columns.Values.All(column => column.Index != index));

    public IEnumerable<TableRow> Rows() => Source.Rows().Where(row => row.Number > headerRow && !row.IsEmpty);

    private static (TableSource Source, TableRow Header) FindHeader(string path, BatchOptions options)
    {
        var sources = TableSource.Candidates(path, options.CodePage);
        if (options.Sheet is { } name)
        {
            var sheets = sources.OfType<XlsxSource>().ToArray();
            sources =
            [
                Array.Find(sheets, each => each.Sheet.Equals(name, StringComparison.OrdinalIgnoreCase))
                    ?? throw InputFiles.Refusal(path, $"has no sheet {name}; its sheets are: {sheets.Select(each => each.Sheet).Listed()}"),
            ];
        }

        static int Score(TableRow row) =>
            row.Cells.OfType<string>().Select(cell => BatchField.Recognise(cell.Trim())?.Field).OfType<BatchField>().Distinct().Count();
        var best = sources
            .SelectMany(source => source.Rows().Take(MostTitleRows).Select(row => (source, row, score: Score(row))))
            .DefaultIfEmpty()
            .MaxBy(each => each.score);
        return best.score > 0
            ? (best.source, best.row)
            : throw InputFiles.Refusal(
                path,
                "has no header; its first row should name columns such as length [km], r [ohm/km], x [ohm/km], c [nF/km], voltage [kV], power [MW], power factor"
            );
    }

    /// <summary>Takes a row of units below the names into the header, if that is what the row is.</summary>
    private bool MergeUnits(TableRow row)
    {
        string[] merged =
        [
            .. Header.Select((name, index) => row[index] is string unit ? $"{name} [{unit.Trim().Trim('[', ']', '(', ')')}]" : name),
        ];
        if (
            merged
                .Except(Header)
                .Count(name => BatchField.Recognise(name) is ({ Dimension: not null } field, { } unit) && field.Takes(unit)) < 2
            || row.Cells.Any(cell => cell is double || (cell is string text && NumberStyle.LengthOfNumber(text) > 0))
        )
        {
            return false;
        }

        merged.CopyTo(Header, 0);
        return true;
    }

    private void ReadDefaults(IEnumerable<string> assignments)
    {
        foreach (var assignment in assignments)
        {
            if (assignment.Split('=', 2) is not [var name, var value] || BatchField.Recognise(name.Trim()) is not (var field, null))
            {
                throw new InputException(
                    "--set",
                    $"{Wording.Quote(assignment)} is not column=value; the columns are {BatchField.All.Select(each => each.Name).Listed()}"
                );
            }

            string? mistake = null;
            field.Dimension?.Parse(value.Trim(), DecimalMarks.None, out mistake);
            Defaults[field] = mistake is null ? value.Trim() : throw new InputException($"--set {field.Name}", mistake);
        }
    }

    private void ReadHeader()
    {
        var problems = new List<string>();
        foreach (var (index, name) in Header.Index())
        {
            if (BatchField.Recognise(name) is not var (field, unit))
                continue;
            if (!Columns.TryAdd(field, new BatchColumn(index, unit)))
            {
                problems.Add(
                    $"the columns {Wording.Quote(Header[Columns[field].Index])} and {Wording.Quote(name)} both mean {field.Name}; rename one"
                );
            }
            else if (!field.Takes(unit) && field.Dimension is { } dimension)
            {
                problems.Add($"the column {Wording.Quote(name)} should be {dimension.Name}, e.g. {field.Name} [{dimension.ExampleUnit}]");
            }
        }

        bool Has(BatchField? field) => field is not null && (Columns.ContainsKey(field) || Defaults.ContainsKey(field));
        var needsFrequency = !Has(BatchField.X) || !Has(BatchField.B);
        BatchField[] needed =
        [
            BatchField.Length,
            BatchField.R,
            BatchField.X,
            BatchField.C,
            BatchField.Voltage,
            BatchField.Power,
            BatchField.PowerFactor,
        ];
        foreach (
            var field in needed
                .Concat(needsFrequency ? [BatchField.Frequency] : [])
                .Where(field => !Has(field) && !Has(field.Rival) && !Has(BatchField.File))
        )
        {
            problems.Add(
                $"there is no column {field.Name}{(field.Rival is { } rival ? $" or {rival.Name}" : "")}; add it, or give e.g. --set \"{field.Name}={field.Dimension?.Example ?? "0.95 lagging"}\""
            );
        }

        if (problems.Count > 0)
            throw new InputException([.. problems.Select(message => new Problem("", message) { File = Path, LineNumber = headerRow })]);
    }
}
