namespace Linewright;

/// <summary>An electric current.</summary>
public readonly record struct Current
{
    private Current(double amperes) => Amperes = amperes;

    /// <summary>The value in amperes.</summary>
    public double Amperes { get; }

    /// <summary>From a value in amperes.</summary>
    public static Current FromAmperes(double value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => $"{Amperes.Show()} A";
}
