namespace Linewright.Formats;

/// <summary>A column that a batch understands.</summary>
/// <param name="Name">Its name in messages and in --set.</param>
/// <param name="Dimension">The kind of its values; null for text and the power factor.</param>
/// <param name="Spellings">The headers that mean it, in lower case and without spaces.</param>
internal sealed record BatchField(string Name, Dimension? Dimension, params string[] Spellings)
{
    public static readonly BatchField LineName = new("name", null, "name", "linename");
    public static readonly BatchField File = new("file", null, "file", "linefile");
    public static readonly BatchField Frequency = new("frequency", Dimension.Frequency, "frequency", "freq", "f");
    public static readonly BatchField L = new("l", Dimension.InductancePerLength, "l", "l1", "inductance");
    public static readonly BatchField Length = new("length", Dimension.Length, "length", "len", "linelength", "l");
    public static readonly BatchField R = new("r", Dimension.ResistancePerLength, "r", "r1", "resistance");
    public static readonly BatchField X = new("x", Dimension.ResistancePerLength, "x", "x1", "reactance");
    public static readonly BatchField B = new("b", Dimension.ConductancePerLength, "b", "b1", "susceptance");
    public static readonly BatchField C = new("c", Dimension.CapacitancePerLength, "c", "c1", "capacitance");
    public static readonly BatchField G = new("g", Dimension.ConductancePerLength, "g", "g1", "conductance");
    public static readonly BatchField Voltage = new("voltage", Dimension.Voltage, "voltage", "u", "u2", "un", "v", "vn", "nominalvoltage");
    public static readonly BatchField Power = new("power", Dimension.ActivePower, "power", "p", "p2", "activepower");
    public static readonly BatchField ReactivePower = new("reactive_power", Dimension.ReactivePower, "reactivepower", "q", "q2");
    public static readonly BatchField PowerFactor = new("power_factor", null, "powerfactor", "pf", "cosphi", "cosφ", "cosϕ", "cosfi");

    public static IReadOnlyList<BatchField> All { get; } =
    [LineName, File, Frequency, L, Length, R, X, B, C, G, Voltage, Power, ReactivePower, PowerFactor];

    /// <summary>The field that says the same in another way.</summary>
    public BatchField? Rival =>
        Array.Find(Overrides.Alternatives, pair => pair.Contains(Name)) is { } pair
            ? All.FirstOrDefault(other => other.Name != Name && pair.Contains(other.Name))
            : null;

    /// <summary>Reads a header such as Length [km], r (ohm/km), P / MW or r_ohm_per_km. The unit is null if the header has none.</summary>
    public static (BatchField Field, string? Unit)? Recognise(string header)
    {
        if (header.Length > 80)
            return null;
        if (header.AsSpan().IndexOfAny('[', '(') is > 0 and var bracket && Named(header) is [])
        {
            var unit = header[(bracket + 1)..].Split(']', ')')[0].Trim() is not ("" or "-") and var given ? given : null;
            var fields = Named(header[..bracket]);
            return fields is [] ? null : (Array.Find(fields, each => each.Takes(unit)) ?? fields[0], unit);
        }

        for (var split = header.Length; split > 0; split--)
        {
            if (split < header.Length && header[split] is not ('_' or ' ' or '/' or ','))
                continue;
            var unit = split == header.Length ? null : header[split..].TrimStart('_', ' ', '/', ',').Replace('_', ' ');
            if (Array.Find(Named(header[..split]), each => each.Takes(unit)) is { } field)
                return (field, unit);
        }

        return null;
    }

    /// <summary>Whether a header's unit fits; for the power factor, it is the sense.</summary>
    public bool Takes(string? unit) =>
        unit is null || (Dimension?.Knows(unit) ?? (this == PowerFactor && PowerFactorText.IsLeading(unit) is not null));

    private static BatchField[] Named(string name)
    {
        var plain = string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
        return [.. All.Where(each => each.Spellings.Contains(plain))];
    }
}
