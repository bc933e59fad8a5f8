using System.CommandLine;
using Linewright.Formats;
using Linewright.Reports;

namespace Linewright.Cli;

internal sealed class BatchCommand : ToolCommand
{
    private const int MostErrorsTold = 100,
        MostRowsShown = 1000;

    private readonly Func<ParseResult, string?> file;
    private readonly Func<ParseResult, string?> output;
    private readonly Func<ParseResult, bool> json;
    private readonly Func<ParseResult, bool> csv;
    private readonly Func<ParseResult, BatchOptions> options;

    public BatchCommand(Screen screen)
        : base(
            screen,
            "batch",
            "The flow and the model that is good enough, for a table of lines.",
            "batch grid.xlsx -o answers.xlsx",
            "batch grid.csv -o answers.jsonl --set \"frequency=50 Hz\""
        )
    {
        file = Positional(
            "TABLE",
            "CSV or xlsx, one line a row. The columns are name, frequency, length, r, x or l, b or c, g, voltage, power, "
                + "and power factor or reactive power; or file, which names a line file."
        );
        output = Text("--output", "FILE", "The .csv, .xlsx or .jsonl file to write. Without it, a summary is shown.", "-o");
        json = Flag("--json", "Write JSON Lines to standard output.");
        csv = Flag("--csv", "Write CSV to standard output.");
        var defaults = Repeated("--set", "COLUMN=VALUE", "The value of a missing column or an empty cell.");
        var validity = ValidityCommand.DeclareCriteria(this);
        var lengths = Flag("--max-lengths", "Add each model's greatest valid length, which takes longer.");
        var sheet = Text("--sheet", "NAME", "The sheet to read; by default the one with the header.");
        var codePage = Integer("--code-page", "The Windows code page of a CSV file that is not Unicode; 1252 by default.");
        var decimals = Choice("--decimal", "The decimal mark.", "detect", "point", "comma");
        options = arguments => new BatchOptions
        {
            Defaults = defaults(arguments),
            Validity = validity(arguments),
            IncludesMaxLengths = lengths(arguments),
            Sheet = sheet(arguments),
            CodePage = codePage(arguments),
            Decimals = decimals(arguments) is > 0 and var mark ? (DecimalMarks)mark : null,
        };
    }

    public override int Run(ParseResult arguments)
    {
        var (path, target, chosen) = (file(arguments)!, output(arguments), options(arguments));
        OutputFile.GuardInput(target, path);
        var table = new BatchTable(path, chosen);
        var run = new BatchRun(table, chosen);
        var format =
            target is not null ? Path.GetExtension(target).ToLowerInvariant()
            : json(arguments) ? ".jsonl"
            : csv(arguments) ? ".csv"
            : null;
        var write = format is null ? (_, rows) => Summarise(table, run, rows, chosen) : Writer(format, table, run.Header);
        if (table.Source is CsvSource { IsGuess: true })
            Screen.Tell($"{path}: is not Unicode, and is read as Windows-1252; if names look wrong, give --code-page, e.g. 1250");
        if (table.Unrecognised.Listed() is { Length: > 0 } copied)
            Screen.Tell($"{path}: these columns are copied, but not used: {copied}");

        var (bad, doubtful, firstWarning) = (0, 0, "");
        IEnumerable<object?[]> Rows()
        {
            using var progress = new Progress(Screen, table.RowCount, "rows");
            foreach (var answer in run.Answers())
            {
                if (answer.Error is not null && ++bad <= MostErrorsTold)
                {
                    progress.Clear();
                    Screen.Tell($"{path}: row {answer.Row}: {answer.Error}");
                }

                if (answer.Warnings.Count > 0 && ++doubtful == 1)
                    firstWarning = $"row {answer.Row}: {answer.Warnings[0]}";
                progress.Advance();
                yield return answer.Cells;
            }
        }

        if (target is null)
            write(Screen.Output, Rows());
        else
            OutputFile.Write(target, stream => write(stream, Rows()));
        if (doubtful > 0)
            Screen.Tell($"{path}: {doubtful} of {table.RowCount} rows have warnings; the first is {firstWarning}");
        if (target is not null || bad > 0)
            Screen.Tell($"Answered {table.RowCount - bad} of {table.RowCount} rows{(target is null ? "" : $", in {target}")}.");
        return bad > 0 ? ExitStatus.BadInput : ExitStatus.Done;
    }

    /// <summary>CSV keeps the input's separator and decimal mark, so that the same spreadsheet opens it.</summary>
    private static Action<Stream, IEnumerable<object?[]>> Writer(string format, BatchTable table, string[] header)
    {
        var source = table.Source as CsvSource;
        var separator = format == ".tsv" ? '\t' : source?.Separator ?? ',';
        return format switch
        {
            ".csv" or ".tsv" or ".txt" => (stream, rows) =>
                TableWriters.Csv(
                    stream,
                    header,
                    rows,
                    separator,
                    source is not null && table.Marks == DecimalMarks.Comma,
                    withMark: source?.IsPlainUtf8 != true
                ),
            ".jsonl" or ".ndjson" => (stream, rows) => TableWriters.JsonLines(stream, header, rows),
            ".xlsx" when table.RowCount > Workbook.MostRows => throw new InputException(
                "--output",
                $"a sheet holds at most {Workbook.MostRows} rows; write CSV"
            ),
            ".xlsx" => (stream, rows) => TableWriters.Xlsx(stream, header, rows),
            _ => throw new InputException("--output", "the file's name must end in .csv, .xlsx or .jsonl"),
        };
    }

    private void Summarise(BatchTable table, BatchRun run, IEnumerable<object?[]> rows, BatchOptions chosen)
    {
        if (table.RowCount > MostRowsShown)
            throw new InputException("--output", $"{table.RowCount} rows are too many to show; name a file to write, e.g. -o answers.csv");
        var (models, kilometres) = (ModelJudge.Models.Select(model => model.Word()).ToArray(), new Unit("km"));
        var document = new Document("Batch", Path.GetFileName(table.Path));
        var summary = document.Add(
            new Table(
                "Each model's greatest error" + (chosen.IncludesMaxLengths ? ", and the length up to which it is valid" : ""),
                [
                    new("Line"),
                    .. models.Select(model => new Column(model, new Unit("%"), Decimals: 2)),
                    new("Recommended"),
                    .. chosen.IncludesMaxLengths ? models.Select(model => new Column(model, kilometres, Digits: 3)) : [],
                ]
            )
        );
        foreach (var (index, row) in rows.Index())
        {
            object? Cell(string name) => row[Array.IndexOf(run.Header, name)];
            object? Worst(string model) =>
                ((string[])["voltage", "current", "power"]).Max(measure => (double?)Cell($"{model}_{measure}_error_percent"));
            var name = (table.Columns.GetValueOrDefault(BatchField.LineName) ?? table.Columns.GetValueOrDefault(BatchField.File))
                is { } column
                ? row[column.Index]
                : null;
            summary.Add([
                $"{name ?? index + 1}",
                .. models.Select(Worst),
                Cell("recommended") ?? "(bad row)",
                .. chosen.IncludesMaxLengths ? models.Select(model => Cell($"{model}_max_length_km")) : [],
            ]);
        }

        Screen.Write(TextRenderer.Render(document, Screen.ShowsEmphasis()));
    }
}
