namespace Linewright;

/// <summary>A power line, described once for all studies. A study asks only for the properties that it needs.</summary>
/// <remarks>It keeps the lists that it is given, and does not copy them.</remarks>
public sealed record Line
{
    /// <summary>The title of its results.</summary>
    public string Name { get; init; } = "";

    /// <summary>The power frequency, which is never assumed.</summary>
    public Frequency? Frequency { get; init; }

    /// <summary>The nominal voltage, line to line, RMS.</summary>
    public Voltage? Voltage { get; init; }

    /// <summary>What the line is made of, unless a section says otherwise.</summary>
    public Construction? Construction { get; init; }

    /// <summary>The length of a uniform line.</summary>
    public Length? Length { get; init; }

    /// <summary>The route, instead of <see cref="Length"/>.</summary>
    public IReadOnlyList<Section> Sections { get; init; } = [];

    /// <summary>The circuits that carry a balanced flow in parallel; by default all three-phase circuits.</summary>
    public IReadOnlyList<string>? InService { get; init; }

    /// <summary>What is known at the sending end.</summary>
    public EndConditions? Sending { get; init; }

    /// <summary>What is known at the receiving end.</summary>
    public EndConditions? Receiving { get; init; }

    /// <summary>By circuit, what is connected to it, for the studies of coupled conductors.</summary>
    public IReadOnlyDictionary<string, CircuitTerminals> Terminals { get; init; } = new Dictionary<string, CircuitTerminals>();

    /// <summary>The surge to study.</summary>
    public Surge? Surge { get; init; }

    /// <summary>The span, for sag and tension.</summary>
    public LineSpan? Span { get; init; }

    /// <summary>The temperature limit and the weather, for the current rating.</summary>
    public LineRating? Rating { get; init; }

    /// <summary>Where the electric and magnetic fields are wanted.</summary>
    public LineFields? Fields { get; init; }

    /// <summary>What the reader of a file found doubtful. Every result repeats it.</summary>
    internal IReadOnlyList<string> ReadingWarnings { get; init; } = [];

    /// <summary>The sections, or the one section of a uniform line; empty if there is no length.</summary>
    internal IReadOnlyList<Section> Route => Sections.Count == 0 && Length is { } length ? [new LineSection { Length = length }] : Sections;

    /// <summary>The line's own construction, or else that of its first section.</summary>
    internal Construction? MainConstruction => Construction ?? LineSections().FirstOrDefault()?.Construction;

    /// <summary>A section's own construction, or else the line's. A checked line has one of the two.</summary>
    internal Construction ConstructionOf(LineSection section) => (section.Construction ?? Construction)!;

    /// <summary>The nominal voltage, or else one that an end gives.</summary>
    internal Voltage? WorkingVoltage => Voltage ?? Receiving?.Voltage ?? Sending?.Voltage;

    /// <summary>The length of some sections in metres, along the first of any parallel branches.</summary>
    internal static double LengthOf(IEnumerable<Section> sections) =>
        sections.Sum(section =>
            section switch
            {
                LineSection line => line.Length.Metres,
                ParallelSection parallel => LengthOf(parallel.Branches[0]),
                _ => 0,
            }
        );

    /// <summary>The same line with other terminals on one circuit.</summary>
    internal Line With(string circuit, CircuitTerminals terminals) =>
        this with
        {
            Terminals = new Dictionary<string, CircuitTerminals>(Terminals) { [circuit] = terminals },
        };

    /// <summary>Every length of line, those in parallel branches too.</summary>
    internal IEnumerable<LineSection> LineSections() => Flatten(Route).OfType<LineSection>();

    /// <summary>Each construction that the route uses, once.</summary>
    internal IEnumerable<Construction> Constructions() =>
        LineSections()
            .Select(section => section.Construction ?? Construction)
            .DefaultIfEmpty(Construction)
            .OfType<Construction>()
            .Distinct<Construction>(ReferenceEqualityComparer.Instance);

    /// <summary>Those constructions that are given by wires.</summary>
    internal IEnumerable<CrossSection> Towers() => Constructions().OfType<CrossSection>();

    /// <summary>The sections, with parallel ones opened into those of their branches.</summary>
    internal static IEnumerable<Section> Flatten(IEnumerable<Section> sections) =>
        sections.SelectMany(section => section is ParallelSection parallel ? parallel.Branches.SelectMany(Flatten) : [section]);
}
