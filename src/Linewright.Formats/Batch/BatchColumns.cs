namespace Linewright.Formats;

/// <summary>A recognised column: its place, the unit of its header, and the decimal mark of its cells.</summary>
internal sealed record BatchColumn(int Index, string? Unit)
{
    public DecimalMarks Marks { get; set; }
}

/// <summary>What the columns of a table mean: by their headers, and by what the options say.</summary>
internal sealed class BatchColumns
{
    private static readonly BatchField[] Needed =
    [
        BatchField.Length,
        BatchField.R,
        BatchField.X,
        BatchField.C,
        BatchField.Voltage,
        BatchField.Power,
        BatchField.PowerFactor,
    ];

    private readonly (BatchField Field, string? Unit, string Header)[] named;

    /// <exception cref="InputException">An option is malformed.</exception>
    public BatchColumns(BatchOptions options)
    {
        named = [.. options.Columns.Select(text => Assignment("--column", text, "column=header"))];
        foreach (var (field, unit, value) in options.Defaults.Select(text => Assignment("--set", text, "column=value")))
        {
            if (field == BatchField.PowerFactor && PowerFactorText.IsLeading(value) is { } sense && NumberStyle.LengthOfNumber(value) == 0)
            {
                LeadsByDefault = sense;
                continue;
            }

            Defaults[field] = $"{value} {unit}".Trim();
            field.Dimension?.ParseOption($"--set {field.Name}", Defaults[field]);
        }
    }

    public Dictionary<BatchField, BatchColumn> Found { get; } = [];

    /// <summary>The texts for missing columns and empty cells.</summary>
    public Dictionary<BatchField, string> Defaults { get; } = [];

    /// <summary>The sense of a power factor that has none, if an option gives it.</summary>
    public bool? LeadsByDefault { get; }

    /// <summary>How many different columns a row would name if it were the header.</summary>
    public int Score(TableRow row) =>
        row
            .Cells.OfType<string>()
            .Select(cell => Array.Find(named, each => IsSame(each.Header, cell)).Field ?? HeaderText.Recognise(cell)?.Field)
            .OfType<BatchField>()
            .Distinct()
            .Count();

    /// <summary>Finds the columns, and gives what is wrong with them.</summary>
    public List<string> Read(string[] header)
    {
        var problems = new List<string>();
        foreach (var (field, unit, name) in named)
        {
            // A row of units below the names has been added to them in brackets.
            var index = Array.FindIndex(header, each => IsSame(each, name) || IsSame(each.Split(" [")[0], name));
            if (index < 0)
            {
                problems.Add(
                    $"there is no header {Wording.Quote(name)} for --column {field.Name}; the nearest is {Wording.Quote(Wording.Nearest(name, header, int.MaxValue).FirstOrDefault(""))}"
                );
            }
            else
            {
                Found[field] = new BatchColumn(index, unit ?? HeaderText.UnitFor(field, header[index]));
            }
        }

        var chosen = Found.ToDictionary();
        foreach (var (index, name) in header.Index().Where(each => chosen.Values.All(column => column.Index != each.Index)))
        {
            if (
                HeaderText.Recognise(name) is var (field, unit)
                && !chosen.ContainsKey(field)
                && Add(field, new BatchColumn(index, unit), header) is { } problem
            )
            {
                problems.Add(problem);
            }
        }

        if (problems.Count == 0 && !Has(BatchField.File))
            problems.AddRange(Missing().Select(field => Mend(field, header)));
        return problems;
    }

    /// <summary>The headers that mean nothing to the batch, and are only copied.</summary>
    public IEnumerable<string> Unused(string[] header) =>
        header.Where((name, index) => name.Length > 0 && Found.Values.All(column => column.Index != index));

    private static bool IsSame(string first, string second) => TypedText.Lower(first).Trim() == TypedText.Lower(second).Trim();

    private static (BatchField Field, string? Unit, string Value) Assignment(string option, string text, string form) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var value]
        && HeaderText.Recognise(name) is var (field, unit)
        && field.Takes(unit)
            ? (field, unit, value)
            : throw new InputException(
                option,
                $"{Wording.Quote(text)} is not {form}; the columns are {BatchField.All.Select(each => each.Name).Listed()}"
            );

    /// <summary>Of two columns for one field, the first name is taken, and a value per length before a total.</summary>
    private string? Add(BatchField field, BatchColumn column, string[] header)
    {
        if (!field.Takes(column.Unit) && field.Dimension is { } dimension)
            return $"the column {Wording.Quote(header[column.Index])} should be {dimension.Name}, e.g. {field.Name} [{dimension.ExampleUnit}]";
        if (Found.TryAdd(field, column) || field == BatchField.LineName)
            return null;
        var other = Found[field];
        if (field.IsWhole(other.Unit) == field.IsWhole(column.Unit))
            return $"the columns {Wording.Quote(header[other.Index])} and {Wording.Quote(header[column.Index])} both mean {field.Name}; choose one with --column \"{field.Name}={header[other.Index]}\"";
        Found[field] = field.IsWhole(column.Unit) ? other : column;
        return null;
    }

    private bool Has(BatchField field) => Found.ContainsKey(field) || Defaults.ContainsKey(field);

    private IEnumerable<BatchField> Missing() =>
        Needed.Concat(Has(BatchField.X) && Has(BatchField.B) ? [] : [BatchField.Frequency]).Where(field => !field.Alternatives.Any(Has));

    /// <summary>A column that may hold the field is offered first: one value for all rows would hide it.</summary>
    private string Mend(BatchField field, string[] header)
    {
        var likely = field
            .Alternatives.SelectMany(each =>
                Unused(header).Where(name => HeaderText.UnitFor(each, name) is not null).Select(name => $"--column \"{each.Name}={name}\"")
            )
            .Take(3)
            .ToArray();
        var mend =
            likely.Length > 0
                ? $"is it one that is there? Then give {likely.Listed("or")}"
                : $"name its header with --column \"{field.Name}=HEADER\", or give all rows one value with --set \"{field.Name}={field.Dimension?.Example ?? "0.95 lagging"}\"";
        return $"there is no column {field.Alternatives.Select(each => each.Name).Listed("or")}; {mend}";
    }
}
