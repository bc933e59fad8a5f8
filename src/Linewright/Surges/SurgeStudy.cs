namespace Linewright;

/// <summary>The choices of <see cref="SurgeStudy"/>.</summary>
public sealed record SurgeOptions
{
    /// <summary>The method; by default the lattice wherever it is exact.</summary>
    public SurgeMethod? Method { get; init; }

    /// <summary>Times at which to give the voltage at each probe.</summary>
    public IReadOnlyList<Duration> Times { get; init; } = [];

    /// <summary>How bundles enter the matrices; with every sub-conductor by default.</summary>
    public BundleModel Bundles { get; init; }

    /// <summary>A fixed number of samples for the transform, for tests and benchmarks.</summary>
    internal int? Samples { get; init; }
}

/// <summary>Travelling waves on a line or route.</summary>
public static class SurgeStudy
{
    /// <summary>Follows the line's surge for its duration.</summary>
    /// <exception cref="InputException">The line or its surge is impossible or incomplete, or the duration needs too many samples.</exception>
    public static SurgeResult Run(Line line, SurgeOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var interruption = Interruption.By(cancellationToken);
        options ??= new SurgeOptions();
        var notes = Notes.Begin(line, SurgeNeeds.All);
        var setup = new SurgeSetup(line, options.Bundles, notes);
        foreach (var time in options.Times.Where(time => !(time.Seconds >= 0 && time.Seconds <= setup.Duration * (1 + 1e-12))))
        {
            throw new InputException(
                "surge.duration",
                $"the time {time.Milliseconds.Show()} ms is not within the duration of {(setup.Duration * 1e3).Show()} ms"
            );
        }

        var lattice = ChooseLattice(setup, options.Method, notes);
        ISurgeSolution solution = lattice is null ? new LaplaceSolution(setup, options) : new LatticeSolution(setup, lattice);
        SurgePeak PeakAt(double place, int channel)
        {
            Interruption.Check();
            return new SurgePeak(setup.Channels[channel].Name, place, solution.Peak(place, channel));
        }

        SurgeSample SampleAt(double place, int channel, Duration time)
        {
            var (volts, error) = solution.Sample(place, channel, time.Seconds);
            if (error > 5e-3 * setup.Source.Crest)
            {
                notes.Warn(
                    $"At {(place / 1e3).Show()} km, {time.Milliseconds.Show()} ms lies on a wave front, where the voltage is smoothed."
                );
            }

            return new SurgeSample(time, Voltage.FromVolts(volts));
        }

        SurgeProbe[] probes =
        [
            .. setup.Probes.Select(place => new SurgeProbe
            {
                Position = Length.FromMetres(place),
                Waveforms =
                [
                    .. setup.Channels.Select(
                        (_, channel) =>
                            new SurgeWaveform
                            {
                                Peak = PeakAt(place, channel),
                                Volts = solution.Waveform(place, channel),
                                Samples = [.. options.Times.Select(time => SampleAt(place, channel, time))],
                            }
                    ),
                ],
                Arrivals =
                [
                    .. ((solution as LatticeSolution)?.ArrivalsAt(place) ?? []).Select(wave => new SurgeSample(
                        Duration.FromSeconds(wave.Time),
                        Voltage.FromVolts(wave.Factor * setup.SignedCrest)
                    )),
                ],
            }),
        ];
        SurgePeak[] peaks = [.. setup.Channels.Select((_, channel) => Greatest([.. setup.Places.Select(place => PeakAt(place, channel))]))];
        var crest = setup.Surge.Source.Shape == SurgeShape.Energisation ? null : line.Voltage?.Volts * Math.Sqrt(2.0 / 3);
        Describe(notes, solution, peaks.Max(peak => Math.Abs(peak.Voltage.Volts)));
        notes.Assume(
            $"One per unit is {((crest ?? setup.Source.Crest) / 1e3).Show(5)} kV, the crest of the {(crest is null ? "source" : "nominal voltage to earth")}."
        );
        return new SurgeResult(notes, setup, solution)
        {
            BaseVoltage = Voltage.FromVolts(crest ?? setup.Source.Crest),
            Peaks = peaks,
            Probes = probes,
            Lattice = lattice,
        };
    }

    /// <summary>Of peaks that are equal to rounding, the earliest.</summary>
    private static SurgePeak Greatest(SurgePeak[] peaks)
    {
        var greatest = peaks.Max(peak => Math.Abs(peak.Voltage.Volts));
        return peaks.Where(peak => !(Math.Abs(peak.Voltage.Volts) < greatest * (1 - 1e-9))).MinBy(peak => peak.Time.Seconds)!;
    }

    private static Lattice? ChooseLattice(SurgeSetup setup, SurgeMethod? method, Notes notes)
    {
        if (method == SurgeMethod.Laplace)
            return null;
        var obstacle = Lattice.Obstacle(setup);
        var lattice = obstacle is null ? new Lattice(setup) : null;
        if (lattice?.GaveUpAt is { } time)
            obstacle = $"more than {Lattice.MostWaves} waves arise; they suffice for a duration of {(990 * time).Show(3)} ms";
        if (obstacle is null)
            return lattice;
        if (method == SurgeMethod.Lattice)
            throw new InputException("surge", $"the lattice cannot be used, because {obstacle}");
        notes.Assume($"The lattice is not used, because {obstacle}.");
        return null;
    }

    private static void Describe(Notes notes, ISurgeSolution solution, double peak)
    {
        notes.Assume("Peaks are sought at the probes, at the joints and at each tenth of the length.");
        if (solution is LaplaceSolution { Transform: var transform })
        {
            notes.Assume(
                $"The transform takes {transform.Samples} samples. It spreads each front over about {(4e6 * transform.Smoothing).Show(2)} µs, and does not ring."
            );
        }

        if (solution.Error > 0.01 * peak)
        {
            notes.Warn(
                $"The estimated error is {(100 * solution.Error / peak).Show(2)} % of the peak, and a sharp peak may be higher than shown; shorten the duration."
            );
        }
    }
}
