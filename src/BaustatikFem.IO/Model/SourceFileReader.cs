namespace BaustatikFem.IO;

/// <summary>Reads the section files that a model names.</summary>
internal sealed class SourceFileReader(
    MaterialReader materials, string folder, LengthUnit unit, CancellationToken cancellation)
{
    /// <summary>The keys that may stand beside <c>file</c>.</summary>
    public static readonly string[] Keys = ["fileUnit", "layers", "layerMaterials", "joinDistance", "remesh"];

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
        string path = Path.Combine(folder, file.Text());
        // A model that was written on Windows may separate its folders by backslashes.
        if (!File.Exists(path) && File.Exists(path.Replace('\\', '/')))
            path = path.Replace('\\', '/');
        return new(file.Text(), path, SectionFile.Read(path, options, cancellation));
    }
}
