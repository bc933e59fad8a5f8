namespace Linewright;

/// <summary>A flat, uniform earth.</summary>
public sealed record Earth
{
    /// <summary>Its resistivity; 100 Ω·m by default.</summary>
    public Resistivity Resistivity { get; init; } = Resistivity.FromOhmMetres(100);

    /// <summary>How the return current in it is computed; by Carson's integral by default.</summary>
    public EarthModel Model { get; init; }

    /// <summary>Another program's stand-in for Carson's integral, as a function of m, the height sum and the offset.</summary>
    internal Func<Complex, double, double, Complex>? Integral { get; init; }
}

/// <summary>A formula for the impedance of the earth return.</summary>
public enum EarthModel
{
    /// <summary>Carson's integral itself.</summary>
    Carson,

    /// <summary>The first terms of Carson's series: the equivalent depth 658.9 √(ρ/f).</summary>
    CarsonSimplified,

    /// <summary>Deri's complex depth.</summary>
    Deri,

    /// <summary>Rüdenberg's return conductor.</summary>
    Rudenberg,
}
