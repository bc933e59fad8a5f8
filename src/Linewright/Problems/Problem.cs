namespace Linewright;

/// <summary>One mistake in the input: where it is, its cause and the mend.</summary>
/// <param name="Key">The place as a path of line-file keys, such as wires[2].y; empty if it has none.</param>
/// <param name="Message">The cause and the mend.</param>
public sealed record Problem(string Key, string Message)
{
    /// <summary>The file, if the input came from one.</summary>
    public string? File { get; init; }

    /// <summary>The line in that file, from 1.</summary>
    public int? LineNumber { get; init; }

    /// <summary>As file:line: key: message.</summary>
    public override string ToString() =>
        (
            File is null ? ""
            : LineNumber is null ? $"{File}: "
            : $"{File}:{LineNumber}: "
        )
        + (Key.Length == 0 ? "" : $"{Key}: ")
        + Message;
}
