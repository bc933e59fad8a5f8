namespace Linewright.Formats;

/// <summary>A part of a YAML document, and where it stands in the text.</summary>
internal abstract record Node
{
    /// <summary>Its line, from 1; 0 if it comes from an override.</summary>
    public int Line { get; init; }

    /// <summary>The offsets of its first character and of the one after its last.</summary>
    public (int Start, int End) Span { get; init; }

    /// <summary>Whether it stands in, or is, a collection in braces or brackets.</summary>
    public bool IsFlow { get; init; }

    /// <summary>Whether it is written as *name. Its span is then that of the name, and its members stand elsewhere.</summary>
    public bool IsAlias { get; init; }
}

internal sealed record ScalarNode(string Text) : Node;

internal sealed record ListNode(List<Node> Items) : Node;

internal sealed record MapEntry(ScalarNode Key, Node Value)
{
    /// <summary>The key as it is compared.</summary>
    public string Name { get; } = MapNode.Normalise(Key.Text);
}

internal sealed record MapNode(List<MapEntry> Entries) : Node
{
    /// <summary>Keys ignore letter case, and a space or hyphen may stand for an underscore.</summary>
    public static string Normalise(string key) => TypedText.Lower(key).Trim().Replace(' ', '_').Replace('-', '_');

    public MapEntry? Find(string key)
    {
        var name = Normalise(key);
        return Entries.Find(entry => entry.Name == name);
    }

    public string? TextOf(string key) => (Find(key)?.Value as ScalarNode)?.Text;
}
