using Linewright.Cli;
using Linewright.Formats;

namespace Linewright.Tests;

public sealed class YamlEditorTests
{
    [Theory]
    [InlineData("a: 1   # why\nb: 2\n", "a", "5 km", "a: 5 km   # why\nb: 2\n")]
    [InlineData("a:\nb: 2\n", "a", "5", "a: 5\nb: 2\n")]
    [InlineData("A-B: 1\n", "a_b", "2", "A-B: 2\n")]
    [InlineData("n: \U0001F50C\na: 1\n", "a", "2", "n: \U0001F50C\na: 2\n")]
    [InlineData("a: 1 # why\nm: { x: 1 }\n", "b", "2", "a: 1 # why\nb: 2\nm: { x: 1 }\n")]
    [InlineData("a: 1\n", "m.x", "2", "a: 1\n\nm:\n  x: 2\n")]
    [InlineData("# only this\n", "a", "1", "# only this\n\na: 1\n")]
    [InlineData("m: { x: 1 } # why\n", "m.y", "6,5 m", "m: { x: 1, y: \"6,5 m\" } # why\n")]
    [InlineData("m:\n    x: 1 # why\nb: 2\n", "m.y.z", "a: #b", "m:\n    x: 1 # why\n    y: { z: \"a: #b\" }\nb: 2\n")]
    [InlineData("w:\n- x: 1\n  y: 2\n", "w.0.z", "3", "w:\n- x: 1\n  y: 2\n  z: 3\n")]
    [InlineData("w:\n  - { x: 1 } # why\nb: 2\n", "w.1.x", "-3", "w:\n  - { x: 1 } # why\n  - { x: -3 }\nb: 2\n")]
    [InlineData("{ \"a\": \"1\" }", "b", "2 m", "{ \"a\": \"1\", \"b\": \"2 m\" }")]
    [InlineData("m: { x: 1, y: 2, z: 3 }\n", "m.y", null, "m: { x: 1, z: 3 }\n")]
    [InlineData("m: { x: 1, y: 2 }\n", "m.y", null, "m: { x: 1 }\n")]
    [InlineData("a: 1\nm: { x: 1 } # why\n", "m.x", null, "a: 1\n# why\n")]
    [InlineData("w:\n  - x: 1\n    y: 2\n", "w.0.x", null, "w:\n  - y: 2\n")]
    [InlineData("w:\n  - { x: 1 } # why\n  - { x: 2 }\n", "w.0", null, "w:\n  # why\n  - { x: 2 }\n")]
    [InlineData("a: 1\n", "m.x", null, "a: 1\n")]
    [InlineData("a: &t { n: 2, s: 4 }\nb: *t\n", "b.n", "3", "a: &t { n: 2, s: 4 }\nb: { n: 3, s: 4 }\n")]
    [InlineData("a: &t { n: 2 }\nb: *t\n", "a.n", "3", "a: &t { n: 3 }\nb: { n: 2 }\n")]
    [InlineData("a: \"no #comment\"\n", "a", "1", "a: 1\n")]
    [InlineData("w:\n  - x: 1 # why\n    y: 2\n", "w.0", "gone", "w:\n  # why\n  - gone\n")]
    [InlineData("a: &t { n: 2 }\nb: { <<: *t, s: 4 }\n", "b.n", "3", "a: &t { n: 2 }\nb: { <<: *t, s: 4, n: 3 }\n")]
    public void An_edit_changes_nothing_else(string text, string path, string? value, string expected) =>
        Assert.Equal(expected, YamlEditor.Set(text, path.Split('.'), value is null ? null : new ScalarNode(value)));

    [Fact]
    public void Removing_an_anchor_leaves_its_value_with_those_who_share_it() =>
        Assert.Equal(
            "w:\n  - { x: 2, b: { n: 2 } }\n  - { x: 3, b: { n: 2 } }\n",
            YamlEditor.Set("w:\n  - { x: 1, b: &t { n: 2 } }\n  - { x: 2, b: *t }\n  - { x: 3, b: *t }\n", ["w", "0"], null)
        );

    [Fact]
    public void Every_value_of_every_example_can_be_changed_and_removed_with_its_comments_kept()
    {
        static IEnumerable<string[]> Paths(Node node) =>
            node switch
            {
                MapNode map => map.Entries.SelectMany(entry => Paths(entry.Value).Select(path => path.Prepend(entry.Key.Text).ToArray())),
                ListNode list => list.Items.SelectMany((item, index) => Paths(item).Select(path => path.Prepend($"{index}").ToArray())),
                _ =>
                [
                    [],
                ],
            };
        foreach (var text in Examples.Names.Select(name => Examples.Text(name)!))
        {
            foreach (var path in Paths(YamlLoader.Load(text, "example")!))
            {
                var changed = YamlEditor.Set(text, path, new ScalarNode("changed"));
                Assert.Contains("changed", changed, StringComparison.Ordinal);
                Assert.All([changed, YamlEditor.Set(text, path, null)], edited => Assert.Equal(text.Count('#'), edited.Count('#')));
            }
        }
    }
}
