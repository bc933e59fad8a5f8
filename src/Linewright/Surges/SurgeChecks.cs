namespace Linewright;

/// <summary>The checks of a surge, and what it needs of the line.</summary>
internal static class SurgeChecks
{
    private const int MostProbes = 50;

    public static void Run(Surge surge, Checker checker)
    {
        var (source, end) = (surge.Source, surge.End);
        checker.Within("surge.duration", surge.Duration.Milliseconds, 1e-6, 1e5, "ms");
        checker.Within("surge.source", Math.Abs(source.Voltage.Kilovolts), 1e-9, 1e6, "kV");
        checker.Within("surge.source.rise_time", source.RiseTime?.Microseconds, 1e-4, 1e8, "us");
        checker.Within("surge.source.angle", source.ClosingAngle?.Degrees, -720, 720, "deg");
        checker.Within("surge.source.resistance", source.Resistance.Ohms, 0, 1e9, "ohm");
        checker.Within("surge.source.inductance", source.Inductance.Henries, 0, 1e6, "H");
        checker.Within("surge.end.resistance", end.Resistance?.Ohms, 0, 1e12, "ohm");
        checker.Within("surge.end.inductance", end.Inductance?.Henries, 1e-12, 1e6, "H");
        checker.Within("surge.end.capacitance", end.Capacitance?.Microfarads, 1e-9, 1e9, "uF");
        if (source.Shape == SurgeShape.Ramp)
            checker.Require(source.RiseTime is not null, "surge.source.rise_time", "rise_time: 10 us");
        if (surge.Probes.Count > MostProbes)
            checker.Error("surge.probes", $"{surge.Probes.Count} probes are more than the limit of {MostProbes}");
    }

    public static void Need(Line line, Checker checker)
    {
        checker.Require(line.Surge is not null, "surge", "surge: { source: { step: 100 kV }, end: open, duration: 5 ms }");
        TerminalNeeds.Route(line, checker);
        if (checker.Errors.Count > 0 || line.Surge is not { } surge)
            return;
        Needs.FrequencyOfAcData(line, checker);
        if (
            surge.Source.Shape == SurgeShape.Energisation
            || line.Terminals.Count > 0
            || line.Sections.Any(section => section is LumpedSection)
        )
        {
            Needs.Frequency(line, checker);
        }

        var length = Line.LengthOf(line.Route);
        foreach (
            var (index, probe) in surge.Probes.Index().Where(each => !(each.Item.Metres >= 0 && each.Item.Metres <= length * (1 + 1e-10)))
        )
        {
            checker.Error(
                $"surge.probes[{index}]",
                $"{probe.Kilometres.Show()} km is not on the route, which is {(length / 1e3).Show()} km long"
            );
        }

        var given = line.Constructions().OfType<PerLength>().ToArray();
        if (given.Any(values => values.Positive.L * values.Positive.C == 0 || values.Zero?.L * values.Zero?.C == 0))
            checker.Error("per_length", "a wave needs both an inductance and a capacitance; give l and c above zero");
        if (given.Any(values => values.Zero is null) && given.Length < line.Constructions().Count())
            checker.Error("per_length.r0", "is missing; beside sections of wires, per_length needs its zero sequence: add r0, l0 and c0");
    }
}
