namespace Linewright;

/// <summary>Constants of nature and of mathematics, unrounded.</summary>
internal static class Physics
{
    public const double Mu0 = 4e-7 * Math.PI;
    public const double Mu0Over2Pi = 2e-7;
    public const double Epsilon0 = 8.8541878128e-12;
    public const double SpeedOfLight = 299_792_458;
    public const double StandardGravity = 9.80665;
    public const double EulerGamma = 0.5772156649015329;
    public const double Sqrt3 = 1.7320508075688772;

    /// <summary>GMR over radius of a solid round wire, e^(-1/4).</summary>
    public const double SolidGmrRatio = 0.7788007830714049;
}
