using BenchmarkDotNet.Attributes;

namespace Linewright.Benchmarks;

/// <summary>The inverse transform against its number of samples. N log N would give the ratios 10 and 96.</summary>
public class SurgeScaling
{
    private readonly Line line = SurgeAgainstNgspice.Lossy;

    [Benchmark(Baseline = true)]
    public SurgeResult Samples4096() => With(1 << 12);

    [Benchmark]
    public SurgeResult Samples32768() => With(1 << 15);

    [Benchmark]
    public SurgeResult Samples262144() => With(1 << 18);

    private SurgeResult With(int samples) => SurgeStudy.Run(line, new SurgeOptions { Samples = samples });
}
