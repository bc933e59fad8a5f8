namespace Linewright;

/// <summary>The route of a surge with its source and its ends, at any complex frequency. It serves one thread.</summary>
internal sealed class SurgeNetwork
{
    private readonly SurgeSetup setup;
    private readonly CoupledRoute route;
    private readonly TerminalSet otherCircuits;
    private readonly int[] own;
    private readonly int[] nodes;

    public SurgeNetwork(SurgeSetup setup, double[] places)
    {
        this.setup = setup;
        route = new CoupledRoute(setup.Line, setup.Bundles, places);
        otherCircuits = new TerminalSet(setup.Line, route);
        own = route.Of(setup.Circuit);

        // Where a lumped element stands, a place means its far side; but the sending end is the first node.
        nodes =
        [
            .. places.Select(place => place == 0 ? 0 : route.Positions.FindLastIndex(position => position <= place + 1e-9 * setup.Length)),
        ];
    }

    /// <summary>The transform of the voltage for each place, and within it for each channel.</summary>
    public void Solve(Complex s, Span<Complex> voltages)
    {
        var (source, channels, size) = (setup.Surge.Source, setup.Channels, route.Phases.Length);
        var cases = channels.Length > size ? channels.Length : 1;
        Termination sending = new(size, cases),
            receiving = new(size, cases);
        otherCircuits.ConnectPassive(sending, receiving, s);
        foreach (var conductor in own)
        {
            var isNeutral = route.Phases[conductor].Phase == Phase.Neutral;
            if (isNeutral || source.EarthsOtherPhases)
                sending.Connect(conductor, 0);
            if ((isNeutral ? 0 : setup.Surge.End.Impedance(s)) is { } impedance)
                receiving.Connect(conductor, impedance);
        }

        for (var index = 0; index < channels.Length; index++)
        {
            if (channels[index].Source is { } waveform)
            {
                sending.Connect(
                    channels[index].Conductor,
                    source.Resistance.Ohms + s * source.Inductance.Henries,
                    waveform.Laplace(s),
                    index % cases
                );
            }
        }

        if (setup.Surge.End.IsMatched)
            Match(receiving, s);
        var cascade = new Cascade(route.At(s), sending, receiving, (node, conductor) => CoupledSolution.Singular(route, node, conductor));
        for (var index = 0; index < voltages.Length; index++)
        {
            voltages[index] = cascade
                .At(nodes[index / channels.Length], channels[index % channels.Length].Conductor, index % channels.Length % cases)
                .V;
        }
    }

    /// <summary>A match is more of the last section, so much that no echo returns: Re s damps even a wave at the speed of light.</summary>
    private void Match(Termination end, Complex s)
    {
        var last = route.LineAt(route.Stages.Count);
        var (length, parallel, places) = (20 * Physics.SpeedOfLight / s.Real, ((LineSection)last.Section!).Parallel, last.Places!);
        var endless = Scattering.OfLine(
            length / parallel * last.Parameters!.Impedance(s),
            length * parallel * last.Parameters.Admittance(s)
        );
        for (var i = 0; i < places.Length; i++)
        {
            for (var k = 0; k < places.Length; k++)
                end.Reflection[places[i], places[k]] = endless.Reflection[i, k];
        }
    }
}
