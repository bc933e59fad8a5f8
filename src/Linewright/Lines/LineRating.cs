namespace Linewright;

/// <summary>A method for a bare conductor's heat balance.</summary>
public enum RatingStandard
{
    /// <summary>IEEE 738-2012.</summary>
    Ieee738,

    /// <summary>CIGRE Technical Brochure 601.</summary>
    Cigre601,
}

/// <summary>What the current rating of a bare overhead conductor rests on.</summary>
public sealed record LineRating
{
    /// <summary>The conductor to rate; by default the line's one phase conductor.</summary>
    public Conductor? Conductor { get; init; }

    /// <summary>The sub-conductors of a phase, for a line without wires that say so; 1 by default.</summary>
    public int? Subconductors { get; init; }

    /// <summary>The method; IEEE 738 by default.</summary>
    public RatingStandard Standard { get; init; }

    /// <summary>The highest temperature at which the conductor may run.</summary>
    public required Temperature MaxTemperature { get; init; }

    /// <summary>The weather and the site.</summary>
    public required Weather Weather { get; init; }

    /// <summary>A current in one phase, whose temperature is wanted.</summary>
    public Current? Current { get; init; }
}
