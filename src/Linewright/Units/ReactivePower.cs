namespace Linewright;

/// <summary>A reactive power, positive when the current lags.</summary>
public readonly record struct ReactivePower
{
    private ReactivePower(double vars) => Vars = vars;

    /// <summary>The value in vars.</summary>
    public double Vars { get; }

    /// <summary>The value in megavars.</summary>
    public double Megavars => Vars / 1e6;

    /// <summary>From a value in vars.</summary>
    public static ReactivePower FromVars(double value) => new(value);

    /// <summary>From a value in megavars.</summary>
    public static ReactivePower FromMegavars(double value) => new(value * 1e6);

    /// <inheritdoc/>
    public override string ToString() => $"{Vars.Show()} var";
}
