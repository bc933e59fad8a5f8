using Linewright.Formats;

namespace Linewright.Tests;

/// <summary>The line file that uses every key of format 1.</summary>
internal static class FormatOne
{
    public static string Text { get; } = File.ReadAllText(Tool.Data("Promised/format-1.yaml"));

    /// <summary>The file itself, and then the file with each of its alternatives.</summary>
    public static IEnumerable<LineFile> Files()
    {
        var file = LineFile.Parse(Text);
        var alternatives = (ListNode)((MapNode)file.Root.Find("definitions")!.Value).Find("alternatives")!.Value;
        return alternatives
            .Items.Select(list => file.With([.. ((ListNode)list).Items.Select(item => ((ScalarNode)item).Text)]))
            .Prepend(file);
    }

    /// <summary>Every node that the reader looks at, with its path.</summary>
    public static IEnumerable<(string Path, Node Node)> Nodes(Node node, string path = "")
    {
        var children = node switch
        {
            MapNode map => map.Entries.SelectMany(entry => Nodes(entry.Value, $"{path}.{entry.Key.Text}".TrimStart('.'))),
            ListNode list => list.Items.SelectMany((item, index) => Nodes(item, $"{path}[{index}]")),
            _ => [],
        };
        return (path == "definitions" ? [] : children).Prepend((path, node));
    }
}
