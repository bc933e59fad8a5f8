namespace Linewright.Reports;

/// <summary>The JSON of the constants of several geometries.</summary>
internal static class CollectionJson
{
    public static void Write(JsonOut json, ConstantsCollection collection) =>
        json.List("geometries", collection.Results, result => json.Result(result, () => ConstantsJson.Write(json, result)));
}
