namespace Linewright.Formats;

/// <summary>A section between two buses, with the conductors that it joins: their places among all phases.</summary>
internal sealed record NetlistPart(int Number, Section Section, string From, string To, int[] Conductors, LineParameters? Parameters);

/// <summary>A route as sections between named buses, for the targets that keep every conductor.</summary>
internal sealed class Netlist
{
    public const string Sending = "s",
        Receiving = "r";

    private readonly Dictionary<Construction, LineParameters> parameters = [];
    private readonly Line line;
    private int buses;

    public Netlist(Line line, Notes notes)
    {
        this.line = line;
        notes.Describe(line, BundleModel.Explicit);
        foreach (var construction in line.Constructions())
            parameters[construction] = LineParameters.Of(construction, line.Frequency);
        Phases = parameters.Values.First().Phases;
        if (parameters.Values.Any(each => !each.Phases.SequenceEqual(Phases)))
        {
            throw new InputException(
                "sections",
                "its sections do not all have the same phases, or only some give a zero sequence; export them from separate files"
            );
        }

        Add(line.Route, Sending, Receiving);
    }

    public PhaseId[] Phases { get; }

    public List<NetlistPart> Parts { get; } = [];

    /// <summary>Whether one conductor stands for the positive sequence.</summary>
    public bool IsPositiveOnly => line.MainConstruction is PerLength { Zero: null };

    private void Add(IReadOnlyList<Section> sections, string from, string end)
    {
        foreach (var (index, section) in sections.Index())
        {
            // A shunt stays at its bus, so the last part that has two ends reaches the end.
            var to =
                section is ShuntSection ? from
                : sections.Skip(index + 1).All(later => later is ShuntSection) ? end
                : $"n{++buses}";
            if (section is ParallelSection parallel)
            {
                foreach (var branch in parallel.Branches)
                {
                    Add(
                        branch.All(part => part is ShuntSection)
                            ? throw new InputException("sections", "a parallel branch has only shunts, so it joins nothing")
                            : branch,
                        from,
                        to
                    );
                }
            }
            else if (section is LineSection length)
            {
                var own = parameters[line.ConstructionOf(length)];
                Parts.Add(
                    new(
                        Parts.Count + 1,
                        section,
                        from,
                        to,
                        [.. Phases.Select(place => Array.IndexOf(Phases, CoupledRoute.Carried(place, Phases, length)))],
                        own
                    )
                );
            }
            else
            {
                Parts.Add(new(Parts.Count + 1, section, from, to, CoupledRoute.LumpedConductors(Phases, section, "sections"), null));
            }

            from = to;
        }
    }
}
