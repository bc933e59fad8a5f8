namespace Linewright;

/// <summary>A capacitance.</summary>
public readonly record struct Capacitance
{
    private Capacitance(double farads) => Farads = farads;

    /// <summary>The value in farads.</summary>
    public double Farads { get; }

    /// <summary>The value in microfarads.</summary>
    public double Microfarads => Farads * 1e6;

    /// <summary>From a value in farads.</summary>
    public static Capacitance FromFarads(double value) => new(value);

    /// <summary>From a value in microfarads.</summary>
    public static Capacitance FromMicrofarads(double value) => new(value / 1e6);

    /// <inheritdoc/>
    public override string ToString() => $"{Farads.Show()} F";
}
