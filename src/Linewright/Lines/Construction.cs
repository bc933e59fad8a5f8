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

    /// <summary>Which phases trade places evenly along the line; none by default.</summary>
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
