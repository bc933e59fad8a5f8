using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Linewright;

internal static class AllCores
{
    /// <summary>Works through a range in slices on all cores. A refusal comes out as itself, not wrapped.</summary>
    public static void For(int from, int to, Action<int, int> slice, int sliceSize = 128)
    {
        try
        {
            Parallel.ForEach(Partitioner.Create(from, to, sliceSize), range =>
            {
                Interruption.Check();
                slice(range.Item1, range.Item2);
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
