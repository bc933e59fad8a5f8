namespace Linewright;

/// <summary>A study that runs from the line alone, with its default options.</summary>
/// <param name="Name">Its command, and its key in a report's JSON.</param>
/// <param name="HasData">Whether the line holds what asks for it.</param>
/// <param name="Run">The study.</param>
internal sealed record StudyKind(string Name, Func<Line, bool> HasData, Func<Line, StudyResult> Run)
{
    public static IReadOnlyList<StudyKind> All { get; } =
    [
        new("constants", HasConstants, line => ConstantsStudy.Run(line)),
        new("flow", HasFlow, line => FlowStudy.Run(line)),
        new("validity", line => HasFlow(line) && line.LineSections().Any(), line => ValidityStudy.Run(line)),
        new("coupled", HasSource, line => CoupledStudy.Run(line)),
        new(
            "induction",
            line => HasSource(line) && IdleCircuit(line) is not null,
            line => InductionStudy.Run(line, new InductionOptions { Circuit = IdleCircuit(line) ?? "2" })
        ),
        new("surge", line => line.Surge is not null, line => SurgeStudy.Run(line)),
        new("sag", line => line.Span is not null, line => SagStudy.Run(line)),
        new("rating", line => line.Rating is not null, line => RatingStudy.Run(line)),
        new("fields", line => line.Fields is not null || (HasSource(line) && IsClearOfPeople(line)), line => FieldsStudy.Run(line)),
    ];

    private static bool HasConstants(Line line) => line.MainConstruction is not null && line.Frequency is not null;

    /// <summary>A wire near the ground, such as a fence, may lie in the way of the usual height, which must then be chosen.</summary>
    private static bool IsClearOfPeople(Line line) =>
        line.Towers().SelectMany(tower => tower.Wires).ToArray() is [_, ..] wires && !wires.Any(wire => wire.MidSpanHeight is > 0 and < 3);

    private static bool HasSource(Line line) => line.Terminals.Values.Any(terminals => terminals.HasSource);

    public static string? IdleCircuit(Line line) => line.Terminals.FirstOrDefault(each => !each.Value.HasSource).Key;

    private static bool HasFlow(Line line) => line.Sending is not null || line.Receiving is not null;
}
