namespace Linewright;

/// <summary>What the electrical studies ask of a line.</summary>
internal static class Needs
{
    public static void Frequency(Line line, Checker checker) =>
        checker.Require(line.Frequency is not null, "frequency", "frequency: 50 Hz");

    /// <summary>A study at other frequencies needs the line's own only to know where AC data holds.</summary>
    public static void FrequencyOfAcData(Line line, Checker checker)
    {
        if (
            Conductors(line)
                .Any(conductor => conductor.AcResistance is not null || conductor.Gmr is not null || conductor.Cable is not null)
        )
        {
            Frequency(line, checker);
        }
    }

    public static void Length(Line line, Checker checker) => checker.Require(line.Route.Count > 0, "length", "length: 80 km");

    /// <summary>Every length of line has a construction, and every conductor a resistance.</summary>
    public static void Construction(Line line, Checker checker)
    {
        if (line.Construction is null && (line.Sections.Count == 0 || line.LineSections().Any(section => section.Construction is null)))
            checker.Error("wires", "is missing; add wires, or e.g. per_length: { r: 0.12 ohm/km, x: 0.39 ohm/km, c: 9.5 nF/km }");
        foreach (var conductor in Conductors(line))
        {
            var isGiven = conductor.AcResistance is not null || conductor.DirectResistance is not null;
            checker.Require(isGiven, $"conductors.{conductor.Name}.resistance", "resistance: 0.059 ohm/km, or dc_resistance");
        }
    }

    public static IEnumerable<Conductor> Conductors(Line line) =>
        line.Constructions()
            .Append(line.Construction)
            .OfType<CrossSection>()
            .Select(crossSection => crossSection.Wires)
            .Distinct()
            .SelectMany(wires => wires)
            .Select(wire => wire.Conductor)
            .Distinct<Conductor>(ReferenceEqualityComparer.Instance);
}
