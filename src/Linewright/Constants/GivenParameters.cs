namespace Linewright;

/// <summary>Z(s) = R + sL and Y(s) = G + sC from constant matrices.</summary>
internal sealed class GivenParameters(PhaseId[] phases, double[] resistance, double[] inductance, double[] capacitance, double[] conductance)
    : LineParameters
{
    private readonly Complex[] impedance = new Complex[resistance.Length];

    public override PhaseId[] Phases => phases;

    public override double[] PackedCapacitance => capacitance;

    public override double[] PackedConductance => conductance;

    /// <summary>Three balanced phases where the zero sequence is known. Without it, one conductor stands for the positive sequence.</summary>
    public static GivenParameters Of(PerLength values)
    {
        var one = values.Positive;
        if (values.Zero is not { } zero)
            return new([new PhaseId("1", Phase.A)], [one.R], [one.L], [one.C], [one.G]);

        // Self = (Z0 + 2 Z1)/3 and mutual = (Z0 − Z1)/3.
        static double[] Balanced(double positive, double zero)
        {
            double self = (zero + 2 * positive) / 3, mutual = (zero - positive) / 3;
            return [self, mutual, self, mutual, mutual, self];
        }

        return new(
            [new PhaseId("1", Phase.A), new PhaseId("1", Phase.B), new PhaseId("1", Phase.C)],
            Balanced(one.R, zero.R), Balanced(one.L, zero.L), Balanced(one.C, zero.C), Balanced(one.G, zero.G));
    }

    public override Complex[] PackedImpedance(Complex s)
    {
        for (var pair = 0; pair < impedance.Length; pair++)
            impedance[pair] = resistance[pair] + s * inductance[pair];
        return impedance;
    }
}
