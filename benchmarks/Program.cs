using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Linewright.Benchmarks;
using Perfolizer.Horology;

// Whole processes are timed by name; everything else is BenchmarkDotNet's.
switch (args)
{
    case ["batch"]:
        WholeProcesses.Batch();
        break;
    case ["ngspice"]:
        SurgeAgainstNgspice.Run();
        break;
    default:
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(150)).WithIterationCount(10).WithWarmupCount(6);
        BenchmarkSwitcher.FromAssembly(typeof(WholeProcesses).Assembly).Run(args, DefaultConfig.Instance.AddJob(job).WithArtifactsPath("artifacts/benchmarks"));
        break;
}
