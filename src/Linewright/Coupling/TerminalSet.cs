namespace Linewright;

/// <summary>A load that takes a fixed power from one conductor at one end.</summary>
internal sealed record PowerLoad(bool AtSending, int Conductor, Complex Power);

/// <summary>The terminals of a line, conductor by conductor, at its power frequency.</summary>
internal sealed class TerminalSet
{
    private readonly List<(bool AtSending, int[] Conductors, Terminal Terminal, bool IsWhole)> parts = [];
    private readonly Line line;
    private readonly PhaseId[] phases;

    public TerminalSet(Line line, CoupledRoute route)
    {
        (this.line, phases) = (line, route.Phases);
        foreach (var (circuit, terminals) in line.Terminals)
        {
            Add(true, route.Of(circuit), terminals.Sending);
            Add(false, route.Of(circuit), terminals.Receiving);
        }

        PowerLoads =
        [
            .. from part in parts
            where part.Terminal is LoadTerminal { IsConstantPower: true }
            from conductor in part.Conductors
            select new PowerLoad(part.AtSending, conductor, PowerOf((LoadTerminal)part.Terminal) / part.Conductors.Length),
        ];
    }

    public PowerLoad[] PowerLoads { get; }

    /// <summary>One end. Case 0 holds the sources, and case k + 1 draws one ampere where power load k stands.</summary>
    public Termination At(bool atSending)
    {
        var end = new Termination(phases.Length, 1 + PowerLoads.Length);
        Connect(end, atSending, line.Frequency!.Value.S(), isLive: true);
        foreach (var (index, load) in PowerLoads.Index().Where(each => each.Item.AtSending == atSending))
            end.Draw(load.Conductor, index + 1);
        return end;
    }

    /// <summary>The terminals as a surge meets them: sources at zero volts, and every load an impedance.</summary>
    public void ConnectPassive(Termination sending, Termination receiving, Complex s)
    {
        Connect(sending, true, s, isLive: false);
        Connect(receiving, false, s, isLive: false);
    }

    /// <summary>Takes the rounding out of what a terminal fixes: an open end's current, and the voltage of a solid earth or ideal source.</summary>
    public void Settle(bool atSending, PortState[] states)
    {
        foreach (var (_, conductors, terminal, isWhole) in parts.Where(part => part.AtSending == atSending))
        {
            foreach (var conductor in conductors)
            {
                states[conductor] = terminal switch
                {
                    OpenTerminal => states[conductor] with { I = 0 },
                    EarthedTerminal { Resistance.Ohms: 0 } => states[conductor] with { V = 0 },
                    SourceTerminal { Resistance.Ohms: 0, Reactance.Ohms: 0 } source => states[conductor] with
                    {
                        V = VoltageOf(source, phases[conductor].Phase, isWhole),
                    },
                    _ => states[conductor],
                };
            }
        }
    }

    private static Complex PowerOf(LoadTerminal load) => new(load.Power.Watts, load.ReactivePower.Vars);

    private static Complex VoltageOf(SourceTerminal source, Phase phase, bool isWhole) =>
        Complex.FromPolarCoordinates(source.Voltage.Volts / Physics.Sqrt3, source.Angle?.Radians ?? 0)
        * (isWhole || source.Angle is null ? Sequences.Fortescue((int)phase, 1) : 1);

    private void Connect(Termination end, bool atSending, Complex s, bool isLive)
    {
        Complex At(Complex value) => value.Real + line.Frequency!.Value.Reactive(value.Imaginary, s);
        foreach (var (isSending, conductors, terminal, isWhole) in parts)
        {
            if (isSending != atSending)
                continue;
            if (terminal is EarthedTerminal earth)
                end.Earth(conductors, earth.Resistance.Ohms, earth.IsCommon);
            foreach (var conductor in conductors)
            {
                if (terminal is SourceTerminal source)
                {
                    end.Connect(
                        conductor,
                        At(new Complex(source.Resistance.Ohms, source.Reactance.Ohms)),
                        isLive ? VoltageOf(source, phases[conductor].Phase, isWhole) : 0
                    );
                }
                else if (
                    terminal is LoadTerminal load
                    && (isLive ? !load.IsConstantPower : load.Power.Watts >= 0)
                    && (load.Voltage ?? line.Voltage)?.Volts is { } volts
                )
                {
                    end.ConnectAdmittance(conductor, At(3 * PowerOf(load).Conjugate() / (conductors.Length * volts * volts)));
                }
            }
        }
    }

    private void Add(bool atSending, int[] conductors, Terminal? terminal)
    {
        if (terminal is PerPhaseTerminal each)
        {
            parts.AddRange(conductors.Select(conductor => (atSending, new[] { conductor }, each.Phases[phases[conductor].Phase], false)));
        }
        else if (terminal is SourceTerminal or LoadTerminal)
        {
            // A star point is earthed, and the neutral with it.
            parts.Add((atSending, [.. conductors.Where(index => phases[index].Phase != Phase.Neutral)], terminal, true));
            parts.Add((atSending, [.. conductors.Where(index => phases[index].Phase == Phase.Neutral)], new EarthedTerminal(), true));
        }
        else if (terminal is not null)
        {
            parts.Add((atSending, conductors, terminal, true));
        }
    }
}
