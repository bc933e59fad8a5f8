namespace Linewright;

/// <summary>The states of a route's towers whose fields are compared: from one given current, or from the coupled solution.</summary>
internal static class FieldStates
{
    /// <summary>Along one kind of tower the state changes smoothly, so its ends and this many steps find the greatest.</summary>
    private const int Steps = 10;

    public static FieldSources[] Given(Line line, double amperes, Notes notes)
    {
        var (frequency, volts) = (line.Frequency!.Value, line.WorkingVoltage!.Value.Volts / Physics.Sqrt3);
        PhaseId[] all = [.. line.Towers().SelectMany(tower => PhaseId.Of(tower.Wires)).Distinct()];
        string[] circuits = [.. all.Where(id => id.Phase != Phase.Neutral).Select(id => id.Circuit).Distinct()];
        var live = line.InService ?? (new Sequences(all).Circuits is [_, ..] threePhase ? threePhase : circuits);
        if (live.Except(circuits).FirstOrDefault() is { } unknown)
            throw new InputException("in_service", $"there is no circuit {unknown}");
        notes.Assume(
            $"{(live.Count > 1 ? $"Circuits {live.Listed()} each carry" : $"Circuit {live.Listed()} carries")} {amperes.Show()} A in phase with {line.WorkingVoltage.Value.Kilovolts.Show()} kV, balanced."
                + (circuits.Except(live).Listed() is { Length: > 0 } idle ? $" Earthed, with no current: {idle}." : "")
        );

        FieldSources StateOf(CrossSection tower, LineSection section)
        {
            var parameters = new WireParameters(tower with { Transposition = Transposition.None }, frequency, BundleModel.Explicit);
            var places = parameters.Phases;
            Complex[] unit =
            [
                .. places
                    .Select(place => CoupledRoute.Carried(place, places, section))
                    .Select(id => id.Phase != Phase.Neutral && live.Contains(id.Circuit) ? Sequences.Fortescue((int)id.Phase, 1) : 0),
            ];
            var currents = Array.ConvertAll(unit, each => amperes * each);

            // An earthed neutral has no voltage drop: In = −Znn⁻¹ Znp Ip.
            int[] neutrals = [.. Enumerable.Range(0, places.Length).Where(index => places[index].Phase == Phase.Neutral)];
            var z = parameters.Impedance(frequency.S());
            var drops = z * currents;
            foreach (var (index, induced) in neutrals.Zip(z.Pick(neutrals).Inverse() * Array.ConvertAll(neutrals, index => -drops[index])))
                currents[index] = induced;
            return FieldSources.Of(tower, frequency)(Array.ConvertAll(unit, each => volts * each), currents);
        }

        return
        [
            .. from section in line.LineSections().DefaultIfEmpty(new LineSection { Length = default })
            let tower = line.ConstructionOf(section) as CrossSection
            where tower is not null
            group section by (
                tower,
                Order: string.Concat(section.PhaseOrder?.OrderBy(order => order.Key).Select(order => $"{order}") ?? [])
            ) into alike
            select StateOf(alike.Key.tower, alike.First()),
        ];
    }

    public static FieldSources[] Coupled(CoupledSolution solution, Frequency frequency)
    {
        var states = new List<FieldSources>();
        var stages = solution.Route.Stages.Index().Where(each => each.Item.Parameters is WireParameters);
        foreach (
            var alike in stages.GroupBy(each =>
                (each.Item.Parameters, Order: string.Join(',', each.Item.Places!), ((LineSection)each.Item.Section!).Parallel)
            )
        )
        {
            var (sourcesOf, places) = (
                FieldSources.Of(((WireParameters)alike.Key.Parameters!).CrossSection, frequency),
                alike.First().Item.Places!
            );
            int[] nodes = [.. alike.SelectMany(each => new[] { each.Index, each.Index + 1 }).Distinct()];

            // An earth or a lumped element makes a step in the state, so the nodes beside it count too.
            bool IsBesideStep(int node) =>
                solution.Route.Stages.ElementAtOrDefault(node) is { Parameters: null }
                || solution.Route.Stages.ElementAtOrDefault(node - 1) is { Parameters: null };
            var chosen = Enumerable
                .Range(0, Steps + 1)
                .Select(step => nodes[step * (nodes.Length - 1) / Steps])
                .Union(nodes.Where(IsBesideStep));
            states.AddRange(
                chosen
                    .Select(node => solution.States[node])
                    .Select(state =>
                        sourcesOf(
                            Array.ConvertAll(places, place => state[place].V),
                            Array.ConvertAll(places, place => state[place].I / alike.Key.Parallel)
                        )
                    )
            );
        }

        return [.. states];
    }
}
