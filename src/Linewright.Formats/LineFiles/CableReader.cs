namespace Linewright.Formats;

/// <summary>Reads the keys that make a conductor the core of a cable.</summary>
internal static class CableReader
{
    private const string InsulationExample = "{ relative_permittivity: 2.3, diameter: 27 mm, thickness: 5.5 mm }";

    public static Cable? Read(Keys keys, Cable? inherited)
    {
        var (insulation, strands, tape) = (keys["insulation"], keys["concentric_neutral"], keys["tape_shield"]);
        if (strands is not null && tape is not null)
            tape.Error("stands beside concentric_neutral; a cable has one screen here");
        var screen = strands?.Map("{ strands: 13, strand_diameter: 1.6 mm, strand_resistance: 9.2 ohm/km, diameter: 33 mm }", ReadStrands)
            ?? (CableScreen?)tape?.Map("{ diameter: 22 mm, thickness: 0.13 mm }", ReadTape)
            ?? inherited?.Screen;
        if (screen is null && insulation is not null && (strands ?? tape) is null)
            insulation.Error("needs a screen around it; add concentric_neutral or tape_shield");
        if (screen is null || (insulation is null && inherited is not null))
            return screen is null ? null : inherited! with { Screen = screen };
        return keys.Required("insulation", InsulationExample)
            ?.Map(InsulationExample, own => new Cable
            {
                Screen = screen,
                RelativePermittivity = own.Required("relative_permittivity", "2.3")?.Number("2.3") ?? double.NaN,
                LossTangent = own["loss_tangent"]?.Number("0.001") ?? 0,
                InsulationDiameter = own.Optional("diameter", Dimension.Thickness, Length.FromMetres),
                InsulationThickness = own.Optional("thickness", Dimension.Thickness, Length.FromMetres),
            })
            ?? new Cable { Screen = screen, RelativePermittivity = double.NaN };
    }

    private static ConcentricNeutral ReadStrands(Keys keys) =>
        new()
        {
            Diameter = Length.FromMetres(keys.RequiredQuantity("diameter", Dimension.Thickness)),
            Strands = keys.Required("strands", "13")?.Integer("13") ?? 1,
            StrandDiameter = Length.FromMetres(keys.RequiredQuantity("strand_diameter", Dimension.Thickness with { Example = "1.6 mm" })),
            StrandResistance = ResistancePerLength.FromOhmsPerMetre(
                keys.RequiredQuantity("strand_resistance", Dimension.ResistancePerLength)
            ),
            StrandGmr = keys.Optional("strand_gmr", Dimension.Thickness, Length.FromMetres),
        };

    private static TapeShield ReadTape(Keys keys) =>
        new()
        {
            Diameter = Length.FromMetres(keys.RequiredQuantity("diameter", Dimension.Thickness)),
            Thickness = Length.FromMetres(keys.RequiredQuantity("thickness", Dimension.Thickness with { Example = "0.13 mm" })),
            Resistivity = Resistivity.FromOhmMetres(keys["resistivity"]?.Quantity(Dimension.Resistivity) ?? TapeShield.CopperOhmMetres),
            Resistance = keys.Optional("resistance", Dimension.ResistancePerLength, ResistancePerLength.FromOhmsPerMetre),
        };
}
