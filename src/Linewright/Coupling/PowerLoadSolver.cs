namespace Linewright;

/// <summary>
/// Finds the currents J of constant-power loads from V = V₀ + ZJ and J = conj(S/V), by Newton's method.
/// The loads grow from nothing in steps, which keeps the solution on its upper branch.
/// </summary>
internal static class PowerLoadSolver
{
    /// <summary>The currents, and the share of the loads that could be supplied: 1 if all.</summary>
    public static (Complex[] Currents, double Share) Solve(Complex[] openVoltages, ComplexMatrix z, Complex[] powers)
    {
        var (voltages, share) = (openVoltages, 0.0);
        for (var step = 0.25; share < 1 && step > 1e-5;)
        {
            var next = Math.Min(1, share + step);
            if (Newton(openVoltages, z, [.. powers.Select(power => next * power)], voltages) is { } found)
                (voltages, share) = (found, next);
            else
                step /= 2;
        }

        return (Currents(powers, voltages), share);
    }

    private static Complex[] Currents(Complex[] powers, Complex[] voltages) =>
        [.. powers.Zip(voltages, (s, v) => s == 0 ? 0 : (s / v).Conjugate())];

    private static Complex[]? Newton(Complex[] open, ComplexMatrix z, Complex[] powers, Complex[] start)
    {
        var (n, v) = (open.Length, start);
        for (var round = 0; round < 12; round++)
        {
            // J depends on conj(V), so δV and its conjugate are solved for together: δV + K conj(δV) = residual.
            var (currents, now) = (Currents(powers, v), v);
            var drop = z * currents;
            Complex K(int i, int k) => currents[k] == 0 ? 0 : z[i, k] * currents[k] / now[k].Conjugate();
            Complex Residual(int i) => open[i] + drop[i] - now[i];
            var jacobian = ComplexMatrix.Of(2 * n, 2 * n, (i, k) => i < n == k < n ? (i == k ? 1 : 0)
                : i < n ? K(i, k - n)
                : K(i - n, k).Conjugate());
            var change = jacobian.Solve(ComplexMatrix.Of(2 * n, 1, (i, _) => i < n ? Residual(i) : Residual(i - n).Conjugate()));
            v = [.. now.Select((value, i) => value + change[i, 0])];
            if (!v.Zip(start).All(pair => (pair.First - pair.Second).Magnitude <= 0.15 * pair.Second.Magnitude))
                return null;
            if (v.Zip(now).All(pair => (pair.First - pair.Second).Magnitude <= 1e-12 * pair.Second.Magnitude))
                return v;
        }

        return null;
    }
}
