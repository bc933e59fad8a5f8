namespace Linewright;

/// <summary>A copy of the source's voltage that reaches a place: when, and by what factor.</summary>
internal readonly record struct Arrival(double Time, double Factor);

/// <summary>A source's voltage from time zero on: the real part of Σ c e^(pt), or a ramp.</summary>
internal sealed class Waveform
{
    private readonly (Complex Size, Complex Rate)[] terms;
    private readonly double riseTime;

    private Waveform(double crest, double timeScale, double timeToCrest, double riseTime, params (Complex Size, Complex Rate)[] terms) =>
        (Crest, TimeScale, TimeToCrest, this.riseTime, this.terms) = (Math.Abs(crest), timeScale, timeToCrest, riseTime, terms);

    /// <summary>The size of its peak.</summary>
    public double Crest { get; }

    /// <summary>The longest smoothing that leaves its shape intact.</summary>
    public double TimeScale { get; }

    /// <summary>When it peaks, if that is not at once or periodic.</summary>
    public double TimeToCrest { get; }

    public static Waveform Of(SurgeSource source, Phase phase, Frequency? frequency)
    {
        var volts = source.Voltage.Volts;
        switch (source.Shape)
        {
            case SurgeShape.Step:
                return new Waveform(volts, double.PositiveInfinity, 0, 0, (volts, 0));
            case SurgeShape.Ramp:
                var rise = source.RiseTime!.Value.Seconds;
                return new Waveform(volts, rise / 4, rise, rise, (volts, 0));
            case SurgeShape.Lightning:
                return Impulse(volts, front: 0.405e-6, tail: 68.2e-6);
            case SurgeShape.Switching:
                return Impulse(volts, front: 62.5e-6, tail: 3155e-6);
            default:
                var (crest, s) = (Math.Sqrt(2.0 / 3) * volts, frequency!.Value.S());
                var phasor =
                    Complex.FromPolarCoordinates(crest, (source.ClosingAngle?.Radians ?? Math.PI / 2) - Math.PI / 2)
                    * Sequences.Fortescue((int)phase, 1);
                return new Waveform(crest, 0.03 / s.Imaginary, 0, 0, (phasor, s));
        }
    }

    public Complex Laplace(Complex s)
    {
        var sum = Complex.Zero;
        foreach (var (size, rate) in terms)
            sum += rate.Imaginary == 0 ? size / (s - rate) : (size / (s - rate) + size.Conjugate() / (s - rate.Conjugate())) / 2;
        return riseTime == 0 ? sum : sum * (1 - Complex.Exp(-s * riseTime)) / (s * riseTime);
    }

    /// <summary>The sum of all copies at each time, in one pass. Both lists are in order of time.</summary>
    public double[] Superposed(IReadOnlyList<Arrival> arrivals, IReadOnlyList<double> times)
    {
        var volts = new double[times.Count];
        if (riseTime > 0)
            return Ramps(arrivals, times, volts);
        foreach (var (size, rate) in terms)
        {
            var (sum, now, next) = (Complex.Zero, 0.0, 0);
            for (var index = 0; index < volts.Length; index++)
            {
                sum *= Complex.Exp(rate * (times[index] - now));
                for (now = times[index]; next < arrivals.Count && arrivals[next].Time <= now; next++)
                    sum += arrivals[next].Factor * Complex.Exp(rate * (now - arrivals[next].Time));
                volts[index] += (size * sum).Real;
            }
        }

        return volts;
    }

    /// <summary>The double exponential e^(−t/tail) − e^(−t/front), scaled to its peak.</summary>
    private static Waveform Impulse(double volts, double front, double tail)
    {
        var timeToCrest = Math.Log(tail / front) / (1 / front - 1 / tail);
        var size = volts / (Math.Exp(-timeToCrest / tail) - Math.Exp(-timeToCrest / front));
        return new Waveform(volts, front / 2, timeToCrest, 0, (size, -1 / tail), (-size, -1 / front));
    }

    /// <summary>The slope changes where a copy starts to rise and where it stops.</summary>
    private double[] Ramps(IReadOnlyList<Arrival> arrivals, IReadOnlyList<double> times, double[] volts)
    {
        double risen = 0,
            rising = 0,
            risingTimes = 0;
        for (int index = 0, started = 0, finished = 0; index < volts.Length; index++)
        {
            for (; started < arrivals.Count && arrivals[started].Time <= times[index]; started++)
            {
                (rising, risingTimes) = (
                    rising + arrivals[started].Factor,
                    risingTimes + arrivals[started].Factor * arrivals[started].Time
                );
            }

            for (; finished < started && arrivals[finished].Time + riseTime <= times[index]; finished++)
            {
                var (time, factor) = arrivals[finished];
                (risen, rising, risingTimes) =
                    finished + 1 == started ? (risen + factor, 0, 0) : (risen + factor, rising - factor, risingTimes - factor * time);
            }

            volts[index] = terms[0].Size.Real * (risen + (rising * times[index] - risingTimes) / riseTime);
        }

        return volts;
    }
}
