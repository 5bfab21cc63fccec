using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>The mesh of a section, and the warping function on it.</summary>
internal static class MeshFigures
{
    /// <summary>
    /// In a mesh of more elements, those with no side longer than <see cref="LeastSide"/> are shaded.
    /// </summary>
    public const int MostDrawnInFull = 6000;

    /// <summary>Lines that are closer than this many pixels run together.</summary>
    private const float LeastSide = 3;

    public static Canvas Mesh(SectionSketch sketch, SectionResult section)
    {
        var (mesh, nodes) = (section.Mesh, NodesIn(sketch, section));
        var (isDrawn, isFine) = (new bool[nodes.Length], new bool[nodes.Length]);
        SvgPath sides = new();
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            var own = Enumerable.Range(3 * element, 3).Select(mesh.NodesOfSide).ToArray();
            bool isShaded = mesh.ElementCount > MostDrawnInFull
                && Array.TrueForAll(own, side => Vector2.Distance(nodes[side.Start], nodes[side.End]) < LeastSide);
            foreach (var (start, middle, end) in own)
            {
                if (isShaded)
                    isFine[start] = isFine[middle] = true;
                else if (!isDrawn[middle])
                    sides.Add([nodes[start], nodes[middle], nodes[end]]);
                isDrawn[middle] |= !isShaded;
            }
        }

        sketch.Canvas.Draw(sketch.Outline, Pen.Solid("#f1f4f7"), isObstacle: false);
        if (Array.IndexOf(isFine, true) >= 0)
        {
            ContourMesh fine = new(nodes, mesh.Elements);
            var shaded = fine.Above(fine.Interpolate(node => isFine[node] ? 1 : 0), level: 0.5);
            sketch.Canvas.Draw(shaded, Pen.Solid("#7fa6c6"), isObstacle: false);
        }

        sketch.Canvas.Draw(sides, new(Pen.Blue, 0.25f), isObstacle: false);
        sketch.Canvas.Draw(sketch.Outline, new(Pen.Ink, 0.5f));
        sketch.DrawInterfaces();
        if (sketch.Widening > 0)
            DrawDetail(sketch, section, nodes);
        return sketch.Canvas;
    }

    public static Canvas Warping(SectionSketch sketch, SectionResult section, Wording words, DisplayUnit unit)
    {
        double[] omega = Array.ConvertAll(section.NodalWarping, value => value / unit.Size);
        ContourMesh mesh = new(NodesIn(sketch, section), section.Mesh.Elements);
        ColourScale scale = new(omega.Min(), omega.Max(), isSigned: true);
        sketch.Paint(mesh, mesh.Interpolate(node => omega[node]), scale);
        sketch.DrawDirections();
        foreach (double extreme in new[] { omega.Max(), omega.Min() })
        {
            var place = section.Mesh.Frame.ToSection(section.Mesh.Nodes[Array.IndexOf(omega, extreme)]);
            sketch.Mark(place, words.Number(extreme), Pen.White);
        }

        scale.DrawLegend(sketch.Canvas, words, RichText.Symbol("ω"), unit.Symbol);
        return sketch.Canvas;
    }

    /// <summary>
    /// Where walls are too thin to show their mesh, the surroundings of the smallest element are magnified beside the
    /// section.
    /// </summary>
    private static void DrawDetail(SectionSketch sketch, SectionResult section, Vector2[] nodes)
    {
        // In pixels: the detail's radius, a wall's thickness in it, its distance, and the least ring that marks it.
        const float Radius = 55, Wall = 11, Gap = 16, LeastRing = 4;
        var sides = Enumerable.Range(0, 3 * section.ElementCount).Select(section.Mesh.NodesOfSide).ToArray();
        var focus = nodes[sides.MinBy(side => Vector2.Distance(nodes[side.Start], nodes[side.End])).Start];
        float zoom = Wall / (float)(sketch.Scale * section.Geometry.MeanWall);
        Vector2 centre = new(sketch.Frame.Max.X + Radius + Gap, 0);
        SvgPath detail = new();
        foreach (var (start, middle, end) in sides.DistinctBy(side => side.Middle))
        {
            Vector2[] offsets = Array.ConvertAll([start, middle, end], node => zoom * (nodes[node] - focus));
            if (Array.TrueForAll(offsets, offset => offset.Length() < Radius)
                && Vector2.Distance(offsets[0], offsets[2]) > 1)
                detail.Add(Array.ConvertAll(offsets, offset => centre + offset));
        }

        var (ring, toward) = (Math.Max(LeastRing, Radius / zoom), (centre - focus).Unit());
        sketch.Canvas.Draw(detail, new(Pen.Blue, 0.4f), isObstacle: false);
        sketch.Canvas.Circle(focus, ring, Pen.Faint);
        sketch.Canvas.Circle(centre, Radius, Pen.Faint);
        sketch.Canvas.Line(Pen.Faint, focus + ring * toward, centre - Radius * toward);
    }

    private static Vector2[] NodesIn(SectionSketch sketch, SectionResult section) =>
        Array.ConvertAll(section.Mesh.Nodes, node => sketch.At(section.Mesh.Frame.ToSection(node)));
}
