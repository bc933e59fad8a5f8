using System.Collections.Concurrent;

namespace Linewright;

/// <summary>Solves a surge at many complex frequencies, and doubles their number until the result stands still.</summary>
internal sealed class LaplaceSolution : ISurgeSolution
{
    public const int MostSamples = 1 << 18;

    private const int FewestSamples = 1 << 10,
        MostValues = 1 << 24;

    /// <summary>The errors to aim at: as a share of the greatest peak, and at a time that was asked for, of the source's crest.</summary>
    private const double Aim = 1e-3,
        SampleAim = 1e-4;

    private readonly ConcurrentBag<SurgeNetwork> idle = [];
    private readonly SurgeSetup setup;
    private readonly Complex[][] spectra;
    private readonly Dictionary<int, double[]> waveforms = [];

    private Func<Complex[], double[]> toGrid = _ => [];

    /// <param name="setup">The surge.</param>
    /// <param name="options">The times that must be accurate, or a fixed number of samples.</param>
    public LaplaceSolution(SurgeSetup setup, SurgeOptions options)
    {
        this.setup = setup;
        idle.Add(new SurgeNetwork(setup, setup.Places));
        spectra = [.. Enumerable.Repeat<Complex[]>([], setup.Places.Length * setup.Channels.Length)];
        var (first, last) = options.Samples is { } chosen ? (chosen, chosen) : SampleRange();
        int[] watched =
        [
            .. from probe in setup.Probes from channel in Enumerable.Range(0, setup.Channels.Length) select Trace(probe, channel),
        ];
        Extend(first / 2);
        do
        {
            var coarse = Array.ConvertAll(watched, WaveformOf);
            Extend(2 * Transform.Samples);
            Error = watched.Zip(coarse).Max(pair => Change(WaveformOf(pair.First), pair.Second)) + 1e-5 * setup.Source.Crest;
        } while (
            Transform.Samples < last
            && (
                Error > Aim * Math.Max(setup.Source.Crest, watched.Max(trace => WaveformOf(trace).Max(Math.Abs)))
                || watched.Any(trace => options.Times.Any(time => SampleOf(trace, time.Seconds).Error > SampleAim * setup.Source.Crest))
            )
        );
        Times = [.. Enumerable.Range(0, Transform.Samples + 1).Select(n => n * setup.Duration / Transform.Samples)];
    }

    public InverseLaplace Transform { get; private set; }

    public double[] Times { get; }

    public double Error { get; }

    public double[] Waveform(double place, int channel) => WaveformOf(Trace(place, channel));

    public (double Volts, double Time) Peak(double place, int channel)
    {
        var trace = Trace(place, channel);
        var volts = waveforms.GetValueOrDefault(trace) ?? toGrid(spectra[trace]);
        return (volts[Peaks.FirstGreatest(volts, 0)], Times[Peaks.FirstGreatest(volts, 1e-5)]);
    }

    public (double Volts, double Error) Sample(double place, int channel, double time) => SampleOf(Trace(place, channel), time);

    /// <summary>A pass of its own, with many more places but only as many samples as their spacing can show.</summary>
    public (double Distance, double Volts)[][][] Snapshots(IReadOnlyList<double> times)
    {
        const int steps = 80;
        var places = Enumerable.Range(0, steps + 1).Select(step => setup.Length * step / steps).ToArray();
        var duration = Math.Max(times.Max(), setup.Duration / 100);
        var smoothing = Math.Min(setup.Source.TimeScale * 2, setup.Length / steps / Physics.SpeedOfLight / 2);
        var transform = new InverseLaplace(
            duration,
            (int)Math.Clamp(InverseLaplace.SamplesFor(duration, smoothing), 64, Transform.Samples)
        );
        var (channels, sums) = (setup.Channels.Length, times.Select(_ => new double[places.Length * setup.Channels.Length]).ToArray());
        ForEachFrequency(transform, 0, [], places, (k, voltages) =>
        {
            lock (sums)
            {
                foreach (var (time, sum) in times.Zip(sums))
                {
                    var weight = transform.Weight(k, time);
                    for (var index = 0; index < voltages.Length; index++)
                        sum[index] += (voltages[index] * weight).Real;
                }
            }
        });
        return
        [
            .. sums.Select(sum =>
                setup
                    .Channels.Select((_, channel) => places.Select((place, index) => (place, sum[index * channels + channel])).ToArray())
                    .ToArray()
            ),
        ];
    }

