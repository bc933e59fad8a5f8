namespace Linewright.Formats;

/// <summary>Turns one row of a table into a line. The row's voltage and load are those of the receiving end.</summary>
internal sealed class BatchRowReader(BatchTable table, TableRow row, Func<string, LineFile> loadFile)
{
    public const string SenseAssumed = "the power factor has no sense, and is taken as lagging";

    private readonly List<Problem> problems = [];

    public List<string> Warnings { get; } = [];

    /// <exception cref="InputException">With every mistake of the row.</exception>
    public Line Read()
    {
        if (row.Cells.Skip(table.Header.Length).Any(cell => cell is not null))
            throw new InputException("", "has more cells than the header; is a decimal comma or a separator in a name not quoted?");
        var line = Cell(BatchField.File) is { } path ? FromFile(path.ToString()!) : FromValues();
        return problems.Count == 0 ? line : throw new InputException(problems);
    }

    private Line FromValues()
    {
        // With x and b both given, the frequency cancels.
        var needsFrequency = Cell(BatchField.L) is not null || Cell(BatchField.C) is not null;
        var frequency = Frequency.FromHertz(needsFrequency ? Required(BatchField.Frequency) : Quantity(BatchField.Frequency) ?? 50);
        double Either(BatchField own, BatchField product)
        {
            if (Cell(own) is not null && Cell(product) is not null)
                problems.Add(new Problem(own.Name, $"stands beside {product.Name}, which says the same; keep one"));
            var value = Quantity(own) ?? Required(product) / frequency.Omega();
            if (value < 0)
                problems.Add(new Problem(Cell(own) is null ? product.Name : own.Name, "is negative"));
            return value;
        }

        var (power, reactive, factor) = (Required(BatchField.Power), Quantity(BatchField.ReactivePower), Factor());
        if (reactive is null && Cell(BatchField.PowerFactor) is null && power != 0)
            problems.Add(new Problem("power_factor", "is empty, and so is reactive_power"));
        return new Line
        {
            Frequency = frequency,
            Length = Length.FromMetres(Required(BatchField.Length)),
            Construction = new PerLength
            {
                Positive = SequenceValues.Of(
                    Required(BatchField.R),
                    Either(BatchField.L, BatchField.X),
                    Either(BatchField.C, BatchField.B),
                    Quantity(BatchField.G) ?? 0
                ),
            },
            Receiving = new EndConditions
            {
                Voltage = Voltage.FromVolts(Required(BatchField.Voltage)),
                Power = ActivePower.FromWatts(power),
                ReactivePower = reactive is { } vars ? ReactivePower.FromVars(vars) : null,
                PowerFactor = factor,
            },
        };
    }

    /// <summary>The row's other cells override the file.</summary>
    private Line FromFile(string path)
    {
        var overrides = new List<string>();
        void Override(BatchField field, string key, string unit)
        {
            if (Quantity(field) is { } value && !double.IsNaN(value))
                overrides.Add($"{key}={value.ShowExact()} {unit}");
        }

        Override(BatchField.Frequency, "frequency", "Hz");
        Override(BatchField.Length, "length", "m");
        Override(BatchField.Voltage, "receiving.voltage", "V");
        Override(BatchField.Power, "receiving.power", "W");
        Override(BatchField.ReactivePower, "receiving.reactive_power", "var");
        if (Cell(BatchField.Voltage) is not null)
            overrides.Add("sending=");
        if (Factor() is { } factor)
            overrides.Add($"receiving.power_factor={factor.Value.ShowExact()} {(factor.IsLeading ? "leading" : "lagging")}");
        foreach (
            var field in new[] { BatchField.R, BatchField.X, BatchField.L, BatchField.B, BatchField.C, BatchField.G }.Where(field =>
                OwnCell(field) is not null
            )
        )
        {
            problems.Add(new Problem(field.Name, "stands beside a line file, which gives the line's constants; empty one of the two"));
        }

        return loadFile(path).With(overrides).Line;
    }

    /// <summary>An apostrophe is how a CSV file keeps "-5 Mvar" from being a formula.</summary>
    private object? OwnCell(BatchField? field) =>
        field is null || !table.Columns.TryGetValue(field, out var column) ? null
        : row[column.Index] is string text ? (text.Trim().TrimStart('\'') is { Length: > 0 } trimmed ? trimmed : null)
        : row[column.Index];

    private object? Cell(BatchField field) =>
        OwnCell(field) ?? (OwnCell(field.Rival) is null ? table.Defaults.GetValueOrDefault(field) : null);

    private double Required(BatchField field)
    {
        if (Cell(field) is null)
            problems.Add(new Problem(field.Name, field.Rival is { } rival ? $"is empty, and so is {rival.Name}" : "is empty"));
        return Quantity(field) ?? double.NaN;
    }

    private double? Quantity(BatchField field)
    {
        if (Cell(field) is not { } cell)
            return null;
        var column = OwnCell(field) is null ? null : table.Columns[field];
        var (text, marks) = cell is double number
            ? (number.ShowExact(), DecimalMarks.Point)
            : ((string)cell, column?.Marks ?? DecimalMarks.None);
        var value = field.Dimension!.Parse(text, marks, out var mistake, column?.Unit);
        if (mistake is not null)
            problems.Add(new Problem(field.Name, mistake));
        else if (NumberStyle.ThousandsNote(text, marks) is { } note)
            Warnings.Add($"{field.Name}: {note}");
        return value;
    }

    private PowerFactor? Factor()
    {
        if (Cell(BatchField.PowerFactor) is not { } cell)
            return null;
        var text = cell is double number ? number.ShowExact() : (string)cell;
        var stated = table.Columns.GetValueOrDefault(BatchField.PowerFactor)?.Unit is { } sense ? PowerFactorText.IsLeading(sense) : null;
        if (PowerFactorText.Parse(text, out _, stated) is { } factor)
            return factor;
        var lagging = PowerFactorText.Parse(text, out var mistake, leadingByDefault: false);
        if (mistake is null)
            Warnings.Add(SenseAssumed);
        else
            problems.Add(new Problem("power_factor", mistake));
        return lagging;
    }
}
