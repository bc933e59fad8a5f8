namespace Linewright;

/// <summary>The sequence matrices Z012 and Y012, per metre, of one construction at one frequency.</summary>
internal sealed class SequenceConstants
{
    public SequenceConstants(Construction construction, Frequency frequency, BundleModel bundles)
    {
        Parameters = LineParameters.Of(construction, frequency, bundles);
        var s = frequency.S();
        HasZero = construction is not PerLength { Zero: null };
        PhaseImpedance = Parameters.Impedance(s);
        if (construction is PerLength given)
        {
            Circuits = ["1"];
            Z = ComplexMatrix.Of(3, 3, (i, k) => i != k ? 0 : (i == 0 ? given.Zero : given.Positive)?.Z(s) ?? 0);
            Y = ComplexMatrix.Of(3, 3, (i, k) => i != k ? 0 : (i == 0 ? given.Zero : given.Positive)?.Y(s) ?? 0);
        }
        else
        {
            var sequences = new Sequences(Parameters.Phases);
            (Circuits, Z, Y) = (sequences.Circuits, sequences.OfImpedance(PhaseImpedance), sequences.OfShunt(Parameters.Admittance(s)));
        }
    }

    public LineParameters Parameters { get; }

    public ComplexMatrix PhaseImpedance { get; }

    /// <summary>The three-phase circuits.</summary>
    public string[] Circuits { get; }

    public bool HasZero { get; }

    public ComplexMatrix Z { get; }

    public ComplexMatrix Y { get; }

    /// <summary>Computes each construction of a route once.</summary>
    public static Func<Construction, SequenceConstants> Cache(Frequency frequency, BundleModel bundles)
    {
        var known = new Dictionary<Construction, SequenceConstants>();
        return construction => known.TryGetValue(construction, out var constants)
            ? constants
            : known[construction] = new SequenceConstants(construction, frequency, bundles);
    }

    /// <summary>The row of a circuit's sequence 0, 1 or 2; negative if the circuit or its zero sequence is not known.</summary>
    public int Row(string circuit, int sequence) => sequence == 0 && !HasZero ? -1 : 3 * Array.IndexOf(Circuits, circuit) + sequence;

    /// <summary>z and y of some circuits in parallel: they share their voltages, and their currents add.</summary>
    public (Complex Z, Complex Y) InParallel(IEnumerable<string> circuits, int sequence)
    {
        int[] rows = [.. circuits.Select(circuit => Row(circuit, sequence))];
        return (rows.Length == 1 ? Z[rows[0], rows[0]] : 1 / Z.Pick(rows).Inverse().Total(), Y.Pick(rows).Total());
    }
}
