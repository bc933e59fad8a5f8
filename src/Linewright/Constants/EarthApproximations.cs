namespace Linewright;

/// <summary>
/// The textbook earth models. Each is Z = (sμ0/2π) ln(D′/d) with its own distance D′ to the return path, and gives ln D′.
/// At s = jω, m has the angle 45°, which yields the familiar resistance ωμ0/8.
/// </summary>
internal static class EarthApproximations
{
    /// <summary>Carson's first terms: D′ = 2e^(½−γ)/m, so |D′| ≈ 658.9 √(ρ/f).</summary>
    public static Complex SimplifiedCarson(Complex m) => 0.5 - Physics.EulerGamma - Complex.Log(m / 2);

    /// <summary>Deri's mirror at the complex depth 1/m.</summary>
    public static Complex Deri(Complex m, double heightSum, double offset)
    {
        var depth = heightSum + 2 / m;
        return Complex.Log(depth * depth + offset * offset) / 2;
    }

    /// <summary>Rüdenberg's return conductor at the depth Dg = 0.178 √(10⁷ρ/f).</summary>
    public static Complex Rudenberg(Complex m, double heightDifference, double offset)
    {
        var depth = 0.178 * Math.Sqrt(2e7 * Math.PI * Physics.Mu0) * Complex.FromPolarCoordinates(1, Math.PI / 4) / m + heightDifference;
        return Complex.Log(depth * depth + offset * offset) / 2 - new Complex(0, Math.PI / 4);
    }
}
