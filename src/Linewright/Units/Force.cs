namespace Linewright;

/// <summary>A force.</summary>
public readonly record struct Force
{
    private Force(double newtons) => Newtons = newtons;

    /// <summary>The value in newtons.</summary>
    public double Newtons { get; }

    /// <summary>The value in kilonewtons.</summary>
    public double Kilonewtons => Newtons / 1e3;

    /// <summary>From a value in newtons.</summary>
    public static Force FromNewtons(double value) => new(value);

    /// <summary>From a value in kilonewtons.</summary>
    public static Force FromKilonewtons(double value) => new(value * 1e3);

    /// <inheritdoc/>
    public override string ToString() => $"{Newtons.Show()} N";
}
