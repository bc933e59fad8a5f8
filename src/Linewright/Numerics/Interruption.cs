namespace Linewright;

/// <summary>Lets a host stop any study. The token flows with the call, so the kernels need no parameter for it.</summary>
internal static class Interruption
{
    private static readonly AsyncLocal<CancellationToken> Token = new();

    /// <exception cref="OperationCanceledException">The token was cancelled before the work ended.</exception>
    public static T Run<T>(Func<T> work, CancellationToken cancellation)
    {
        var outer = Token.Value;
        Token.Value = cancellation;
        try
        {
            return work();
        }
        finally
        {
            Token.Value = outer;
        }
    }

    /// <summary>Called wherever work can pile up.</summary>
    public static void Check() => Token.Value.ThrowIfCancellationRequested();
}
