namespace Linewright;

/// <summary>A line's constants over frequency, or over another of its values.</summary>
public sealed record SweepResult : StudyResult
{
    internal SweepResult(Notes notes, Sweeper sweeper)
        : base(notes) => Sweeper = sweeper;

    /// <summary>The points in order. They are computed as they are read, on all cores, so their number costs no memory.</summary>
    public IEnumerable<SweepPoint> Points => Sweeper.Points(Sweeper.Range.Count);

    internal Sweeper Sweeper { get; }
}

/// <summary>The constants at one point of a sweep.</summary>
public sealed record SweepPoint
{
    internal SweepPoint() { }

    /// <summary>What is swept: hertz, or the varied value in the unit of its range.</summary>
    public required double Value { get; init; }

    /// <summary>The frequency.</summary>
    public required Frequency Frequency { get; init; }

    /// <summary>The sequence values of each three-phase circuit.</summary>
    public required IReadOnlyList<CircuitValues> Circuits { get; init; }

    /// <summary>The three approximate earth models against Carson's integral, if asked for.</summary>
    public required IReadOnlyList<EarthModelDeviation> EarthModels { get; init; }

    /// <summary>The propagation modes, if asked for. Each keeps its place from point to point.</summary>
    public IReadOnlyList<Propagation> Modes { get; init; } = [];

    /// <summary>ZY, from which the modes follow.</summary>
    internal ComplexMatrix? Product { get; init; }
}

/// <summary>How a wave of one frequency travels.</summary>
public sealed record Propagation
{
    private readonly Complex gamma;
    private readonly double omega;

    /// <summary>From γ² = zy.</summary>
    internal Propagation(Complex gammaSquared, double omega) =>
        (gamma, this.omega) = (Complex.Sqrt(new Complex(gammaSquared.Real, Math.Abs(gammaSquared.Imaginary))), omega);

    /// <summary>The attenuation.</summary>
    public double DecibelsPerKilometre => gamma.Real * 1e3 * 20 / Math.Log(10);

    /// <summary>The phase velocity; null on a line with no capacitance.</summary>
    public Speed? Speed => gamma.Imaginary > 0 ? Linewright.Speed.FromMetresPerSecond(omega / gamma.Imaginary) : null;
}
