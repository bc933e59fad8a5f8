namespace Linewright;

/// <summary>The input is wrong, is incomplete for a study, or has no physical solution.</summary>
public sealed class InputException : Exception
{
    internal InputException(IReadOnlyList<Problem> problems)
        : base(string.Join('\n', problems)) => Problems = problems;

    internal InputException(string key, string message)
        : this([new Problem(key, message)]) { }

    /// <summary>Every mistake that was found.</summary>
    public IReadOnlyList<Problem> Problems { get; }
}
