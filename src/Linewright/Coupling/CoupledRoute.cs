namespace Linewright;

/// <summary>A part of a coupled route between two nodes: a piece of a line section, a lumped section or an earth.</summary>
internal sealed record Stage(Section? Section, double Length = 0, LineParameters? Parameters = null, int[]? Places = null)
{
    /// <summary>For an earth along the route: its circuit and its data. <see cref="Places"/> holds its conductors.</summary>
    public (string Circuit, EarthPoint Point)? Earth { get; init; }

    /// <summary>Whether it is a piece of the same section as another, and as long to rounding.</summary>
    public bool Repeats(Stage other) =>
        Parameters is not null && ReferenceEquals(Places, other.Places) && Math.Abs(Length - other.Length) <= 1e-14 * Length;
}

/// <summary>A route with all its conductors, cut into stages. Like its line parameters, it serves one thread.</summary>
internal sealed class CoupledRoute
{
    private readonly Dictionary<Construction, LineParameters> parameters = [];
    private readonly Line line;

    /// <param name="line">The line.</param>
    /// <param name="bundles">How bundles enter the matrices.</param>
    /// <param name="nodes">Distances at which there must be a node.</param>
    /// <param name="longestPiece">No piece of line is longer than this.</param>
    public CoupledRoute(Line line, BundleModel bundles, IEnumerable<double> nodes, double longestPiece = double.PositiveInfinity)
    {
        this.line = line;
        foreach (var construction in line.Constructions())
            parameters[construction] = LineParameters.Of(construction, line.Frequency, bundles);
        Phases = PhasesOf(parameters.Values);
        var earths = line.Terminals.SelectMany(each => each.Value.Earths.Select(point => (Circuit: each.Key, Point: point))).ToArray();
        var stops = new PriorityQueue<(string Circuit, EarthPoint Point)?, double>();
        stops.EnqueueRange(earths.Select(earth => (((string, EarthPoint)?)earth, earth.Point.At.Metres)));
        stops.EnqueueRange(nodes.Select(distance => (((string, EarthPoint)?)null, distance)));
        foreach (var (index, section) in line.Route.Index())
        {
            if (section is LineSection length)
                AddLine(length, stops, longestPiece);
            else
                Add(new Stage(section, Places: LumpedConductors(Phases, section, $"sections[{index}]")));
        }
    }

    public PhaseId[] Phases { get; }

    public List<Stage> Stages { get; } = [];

    /// <summary>The distance of each node from the sending end.</summary>
    public List<double> Positions { get; } = [0];

    public static PhaseId[] PhasesOf(Line line) => PhasesOf(line.Constructions().Select(each => LineParameters.Of(each, line.Frequency)));

    /// <summary>The conductors of a circuit.</summary>
    public int[] Of(string circuit) => [.. Enumerable.Range(0, Phases.Length).Where(index => Phases[index].Circuit == circuit)];

    /// <summary>The stage of line that a node starts, or else the nearest one.</summary>
    public Stage LineAt(int node) =>
        Stages.Skip(node).FirstOrDefault(stage => stage.Parameters is not null) ?? Stages.Last(stage => stage.Parameters is not null);

    /// <summary>Each stage at a complex frequency. A circuit may be named whose magnetic coupling to the others is left out.</summary>
    public Scattering[] At(Complex s, string? magneticallyApart = null)
    {
        var parts = new Scattering[Stages.Count];
        (LineParameters? Source, ComplexMatrix Z, ComplexMatrix Y) matrices = default;
        for (var index = 0; index < parts.Length; index++)
        {
            var stage = Stages[index];
            if (index > 0 && stage.Repeats(Stages[index - 1]))
            {
                parts[index] = parts[index - 1];
            }
            else if (stage is { Section: LineSection section, Parameters: { } source })
            {
                if (matrices.Source != source)
                    matrices = (source, Apart(source.Impedance(s), source.Phases, magneticallyApart), source.Admittance(s));
                var own = Scattering.OfLine(stage.Length / section.Parallel * matrices.Z!, stage.Length * section.Parallel * matrices.Y!);
                parts[index] = Phases.Length == 1 ? own : own.Placed(stage.Places!, Phases.Length);
            }
            else
            {
                parts[index] = Lumped(stage, s);
            }
        }

        return parts;
    }

    private static PhaseId[] PhasesOf(IEnumerable<LineParameters> sources) =>
        [
            .. sources
                .SelectMany(source => source.Phases)
                .Distinct()
                .GroupBy(id => id.Circuit)
                .SelectMany(circuit => circuit.OrderBy(id => id.Phase)),
        ];

