namespace Linewright;

/// <summary>Whether a line's terminals fit its circuits.</summary>
internal static class TerminalNeeds
{
    /// <summary>The route can be solved conductor by conductor.</summary>
    public static void Route(Line line, Checker checker)
    {
        Needs.Length(line, checker);
        Needs.Construction(line, checker);
        if (line.Route.Count > 0 && !line.LineSections().Any())
            checker.Error("sections", "has no length of line; add a section with a length");
    }

    /// <summary>Everything that a coupled steady state needs.</summary>
    public static void All(Line line, Checker checker)
    {
        Needs.Frequency(line, checker);
        Route(line, checker);
        if (line.Constructions().Any(each => each is PerLength { Zero: null }))
        {
            checker.Error(
                "per_length.r0",
                "is missing; coupled phases need the zero sequence, which is never guessed: add r0, x0 and c0, or give wires"
            );
        }

        if (checker.Errors.Count > 0)
            return;
        var phases = CoupledRoute.PhasesOf(line);
        Fit(line, phases, checker);
        foreach (var circuit in phases.Select(id => id.Circuit).Distinct())
        {
            var terminals = line.Terminals.GetValueOrDefault(circuit);
            foreach (var (end, terminal) in new[] { ("sending", terminals?.Sending), ("receiving", terminals?.Receiving) })
            {
                if (terminal is null)
                {
                    checker.Error(
                        $"terminals.{circuit}.{end}",
                        $"the {end} end of circuit {circuit} is not stated; write open, earthed, {{ voltage: 110 kV }} or {{ power: 50 MW }}"
                    );
                }
            }
        }

        if (checker.Errors.Count == 0 && !line.Terminals.Values.Any(each => each.HasSource))
            checker.Error("terminals", "no live circuit has a source; add e.g. sending: { voltage: 110 kV }");
    }

    /// <summary>The terminals that are stated name real circuits, phases and places.</summary>
    public static void Fit(Line line, PhaseId[] phases, Checker checker)
    {
        var length = Line.LengthOf(line.Route);
        foreach (var (circuit, terminals) in line.Terminals)
        {
            Phase[] own = [.. phases.Where(id => id.Circuit == circuit).Select(id => id.Phase)];
            if (own.Length == 0)
            {
                checker.Error($"terminals.{circuit}", UnknownCircuit(circuit, phases));
                continue;
            }

            Fit(line, circuit, "sending", terminals.Sending, own, checker);
            Fit(line, circuit, "receiving", terminals.Receiving, own, checker);
            foreach (var (index, point) in terminals.Earths.Index())
            {
                if (point.At.Metres > length * (1 + 1e-10))
                {
                    checker.Error(
                        $"terminals.{circuit}.earths[{index}].at",
                        $"lies beyond the receiving end, at {(length / 1e3).Show()} km"
                    );
                }

                if (point.Phases?.Except(own).Any() == true)
                    checker.Error($"terminals.{circuit}.earths[{index}].phases", $"names a phase that circuit {circuit} does not have");
            }
        }
    }

    public static string UnknownCircuit(string circuit, PhaseId[] phases) =>
        $"there is no circuit {circuit}; the line has {phases.Select(id => id.Circuit).Distinct().Listed()}";

    private static void Fit(Line line, string circuit, string end, Terminal? terminal, Phase[] own, Checker checker)
    {
        var key = $"terminals.{circuit}.{end}";
        var each = (terminal as PerPhaseTerminal)?.Phases;
        foreach (var phase in Enum.GetValues<Phase>().Where(phase => each is not null && own.Contains(phase) != each.ContainsKey(phase)))
        {
            var letter = PhaseId.Letters[(int)phase];
            checker.Error(
                $"{key}.{letter}",
                own.Contains(phase)
                    ? $"phase {letter} of circuit {circuit} is not stated at the {end} end; add e.g. {letter}: open"
                    : $"circuit {circuit} has no phase {letter}"
            );
        }

        if (
            line.Voltage is null
            && (each?.Values ?? [terminal!]).Any(part => part is LoadTerminal { IsConstantPower: false, Voltage: null })
        )
        {
            checker.Error(
                $"{key}.voltage",
                $"the load at the {end} end of circuit {circuit} needs the voltage at which it takes its power; add it here, or at the top of the file"
            );
        }
    }
}
