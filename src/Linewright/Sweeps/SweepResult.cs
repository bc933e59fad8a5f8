namespace Linewright;

/// <summary>A line's constants over frequency, or over another of its values.</summary>
public sealed class SweepResult : StudyResult
{
    internal SweepResult(Notes notes, Sweeper sweeper)
        : base(notes) => Sweeper = sweeper;

    /// <summary>The points in order. They are computed as they are read, on all cores, so their number costs no memory.</summary>
    public IEnumerable<SweepPoint> Points => Sweeper.Points(Sweeper.Range.Count);

    internal Sweeper Sweeper { get; }
}

/// <summary>The constants at one point of a sweep.</summary>
public sealed class SweepPoint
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
    public IReadOnlyList<Propagation> Modes { get; internal set; } = [];

    /// <summary>ZY, from which the modes follow.</summary>
    internal ComplexMatrix? Product { get; init; }
}
