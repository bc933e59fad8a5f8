namespace Linewright;

/// <summary>The power-frequency electric and magnetic fields of a line.</summary>
public static class FieldsStudy
{
    /// <summary>Finds the fields across the corridor, as <see cref="Line.Fields"/> asks, or else 1 m above the ground.</summary>
    /// <exception cref="InputException">The line has no wires, or neither a current nor terminals.</exception>
    public static FieldsResult Run(Line line, CancellationToken cancellationToken = default)
    {
        using var interruption = Interruption.By(cancellationToken);
        var notes = Notes.Begin(line, Need);
        var request = line.Fields ?? new LineFields();
        var profile = new FieldProfile(
            request.Current is { } current ? FieldStates.Given(line, current.Amperes, notes) : Coupled(line, notes),
            request.Height.Metres
        );
        FieldPoint At(double x) =>
            new(Length.FromMetres(x), ElectricField.FromVoltsPerMetre(profile.Electric(x)), MagneticField.FromTeslas(profile.Magnetic(x)));
        Corridor? Above(Func<double, double> field, double peak, double? limit, string key) =>
            limit is { } value && profile.Above(field, peak, value, key) is var (left, right)
                ? new Corridor(Length.FromMetres(left), Length.FromMetres(right))
                : null;
        var (electricPeak, magneticPeak) = (profile.Peak(profile.Electric), profile.Peak(profile.Magnetic));
        var electric = Above(profile.Electric, electricPeak, request.ElectricLimit?.VoltsPerMetre, "fields.electric_limit");
        var magnetic = Above(profile.Magnetic, magneticPeak, request.MagneticLimit?.Teslas, "fields.magnetic_limit");
        double[] edges =
        [
            .. new[] { electric, magnetic }.OfType<Corridor>().SelectMany(strip => new[] { strip.Left.Metres, strip.Right.Metres }),
        ];
        var gradients = Gradients(profile.States, request);
        Describe(notes, line, profile, gradients, [.. edges, .. request.At.Select(x => x.Metres)]);

        var (first, count, step) = Steps(profile, edges);
        return new FieldsResult(notes, request)
        {
            Points =
            [
                .. (
                    request.At.Count > 0
                        ? request.At.Select(x => x.Metres)
                        : Enumerable.Range(first, count + 1).Select(index => index * step)
                ).Select(At),
            ],
            Profile = [.. Enumerable.Range(20 * first, 20 * count + 1).Select(index => At(index * step / 20))],
            MaxElectric = At(electricPeak),
            MaxMagnetic = At(magneticPeak),
            ElectricCorridor = electric,
            MagneticCorridor = magnetic,
            Gradients = gradients,
        };
    }

    /// <summary>Peek's onset of visible corona as an RMS field in V/m: 29.8 kV/cm at the crest, times m δ (1 + 0.301/√(δ r)) with r in cm.</summary>
    private static double CoronaOnset(double radius, double surfaceFactor, double density) =>
        29.8e5 / Math.Sqrt(2) * surfaceFactor * density * (1 + 0.301 / Math.Sqrt(density * radius * 100));

    private static void Need(Line line, Checker checker)
    {
        Needs.Frequency(line, checker);
        if (line.Towers().Any())
            Needs.Construction(line, checker);
        else
            checker.Error("wires", "is missing; the fields follow from the places of the wires");
        if (line.Fields?.Current is not null)
        {
            checker.Require(line.WorkingVoltage is not null, "voltage", "voltage: 400 kV");
        }
        else if (line.Terminals.Count == 0)
        {
            checker.Error(
                "fields.current",
                "is missing; give --current \"1000 A\", or add fields: { current: 1000 A }, or terminals as for coupled"
            );
        }
        else
        {
            TerminalNeeds.All(line, checker);
        }
    }

    private static FieldSources[] Coupled(Line line, Notes notes)
    {
        var solution = new CoupledSolution(line, CoupledSolution.ProfiledRoute(line, BundleModel.Explicit));
        CoupledStudy.Describe(notes, line, solution.Route, BundleModel.Explicit);
        notes.Assume("The fields come from the coupled solution of the terminals. Each is the greatest along the route.");
        return FieldStates.Coupled(solution, line.Frequency!.Value);
    }

