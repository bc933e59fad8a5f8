namespace Linewright;

/// <summary>The phasors of one phase at one place: volts to earth, and amperes toward the receiving end.</summary>
internal readonly record struct PortState(Complex V, Complex I)
{
    /// <summary>The power of three such phases.</summary>
    public Complex ThreePhasePower => 3 * V * I.Conjugate();

    /// <summary>The state at the angle 0 for a line-to-line voltage and a three-phase power.</summary>
    public static PortState Of(double lineVoltage, Complex power) =>
        new(lineVoltage / Physics.Sqrt3, power.Conjugate() / (Physics.Sqrt3 * lineVoltage));

    /// <summary>The same state, with the angles measured from another phasor.</summary>
    public PortState MeasuredFrom(Complex reference)
    {
        var turn = reference.Conjugate() / reference.Magnitude;
        return new PortState(V == reference ? reference.Magnitude : V * turn, I * turn);
    }
}
