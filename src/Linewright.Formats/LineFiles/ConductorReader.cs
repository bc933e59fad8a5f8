namespace Linewright.Formats;

/// <summary>Reads a file's conductors, and finds the one that a name refers to.</summary>
internal sealed class ConductorReader
{
    private static readonly Conductor Unreadable = new() { Diameter = Length.FromMetres(double.NaN) };

    private readonly Dictionary<string, Conductor> byName = new(StringComparer.OrdinalIgnoreCase);

    public ConductorReader(Value? conductors)
    {
        foreach (var (name, value) in conductors?.Named("phase: { diameter: 30.6 mm, resistance: 0.059 ohm/km }") ?? [])
            byName[name] = value.Map("{ diameter: 30.6 mm, resistance: 0.059 ohm/km }", keys => Read(name, keys)) ?? Unreadable;
    }

    public IEnumerable<Conductor> All => byName.Values;

    public Conductor Find(Value? reference)
    {
        if (reference?.Text("the name of a conductor") is not { } name)
            return Unreadable;
        if (byName.TryGetValue(name, out var conductor))
            return conductor;
        var nearest = Wording.Nearest(name, byName.Keys, int.MaxValue).Take(3).Listed("or");
        reference.Error($"there is no conductor {Dimension.Quote(name)}; " + (nearest.Length > 0 ? $"did you mean {nearest}?" : "define it under conductors"));
        return Unreadable;
    }

    private static Conductor Read(string name, Keys keys) => new()
    {
        Name = name,
        Diameter = Length.FromMetres(keys.RequiredQuantity("diameter", Dimension.Thickness)),
        Resistance = keys.Optional("resistance", Dimension.ResistancePerLength, ResistancePerLength.FromOhmsPerMetre),
        Gmr = keys.Optional("gmr", Dimension.Thickness, Length.FromMetres),
        DcResistance = keys.Optional("dc_resistance", Dimension.ResistancePerLength, ResistancePerLength.FromOhmsPerMetre),
        InnerDiameter = keys.Optional("inner_diameter", Dimension.Thickness, Length.FromMetres),
        RelativePermeability = keys["relative_permeability"]?.Number("70"),
    };
}
