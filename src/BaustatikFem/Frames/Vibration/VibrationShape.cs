namespace BaustatikFem;

/// <summary>The shape φ of a mode, and its integrals over the masses.</summary>
internal sealed class VibrationShape
{
    // Frequencies that agree to this share are one. Those of a symmetric section differ by the solver's error only.
    private const double SameFrequency = 1e-6;

    // A mode with less than this share of the mass in some direction does not move the centre of mass that way.
    private const double NoShare = 1e-8;

    private readonly DynamicMesh mesh;

    // Its elements have the coordinates of their DynamicElementType.
    private readonly Deformation shape;

    // The signed largest movement at a quadrature point.
    private readonly double largest;

    public VibrationShape(DynamicMesh mesh, Deformation shape)
    {
        (this.mesh, this.shape) = (mesh, shape);
        Twisting = new double[Model.Bars.Length];
        for (int i = 0; i < mesh.Types.Length; i++)
        {
            var element = mesh.Mesh.Elements[i];
            for (int q = 0; q < element.Type.Points.Length; q++)
            {
                var moved = mesh.Types[i].DisplacementAtPoint(q, shape.Elements[i]);
                largest = Math.MaxMagnitude(largest, ModeSummary.Movement(moved, element.Bar));
                foreach (var mass in mesh.MassesAt(i, q))
                    Add(element.Bar, mass, moved, element.Type.Points[q].Weight * element.Length);
            }
        }

        foreach (var bar in Model.Bars)
        {
            foreach (var point in mesh.Masses.Points[bar.Index])
                Add(bar, point.Mass, At(bar, point.X), weight: 1);
        }

        for (int node = 0; node < Model.Positions.Length; node++)
        {
            var moved = OfNode(node).Translation;
            Momentum += mesh.Masses.OnNodes[node] * moved;
            ModalMass += mesh.Masses.OnNodes[node] * moved.Dot(moved);
        }
    }

    public FrameModel Model => mesh.Mesh.Model;

    /// <summary>φ·M·φ.</summary>
    public double ModalMass { get; private set; }

    /// <summary>r·M·φ for the rigid translations r along X, Y and Z.</summary>
    public VectorXYZ Momentum { get; private set; }

    /// <summary>By member, the part of the <see cref="ModalMass"/> that comes from its polar inertia.</summary>
    public double[] Twisting { get; }

    /// <summary>
    /// Any combination of the modes of one frequency is a mode too. Plane rotations gather their momentum along X in
    /// one of them, then that along Y and Z, so that the mass shares do not depend on the solver's random start.
    /// </summary>
    public static void AlignRepeated(VibrationShape[] shapes, double[] frequencies)
    {
        for (int first = 0, end = 0; first < shapes.Length; first = end)
        {
            while (end < shapes.Length && frequencies[end] <= (1 + SameFrequency) * frequencies[first])
                end++;
            for (int axis = 0, target = first; axis < 3 && target < end - 1; axis++)
            {
                for (int other = target + 1; other < end; other++)
                {
                    var (a, b) = (shapes[target], shapes[other]);
                    if (!b.MovesAlong(axis))
                        continue;
                    var (sin, cos) = Math.SinCos(Math.Atan2(b.Momentum[axis], a.Momentum[axis]));
                    shapes[target] = new(a.mesh, a.shape.Times(cos).Plus(sin, b.shape));
                    shapes[other] = new(a.mesh, b.shape.Times(cos).Plus(-sin, a.shape));
                }

                target += shapes[target].MovesAlong(axis) ? 1 : 0;
            }
        }
    }

    /// <summary>The shape with a largest movement of +1.</summary>
    public VibrationShape Normalised()
    {
        double peak = largest;
        foreach (var bar in Model.Bars)
        {
            // No quadrature point need lie at these places, where most modes have their peak.
            foreach (double share in (double[])[0, 0.25, 0.5, 0.75, 1])
                peak = Math.MaxMagnitude(peak, ModeSummary.Movement(At(bar, share * bar.Length), bar));
        }

        return new(mesh, shape.Times(1 / peak));
    }

    public Displacement OfNode(int node) => shape.OfNode(node);

    /// <summary>The displacement of the centroid, in member axes.</summary>
    public Displacement At(Bar bar, double x)
    {
        x = bar.RequireInside(x, "x");
        var elements = mesh.Mesh.Elements;
        int i = mesh.Mesh.RangeOf(bar).Start.Value;
        while (elements[i].End < x)
            i++;
        return mesh.Types[i].DisplacementAt(elements[i].FractionAt(x), shape.Elements[i]);
    }

    private bool MovesAlong(int axis) => Momentum[axis] * Momentum[axis] > NoShare * ModalMass * mesh.Masses.Total;

    private void Add(Bar bar, in SectionMass mass, in Displacement moved, double weight)
    {
        var momentum = mass.Momentum(moved);
        Momentum += weight * bar.Axes.ToGlobal(momentum.Translation);
        ModalMass += weight * SectionMass.Work(momentum, moved);
        Twisting[bar.Index] += weight * mass.Polar * moved.Rotation.X * moved.Rotation.X;
    }
}
