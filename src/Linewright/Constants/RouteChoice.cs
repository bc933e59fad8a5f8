namespace Linewright;

/// <summary>Which construction of a route gives the per-length values.</summary>
internal static class RouteChoice
{
    /// <summary>The construction of the section with this index, or else the line's main one.</summary>
    public static Construction Of(Line line, int? section)
    {
        if (section is not { } index)
            return line.MainConstruction ?? throw new InputException("sections", "has no length of line; add a section with a length");
        return line.Route.ElementAtOrDefault(index) is LineSection chosen
            ? line.ConstructionOf(chosen)
            : throw new InputException(
                "sections",
                index >= 0 && index < line.Route.Count
                    ? $"section {index} is a series, shunt or parallel element; choose a length of line"
                    : $"there is no section {index}; they are numbered from 0 to {Math.Max(0, line.Route.Count - 1)}"
            );
    }

    /// <summary>Which part of a route of several constructions the per-length values describe; null if they describe all of it.</summary>
    public static string? NameOf(Line line, Construction shown, int? section)
    {
        if (line.Constructions().All(each => ReferenceEquals(each, shown)))
            return null;
        var index = section
            ?? line.Sections.ToList().FindIndex(each => each is LineSection length && ReferenceEquals(line.ConstructionOf(length), shown));
        return index >= 0 ? $"section {index}"
            : line.Constructions().Contains(shown) ? "a parallel branch"
            : "the line's own keys";
    }
}
