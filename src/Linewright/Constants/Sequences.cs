namespace Linewright;

/// <summary>The sequence matrices of a line's three-phase circuits: M012 = A⁻¹MA, one block in 0, 1, 2 order for each circuit.</summary>
internal sealed class Sequences
{
    /// <summary>The powers of a = 1∠120°.</summary>
    private static readonly Complex[] Powers = [1, new(-0.5, Physics.Sqrt3 / 2), new(-0.5, -Physics.Sqrt3 / 2)];

    private readonly int[] live;
    private readonly int[] threePhase;

    public Sequences(PhaseId[] phases)
    {
        live = [.. Enumerable.Range(0, phases.Length).Where(index => phases[index].Phase != Phase.Neutral)];

        // A circuit's phases stand together as a, b, c, so it is complete if its c comes two places after its a.
        var starts = live.Where(index =>
                phases[index].Phase == Phase.A && index + 2 < phases.Length && phases[index + 2] == phases[index] with { Phase = Phase.C }
            )
            .ToArray();
        Circuits = [.. starts.Select(index => phases[index].Circuit)];
        threePhase = [.. starts.SelectMany(index => Enumerable.Range(index, 3))];
    }

    /// <summary>The names of the three-phase circuits.</summary>
    public string[] Circuits { get; }

    /// <summary>An element of A = [1 1 1; 1 a² a; 1 a a²]. A⁻¹ is its conjugate over 3.</summary>
    public static Complex Fortescue(int phase, int sequence) => Powers[2 * phase * sequence % 3];

    /// <summary>Z012, with neutrals earthed and no current in circuits of fewer phases.</summary>
    public ComplexMatrix OfImpedance(ComplexMatrix z) =>
        live.Length == z.Rows
            ? Transform(z.Pick(threePhase))
            : Transform(z.KronReduced(live).Pick([.. threePhase.Select(index => Array.IndexOf(live, index))]));

    /// <summary>C012 or Y012, with all other conductors at zero voltage.</summary>
    public ComplexMatrix OfShunt(ComplexMatrix y) => Transform(y.Pick(threePhase));

    private static ComplexMatrix Transform(ComplexMatrix phase) => ComplexMatrix.Of(phase.Rows, phase.Rows, (row, column) =>
        {
            var sum = Complex.Zero;
            for (var i = 0; i < 3; i++)
            {
                for (var k = 0; k < 3; k++)
                    sum += Fortescue(i, row % 3).Conjugate() * phase[row / 3 * 3 + i, column / 3 * 3 + k] * Fortescue(k, column % 3);
            }

            return sum / 3;
        });
}
