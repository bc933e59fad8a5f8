namespace Linewright;

/// <summary>A line given by its phase matrices, which hold at all frequencies.</summary>
public sealed record PhaseMatrices : Construction
{
    /// <summary>The name of each row: a circuit and a letter, such as 1a or 1n.</summary>
    public required IReadOnlyList<string> Names { get; init; }

    /// <summary>The lower triangle: row i holds the columns 0 to i. Mutual capacitances are Maxwell's, and so negative.</summary>
    public required IReadOnlyList<IReadOnlyList<SequenceValues>> Rows { get; init; }

    /// <summary>Null if a name is not a circuit and a letter.</summary>
    internal static PhaseId? Parse(string name) =>
        name.Length > 1 && PhaseId.Letters.IndexOf(char.ToLowerInvariant(name[^1])) is >= 0 and var letter
            ? new PhaseId(name[..^1], (Phase)letter)
            : null;

    /// <summary>From the element of each row and column.</summary>
    internal static PhaseMatrices Of(IReadOnlyList<string> names, Func<int, int, SequenceValues> element) =>
        new() { Names = names, Rows = [.. names.Select((_, i) => Enumerable.Range(0, i + 1).Select(k => element(i, k)).ToArray())] };

    internal void Check(string key, Checker checker)
    {
        var ids = Names.Select(Parse).ToArray();
        if (
            Names.Count > Limits.Wires
            || ids.Contains(null)
            || ids.Distinct().Count() < ids.Length
            || ids.All(id => id!.Phase == Phase.Neutral)
        )
        {
            checker.Error(
                $"{key}.phases",
                $"must name up to {Limits.Wires} different phases, not all of them neutrals; e.g. [a, b, c] or [1a, 2a]"
            );
        }

        if (Rows.Count != Names.Count || Rows.Index().Any(row => row.Item.Count != row.Index + 1))
        {
            checker.Error(key, "needs a row for each phase, up to the diagonal");
            return;
        }

        foreach (var (i, row) in Rows.Index())
        {
            var self = row[i];
            checker.Within($"{key}.r[{i}]", self.Resistance.OhmsPerKilometre, 0, 1e7, "ohm/km");
            checker.Within($"{key}.l[{i}]", self.Inductance.MillihenriesPerKilometre, 0, 1e7, "mH/km");
            checker.Within($"{key}.c[{i}]", self.Capacitance.NanofaradsPerKilometre, 0, 1e9, "nF/km");
            checker.Within($"{key}.g[{i}]", self.Conductance.MicrosiemensPerKilometre, 0, 1e9, "uS/km");
            if (self.R == 0 && self.L == 0)
                checker.Error($"{key}.r[{i}]", "this phase has neither resistance nor reactance");
            if (row.Take(i).Any(mutual => mutual.C > 0))
                checker.Warn($"{key}.c[{i}]", "has a positive mutual term; in Maxwell's matrix these are negative");
            if (
                row.Take(i)
                    .Where(
                        (mutual, k) =>
                            mutual.R * mutual.R > self.R * Rows[k][k].R || (mutual.L != 0 && mutual.L * mutual.L >= self.L * Rows[k][k].L)
                    )
                    .Any()
            )
            {
                checker.Error($"{key}.r[{i}]", "has a mutual term that outweighs the self terms, which no passive line has");
            }
        }
    }
}
