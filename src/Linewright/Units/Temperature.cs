namespace Linewright;

/// <summary>A temperature.</summary>
public readonly record struct Temperature
{
    private Temperature(double degreesCelsius) => DegreesCelsius = degreesCelsius;

    /// <summary>The value in degrees Celsius.</summary>
    public double DegreesCelsius { get; }

    /// <summary>From a value in degrees Celsius.</summary>
    public static Temperature FromDegreesCelsius(double value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => $"{DegreesCelsius.Show()} °C";
}
