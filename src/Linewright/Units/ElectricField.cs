namespace Linewright;

/// <summary>An electric field strength.</summary>
public readonly record struct ElectricField
{
    private ElectricField(double voltsPerMetre) => VoltsPerMetre = voltsPerMetre;

    /// <summary>The value in volts per metre.</summary>
    public double VoltsPerMetre { get; }

    /// <summary>The value in kilovolts per metre.</summary>
    public double KilovoltsPerMetre => VoltsPerMetre / 1e3;

    /// <summary>From a value in volts per metre.</summary>
    public static ElectricField FromVoltsPerMetre(double value) => new(value);

    /// <summary>From a value in kilovolts per metre.</summary>
    public static ElectricField FromKilovoltsPerMetre(double value) => new(value * 1e3);

    /// <inheritdoc/>
    public override string ToString() => $"{VoltsPerMetre.Show()} V/m";
}
