namespace BaustatikFem.IO;

/// <summary>Gets the section file that a model names, from wherever that model's files are.</summary>
internal delegate SourceFile SourceFileOpener(ModelNode name, SectionFileOptions options);

/// <summary>Reads the section files that a model names.</summary>
internal sealed class SourceFileReader(MaterialReader materials, LengthUnit unit, SourceFileOpener open)
{
    /// <summary>The keys that may stand beside <c>file</c>.</summary>
    public static readonly string[] Keys = ["fileUnit", "layers", "layerMaterials", "joinDistance", "remesh"];

    public static SourceFileOpener FromFolder(string folder, CancellationToken cancellation) => (name, options) =>
    {
        string path = WithLocalSeparators(Path.Combine(folder, name.Text));
        return new(name, path, SectionFile.Read(path, options, cancellation));
    };

    public static SourceFileOpener FromResolver(Func<string, Stream?>? openFile, CancellationToken cancellation) =>
        (name, options) =>
        {
            using var content = Open(openFile, name.Text);
            return new(name, name.Text, SectionFile.Read(content, name.Text, options, cancellation));
        };

    /// <summary>A path that was written on Windows may have backslashes between its folders.</summary>
    public static string WithLocalSeparators(string path) =>
        !File.Exists(path) && path.Replace('\\', '/') is var local && File.Exists(local) ? local : path;

    public SourceFile Read(ModelValue owner, ModelValue file)
    {
        SectionFileOptions options = new()
        {
            Unit = owner["fileUnit"]?.LengthUnit(),
            DefaultUnit = unit,
            Layers = owner["layers"]?.Items("one or more names of layers", 1, int.MaxValue)
                .ConvertAll(layer => layer.Name()),
            Materials = owner["layerMaterials"]?.Named(name => materials.Find(name)!),
            JoinDistance = owner["joinDistance"]?.Positive(QuantityKind.Length),
            Remesh = owner["remesh"]?.Flag() ?? false,
        };
        if (string.IsNullOrWhiteSpace(file.Text()))
            throw file.Refusal("The file name is empty.");
        return open(file.Node, options);
    }

    private static Stream Open(Func<string, Stream?>? openFile, string name)
    {
        string subject = $"The file '{Excerpt.Of(name)}'";
        if (openFile is null)
            throw new InvalidInputException(
                $"{subject} cannot be opened, because the model was loaded from a stream without a way to open files. "
                + "Pass 'openFile' to Model.Load.");
        try
        {
            return openFile(name) ?? throw new InvalidInputException($"{subject} was not found. Check its name.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException($"{subject} cannot be read: {failure.Message}", failure);
        }
    }
}
