using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Linewright.Tests;

/// <summary>Compiles C# as an SDK project with implicit usings would, against the assemblies that the tests run with.</summary>
internal static class Compiler
{
    private static readonly string[] Usings =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "System.Threading",
        "System.Threading.Tasks",
    ];

    public static CSharpCompilation Of(string name, IEnumerable<(string Path, string Text)> sources, OutputKind kind)
    {
        var assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        return CSharpCompilation.Create(
            name,
            sources
                .Append((Path: "", Text: string.Concat(Usings.Select(each => $"global using {each};"))))
                .Select(source => CSharpSyntaxTree.ParseText(source.Text, path: source.Path)),
            assemblies
                .Where(path => Path.GetFileNameWithoutExtension(path) is var own && own != name && own != "Linewright.Tests")
                .Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(kind, nullableContextOptions: NullableContextOptions.Enable)
        );
    }
}
