namespace Linewright;

/// <summary>Pieces of messages.</summary>
internal static class Wording
{
    /// <summary>"a, b and c".</summary>
    public static string Listed(this IEnumerable<string> items, string conjunction = "and")
    {
        var all = items.ToArray();
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>The candidates that a mistyped word may have meant, the nearest first.</summary>
    public static IEnumerable<string> Nearest(string word, IEnumerable<string> candidates, int greatestDistance) =>
        word.Length > 100
            ? []
            : candidates
                .Select(candidate => (candidate, distance: EditDistance(word.ToLowerInvariant(), candidate.ToLowerInvariant())))
                .Where(match => match.distance <= greatestDistance)
                .OrderBy(match => match.distance)
                .Select(match => match.candidate);

    /// <summary>Insertions, deletions, replacements and swaps of neighbours count one each.</summary>
    private static int EditDistance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var k = 0; k <= b.Length; k++)
            {
                cost[i, k] =
                    i == 0 || k == 0
                        ? i + k
                        : Math.Min(Math.Min(cost[i - 1, k], cost[i, k - 1]) + 1, cost[i - 1, k - 1] + (a[i - 1] == b[k - 1] ? 0 : 1));
                if (i > 1 && k > 1 && a[i - 1] == b[k - 2] && a[i - 2] == b[k - 1])
                    cost[i, k] = Math.Min(cost[i, k], cost[i - 2, k - 2] + 1);
            }
        }

        return cost[a.Length, b.Length];
    }
}
