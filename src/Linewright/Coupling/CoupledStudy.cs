namespace Linewright;

/// <summary>The choices of <see cref="CoupledStudy"/>.</summary>
public sealed record CoupledOptions
{
    /// <summary>How bundles enter the matrices; with every sub-conductor by default.</summary>
    public BundleModel Bundles { get; init; }
}

/// <summary>The exact steady state of all conductors together, with the terminals of each.</summary>
public static class CoupledStudy
{
    /// <summary>Solves the route with the line's terminals.</summary>
    /// <exception cref="InputException">A terminal is missing or unknown, the network is singular, or a load does not converge.</exception>
    public static CoupledResult Run(Line line, CoupledOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var interruption = Interruption.By(cancellationToken);
        var notes = Notes.Begin(line, TerminalNeeds.All);
        var bundles = options?.Bundles ?? default;
        var solution = new CoupledSolution(line, CoupledSolution.ProfiledRoute(line, bundles));
        var route = solution.Route;
        Describe(notes, line, route, bundles);
        var earthWires = EarthWires(solution, line.Frequency!.Value.S());
        if (earthWires.Length > 0)
            notes.Assume("Earth-wire currents are those far from the line's ends, for the phases at the places that the wires list.");
        return new CoupledResult(notes, solution)
        {
            Conductors =
            [
                .. route.Phases.Select(
                    (id, conductor) =>
                        new ConductorState
                        {
                            Name = id.Name,
                            Circuit = id.Circuit,
                            IsLive = line.Terminals[id.Circuit].HasSource,
                            Profile = [.. solution.States.Select(states => new PhaseState(states[conductor].V, states[conductor].I))],
                            MaxVoltage = Voltage.FromVolts(solution.PeakVoltage(conductor)),
                            MaxVoltagePosition = Length.FromMetres(route.Positions[solution.PeakNode(conductor)]),
                        }
                ),
            ],
            Circuits = [.. new Sequences(route.Phases).Circuits.Select(name => new CircuitState(solution, name))],
            EarthWires = earthWires,
            Earths =
            [
                .. from each in route.Stages.Index()
                where each.Item.Earth is not null
                from conductor in each.Item.Places!
                select new EarthCurrent
                {
                    Conductor = route.Phases[conductor].Name,
                    Position = each.Item.Earth!.Value.Point.At,
                    Amperes = solution.States[each.Index][conductor].I - solution.States[each.Index + 1][conductor].I,
                },
            ],
        };
    }

    internal static void Describe(Notes notes, Line line, CoupledRoute route, BundleModel bundles)
    {
        notes.Describe(line, bundles);
        var ends = line.Terminals.Values.SelectMany(each => new[] { each.Sending, each.Receiving }).ToArray();
        if (ends.Any(end => end is LoadTerminal { IsConstantPower: false }))
            notes.Assume("A load is an earthed star of constant impedance, which takes its power at the nominal voltage.");
        if (ends.Any(end => end is EarthedTerminal { IsCommon: false, Resistance.Ohms: > 0 }))
            notes.Assume("Each phase has an earth resistance of its own, unless the earth says common: true.");
        if (route.Phases.Any(id => id.Phase == Phase.Neutral))
            notes.Assume("A neutral is solidly earthed at a source or load, unless the terminal is given phase by phase.");
        var absent = route
            .Stages.Select(stage => stage.Parameters)
            .OfType<LineParameters>()
            .Distinct()
            .SelectMany(each => route.Phases.Except(each.Phases));
        if (absent.Select(id => id.Name).Distinct().Listed() is { Length: > 0 } names)
        {
            notes.Warn(
                $"Some sections lack {names}. There it passes with no impedance and no coupling, so its terminals act where it starts and ends."
            );
        }
    }

    private static EarthWireCurrent[] EarthWires(CoupledSolution solution, Complex s)
    {
        var currents = new Dictionary<string, Complex[]>();
        var towers = new Dictionary<WireParameters, (string[] Names, ComplexMatrix Shares)>();
        for (var node = 0; node < solution.States.Length; node++)
        {
            if (solution.Route.LineAt(node) is not { Parameters: WireParameters wires, Section: LineSection section, Places: { } places })
                continue;
            if (!towers.TryGetValue(wires, out var tower))
                towers[wires] = tower = (wires.Layout.Names(), FilamentShares.Currents(wires, s));
            var filaments = tower.Shares * Array.ConvertAll(places, conductor => solution.States[node][conductor].I / section.Parallel);
            for (var index = 0; index < wires.Layout.Carrying; index++)
            {
                if (wires.Layout.Filaments[index].Phase != Filament.Earthed)
                    continue;
                if (!currents.TryGetValue(tower.Names[index], out var profile))
                    currents[tower.Names[index]] = profile = new Complex[solution.States.Length];
                profile[node] = filaments[index];
            }
        }

        return [.. currents.Select(each => new EarthWireCurrent { Name = each.Key, Amperes = each.Value })];
    }
}
