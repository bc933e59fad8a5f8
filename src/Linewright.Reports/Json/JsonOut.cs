using System.Text.Encodings.Web;
using System.Text.Json;

namespace Linewright.Reports;

/// <summary>Writes JSON in a chain of calls, with every digit of each number, and null for what is not known.</summary>
internal sealed class JsonOut(Utf8JsonWriter writer)
{
    public static void Write(Stream stream, Action<JsonOut> members, bool indented = true)
    {
        // The relaxed encoder keeps letters such as Č and Ω readable. This JSON is never put into a page as markup.
        var options = new JsonWriterOptions
        {
            Indented = indented,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };

        // Disposing would flush, and so leave half a result behind a refusal.
        var writer = new Utf8JsonWriter(stream, options);
        writer.WriteStartObject();
        members(new JsonOut(writer));
        writer.WriteEndObject();
        writer.Dispose();
        stream.WriteByte((byte)'\n');
    }

    /// <summary>The members of a result between its name and its notes.</summary>
    public JsonOut Result(StudyResult result, Action members)
    {
        Text("name", result.Name);
        members();
        return Texts("assumptions", result.Assumptions).Texts("warnings", result.Warnings);
    }

    public JsonOut Number(string key, double? value)
    {
        if (value is { } number)
            writer.WriteNumber(key, Finite.Checked(number) + 0.0);
        else
            writer.WriteNull(key);
        return this;
    }

    public JsonOut Text(string key, string? value)
    {
        writer.WriteString(key, value);
        return this;
    }

    public JsonOut Flag(string key, bool value)
    {
        writer.WriteBoolean(key, value);
        return this;
    }

    public JsonOut Complex(string key, Complex? value) =>
        value is { } number ? Object(key, () => Number("re", number.Real).Number("im", number.Imaginary)) : Number(key, null);

    public JsonOut Object(string key, Action members)
    {
        writer.WriteStartObject(key);
        members();
        writer.WriteEndObject();
        return this;
    }

    /// <summary>An object, or null if its value is.</summary>
    public JsonOut Object<T>(string key, T? value, Action<T> members)
        where T : class => value is null ? Number(key, null) : Object(key, () => members(value));

    /// <summary>A list of objects. A long one is passed on as it grows.</summary>
    public JsonOut List<T>(string key, IEnumerable<T> items, Action<T> members)
    {
        writer.WriteStartArray(key);
        foreach (var item in items)
        {
            writer.WriteStartObject();
            members(item);
            writer.WriteEndObject();
            if (writer.BytesPending > 1 << 16)
                writer.Flush();
        }

        writer.WriteEndArray();
        return this;
    }

    public JsonOut Texts(string key, IEnumerable<string> items)
    {
        writer.WriteStartArray(key);
        foreach (var item in items)
            writer.WriteStringValue(item);
        writer.WriteEndArray();
        return this;
    }

    public JsonOut Numbers(string key, IEnumerable<double> items)
    {
        writer.WriteStartArray(key);
        foreach (var item in items)
            writer.WriteNumberValue(Finite.Checked(item) + 0.0);
        writer.WriteEndArray();
        return this;
    }

    public JsonOut Matrix(string key, int size, Func<int, int, double> element)
    {
        writer.WriteStartArray(key);
        for (var i = 0; i < size; i++)
        {
            writer.WriteStartArray();
            for (var k = 0; k < size; k++)
                writer.WriteNumberValue(Finite.Checked(element(i, k)) + 0.0);
            writer.WriteEndArray();
        }

        writer.WriteEndArray();
        return this;
    }
}
