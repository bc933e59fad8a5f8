namespace Linewright.Reports;

/// <summary>The JSON of symmetrical components.</summary>
internal static class ComponentsJson
{
    public static void Write(JsonOut json, SymmetricalComponents result)
    {
        void Phasors((string Name, Complex Value)[] phasors)
        {
            foreach (var (name, value) in phasors)
            {
                json.Object(name, () =>
                    json.Number("re", value.Real)
                        .Number("im", value.Imaginary)
                        .Number("magnitude", value.Magnitude)
                        .Number("angle_deg", value.Degrees())
                );
            }
        }

        json.Object("phases", () => Phasors(result.NamedPhases))
            .Object("components", () => Phasors(result.NamedSequences))
            .Number("negative_unbalance_percent", 100 * result.NegativeUnbalance)
            .Number("zero_unbalance_percent", 100 * result.ZeroUnbalance);
    }
}
