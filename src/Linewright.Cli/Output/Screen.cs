using System.Text;

namespace Linewright.Cli;

/// <summary>Where a command writes: results to one stream, messages and progress to another.</summary>
internal sealed class Screen(Stream output, Func<TextWriter> openMessages)
{
    private TextWriter? messages;

    public Stream Output { get; } = output;

    /// <summary>In UTF-8 under every locale, as the results are. It is opened at first use.</summary>
    public TextWriter Messages => messages ??= openMessages();

    /// <summary>Whether results go to a person's screen, where titles can be bold.</summary>
    public Func<bool> ShowsEmphasis { get; init; } = () => false;

    /// <summary>Whether messages go to a person's screen, where progress can be shown.</summary>
    public Func<bool> ShowsProgress { get; init; } = () => false;

    public static Screen OfProcess() =>
        new(new StandardOutput(), () => new StreamWriter(Console.OpenStandardError()) { AutoFlush = true })
        {
            // The old Windows console prints escape codes as they are; Windows Terminal announces itself.
            ShowsEmphasis = () =>
                !Console.IsOutputRedirected
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
                && Environment.GetEnvironmentVariable(OperatingSystem.IsWindows() ? "WT_SESSION" : "TERM") is not (null or "dumb"),
            ShowsProgress = () => !Console.IsErrorRedirected,
        };

    public void Write(string text) => Output.Write(Encoding.UTF8.GetBytes(text));

    /// <summary>A message that cannot be written is dropped, since there is nowhere left to say so.</summary>
    public void Tell(string message)
    {
        try
        {
            Messages.WriteLine(Wording.OneLine(message));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            messages = TextWriter.Null;
        }
    }
}
