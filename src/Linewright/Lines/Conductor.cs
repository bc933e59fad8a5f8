namespace Linewright;

/// <summary>A type of conductor. A study asks only for the properties that it needs.</summary>
public sealed record Conductor
{
    /// <summary>The name by which wires and messages refer to it.</summary>
    public string Name { get; init; } = "conductor";

    /// <summary>The outer diameter.</summary>
    public required Length Diameter { get; init; }

    /// <summary>The AC resistance at the line's frequency.</summary>
    public ResistancePerLength? Resistance { get; init; }

    /// <summary>The geometric mean radius at the line's frequency. By default that of a solid wire, or of the tube.</summary>
    public Length? Gmr { get; init; }

    /// <summary>The DC resistance, instead of <see cref="Resistance"/>. The conductor is then a tube with skin effect.</summary>
    public ResistancePerLength? DcResistance { get; init; }

    /// <summary>The inner diameter of the tube; for ACSR, the diameter of the steel core.</summary>
    public Length? InnerDiameter { get; init; }

    /// <summary>The relative permeability of the tube; 1 by default.</summary>
    public double? RelativePermeability { get; init; }

    internal double Radius => Diameter.Metres / 2;

    internal double? AcResistance => Resistance?.OhmsPerMetre;

    internal double? DirectResistance => DcResistance?.OhmsPerMetre;
}
