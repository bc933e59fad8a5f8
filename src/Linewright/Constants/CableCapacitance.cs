namespace Linewright;

/// <summary>The capacitances of a cross-section with cables or buried wires. A core sees only its screen, and a buried wire only the soil.</summary>
internal static class CableCapacitance
{
    /// <summary>Maxwell's matrix of all filaments, from the potential coefficients that they would have as bare wires in the air.</summary>
    public static ComplexMatrix Primitive(Layout layout, double[] potential)
    {
        var filaments = layout.Filaments;
        int[] inAir =
        [
            .. Enumerable
                .Range(0, filaments.Length)
                .Where(index => filaments[index].Height > 0 && filaments[index].Kind != FilamentKind.Core),
        ];
        var (air, matrix) = (
            Packed.Unpack(potential, filaments.Length).Pick(inAir).Inverse(),
            new ComplexMatrix(filaments.Length, filaments.Length)
        );
        for (var i = 0; i < inAir.Length; i++)
        {
            for (var k = 0; k < inAir.Length; k++)
                matrix[inAir[i], inAir[k]] = air[i, k];
        }

        foreach (var (core, filament) in filaments.Index().Where(each => each.Item.Kind == FilamentKind.Core))
        {
            var screen = Array.FindIndex(filaments, other =>
                other.Kind == FilamentKind.Screen && other.X == filament.X && other.Height == filament.Height
            );
            var insulation = layout.Wires[filament.Wire].Conductor.Cable!.Capacitance(filament.Radius);
            (matrix[core, core], matrix[core, screen], matrix[screen, core]) = (insulation, -insulation, -insulation);
            matrix[screen, screen] += insulation;
        }

        return matrix;
    }

    /// <summary>The packed phase matrix: the filaments of a phase share a voltage, and their charges add.</summary>
    public static double[] OfPhases(Layout layout, ComplexMatrix primitive)
    {
        var matrix = new double[Packed.Size(layout.Phases.Length)];
        foreach (var (i, row) in layout.Filaments.Index())
        {
            foreach (
                var (k, column) in layout
                    .Filaments.Index()
                    .Where(each => each.Item.Phase != Filament.Earthed && each.Item.Phase <= row.Phase)
            )
            {
                matrix[Packed.Index(row.Phase, column.Phase)] += primitive[i, k].Real;
            }
        }

        return matrix;
    }

    /// <summary>The packed dielectric loss G = ωC tan δ.</summary>
    public static double[] Loss(Layout layout, double omega)
    {
        var matrix = new double[Packed.Size(layout.Phases.Length)];
        foreach (var core in layout.Filaments.Where(filament => filament is { Kind: FilamentKind.Core, Phase: not Filament.Earthed }))
        {
            var cable = layout.Wires[core.Wire].Conductor.Cable!;
            matrix[Packed.Index(core.Phase, core.Phase)] += omega * cable.LossTangent * cable.Capacitance(core.Radius);
        }

        return matrix;
    }
}
