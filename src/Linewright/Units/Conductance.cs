namespace Linewright;

/// <summary>A conductance or susceptance.</summary>
public readonly record struct Conductance
{
    private Conductance(double siemens) => Siemens = siemens;

    /// <summary>The value in siemens.</summary>
    public double Siemens { get; }

    /// <summary>The value in millisiemens.</summary>
    public double Millisiemens => Siemens * 1e3;

    /// <summary>From a value in siemens.</summary>
    public static Conductance FromSiemens(double value) => new(value);

    /// <summary>From a value in millisiemens.</summary>
    public static Conductance FromMillisiemens(double value) => new(value / 1e3);

    /// <inheritdoc/>
    public override string ToString() => $"{Siemens.Show()} S";
}
