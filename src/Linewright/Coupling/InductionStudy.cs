namespace Linewright;

/// <summary>The choices of <see cref="InductionStudy"/>.</summary>
public sealed record InductionOptions
{
    /// <summary>The name of the circuit that is switched off.</summary>
    public required string Circuit { get; init; }

    /// <summary>The resistance of each earth, which the joined phases share; zero by default.</summary>
    public Resistance EarthResistance { get; init; }

    /// <summary>How bundles enter the matrices; with every sub-conductor by default.</summary>
    public BundleModel Bundles { get; init; }
}

/// <summary>What the live circuits induce on one that is switched off, for each way of earthing it.</summary>
public static class InductionStudy
{
    /// <summary>Solves the route four times. The file's own terminals of that circuit are not used.</summary>
    /// <exception cref="InputException">The circuit is unknown, or the other terminals do not give a steady state.</exception>
    public static InductionResult Run(Line line, InductionOptions options, CancellationToken cancellationToken = default)
    {
        using var interruption = Interruption.By(cancellationToken);
        ArgumentNullException.ThrowIfNull(options);
        (line, var circuit) = SwitchedOff(line, options.Circuit);
        var notes = Notes.Begin(line, (line, checker) =>
        {
            TerminalNeeds.All(line, checker);
            checker.Within("earth resistance", options.EarthResistance.Ohms, 0, 1e9, "ohm");
        });
        var route = CoupledSolution.ProfiledRoute(line, options.Bundles);
        notes.Assume(
            "These are steady-state figures for the stated load, not a fault study. A fault or switching on a live circuit induces far more."
        );
        notes.Assume(
            options.EarthResistance.Ohms == 0
                ? "The earths are solid. A real earth's resistance raises the voltage at it, by its current times its ohms."
                : $"At each earth the phases are joined, and share {options.EarthResistance.Ohms.Show()} Ω."
        );
        notes.Assume(
            "The capacitive part is what remains without magnetic coupling, and the inductive part the rest. They add as phasors."
        );
        CoupledStudy.Describe(notes, line, route, options.Bundles);

        InductionCase Case(Earthing earthing)
        {
            Terminal End(bool isEarthed) =>
                isEarthed ? new EarthedTerminal { Resistance = options.EarthResistance, IsCommon = true } : new OpenTerminal();
            var (atSending, atReceiving) = (earthing is Earthing.Sending or Earthing.Both, earthing is Earthing.Receiving or Earthing.Both);
            var earthed = line.With(circuit, new CircuitTerminals { Sending = End(atSending), Receiving = End(atReceiving) });
            CoupledSolution total = new(earthed, route),
                capacitive = new(earthed, route, magneticallyApart: circuit);
            Induced Split(Func<PortState[][], Complex> value) => new(value(total.States), value(capacitive.States));
            return new InductionCase
            {
                Earthing = earthing,
                Conductors =
                [
                    .. from conductor in route.Of(circuit)
                    let peak = total.PeakNode(conductor)
                    select new InducedConductor
                    {
                        Name = route.Phases[conductor].Name,
                        MaxVolts = Split(states => states[peak][conductor].V),
                        MaxVoltagePosition = Length.FromMetres(route.Positions[peak]),
                        SendingEarthAmperes = atSending ? Split(states => -states[0][conductor].I) : null,
                        ReceivingEarthAmperes = atReceiving ? Split(states => states[^1][conductor].I) : null,
                        Profile = [.. route.Positions.Zip(total.States, (distance, states) => (distance, states[conductor].V.Magnitude))],
                    },
                ],
            };
        }

        return new InductionResult(notes) { Circuit = circuit, Cases = [.. Enum.GetValues<Earthing>().Select(Case)] };
    }

    /// <summary>The line with one circuit open at both ends, and that circuit's name as the line spells it.</summary>
    internal static (Line Line, string Circuit) SwitchedOff(Line line, string name)
    {
        Notes.Begin(line, TerminalNeeds.Route);
        var phases = CoupledRoute.PhasesOf(line);
        var circuit = Array.Find(phases, id => id.Circuit.Equals(name, StringComparison.OrdinalIgnoreCase))?.Circuit
            ?? throw new InputException("", TerminalNeeds.UnknownCircuit(name, phases));
        return (line.With(circuit, CircuitTerminals.Floating), circuit);
    }
}
