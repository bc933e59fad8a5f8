namespace Linewright.Cli;

internal static class ExitStatus
{
    public const int Done = 0;
    public const int Failed = 1;

    /// <summary>Also for input that has no physical solution.</summary>
    public const int BadInput = 2;
}
