namespace Linewright;

/// <summary>Adds up the waves of a lattice, exactly.</summary>
internal sealed class LatticeSolution : ISurgeSolution
{
    private const int GridSteps = 2000,
        MostFronts = 2000,
        SnapshotSteps = 400;

    private readonly Dictionary<double, List<Arrival>> arrivals = [];
    private readonly SurgeSetup setup;
    private readonly Lattice lattice;

    public LatticeSolution(SurgeSetup setup, Lattice lattice)
    {
        (this.setup, this.lattice) = (setup, lattice);
        Times = TimesAround(setup.Probes.SelectMany(ArrivalsAt).OrderByDescending(arrival => Math.Abs(arrival.Factor)).Take(MostFronts));
    }

    public double[] Times { get; }

    /// <summary>A dropped wave could at most have doubled at an open end.</summary>
    public double Error => 2 * lattice.Dropped * setup.Source.Crest;

    public List<Arrival> ArrivalsAt(double place) =>
        arrivals.TryGetValue(place, out var known) ? known : arrivals[place] = lattice.ArrivalsAt(place);

    public double[] Waveform(double place, int channel) => setup.Channels[channel].Source!.Superposed(ArrivalsAt(place), Times);

    public (double Volts, double Error) Sample(double place, int channel, double time) =>
        (setup.Channels[channel].Source!.Superposed(ArrivalsAt(place), [time])[0], Error);

    public (double Volts, double Time) Peak(double place, int channel)
    {
        var times = TimesAround(ArrivalsAt(place));
        var volts = setup.Channels[channel].Source!.Superposed(ArrivalsAt(place), times);
        var best = Peaks.FirstGreatest(volts, 1e-12);
        if (setup.Surge.Source.Shape is SurgeShape.Step or SurgeShape.Ramp)
            return (volts[best], times[best]);

        // A curved wave may peak between two of these times.
        var time = Roots.Peak(
            at => Math.Abs(Sample(place, channel, at).Volts),
            times[Math.Max(0, best - 1)],
            times[Math.Min(times.Length - 1, best + 1)]
        );
        var refined = Sample(place, channel, time).Volts;
        return Math.Abs(refined) > Math.Abs(volts[best]) ? (refined, time) : (volts[best], times[best]);
    }

    public (double Distance, double Volts)[][][] Snapshots(IReadOnlyList<double> times)
    {
        var steps = Math.Clamp(20_000_000 / Math.Max(1, lattice.Waves.Max(waves => waves.Count)), 20, SnapshotSteps);
        var places = Enumerable.Range(0, steps + 1).Select(step => setup.Length * step / steps).ToArray();
        var volts = places
            .Select(lattice.ArrivalsAt)
            .Select(passing =>
                times.Select(time => setup.Channels.Select(channel => channel.Source!.Superposed(passing, [time])[0]).ToArray()).ToArray()
            )
            .ToArray();
        return
        [
            .. times.Select(
                (_, time) =>
                    setup
                        .Channels.Select((_, channel) => places.Select((place, index) => (place, volts[index][time][channel])).ToArray())
                        .ToArray()
            ),
        ];
    }

    /// <summary>An even grid, and the moments before, at and shortly after each front.</summary>
    private double[] TimesAround(IEnumerable<Arrival> fronts)
    {
        var crest = setup.Source.TimeToCrest;
        double[] delays = crest == 0 ? [-lattice.Together, 0] : [0, crest / 4, crest / 2, crest, 2 * crest];
        double[] times =
        [
            .. Enumerable.Range(0, GridSteps + 1).Select(step => setup.Duration * step / GridSteps),
            .. fronts.SelectMany(front => delays.Select(delay => front.Time + delay)).Where(time => time > 0 && time < setup.Duration),
        ];
        Array.Sort(times);
        return [.. times.Where((time, index) => index == 0 || time > times[index - 1])];
    }
}
