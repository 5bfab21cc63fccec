using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

// The examples of the manual run in this process, and share its working folder and console.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace BaustatikFem;

/// <summary>The checkout that these tests were built in, and a compiler for its sources.</summary>
internal static class Repository
{
    private static readonly MetadataReference[] Assemblies =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    /// <summary>The README and the pages of the manual, relative to the root.</summary>
    public static IEnumerable<string> Pages =>
        Directory.GetFiles(PathOf("docs"), "*.md").Select(page => $"docs/{Path.GetFileName(page)}").Order()
            .Prepend("README.md");

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    public static string Read(string relative) => File.ReadAllText(PathOf(relative));

    public static SyntaxTree Parse(string source, string path = "") =>
        CSharpSyntaxTree.ParseText(source, new(LanguageVersion.CSharp14), path);

    /// <summary>Compiles against everything that this process can load, but for an assembly of the same name.</summary>
    public static CSharpCompilation Compile(string name, OutputKind kind, IEnumerable<SyntaxTree> sources)
    {
        string[] implicitUsings =
            ["System", "System.Collections.Generic", "System.IO", "System.Linq",
                "System.Threading", "System.Threading.Tasks"];
        return CSharpCompilation.Create(
            name,
            sources.Append(Parse(string.Concat(implicitUsings.Select(space => $"global using {space};")))),
            Assemblies.Where(assembly => Path.GetFileNameWithoutExtension(assembly.Display) != name),
            new(kind, allowUnsafe: true, nullableContextOptions: NullableContextOptions.Enable));
    }

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "BaustatikFem.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
