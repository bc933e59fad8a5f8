using System.Globalization;

namespace Linewright.Formats;

/// <summary>Follows a path such as wires[2].y or span.states.hot.temperature through a document.</summary>
internal static class KeyPath
{
    public static string[] Split(string path) =>
        path.Replace("]", "", StringComparison.Ordinal)
            .Split(['.', '['], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The entry that the first steps name, and how many steps that took: a conductor's name may hold a dot.</summary>
    public static (MapEntry? Entry, int Steps) Match(MapNode map, ReadOnlySpan<string> steps)
    {
        for (var count = 1; count <= steps.Length; count++)
        {
            if (map.Find(string.Join('.', steps[..count])) is { } entry)
                return (entry, count);
        }

        return (null, 1);
    }

    /// <summary>The items that a step names: by index from 0, by name, by a wire's phase, or all with *.</summary>
    public static int[] Match(ListNode list, string step)
    {
        if (int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
            return number < list.Items.Count ? [number] : [];
        bool IsNamed(Node item) =>
            step == "*"
            || (
                item is MapNode map
                && new[] { map.TextOf("name"), map.TextOf("phase"), (map.TextOf("circuit") ?? "1") + map.TextOf("phase") }.Contains(
                    step,
                    StringComparer.OrdinalIgnoreCase
                )
            );
        return [.. Enumerable.Range(0, list.Items.Count).Where(index => IsNamed(list.Items[index]))];
    }

    /// <summary>The line of the deepest part of the path that exists: 0 if an override put it there, null if no part exists.</summary>
    public static int? LineOf(Node root, string path)
    {
        int? line = null;
        ReadOnlySpan<string> steps = Split(path);
        for (var node = root; steps.Length > 0;)
        {
            if (node is MapNode map && Match(map, steps) is ({ } entry, var taken))
            {
                (node, line) = (entry.Value, entry.Value.Line == 0 ? 0 : entry.Key.Line);
                steps = steps[taken..];
            }
            else if (node is ListNode list && Match(list, steps[0]) is [var index, ..])
            {
                (node, line) = (list.Items[index], list.Items[index].Line);
                steps = steps[1..];
            }
            else
            {
                break;
            }
        }

        return line;
    }
}
