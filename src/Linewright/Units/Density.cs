namespace Linewright;

/// <summary>A mass per volume.</summary>
public readonly record struct Density
{
    private Density(double kilogramsPerCubicMetre) => KilogramsPerCubicMetre = kilogramsPerCubicMetre;

    /// <summary>The value in kilograms per cubic metre.</summary>
    public double KilogramsPerCubicMetre { get; }

    /// <summary>From a value in kilograms per cubic metre.</summary>
    public static Density FromKilogramsPerCubicMetre(double value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => $"{KilogramsPerCubicMetre.Show()} kg/m³";
}