    /// <summary>Round steps that cover the wires, three times their distance on each side, and any edges.</summary>
    private static (int First, int Count, double Step) Steps(FieldProfile profile, double[] edges)
    {
        var room =
            3
            * profile
                .Filaments.Where(filament => filament.Phase != Filament.Earthed)
                .Average(filament => Math.Abs(filament.Height - profile.Height));
        double[] covered =
        [
            .. profile.Filaments.SelectMany(filament => new[] { filament.X - room, filament.X + room }),
            .. edges.Select(edge => 1.1 * edge),
        ];
        var least = (covered.Max() - covered.Min()) / 20;
        var step = ((double[])[1, 2, 5, 10])
            .Select(factor => factor * Math.Pow(10, Math.Floor(Math.Log10(least))))
            .First(size => size >= least);
        var first = (int)Math.Floor(covered.Min() / step);
        return (first, (int)Math.Ceiling(covered.Max() / step) - first, step);
    }

    private static SurfaceGradient[] Gradients(FieldSources[] states, LineFields request)
    {
        static string NameOf(IReadOnlyList<Wire> wires, int index) =>
            wires[index].Phase != Phase.Earth || wires.Count(wire => wire.Phase == Phase.Earth) == 1
                ? wires[index].Name
                : $"earth.{wires.Take(index + 1).Count(wire => wire.Phase == Phase.Earth)}";
        var all =
            from state in states
            from source in state.Sources.Index()
            let filament = source.Item.Filament
            where filament is { Kind: FilamentKind.Bare, Height: > 0 }
            orderby filament.Wire
            select new SurfaceGradient
            {
                Name = NameOf(state.Wires, filament.Wire),
                Max = ElectricField.FromVoltsPerMetre(state.SurfaceGradient(source.Index)),
                CoronaOnset = ElectricField.FromVoltsPerMetre(
                    CoronaOnset(filament.Radius, request.SurfaceFactor, request.RelativeAirDensity)
                ),
            };
        return [.. all.GroupBy(gradient => gradient.Name).Select(wire => wire.MaxBy(gradient => gradient.Share)!)];
    }

    private static void Describe(Notes notes, Line line, FieldProfile profile, SurfaceGradient[] gradients, double[] places)
    {
        CrossSection[] towers = [.. line.Towers()];
        notes.Assume(
            "For the fields each wire is straight, at its mid-span height y - sag, over flat and empty ground. Earth wires and screens have their induced charges and currents."
        );
        notes.Assume("A field is the RMS resultant of its components. The magnetic one leaves out the currents in the earth.");
        if (towers.Any(tower => tower.Transposition != Transposition.None))
            notes.Assume("The fields are those of the phases at the places that the wires list; other parts of a transposed line differ.");
        if (towers.Length < line.Constructions().Count())
            notes.Warn("Some sections have no wires, so their fields are not known.");
        if (gradients.Length > 0 && (line.Fields ?? new LineFields()) is var request)
        {
            notes.Assume(
                $"The corona onset is Peek's, with a surface factor of {request.SurfaceFactor.Show()} and a relative air density of {request.RelativeAirDensity.Show()}. Rain lowers it."
            );
        }

        if (gradients.Where(gradient => gradient.Share > 1).Select(gradient => gradient.Name).Listed() is { Length: > 0 } glowing)
            notes.Warn($"The surface gradient is above the corona onset on {glowing}.");

        // The earth's currents lie about De = 659 √(ρ/f) deep, and start to count at a fifth of that.
        var trusted = 0.2 * 659 * Math.Sqrt(towers.Min(tower => tower.Earth.Resistivity.OhmMetres) / line.Frequency!.Value.Hertz);
        if (places.Any(x => profile.Filaments.Min(filament => Math.Abs(x - filament.X)) > trusted))
        {
            notes.Warn(
                $"Beyond about {trusted.Show(2)} m from the wires, the currents in the earth change the magnetic field, and they are left out."
            );
        }
    }
}
