namespace Linewright;

/// <summary>Lets a caller stop any study. The token flows with the call, so the kernels need no parameter for it.</summary>
internal readonly struct Interruption(CancellationToken outer) : IDisposable
{
    private static readonly AsyncLocal<CancellationToken> Token = new();

    /// <summary>Until it is disposed, this token stops the work. One that cannot be cancelled leaves the caller's in force.</summary>
    public static Interruption By(CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        var scope = new Interruption(Token.Value);
        if (token.CanBeCanceled)
            Token.Value = token;
        return scope;
    }

    /// <summary>Called wherever work can pile up.</summary>
    public static void Check() => Token.Value.ThrowIfCancellationRequested();

    public void Dispose()
    {
        if (Token.Value != outer)
            Token.Value = outer;
    }
}
