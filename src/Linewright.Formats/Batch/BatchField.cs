namespace Linewright.Formats;

/// <summary>A column that a batch understands.</summary>
/// <param name="name">Its name in messages and options.</param>
/// <param name="dimension">The kind of its values; null for text and plain numbers.</param>
/// <param name="headers">The headers that mean it, in lower case and without spaces.</param>
internal sealed class BatchField(string name, Dimension? dimension, string headers)
{
    public static readonly BatchField LineName = new("name", null, "name linename id lineid line circuit circuitname");
    public static readonly BatchField File = new("file", null, "file linefile");
    public static readonly BatchField Frequency = new("frequency", Dimension.Frequency, "frequency freq f");
    public static readonly BatchField Length = new("length", Dimension.Length, "length len linelength l");
    public static readonly BatchField Parallel = new("parallel", null, "parallel parno parallellines numberofparallellines");
    public static readonly BatchField R = new("r", Dimension.ResistancePerLength, "r r1 resistance") { Whole = Dimension.Resistance };
    public static readonly BatchField X = new("x", Dimension.ResistancePerLength, "x x1 reactance") { Whole = Dimension.Resistance };
    public static readonly BatchField L = new("l", Dimension.InductancePerLength, "l l1 inductance") { Whole = Dimension.Inductance };
    public static readonly BatchField B = new("b", Dimension.ConductancePerLength, "b b1 susceptance") { Whole = Dimension.Conductance };
    public static readonly BatchField C = new("c", Dimension.CapacitancePerLength, "c c1 capacitance") { Whole = Dimension.Capacitance };
    public static readonly BatchField G = new("g", Dimension.ConductancePerLength, "g g1 conductance") { Whole = Dimension.Conductance };
    public static readonly BatchField Voltage = new(
        "voltage",
        Dimension.Voltage,
        "voltage u u2 un v vn nominalvoltage ratedvoltage receivingvoltage"
    );
    public static readonly BatchField SendingVoltage = new("sending_voltage", Dimension.Voltage, "sendingvoltage u1");
    public static readonly BatchField Power = new("power", Dimension.ActivePower, "power p p2 activepower load peakload");
    public static readonly BatchField ApparentPower = new("apparent_power", Dimension.ApparentPower, "apparentpower load peakload");
    public static readonly BatchField Current = new("load_current", Dimension.Current, "loadcurrent load peakload");
    public static readonly BatchField ReactivePower = new("reactive_power", Dimension.ReactivePower, "reactivepower q q2");
    public static readonly BatchField PowerFactor = new("power_factor", null, "powerfactor pf cosphi cosφ cosϕ cosfi");

    private static readonly BatchField[][] Groups =
    [
        [X, L],
        [B, C],
        [Voltage, SendingVoltage],
        [Power, ApparentPower, Current],
        [PowerFactor, ReactivePower],
    ];

    private readonly string[] spellings = headers.Split(' ');

    public string Name { get; } = name;

    public Dimension? Dimension { get; } = dimension;

    public static IReadOnlyList<BatchField> All { get; } =
    [
        LineName,
        File,
        Frequency,
        Length,
        Parallel,
        R,
        X,
        L,
        B,
        C,
        G,
        Voltage,
        SendingVoltage,
        Power,
        ApparentPower,
        Current,
        ReactivePower,
        PowerFactor,
    ];

    /// <summary>For a value per length, its kind when it is given for the whole line.</summary>
    public Dimension? Whole { get; private init; }

    public bool IsNumeric => this != LineName && this != File;

    /// <summary>This field and those that can stand for it.</summary>
    public BatchField[] Alternatives => Array.Find(Groups, group => Array.IndexOf(group, this) >= 0) ?? [this];

    public static BatchField[] Named(string name)
    {
        var plain = string.Concat(TypedText.Lower(name).Where(char.IsLetterOrDigit));
        return [.. All.Where(each => each.spellings.Contains(plain))];
    }

    /// <summary>Whether l or c must be turned into x or b.</summary>
    public static bool NeedsFrequency(Func<BatchField, bool> has) => (has(L) && !has(X)) || (has(C) && !has(B));

    /// <summary>Whether a header's unit fits; for the power factor, it is the sense.</summary>
    public bool Takes(string? unit) =>
        unit is null
        || IsWhole(unit)
        || (Dimension?.Knows(unit) ?? (this == PowerFactor && (unit == "%" || PowerFactorText.IsLeading(unit) is not null)));

    public bool IsWhole(string? unit) => unit is not null && Whole?.Knows(unit) == true;
}
