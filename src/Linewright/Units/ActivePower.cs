namespace Linewright;

/// <summary>An active power.</summary>
public readonly record struct ActivePower
{
    private ActivePower(double watts) => Watts = watts;

    /// <summary>The value in watts.</summary>
    public double Watts { get; }

    /// <summary>The value in megawatts.</summary>
    public double Megawatts => Watts / 1e6;

    /// <summary>From a value in watts.</summary>
    public static ActivePower FromWatts(double value) => new(value);

    /// <summary>From a value in megawatts.</summary>
    public static ActivePower FromMegawatts(double value) => new(value * 1e6);

    /// <inheritdoc/>
    public override string ToString() => $"{Watts.Show()} W";
}
