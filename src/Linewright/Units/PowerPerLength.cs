namespace Linewright;

/// <summary>A heat flow per length.</summary>
public readonly record struct PowerPerLength
{
    private PowerPerLength(double wattsPerMetre) => WattsPerMetre = wattsPerMetre;

    /// <summary>The value in watts per metre.</summary>
    public double WattsPerMetre { get; }

    /// <summary>From a value in watts per metre.</summary>
    public static PowerPerLength FromWattsPerMetre(double value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => $"{WattsPerMetre.Show()} W/m";
}
