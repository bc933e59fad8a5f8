namespace Linewright;

/// <summary>What is connected to one circuit: at its two ends, and along the route.</summary>
public sealed record CircuitTerminals
{
    /// <summary>What stands at the sending end.</summary>
    public Terminal? Sending { get; init; }

    /// <summary>What stands at the receiving end.</summary>
    public Terminal? Receiving { get; init; }

    /// <summary>Earths between the ends.</summary>
    public IReadOnlyList<EarthPoint> Earths { get; init; } = [];

    internal static CircuitTerminals Floating => new() { Sending = new OpenTerminal(), Receiving = new OpenTerminal() };

    internal bool HasSource => Sending?.HasSource == true || Receiving?.HasSource == true;
}

/// <summary>An earth at a point of the route.</summary>
public sealed record EarthPoint
{
    /// <summary>Its distance from the sending end.</summary>
    public required Length At { get; init; }

    /// <summary>The earth; solid by default.</summary>
    public EarthedTerminal Earth { get; init; } = new();

    /// <summary>The phases that it touches; all by default.</summary>
    public IReadOnlyList<Phase>? Phases { get; init; }
}

/// <summary>What stands at one end of a circuit, or of one phase.</summary>
public abstract record Terminal
{
    private protected Terminal() { }

    internal bool HasSource =>
        this is SourceTerminal || (this is PerPhaseTerminal each && each.Phases.Values.Any(phase => phase.HasSource));
}

/// <summary>Nothing.</summary>
public sealed record OpenTerminal : Terminal;

/// <summary>An earth.</summary>
public sealed record EarthedTerminal : Terminal
{
    /// <summary>The resistance to earth; zero is a solid earth.</summary>
    public Resistance Resistance { get; init; }

    /// <summary>Whether the phases are joined and share one resistance. Otherwise each has its own.</summary>
    public bool IsCommon { get; init; }
}

/// <summary>A source with an earthed star point.</summary>
public sealed record SourceTerminal : Terminal
{
    /// <summary>The voltage, line to line, RMS. Each phase has 1/√3 of it to earth.</summary>
    public required Voltage Voltage { get; init; }

    /// <summary>The angle of phase a, or of the one phase that it feeds. By default a is at 0°, b at −120° and c at 120°.</summary>
    public Angle? Angle { get; init; }

    /// <summary>The resistance behind it, in each phase.</summary>
    public Resistance Resistance { get; init; }

    /// <summary>The reactance behind it, in each phase.</summary>
    public Resistance Reactance { get; init; }
}

/// <summary>A load in an earthed star.</summary>
public sealed record LoadTerminal : Terminal
{
    /// <summary>The active power that it takes, shared evenly by the phases that it is connected to.</summary>
    public required ActivePower Power { get; init; }

    /// <summary>The reactive power that it takes.</summary>
    public ReactivePower ReactivePower { get; init; }

    /// <summary>The line-to-line voltage at which a constant impedance takes this power; by default the line's.</summary>
    public Voltage? Voltage { get; init; }

    /// <summary>Whether it takes this power at any voltage. Otherwise it is a constant impedance.</summary>
    public bool IsConstantPower { get; init; }
}

/// <summary>A terminal of its own for each phase.</summary>
public sealed record PerPhaseTerminal : Terminal
{
    /// <summary>The terminal of each phase, and of the neutral if there is one.</summary>
    public required IReadOnlyDictionary<Phase, Terminal> Phases { get; init; }
}
