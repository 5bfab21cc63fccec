using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace BaustatikFem;

/// <summary>
/// The dependencies between folders that docs/architecture.md draws. Any folder may use the files at the top.
/// </summary>
public class LayeringTests
{
    private static readonly Dictionary<string, Dictionary<string, string[]>> MayUse = new()
    {
        ["BaustatikFem"] = new()
        {
            [""] = [],
            ["Sparse"] = [],
            ["Geometry"] = [],
            ["Meshing"] = ["Geometry"],
            ["Sections"] = ["Sparse", "Geometry", "Meshing"],
            ["Profiles"] = ["Geometry", "Sections"],
            ["Plasticity"] = ["Geometry", "Sections", "Profiles"],
            ["LocalBuckling"] = ["Sparse", "Geometry", "Meshing", "Sections"],
            ["Frames"] = ["Sparse", "Geometry", "Sections", "Profiles", "LocalBuckling"],
            ["HandCalculation"] = ["Geometry", "Sections", "Profiles", "Frames", "LocalBuckling", "Plasticity"],
            ["Combinations"] = ["Geometry", "Sections", "Frames", "Steel"],
            ["Steel"] = ["Geometry", "Sections", "Profiles", "Frames", "HandCalculation", "LocalBuckling"],
        },
        ["BaustatikFem.IO"] = new()
        {
            [""] = [],
            ["Units"] = [],
            ["SectionFiles"] = ["Units"],
            ["Model"] = ["Units", "SectionFiles"],
            ["Results"] = ["Units", "SectionFiles", "Model"],
            ["Verification"] = ["Units", "Model", "Results"],
            ["Report"] = ["Units", "SectionFiles", "Model", "Results", "Verification"],
        },
    };

    [Theory]
    [InlineData("BaustatikFem")]
    [InlineData("BaustatikFem.IO")]
    public void Folders_depend_one_way(string project)
    {
        string root = Repository.PathOf($"src/{project}");
        string FolderOf(string file) =>
            Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar) is [var folder, _, ..] ? folder : "";
        var sources = Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Where(file => FolderOf(file) is not ("bin" or "obj"))
            .Select(file => Repository.Parse(File.ReadAllText(file), file)).ToArray();
        var compilation = Repository.Compile(project, OutputKind.DynamicallyLinkedLibrary, sources);

        var uses = sources.AsParallel().SelectMany(source => TypesUsedIn(compilation.GetSemanticModel(source))
            .Select(type => (File: source.FilePath, Type: type.Name, Home: type.Locations[0].SourceTree!.FilePath)))
            .ToArray();
        Assert.Contains(uses, use => FolderOf(use.File) != FolderOf(use.Home));
        string[] faults =
        [
            .. from use in uses
               let source = FolderOf(use.File)
               let target = FolderOf(use.Home)
               where target != "" && target != source && !MayUse[project][source].Contains(target)
               select $"{Path.GetRelativePath(root, use.File)} uses {target}/{use.Type}",
        ];
        Assert.True(faults.Length == 0, string.Join('\n', faults));
    }

    /// <summary>The project's own types whose names or members a file mentions.</summary>
    private static IEnumerable<ISymbol> TypesUsedIn(SemanticModel model) =>
        model.SyntaxTree.GetRoot().DescendantNodes()
            .Where(node => node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax)
            .Select(node => model.GetSymbolInfo(node).Symbol)
            .Select(symbol => symbol as INamedTypeSymbol ?? symbol?.ContainingType)
            .Where(
                type => type is { IsTupleType: false, IsAnonymousType: false, Locations: [{ IsInSource: true }, ..] })
            .OfType<ISymbol>().Distinct(SymbolEqualityComparer.Default);
}
