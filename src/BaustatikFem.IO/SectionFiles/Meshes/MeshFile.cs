using System.Globalization;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>Writes the mesh of an analysed section: six-node triangles in mm, with y as X and z as Y.</summary>
public static class MeshFile
{
    /// <summary>
    /// Writes the mesh that the section values were found on as a Gmsh file, version 2.2 text. Each material is a
    /// physical surface.
    /// </summary>
    public static void WriteGmsh(TextWriter writer, SectionResult section)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(section);
        var mesh = section.Mesh;
        string[] names = GroupNames(section.Geometry.Drawing.Materials);
        writer.Write(Invariant($"$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n{names.Length}\n"));
        for (int i = 0; i < names.Length; i++)
            writer.Write(Invariant($"2 {i + 1} \"{names[i]}\"\n"));

        writer.Write(Invariant($"$EndPhysicalNames\n$Nodes\n{mesh.Nodes.Length}\n"));
        for (int i = 0; i < mesh.Nodes.Length; i++)
        {
            var (y, z) = mesh.Frame.ToSection(mesh.Nodes[i]);
            writer.Write(Invariant($"{i + 1} {y:R} {z:R} 0\n"));
        }

        writer.Write(Invariant($"$EndNodes\n$Elements\n{mesh.ElementCount}\n"));
        for (int e = 0; e < mesh.ElementCount; e++)
        {
            int group = mesh.Facts[e].Material + 1;
            string nodes = string.Join(
                ' ', mesh.NodesOf(e).ToArray().Select(node => (node + 1).ToString(CultureInfo.InvariantCulture)));
            writer.Write(Invariant($"{e + 1} 9 2 {group} {group} {nodes}\n"));
        }

        // The format has no place for a unit, and other programs skip sections that they do not know.
        writer.Write($"$EndElements\n${GmshDocument.UnitSection}\nmm\n$End{GmshDocument.UnitSection}\n");
    }

    /// <summary>
    /// Writes a VTK unstructured grid (.vtu) for ParaView, with the material, the warping function in mm², and for each
    /// named stress field σ, τ, σ1, σ2 and σv in N/mm². The mesh is the one refined for stresses.
    /// </summary>
    /// <exception cref="ArgumentException">A stress field belongs to another section.</exception>
    public static void WriteVtu(
        TextWriter writer,
        SectionResult section,
        IReadOnlyDictionary<string, StressField>? stresses = null,
        CancellationToken cancellationToken = default) =>
        WriteVtuWithModes(writer, section, new Dictionary<string, SignatureCurve>(), stresses, cancellationToken);

    /// <summary>
    /// Writes the same as <see cref="WriteVtu"/>, and the local and distortional mode of each named signature curve as
    /// a vector field. Its components are the amplitudes along y, z and the member.
    /// </summary>
    /// <exception cref="ArgumentException">A stress field or a curve belongs to another section.</exception>
    public static void WriteVtuWithModes(
        TextWriter writer,
        SectionResult section,
        IReadOnlyDictionary<string, SignatureCurve> curves,
        IReadOnlyDictionary<string, StressField>? stresses = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(section);
        ArgumentNullException.ThrowIfNull(curves);
        if (curves.Values.SelectMany(curve => curve.CriticalModes).Any(mode => mode.Geometry != section.Geometry))
            throw new ArgumentException("A signature curve belongs to another section.", nameof(curves));
        var grid = section.Stresses(default, cancellationToken).NodalValues(cancellationToken);
        (string Name, NodalStresses Field)[] fields =
            [.. stresses?.Select(named => (named.Key, named.Value.NodalValues(cancellationToken))) ?? []];
        if (!fields.All(named => named.Field.Points.SequenceEqual(grid.Points)))
            throw new ArgumentException("A stress field belongs to another section.", nameof(stresses));
        using VtuWriter vtu = new(writer);
        vtu.Write(grid, section.Geometry.Drawing.Materials, fields);
        foreach (var (name, curve) in curves)
        {
            foreach (var mode in curve.CriticalModes)
                vtu.AddMode($"{name} {mode.Kind.ToString().ToLowerInvariant()} mode", grid.Points.Select(mode.Near));
        }
    }

    /// <summary>Names that fit between quotes on one line, and differ.</summary>
    private static string[] GroupNames(Material?[] materials)
    {
        string[] names = [.. materials.Select(material =>
            Excerpt.Of(material?.Name ?? "section").Replace('"', '\'').Replace('\\', '/'))];
        return names.Distinct(LayerChoice.Names).Count() == names.Length
            ? names
            : [.. names.Select((name, i) => Invariant($"{name} {i + 1}"))];
    }
}
