namespace Linewright;

/// <summary>The checks of the values of terminals. Whether they fit the wires is for the study to say.</summary>
internal static class TerminalChecks
{
    public static void Run(Line line, Checker checker)
    {
        foreach (var (circuit, terminals) in line.Terminals)
        {
            Check($"terminals.{circuit}.sending", terminals.Sending, checker);
            Check($"terminals.{circuit}.receiving", terminals.Receiving, checker);
            foreach (var (index, point) in terminals.Earths.Index())
            {
                checker.Within($"terminals.{circuit}.earths[{index}].at", point.At.Kilometres, 0, 1e9, "km");
                checker.Within($"terminals.{circuit}.earths[{index}].resistance", point.Earth.Resistance.Ohms, 0, 1e12, "ohm");
            }
        }
    }

    private static void Check(string key, Terminal? terminal, Checker checker)
    {
        switch (terminal)
        {
            case EarthedTerminal earth:
                checker.Within($"{key}.earthed", earth.Resistance.Ohms, 0, 1e12, "ohm");
                break;
            case SourceTerminal source:
                checker.Within($"{key}.voltage", source.Voltage.Kilovolts, 0, 1e4, "kV");
                checker.Within($"{key}.angle", source.Angle?.Degrees, -720, 720, "deg");
                checker.Within($"{key}.r", source.Resistance.Ohms, 0, 1e9, "ohm");
                checker.Within($"{key}.x", source.Reactance.Ohms, -1e9, 1e9, "ohm");
                break;
            case LoadTerminal load:
                checker.Within($"{key}.power", load.Power.Megawatts, -1e6, 1e6, "MW");
                checker.Within($"{key}.reactive_power", load.ReactivePower.Megavars, -1e6, 1e6, "Mvar");
                checker.Within($"{key}.voltage", load.Voltage?.Kilovolts, 1e-6, 1e4, "kV");
                if (load is { IsConstantPower: false, Power.Watts: < 0 })
                    checker.Error($"{key}.power", "is negative, which no impedance takes; for a generator add constant: power");
                break;
            case PerPhaseTerminal each:
                foreach (var (phase, own) in each.Phases)
                {
                    if (phase == Phase.Earth || own is PerPhaseTerminal)
                        checker.Error(key, "the terminal of one phase must be open, earthed, a source or a load");
                    else
                        Check($"{key}.{PhaseId.Letters[(int)phase]}", own, checker);
                }

                break;
        }
    }
}
