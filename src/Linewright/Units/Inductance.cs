namespace Linewright;

/// <summary>An inductance.</summary>
public readonly record struct Inductance
{
    private Inductance(double henries) => Henries = henries;

    /// <summary>The value in henries.</summary>
    public double Henries { get; }

    /// <summary>The value in millihenries.</summary>
    public double Millihenries => Henries * 1e3;

    /// <summary>From a value in henries.</summary>
    public static Inductance FromHenries(double value) => new(value);

    /// <summary>From a value in millihenries.</summary>
    public static Inductance FromMillihenries(double value) => new(value / 1e3);

    /// <inheritdoc/>
    public override string ToString() => $"{Henries.Show()} H";
}
