namespace Linewright;

/// <summary>The US units in SI, as they are defined.</summary>
internal static class Imperial
{
    public const double Inch = 0.0254;
    public const double Foot = 0.3048;
    public const double Mile = 1609.344;
    public const double Pound = 0.45359237;
    public const double PoundForce = Pound * Physics.StandardGravity;
}
