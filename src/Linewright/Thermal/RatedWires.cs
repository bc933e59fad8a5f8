namespace Linewright;

/// <summary>Where on a line the rated conductor hangs, and how many of it share a phase.</summary>
internal static class RatedWires
{
    public static Conductor? ConductorOf(Line line) =>
        line.Rating!.Conductor
        ?? (
            PhaseWires(line).Where(IsBare).Select(wire => wire.Conductor).ToArray() is [var first, ..] all
            && Array.TrueForAll(all, first.IsSameType)
                ? first
                : null
        );

    /// <summary>The numbers of this conductor in the phases in service that have it, the fewest first.</summary>
    public static int[] InTowers(Line line, Conductor conductor) =>
        [
            .. line.Towers()
                .SelectMany(tower =>
                    tower.Wires.Where(wire => IsInService(line, wire) && Holds(wire, conductor)).GroupBy(wire => wire.Name)
                )
                .Select(phase => phase.Sum(wire => wire.Count))
                .Distinct()
                .Order(),
        ];

    /// <summary>The sub-conductors in each phase of a circuit; null unless all of them are this conductor. Values per length stand for it if they are all that the line has.</summary>
    public static int? InCircuit(Construction construction, string circuit, Conductor conductor, int? withoutWires)
    {
        if (construction is not CrossSection tower)
            return withoutWires;
        Wire[] wires = [.. tower.Wires.Where(wire => wire.Circuit == circuit && wire.Phase <= Phase.C)];
        return Array.TrueForAll(wires, wire => Holds(wire, conductor))
            ? wires.GroupBy(wire => wire.Phase).Min(phase => (int?)phase.Sum(wire => wire.Count))
            : null;
    }

    /// <summary>Whether every phase in service of the whole route is this conductor.</summary>
    public static bool CoverAll(Line line, Conductor conductor) =>
        PhaseWires(line).All(wire => Holds(wire, conductor))
        && (line.Constructions().Count() <= 1 || line.Constructions().All(each => each is CrossSection));

    public static bool Holds(Wire wire, Conductor conductor) =>
        wire.Phase <= Phase.C && IsBare(wire) && wire.Conductor.IsSameType(conductor);

    private static bool IsBare(Wire wire) => wire.Conductor.Cable is null && wire.Y.Metres > 0;

    private static IEnumerable<Wire> PhaseWires(Line line) =>
        line.Towers().SelectMany(tower => tower.Wires).Where(wire => IsInService(line, wire));

    private static bool IsInService(Line line, Wire wire) => wire.Phase <= Phase.C && (line.InService?.Contains(wire.Circuit) ?? true);
}
