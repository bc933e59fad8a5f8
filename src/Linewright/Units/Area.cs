namespace Linewright;

/// <summary>An area.</summary>
public readonly record struct Area
{
    private Area(double squareMetres) => SquareMetres = squareMetres;

    /// <summary>The value in square metres.</summary>
    public double SquareMetres { get; }

    /// <summary>The value in square millimetres.</summary>
    public double SquareMillimetres => SquareMetres * 1e6;

    /// <summary>From a value in square metres.</summary>
    public static Area FromSquareMetres(double value) => new(value);

    /// <summary>From a value in square millimetres.</summary>
    public static Area FromSquareMillimetres(double value) => new(value / 1e6);

    /// <inheritdoc/>
    public override string ToString() => $"{SquareMetres.Show()} m²";
}
