namespace Linewright;

/// <summary>The checks of phase matrices.</summary>
internal static class MatrixChecks
{
    public static void Run(string key, PhaseMatrices matrices, Checker checker)
    {
        var ids = matrices.Names.Select(PhaseMatrices.Parse).ToArray();
        if (
            matrices.Names.Count > Limits.Wires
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

        if (matrices.Rows.Count != matrices.Names.Count || matrices.Rows.Index().Any(row => row.Item.Count != row.Index + 1))
        {
            checker.Error(key, "needs a row for each phase, up to the diagonal");
            return;
        }

        foreach (var (i, row) in matrices.Rows.Index())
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
                            mutual.R * mutual.R > self.R * matrices.Rows[k][k].R
                            || (mutual.L != 0 && mutual.L * mutual.L >= self.L * matrices.Rows[k][k].L)
                    )
                    .Any()
            )
            {
                checker.Error($"{key}.r[{i}]", "has a mutual term that outweighs the self terms, which no passive line has");
            }
        }
    }
}