    /// <summary>What doubling the samples changed: in the peak, and in nine tenths of the waveform, which leaves out the fronts.</summary>
    private static double Change(double[] fine, double[] coarse)
    {
        var differences = new double[coarse.Length];
        for (var n = 0; n < coarse.Length; n++)
            differences[n] = Math.Abs(fine[2 * n] - coarse[n]);
        Array.Sort(differences);
        return Math.Max(differences[differences.Length * 9 / 10], Math.Abs(fine.Max(Math.Abs) - coarse.Max(Math.Abs)));
    }

    /// <summary>The fewest samples that resolve the source and each section's echoes, and the most that are worth their time.</summary>
    private (int First, int Last) SampleRange()
    {
        double TravelTime(LineSection section) =>
            section.Length.Metres
            * (
                setup.Line.ConstructionOf(section) is PerLength { Positive: var values }
                    ? Math.Sqrt(values.L * values.C)
                    : 1 / Physics.SpeedOfLight
            );

        // Where the tower stays the same, a joint hardly reflects, so such sections count as one.
        var runs = new List<double>();
        (Construction?, int) before = default;
        foreach (var section in setup.Line.LineSections())
        {
            var kind = (setup.Line.ConstructionOf(section), section.Parallel);
            if (kind != before)
                runs.Add(0);
            (runs[^1], before) = (runs[^1] + TravelTime(section), kind);
        }

        var smoothing = Math.Min(setup.Source.TimeScale, Math.Min(runs.Sum() / 16, runs.Min() / 2));
        var limit = Math.Clamp(1 << BitOperations.Log2((uint)(MostValues / spectra.Length)), FewestSamples, MostSamples);
        var needed = InverseLaplace.SamplesFor(setup.Duration, smoothing);
        if (needed > limit)
        {
            throw new InputException(
                "surge.duration",
                $"resolving {(smoothing * 1e6).Show(2)} µs over {(setup.Duration * 1e3).Show()} ms needs {needed.Show(2)} samples, more than the limit of {limit}; "
                    + $"a duration of {(990 * setup.Duration * limit / needed).Show(3)} ms works"
            );
        }

        var first = Math.Max(FewestSamples, (int)BitOperations.RoundUpToPowerOf2((uint)Math.Ceiling(needed)));
        return (first, Math.Min(limit, Math.Max(4 * first, setup.Phases.Length == 1 ? 1 << 17 : 1 << 14)));
    }

    private int Trace(double place, int channel) =>
        setup.Places.Index().MinBy(each => Math.Abs(each.Item - place)).Index * setup.Channels.Length + channel;

    private (double Volts, double Error) SampleOf(int trace, double time)
    {
        double With(InverseLaplace transform) =>
            Enumerable.Range(0, transform.Samples).Sum(k => (spectra[trace][k] * transform.Weight(k, time)).Real);
        var volts = With(Transform);
        return (volts, Math.Abs(volts - With(Transform with { Samples = Transform.Samples / 2 })));
    }

    private double[] WaveformOf(int trace) =>
        waveforms.TryGetValue(trace, out var known) ? known : waveforms[trace] = toGrid(spectra[trace]);

    private void Extend(int samples)
    {
        var known = Transform.Samples;
        Transform = new InverseLaplace(setup.Duration, samples);
        for (var trace = 0; trace < spectra.Length; trace++)
            Array.Resize(ref spectra[trace], samples);
        ForEachFrequency(Transform, known, idle, setup.Places, (k, voltages) =>
        {
            for (var trace = 0; trace < voltages.Length; trace++)
                spectra[trace][k] = voltages[trace];
        });
        toGrid = Transform.ToGrid();
        waveforms.Clear();
    }

    private void ForEachFrequency(
        InverseLaplace transform,
        int from,
        ConcurrentBag<SurgeNetwork> networks,
        double[] places,
        Action<int, Complex[]> take
    ) => AllCores.For(from, transform.Samples, (start, end) =>
        {
            var network = networks.TryTake(out var reused) ? reused : new SurgeNetwork(setup, places);
            var voltages = new Complex[places.Length * setup.Channels.Length];
            for (var k = start; k < end; k++)
            {
                network.Solve(transform.Frequency(k), voltages);
                take(k, voltages);
            }

            networks.Add(network);
        });
}
