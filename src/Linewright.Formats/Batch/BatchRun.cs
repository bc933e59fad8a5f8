using System.Collections.Concurrent;

namespace Linewright.Formats;

/// <summary>One row with its answer: the input's cells, then the results; or the cause why it has none.</summary>
internal sealed record BatchAnswer(int Row, object?[] Cells, string? Error, IReadOnlyList<string> Warnings);

/// <summary>Answers the rows of a table on all cores, in their order, holding only a few chunks of them at a time.</summary>
internal sealed class BatchRun
{
    private const int ChunkSize = 64;

    private readonly ConcurrentDictionary<string, LineFile> files = new();
    private readonly BatchTable table;
    private readonly BatchOptions options;

    public BatchRun(BatchTable table, BatchOptions options)
    {
        ValidityStudy.Check(options.Validity);
        (this.table, this.options) = (table, options);
        string[] measures =
        [
            "voltage_error_percent",
            "current_error_percent",
            "power_error_percent",
            .. options.IncludesMaxLengths ? ["max_length_km"] : (string[])[],
        ];
        string[] results =
        [
            "sending_voltage_kv",
            "sending_voltage_deg",
            "sending_current_a",
            "sending_p_mw",
            "sending_q_mvar",
            "loss_mw",
            .. ModelJudge.Models.SelectMany(model => measures.Select(measure => $"{model.Word()}_{measure}")),
            "recommended",
            "warnings",
            "error",
        ];

        // The results keep their names; an input column of the same name gives way.
        var names = Wording.Unique([.. results, .. table.Header.Select(name => name.Length == 0 ? "column" : name)]);
        Header = [.. names[results.Length..], .. results];
    }

    public string[] Header { get; }

    public IEnumerable<BatchAnswer> Answers()
    {
        var running = new Queue<Task<BatchAnswer[]>>();
        using var chunks = table.Rows().Chunk(ChunkSize).GetEnumerator();
        while (true)
        {
            while (running.Count < 4 * Environment.ProcessorCount && chunks.MoveNext())
            {
                var chunk = chunks.Current;
                running.Enqueue(Task.Run(() => Array.ConvertAll(chunk, Answer)));
            }

            if (!running.TryDequeue(out var next))
                yield break;
            foreach (var answer in next.GetAwaiter().GetResult())
                yield return answer;
        }
    }

    private static string WithColumnNames(string message) =>
        message.Replace("per_length.", "", StringComparison.Ordinal).Replace("receiving.", "", StringComparison.Ordinal);

    private BatchAnswer Answer(TableRow row)
    {
        var cells = new object?[Header.Length];
        for (var column = 0; column < table.Header.Length; column++)
            cells[column] = row[column];
        foreach (var (field, column) in table.Columns)
        {
            var isNumeric = field.Dimension is not null || field == BatchField.PowerFactor;
            if (
                isNumeric
                && row[column.Index] is string text
                && NumberStyle.Parse(text.AsSpan().Trim(), column.Marks, out var mistake) is var value
                && mistake is null
            )
            {
                cells[column.Index] = new TypedNumber(text.Trim(), value);
            }
        }

        try
        {
            var reader = new BatchRowReader(table, row, LoadFile);
            var flow = FlowStudy.Run(reader.Read());
            Results(flow).CopyTo(cells, table.Header.Length);
            reader.Warnings.AddRange(flow.Warnings.Select(WithColumnNames));
            cells[^2] = reader.Warnings.Count > 0 ? string.Join("; ", reader.Warnings) : null;
            return new BatchAnswer(row.Number, cells, null, reader.Warnings);
        }
        catch (InputException refusal)
        {
            var cause = string.Join(
                "; ",
                refusal.Problems.Select(problem => problem.File is null ? WithColumnNames(problem.ToString()) : problem.ToString())
            );
            cells[^1] = $"row {row.Number}: {cause}";
            return new BatchAnswer(row.Number, cells, cause, []);
        }
    }

    private List<object?> Results(FlowResult flow)
    {
        var (sending, judge) = (flow.Sending, new ModelJudge(flow, options.Validity));
        List<object?> results =
        [
            sending.Voltage.Kilovolts,
            sending.VoltageAngle.Degrees,
            sending.Current.Amperes,
            sending.Power.Megawatts,
            sending.ReactivePower.Megavars,
            flow.Loss.Megawatts,
        ];
        foreach (var model in ModelJudge.Models)
        {
            var error = judge.Error(model);
            results.AddRange([100 * error.VoltageShare, 100 * error.CurrentShare, 100 * error.ApparentPowerShare]);
            if (options.IncludesMaxLengths)
                results.Add(judge.MaxLength(model)?.Kilometres);
        }

        results.Add(judge.Recommended.Word());
        return results;
    }

    private LineFile LoadFile(string path)
    {
        const int mostKept = 1000;
        if (files.Count > mostKept)
            files.Clear();
        return files.GetOrAdd(path, name => LineFile.Load(Path.Combine(Path.GetDirectoryName(table.Path) ?? "", name.Replace('\\', '/'))));
    }
}
