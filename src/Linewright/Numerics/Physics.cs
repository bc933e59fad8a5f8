namespace Linewright;

/// <summary>Constants of nature and of mathematics, unrounded.</summary>
internal static class Physics
{
    public const double Mu0 = 4e-7 * Math.PI;
    public const double Mu0Over2Pi = 2e-7;
    public const double Epsilon0 = 8.8541878128e-12;
    public const double SpeedOfLight = 299_792_458;
    public const double EulerGamma = 0.5772156649015329;
    public const double Sqrt3 = 1.7320508075688772;

    /// <summary>GMR over radius of a solid round wire, e^(-1/4).</summary>
    public const double SolidGmrRatio = 0.7788007830714049;

    /// <summary>A reactance or susceptance, given at this frequency, at another s: it grows with s if it is positive, and falls if negative.</summary>
    public static Complex Reactive(this Frequency frequency, double value, Complex s) =>
        value > 0 ? value * s / frequency.Omega()
        : value < 0 ? -value * frequency.Omega() / s
        : 0;

    public static double Omega(this Frequency frequency) => 2 * Math.PI * frequency.Hertz;

    /// <summary>The complex frequency s = jω of the steady state.</summary>
    public static Complex S(this Frequency frequency) => new(0, frequency.Omega());
}
