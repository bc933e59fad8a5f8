namespace Linewright;

/// <summary>Which order of the phases suits the second circuit of a tower best.</summary>
public static class PhasingStudy
{
    private static readonly string[] Orders = ["abc", "acb", "bac", "bca", "cab", "cba"];

    /// <summary>Solves the route for each of the six orders, and ranks them.</summary>
    /// <exception cref="InputException">There is no second three-phase circuit, or the terminals do not give a steady state.</exception>
    public static PhasingResult Run(Line line, CoupledOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var interruption = Interruption.By(cancellationToken);
        var notes = Notes.Begin(line, TerminalNeeds.All);
        var (bundles, phases) = (options?.Bundles ?? default, CoupledRoute.PhasesOf(line));
        if (new Sequences(phases).Circuits is not [var first, var second, ..])
            throw new InputException("wires", "phase orders can be ranked only on a tower with two three-phase circuits");
        foreach (var (idle, other) in new[] { (second, first), (first, second) })
        {
            if (line.Terminals[idle].HasSource || !line.Terminals[other].HasSource)
                continue;
            line = line.With(idle, line.Terminals[other]);
            notes.Assume($"The order matters when both circuits run, so circuit {idle} is given the terminals of circuit {other}.");
        }

        // Relabelling a floating circuit cannot change its greatest voltage, so a third conductor is the better measure.
        string[] victims = [.. line.Terminals.Where(each => !each.Value.HasSource).Select(each => each.Key)];
        notes.Assume(
            victims.Length > 0
                ? $"The induced voltage is the greatest on {victims.Listed()}, with both circuits running."
                : $"The induced voltage is the greatest on circuit {second} when it is off and floating. Its own order only moves that voltage between its phases."
        );
        notes.Assume("The unbalance is the greater of the two circuits' currents, at the end that carries more.");
        var (request, hasWires) = (line.Fields ?? new LineFields(), line.Towers().Any());
        if (hasWires)
        {
            notes.Assume(
                $"The fields are the greatest {request.Height.Metres.Show()} m above the ground at mid-span, {(request.At.Count > 0 ? "at the positions of fields.at" : "anywhere across the corridor")}."
            );
        }

        Notes.Begin(line, TerminalNeeds.All);

        Phasing Solve(string order)
        {
            var reordered = Reordered(line, second, order);
            var route = CoupledSolution.ProfiledRoute(reordered, bundles);
            var running = new CoupledSolution(reordered, route);
            var induced = victims.Length > 0 ? running : new CoupledSolution(reordered.With(second, CircuitTerminals.Floating), route);
            var currents = new[] { first, second }
                .Select(name => new CircuitState(running, name))
                .Select(state => new[] { state.SendingCurrent, state.ReceivingCurrent }.MaxBy(current => current.Positive.Magnitude)!)
                .ToArray();
            CoupledStudy.Describe(notes, line, route, bundles);
            var fields = hasWires ? new FieldProfile(FieldStates.Coupled(running, line.Frequency!.Value), request.Height.Metres) : null;
            double Greatest(Func<double, double> field) =>
                request.At.Count > 0 ? request.At.Max(x => field(x.Metres)) : field(fields!.Peak(field));
            return new Phasing
            {
                ElectricField = fields is null ? null : ElectricField.FromVoltsPerMetre(Greatest(fields.Electric)),
                MagneticField = fields is null ? null : MagneticField.FromTeslas(Greatest(fields.Magnetic)),
                Order = order,
                InducedVoltage = Voltage.FromVolts((victims.Length > 0 ? victims : [second]).SelectMany(route.Of).Max(induced.PeakVoltage)),
                NegativeUnbalance = currents.Max(current => current.NegativeUnbalance ?? 0),
                ZeroUnbalance = currents.Max(current => current.ZeroUnbalance ?? 0),
                Loss = ActivePower.FromWatts(running.Loss),
            };
        }

        var ranked = Ranked([.. Orders.Select(Solve)]);
        return new PhasingResult(notes) { Circuit = second, Phasings = ranked };
    }

    private static Phasing[] Ranked(Phasing[] all)
    {
        foreach (var each in all)
        {
            // Values within a hundredth of a percent share a rank.
            int RankBy(Func<Phasing, double> value) => 1 + all.Count(other => value(other) < value(each) * (1 - 1e-4) - 1e-9);
            each.InducedVoltageRank = RankBy(phasing => phasing.InducedVoltage.Volts);
            each.UnbalanceRank = RankBy(phasing => phasing.NegativeUnbalance);
            each.LossRank = RankBy(phasing => phasing.Loss.Watts);
            each.ElectricFieldRank = RankBy(phasing => phasing.ElectricField?.VoltsPerMetre ?? 0);
            each.MagneticFieldRank = RankBy(phasing => phasing.MagneticField?.Microteslas ?? 0);
        }

        return
        [
            .. all.OrderBy(each =>
                    each.InducedVoltageRank + each.UnbalanceRank + each.LossRank + each.ElectricFieldRank + each.MagneticFieldRank
                )
                .ThenBy(each => each.UnbalanceRank),
        ];
    }

    /// <summary>In every section, what was phase a of the circuit becomes the order's first letter, and so on.</summary>
    private static Line Reordered(Line line, string circuit, string order)
    {
        Section Reorder(LineSection section)
        {
            var orders = new Dictionary<string, string>(section.PhaseOrder ?? new Dictionary<string, string>());
            orders[circuit] = string.Concat(orders.GetValueOrDefault(circuit, "abc").Select(letter => order[letter - 'a']));
            return section with { PhaseOrder = orders };
        }

        return line with
        {
            Length = null,
            Sections = [.. line.Route.Select(section => section is LineSection length ? Reorder(length) : section)],
        };
    }
}
