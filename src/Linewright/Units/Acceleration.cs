namespace Linewright;

/// <summary>An acceleration.</summary>
public readonly record struct Acceleration
{
    private Acceleration(double metresPerSecondSquared) => MetresPerSecondSquared = metresPerSecondSquared;

    /// <summary>The value in metres per second squared.</summary>
    public double MetresPerSecondSquared { get; }

    /// <summary>From a value in metres per second squared.</summary>
    public static Acceleration FromMetresPerSecondSquared(double value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => $"{MetresPerSecondSquared.Show()} m/s²";
}
