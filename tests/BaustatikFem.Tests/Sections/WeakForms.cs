namespace BaustatikFem;

/// <summary>Textbook weak forms for a <see cref="FieldSpace"/>, and meshes to solve them on.</summary>
internal static class WeakForms
{
    /// <summary>The integrand of a bilinear form for a test and a trial function.</summary>
    public delegate double Integrand(Function v, Function u, PointYZ position);

    public static ElementSpace SpaceOn(Section section, double elementSize, int degree = 3) =>
        new(section.Analyse(new() { ElementSize = elementSize }).Mesh, degree);

    /// <summary>The scalar unknowns on the free edges, or on those sides whose middle meets a condition.</summary>
    public static HashSet<int> OnEdges(ElementSpace space, Func<PointYZ, bool>? where = null) =>
    [
        .. space.Mesh.FreeSides
            .Where(side => where?.Invoke(PositionOf(space, space.Mesh.NodesOfSide(side).Middle)) ?? true)
            .SelectMany(space.UnknownsOnSide),
    ];

    public static PointYZ PositionOf(ElementSpace space, int node) =>
        space.Mesh.Frame.ToSection(space.Mesh.Nodes[node]);

    /// <summary>Integrates in section coordinates and mm.</summary>
    public static ElementIntegral Bilinear(FieldSpace space, Integrand integrand) => (element, entries) =>
    {
        foreach (var (position, area, functions) in PointsOf(space, element))
        {
            for (int entry = 0; entry < entries.Length; entry++)
            {
                var (row, column) = Math.DivRem(entry, functions.Length);
                entries[entry] += area * integrand(functions[row], functions[column], position);
            }
        }
    };

    public static IEnumerable<(PointYZ Position, double Area, Function[] Functions)> PointsOf(
        FieldSpace space, ElementValues element)
    {
        var frame = space.Scalar.Mesh.Frame;
        for (int q = 0; q < element.Points.Length; q++)
        {
            var functions = new Function[space.PerElement];
            for (int i = 0; i < functions.Length; i++)
            {
                var (function, component) = Math.DivRem(i, space.Components);
                functions[i] =
                    new(component, element.ValuesAt(q)[function], element.GradientsAt(q)[function] / frame.Unit);
            }

            var point = element.Points[q];
            yield return (frame.ToSection(point.Position), point.Area * frame.Unit * frame.Unit, functions);
        }
    }

    /// <summary>A shape function in one component of the field.</summary>
    public readonly record struct Function(int Component, double Value, PointYZ Gradient)
    {
        public double ValueOf(int component) => component == Component ? Value : 0;

        public PointYZ GradientOf(int component) => component == Component ? Gradient : default;
    }
}
