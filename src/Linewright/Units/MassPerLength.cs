namespace Linewright;

/// <summary>A mass per length.</summary>
public readonly record struct MassPerLength
{
    private MassPerLength(double kilogramsPerMetre) => KilogramsPerMetre = kilogramsPerMetre;

    /// <summary>The value in kilograms per metre.</summary>
    public double KilogramsPerMetre { get; }

    /// <summary>The value in kilograms per kilometre.</summary>
    public double KilogramsPerKilometre => KilogramsPerMetre * 1e3;

    /// <summary>From a value in kilograms per metre.</summary>
    public static MassPerLength FromKilogramsPerMetre(double value) => new(value);

    /// <summary>From a value in kilograms per kilometre.</summary>
    public static MassPerLength FromKilogramsPerKilometre(double value) => new(value / 1e3);

    /// <inheritdoc/>
    public override string ToString() => $"{KilogramsPerMetre.Show()} kg/m";
}
