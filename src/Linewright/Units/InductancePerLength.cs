namespace Linewright;

/// <summary>An inductance per length.</summary>
public readonly record struct InductancePerLength
{
    private InductancePerLength(double henriesPerMetre) => HenriesPerMetre = henriesPerMetre;

    /// <summary>The value in henries per metre.</summary>
    public double HenriesPerMetre { get; }

    /// <summary>The value in millihenries per kilometre.</summary>
    public double MillihenriesPerKilometre => HenriesPerMetre * 1e6;

    /// <summary>From a value in henries per metre.</summary>
    public static InductancePerLength FromHenriesPerMetre(double value) => new(value);

    /// <summary>From a value in millihenries per kilometre.</summary>
    public static InductancePerLength FromMillihenriesPerKilometre(double value) => new(value / 1e6);

    /// <inheritdoc/>
    public override string ToString() => $"{HenriesPerMetre.Show()} H/m";
}
