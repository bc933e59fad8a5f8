namespace Linewright;

/// <summary>What a length of line is made of: a <see cref="CrossSection"/> of wires, values <see cref="PerLength"/>, or <see cref="PhaseMatrices"/>.</summary>
public abstract record Construction
{
    private protected Construction() { }
}

/// <summary>Wires over an earth.</summary>
public sealed record CrossSection : Construction
{
    /// <summary>The wires, in any order.</summary>
    public required IReadOnlyList<Wire> Wires { get; init; }

    /// <summary>The earth below them.</summary>
    public Earth Earth { get; init; } = new();

    /// <summary>Which phases trade places evenly along the line.</summary>
    public Transposition Transposition { get; init; }
}

/// <summary>A balanced three-phase line, given by its sequence values.</summary>
public sealed record PerLength : Construction
{
    /// <summary>The positive sequence.</summary>
    public required SequenceValues Positive { get; init; }

    /// <summary>The zero sequence, where it is known. It is never guessed.</summary>
    public SequenceValues? Zero { get; init; }
}

/// <summary>R, L, C and G per length: of one sequence, or of one element of a matrix.</summary>
public sealed record SequenceValues
{
    /// <summary>The series resistance.</summary>
    public required ResistancePerLength Resistance { get; init; }

    /// <summary>The series inductance.</summary>
    public required InductancePerLength Inductance { get; init; }

    /// <summary>The shunt capacitance.</summary>
    public required CapacitancePerLength Capacitance { get; init; }

    /// <summary>The shunt conductance.</summary>
    public ConductancePerLength Conductance { get; init; }

    internal double R => Resistance.OhmsPerMetre;

    internal double L => Inductance.HenriesPerMetre;

    internal double C => Capacitance.FaradsPerMetre;

    internal double G => Conductance.SiemensPerMetre;

    /// <summary>√(z/y) at a frequency; null on a line with no shunt admittance.</summary>
    public Complex? SurgeImpedanceOhmsAt(Frequency frequency) =>
        Y(frequency.S()) is var y && y == 0 ? null : Complex.Sqrt(Z(frequency.S()) / y);

    /// <summary>The attenuation and speed at a frequency.</summary>
    public Propagation PropagationAt(Frequency frequency) => new(Z(frequency.S()) * Y(frequency.S()), frequency.Omega());

    internal Complex Z(Complex s) => R + s * L;

    internal Complex Y(Complex s) => G + s * C;

    /// <summary>The values that give this z and y, per metre, at the angular frequency ω.</summary>
    internal static SequenceValues Of(Complex z, Complex y, double omega) =>
        Of(z.Real, z.Imaginary / omega, y.Imaginary / omega, Math.Abs(y.Real) < 1e-13 * y.Magnitude ? 0 : y.Real);

    /// <summary>From SI values per metre.</summary>
    internal static SequenceValues Of(double r, double l, double c, double g) =>
        new()
        {
            Resistance = ResistancePerLength.FromOhmsPerMetre(r),
            Inductance = InductancePerLength.FromHenriesPerMetre(l),
            Capacitance = CapacitancePerLength.FromFaradsPerMetre(c),
            Conductance = ConductancePerLength.FromSiemensPerMetre(g),
        };
}

/// <summary>Which phases trade places evenly along a line.</summary>
public enum Transposition
{
    /// <summary>None.</summary>
    None,

    /// <summary>The phases of each circuit, independently of the other circuits.</summary>
    Circuit,

    /// <summary>All phases of all circuits.</summary>
    Full,
}

/// <summary>How a bundle enters the matrices.</summary>
public enum BundleModel
{
    /// <summary>Every sub-conductor has its own row.</summary>
    Explicit,

    /// <summary>One wire with R/n and the geometric mean radius stands for the bundle.</summary>
    Equivalent,
}
