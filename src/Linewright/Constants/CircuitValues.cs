namespace Linewright;

/// <summary>The sequence values of one circuit.</summary>
public sealed class CircuitValues
{
    internal CircuitValues() { }

    /// <summary>The name of the circuit.</summary>
    public required string Name { get; init; }

    /// <summary>The positive sequence.</summary>
    public required SequenceValues Positive { get; init; }

    /// <summary>The zero sequence, where it is known.</summary>
    public SequenceValues? Zero { get; internal init; }

    internal static CircuitValues Of(string name, SequenceConstants constants, Frequency frequency)
    {
        SequenceValues At(int row) => SequenceValues.Of(constants.Z[row, row], constants.Y[row, row], frequency.Omega());
        return new CircuitValues
        {
            Name = name,
            Positive = At(constants.Row(name, 1)),
            Zero = constants.HasZero ? At(constants.Row(name, 0)) : null,
        };
    }
}
