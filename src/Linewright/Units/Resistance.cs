namespace Linewright;

/// <summary>A resistance or reactance.</summary>
public readonly record struct Resistance
{
    private Resistance(double ohms) => Ohms = ohms;

    /// <summary>The value in ohms.</summary>
    public double Ohms { get; }

    /// <summary>From a value in ohms.</summary>
    public static Resistance FromOhms(double value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => $"{Ohms.Show()} ohm";
}
