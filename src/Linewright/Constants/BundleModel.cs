namespace Linewright;

/// <summary>How a bundle enters the matrices.</summary>
public enum BundleModel
{
    /// <summary>Every sub-conductor has its own row.</summary>
    Explicit,

    /// <summary>One wire with R/n and the geometric mean radius stands for the bundle.</summary>
    Equivalent,
}
