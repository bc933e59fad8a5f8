namespace Linewright;

/// <summary>A radiant power per area.</summary>
public readonly record struct Irradiance
{
    private Irradiance(double wattsPerSquareMetre) => WattsPerSquareMetre = wattsPerSquareMetre;

    /// <summary>The value in watts per square metre.</summary>
    public double WattsPerSquareMetre { get; }

    /// <summary>From a value in watts per square metre.</summary>
    public static Irradiance FromWattsPerSquareMetre(double value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => $"{WattsPerSquareMetre.Show()} W/m²";
}
