namespace Linewright;

/// <summary>A resistivity.</summary>
public readonly record struct Resistivity
{
    private Resistivity(double ohmMetres) => OhmMetres = ohmMetres;

    /// <summary>The value in ohm metres.</summary>
    public double OhmMetres { get; }

    /// <summary>From a value in ohm metres.</summary>
    public static Resistivity FromOhmMetres(double value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => $"{OhmMetres.Show()} ohm m";
}
