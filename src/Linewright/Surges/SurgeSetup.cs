namespace Linewright;

/// <summary>A recorded conductor: its name, its row in the route, and the source that drives it, if any.</summary>
internal sealed record Channel(string Name, int Conductor, Waveform? Source);

/// <summary>What both methods need to know of a surge: the line as it is solved, and what is driven and recorded.</summary>
internal sealed class SurgeSetup
{
    /// <summary>The peaks are sought at the probes, at the junctions, and at this many even steps along the route.</summary>
    public const int ScanSteps = 10;

    private const int MostScannedJunctions = 20;

    public SurgeSetup(Line given, BundleModel bundles, Notes notes)
    {
        (Surge, Bundles, Length) = (given.Surge!, bundles, Line.LengthOf(given.Route));
        var source = Surge.Source;
        var line = Causal(given, notes);
        Phases = CoupledRoute.PhasesOf(line);
        Circuit = source.Circuit ?? Phases[0].Circuit;
        var checker = new Checker();
        if (Phases.All(id => id.Circuit != Circuit))
            throw new InputException("surge.source.circuit", TerminalNeeds.UnknownCircuit(Circuit, Phases));
        Line = line with { Terminals = line.Terminals.Where(each => each.Key != Circuit).ToDictionary() };
        TerminalNeeds.Fit(Line, Phases, checker);

        Phase[] own = [.. Phases.Where(id => id.Circuit == Circuit && id.Phase != Phase.Neutral).Select(id => id.Phase)];
        var driven = source.Phases ?? (source.Shape == SurgeShape.Energisation ? own : [.. own.Take(1)]);
        var isPositiveOnly = line.MainConstruction is PerLength && Phases.Length == 1;
        if (driven.Count == 0 || driven.Except(own).Any())
        {
            checker.Error(
                "surge.source.phases",
                isPositiveOnly
                    ? "single phases need the zero sequence; add r0, l0 and c0, or give wires"
                    : $"names a phase that circuit {Circuit} does not have"
            );
        }

        checker.ThrowIfFailed();

        // Three balanced phases of a line that is known only in the positive sequence are three copies of one conductor.
        Channels =
            isPositiveOnly && source.Shape == SurgeShape.Energisation
                ?
                [
                    .. Enumerable
                        .Range(0, 3)
                        .Select(phase => new Channel(
                            new PhaseId(Circuit, (Phase)phase).Name,
                            0,
                            Waveform.Of(source, (Phase)phase, line.Frequency)
                        )),
                ]
                :
                [
                    .. Phases.Select(
                        (id, row) =>
                            new Channel(
                                id.Name,
                                row,
                                id.Circuit == Circuit && driven.Contains(id.Phase) ? Waveform.Of(source, id.Phase, line.Frequency) : null
                            )
                    ),
                ];
        Probes = Surge.Probes.Count == 0 ? [Length] : [.. Surge.Probes.Select(probe => Math.Min(Length, probe.Metres))];
        var reached = 0.0;
        var junctions = line.Route.Select(section => reached += Line.LengthOf([section])).Take(MostScannedJunctions).ToArray();
        Places =
        [
            .. Probes
                .Concat(junctions)
                .Concat(Enumerable.Range(0, ScanSteps + 1).Select(step => Length * step / ScanSteps))
                .DistinctBy(place => Math.Round(place / Length, 9)),
        ];
        Describe(notes, isPositiveOnly, driven.Count < own.Length);
    }

    /// <summary>The line, with the terminals of the other circuits only.</summary>
    public Line Line { get; }

    public Surge Surge { get; }

    public BundleModel Bundles { get; }

    public double Length { get; }

    public double Duration => Surge.Duration.Seconds;

    public PhaseId[] Phases { get; }

    /// <summary>The circuit that the source feeds.</summary>
    public string Circuit { get; }

    public Channel[] Channels { get; }

    public Waveform Source => Channels.First(channel => channel.Source is not null).Source!;

    /// <summary>The volts of a wave whose factor is 1.</summary>
    public double SignedCrest => Math.CopySign(Source.Crest, Surge.Source.Voltage.Volts);

    public double[] Probes { get; }

    /// <summary>Where the peaks are sought, the probes included.</summary>
    public double[] Places { get; }

    /// <summary>Every section with an earth model that holds at all frequencies, and with a zero sequence only if all have one.</summary>
    private static Line Causal(Line line, Notes notes)
    {
        var dropsZero = line.Constructions().Any(each => each is PerLength { Zero: null });
        Construction? Adjusted(Construction? construction)
        {
            if (construction is not CrossSection { Earth.Model: EarthModel.CarsonSimplified or EarthModel.Rudenberg } tower)
                return dropsZero && construction is PerLength values ? values with { Zero = null } : construction;
            notes.Warn($"The earth model {tower.Earth.Model.Word()} holds at power frequency only, so the surge uses Carson's integral.");
            return tower with { Earth = tower.Earth with { Model = EarthModel.Carson } };
        }

        return line with
        {
            Construction = Adjusted(line.Construction),
            Sections =
            [
                .. line.Sections.Select(section =>
                    section is LineSection length ? length with { Construction = Adjusted(length.Construction) } : section
                ),
            ],
        };
    }

    private void Describe(Notes notes, bool isPositiveOnly, bool leavesPhases)
    {
        notes.Assume("All elements are linear: there are no arresters and no corona. The line starts without charge.");
        notes.Describe(Line, Bundles);
        if (isPositiveOnly)
            notes.Assume("The line is one conductor over its return.");
        notes.DescribeOtherFrequencies(Line);
        if (Surge.Source.Shape == SurgeShape.Energisation)
        {
            notes.Assume(
                $"The poles close together, with phase a at {(Surge.Source.ClosingAngle?.Degrees ?? 90).Show()}° of its sine. A series resistor stays in."
            );
        }

        if (leavesPhases)
        {
            notes.Assume(
                $"The other phases of circuit {Circuit} are {(Surge.Source.EarthsOtherPhases ? "earthed" : "open")} at the sending end."
            );
        }

        if (Phases.Any(id => id.Circuit == Circuit && id.Phase == Phase.Neutral))
            notes.Assume($"The neutral of circuit {Circuit} is earthed at both ends.");
        if (Phases.Any(id => id.Circuit != Circuit))
        {
            notes.Assume(
                "The other circuits keep their terminals, and are open where none is stated. Their sources count as 0 V, and their loads as impedances."
                    + (Surge.End.IsMatched ? " At the far end all conductors are matched together." : "")
            );
        }
    }
}