    private static ComplexMatrix Apart(ComplexMatrix z, PhaseId[] phases, string? circuit) =>
        circuit is null
            ? z
            : ComplexMatrix.Of(z.Rows, z.Rows, (i, k) => phases[i].Circuit == circuit == (phases[k].Circuit == circuit) ? z[i, k] : 0);

    private Scattering Lumped(Stage stage, Complex s)
    {
        Complex Scaled(double value) => line.Frequency!.Value.Reactive(value, s);
        if (stage.Section is SeriesSection series)
            return Scattering.OfSeries(series.Resistance.Ohms + Scaled(series.Reactance.Ohms), Phases.Length, stage.Places!);
        var half = new Termination(Phases.Length);
        if (stage.Section is ShuntSection shunt)
        {
            Array.ForEach(stage.Places!, conductor =>
                half.ConnectAdmittance(conductor, (shunt.Conductance.Siemens + Scaled(shunt.Susceptance.Siemens)) / 2)
            );
        }
        else if (stage.Earth?.Point.Earth is { } earth)
        {
            half.Earth(stage.Places!, 2 * earth.Resistance.Ohms, earth.IsCommon);
        }

        return Scattering.OfShunt(half);
    }

    private void Add(Stage stage)
    {
        if ((long)Stages.Count * Phases.Length * Phases.Length > Limits.PhasesSquared)
        {
            throw new InputException(
                "wires",
                $"{Phases.Length} coupled phases over more than {Stages.Count - 1} pieces of route are beyond the limit of {Limits.PhasesSquared} for phases² × pieces; leave out far circuits, or join sections"
            );
        }

        Stages.Add(stage);
        Positions.Add(Positions[^1] + stage.Length);
    }

    private void AddLine(LineSection section, PriorityQueue<(string Circuit, EarthPoint Point)?, double> stops, double longestPiece)
    {
        var source = parameters[line.ConstructionOf(section)];
        int[] places = [.. source.Phases.Select(place => Array.IndexOf(Phases, Carried(place, source.Phases, section)))];
        var end = Positions[^1] + section.Length.Metres;
        var rounding = 1e-12 * end;
        void RunTo(double distance)
        {
            var length = distance - Positions[^1];
            if (length <= rounding)
                return;
            var count = Math.Max(1, (int)Math.Ceiling(length / longestPiece - 1e-9));
            var piece = new Stage(section, length / count, source, places);
            for (var index = 0; index < count; index++)
                Add(piece);
            Positions[^1] = distance;
        }

        while (stops.TryPeek(out var stop, out var distance) && distance <= end + 1e3 * rounding)
        {
            stops.Dequeue();
            RunTo(Math.Min(distance, end));
            if (stop is var (circuit, point))
            {
                Add(
                    new Stage(null, Places: [.. Of(circuit).Where(index => point.Phases?.Contains(Phases[index].Phase) ?? true)])
                    {
                        Earth = stop,
                    }
                );
            }
        }

        RunTo(end);
    }

    /// <summary>The phase that a place of the tower carries in a section.</summary>
    public static PhaseId Carried(PhaseId place, PhaseId[] places, LineSection section) =>
        places.Length > 1 && place.Phase != Phase.Neutral && section.PhaseOrder?.GetValueOrDefault(place.Circuit) is { } order
            ? place with
            {
                Phase = (Phase)(order[places.Count(other => other.Circuit == place.Circuit && other.Phase < place.Phase)] - 'a'),
            }
            : place;

    /// <summary>The conductors that a lumped element is in.</summary>
    public static int[] LumpedConductors(PhaseId[] phases, Section section, string key)
    {
        if (section is not LumpedSection lumped)
        {
            throw new InputException(
                $"{key}.parallel",
                "different parallel routes are solved by flow and validity only; put circuits that run together into one list of wires"
            );
        }

        string[] circuits = [.. phases.Select(id => id.Circuit).Distinct()];
        var circuit = lumped.Circuit ?? (circuits.Length == 1 ? circuits[0] : null);
        return circuits.Contains(circuit)
            ?
            [
                .. Enumerable
                    .Range(0, phases.Length)
                    .Where(index => phases[index].Circuit == circuit && phases[index].Phase != Phase.Neutral),
            ]
            : throw new InputException($"{key}.circuit", $"must say which circuit this element is in: {circuits.Listed("or")}");
    }
}
