namespace Linewright;

/// <summary>A relative change per degree.</summary>
public readonly record struct TemperatureCoefficient
{
    private TemperatureCoefficient(double perKelvin) => PerKelvin = perKelvin;

    /// <summary>The value per kelvin.</summary>
    public double PerKelvin { get; }

    /// <summary>From a value per kelvin.</summary>
    public static TemperatureCoefficient FromPerKelvin(double value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => $"{PerKelvin.Show()} /K";
}
