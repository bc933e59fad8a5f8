namespace Linewright;

/// <summary>A load per length.</summary>
public readonly record struct ForcePerLength
{
    private ForcePerLength(double newtonsPerMetre) => NewtonsPerMetre = newtonsPerMetre;

    /// <summary>The value in newtons per metre.</summary>
    public double NewtonsPerMetre { get; }

    /// <summary>From a value in newtons per metre.</summary>
    public static ForcePerLength FromNewtonsPerMetre(double value) => new(value);

    /// <inheritdoc/>
    public override string ToString() => $"{NewtonsPerMetre.Show()} N/m";
}
