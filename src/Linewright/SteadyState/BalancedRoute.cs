namespace Linewright;

/// <summary>A route in the positive sequence: legs in cascade, each of which gives its two-port under any line model.</summary>
internal sealed class BalancedRoute(IReadOnlyList<BalancedRoute.Leg> legs)
{
    public IReadOnlyList<Leg> Legs { get; } = legs;

    public double Length => Legs.Sum(leg => leg.Length);

    /// <summary>The route of a line, with its circuits in service joined at both ends of each section.</summary>
    public static BalancedRoute Of(Line line, BundleModel bundles, Notes notes, int sequence = 1)
    {
        var constantsOf = SequenceConstants.Cache(line.Frequency!.Value, bundles);
        notes.Describe(line, bundles);

        bool Applies(Section element, string circuit)
        {
            string[] known = [.. line.Constructions().SelectMany(each => constantsOf(each).Circuits).Distinct()];
            var serving = line.InService ?? known;
            if (!known.Contains(circuit))
            {
                throw new InputException(
                    "sections",
                    $"an element is in circuit {circuit}, but the three-phase circuits are {known.Listed()}"
                );
            }

            if (element is SeriesSection && serving.Count > 1 && serving.Contains(circuit))
            {
                throw new InputException(
                    "sections",
                    $"a series element in circuit {circuit} alone unbalances the parallel circuits; use coupled, or in_service: [{circuit}]"
                );
            }

            return serving.Contains(circuit);
        }

        Leg LegOf(Section section)
        {
            switch (section)
            {
                case LineSection length:
                    var construction = line.ConstructionOf(length);
                    var constants = constantsOf(construction);
                    var circuits = construction is PerLength ? ["1"] : InService(line, constants, notes);
                    var (z, y) = constants.InParallel(circuits, sequence);
                    return new Uniform(length, constants, circuits, z / length.Parallel, y * length.Parallel);
                case LumpedSection { Circuit: { } circuit } when !Applies(section, circuit):
                    return new Lumped(TwoPort.Identity);
                case SeriesSection series:
                    return new Lumped(TwoPort.Series(series.Impedance));
                case ShuntSection shunt:
                    return new Lumped(TwoPort.Shunt(shunt.Admittance));
                default:
                    return new Branched([
                        .. ((ParallelSection)section).Branches.Select(branch => new BalancedRoute([.. branch.Select(LegOf)])),
                    ]);
            }
        }

        var route = new BalancedRoute([.. line.Route.Select(LegOf)]);
        if (
            line.InService?.FirstOrDefault(name => !line.Constructions().Any(each => constantsOf(each).Circuits.Contains(name))) is
            { } unknown
        )
        {
            throw new InputException("in_service", $"there is no three-phase circuit {unknown}");
        }

        return route;
    }

    /// <param name="model">The model of each length of line.</param>
    /// <param name="stretch">A factor on every length.</param>
    /// <param name="pieces">How many models in cascade stand for each length.</param>
    public TwoPort TwoPortOf(LineModel model, double stretch = 1, int pieces = 1)
    {
        if (Legs.Count > 1)
            Interruption.Check();
        var chain = TwoPort.Identity;
        for (var index = 0; index < Legs.Count; index++)
            chain = chain.Then(Legs[index].TwoPortOf(model, stretch, pieces));
        return chain;
    }

    /// <summary>As one of parallel branches, its own receiving state between two buses: I2 = (V1 − A V2)/B. Null if it has no impedance.</summary>
    public PortState? ReceivingBetween(PortState sending, PortState receiving, LineModel model) =>
        TwoPortOf(model) is var own && own.B != 0 ? receiving with { I = (sending.V - own.A * receiving.V) / own.B } : null;

    private static string[] InService(Line line, SequenceConstants constants, Notes notes)
    {
        var all = constants.Circuits;
        if (all.Length == 0)
            throw new InputException("wires", "a balanced flow needs a circuit with the phases a, b and c; use coupled for fewer phases");
        string[] chosen = [.. all.Where(name => line.InService?.Contains(name) ?? true)];
        if (chosen.Length == 0)
            throw new InputException("in_service", $"names no three-phase circuit; choose from {all.Listed()}");
        string[] idle = [.. constants.Parameters.Phases.Select(id => id.Circuit).Distinct().Except(chosen)];
        if (chosen.Length + idle.Length > 1)
        {
            notes.Assume(
                (chosen.Length > 1 ? $"Circuits {chosen.Listed()} are in service, in parallel." : $"Circuit {chosen[0]} is in service.")
                    + (idle.Length > 0 ? $" Out of service, and earthed at one end: {idle.Listed()}." : " Choose others with in_service.")
            );
        }

        return chosen;
    }

    internal abstract record Leg(double Length)
    {
        public abstract TwoPort TwoPortOf(LineModel model, double stretch, int pieces);
    }

    /// <summary>A length of line, with z and y per metre of its circuits in service together.</summary>
    internal sealed record Uniform(LineSection Section, SequenceConstants Constants, string[] Circuits, Complex Z, Complex Y)
        : Leg(Section.Length.Metres)
    {
        public override TwoPort TwoPortOf(LineModel model, double stretch, int pieces) =>
            TwoPort.OfLine(Z * (Length * stretch / pieces), Y * (Length * stretch / pieces), model).Repeated(pieces);
    }

    internal sealed record Lumped(TwoPort Element) : Leg(0)
    {
        public override TwoPort TwoPortOf(LineModel model, double stretch, int pieces) => Element;
    }

    internal sealed record Branched(BalancedRoute[] Branches) : Leg(Branches[0].Length)
    {
        public override TwoPort TwoPortOf(LineModel model, double stretch, int pieces) =>
            Branches.Select(branch => branch.TwoPortOf(model, stretch, pieces)).Aggregate((sum, next) => sum.InParallelWith(next));
    }
}
