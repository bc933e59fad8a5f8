namespace Linewright;

/// <summary>A capacitance per length.</summary>
public readonly record struct CapacitancePerLength
{
    private CapacitancePerLength(double faradsPerMetre) => FaradsPerMetre = faradsPerMetre;

    /// <summary>The value in farads per metre.</summary>
    public double FaradsPerMetre { get; }

    /// <summary>The value in nanofarads per kilometre.</summary>
    public double NanofaradsPerKilometre => FaradsPerMetre * 1e12;

    /// <summary>From a value in farads per metre.</summary>
    public static CapacitancePerLength FromFaradsPerMetre(double value) => new(value);

    /// <summary>From a value in nanofarads per kilometre.</summary>
    public static CapacitancePerLength FromNanofaradsPerKilometre(double value) => new(value / 1e12);

    /// <inheritdoc/>
    public override string ToString() => $"{FaradsPerMetre.Show()} F/m";
}
