namespace Linewright;

/// <summary>A model of a uniform line.</summary>
public enum LineModel
{
    /// <summary>The distributed line.</summary>
    Exact,

    /// <summary>The series impedance alone, with no capacitance.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "The field's own name for this model.")]
    Short,

    /// <summary>The nominal π.</summary>
    Pi,

    /// <summary>The nominal T.</summary>
    T,

    /// <summary>The π whose branches are corrected to match the distributed line at its ends.</summary>
    ExactPi,

    /// <summary>The T whose branches are corrected to match the distributed line at its ends.</summary>
    ExactT,
}
