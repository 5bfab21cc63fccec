namespace BaustatikFem;

/// <summary>
/// An <see cref="ElementType"/> with what vibration needs: a mass matrix, and bubble functions for the axial
/// displacement u, which is no longer linear under its own inertia. Their slopes are Legendre's polynomials. The
/// coordinates are those of the ends, the lower axial bubbles, the beam's bubbles, and then the two highest axial
/// bubbles. So the two highest degrees still come last.
/// </summary>
internal sealed class DynamicElementType
{
    private const int Ends = EndCoordinate.BothEnds, TopDegrees = 2, LowestAxialDegree = 2;

    private readonly ElementType type;
    private readonly int lowerAxial;

    public DynamicElementType(ElementType type, MassDistribution masses)
    {
        this.type = type;
        lowerAxial = Degree - LowestAxialDegree + 1 - TopDegrees;
        Count = type.Count + lowerAxial + TopDegrees;
        Functions = Array.ConvertAll(type.Points, _ => new Displacement[Count]);
        OwnMasses = Array.ConvertAll(type.Laws, law => masses.Own(law.Section));
        Stiffness = Plus(new double[Count * Count], type.Stiffness);
        NegativeMass = new double[Count * Count];
        TabulateBeamFunctions();

        // The axial stiffness is integrated afresh, since in a taper it belongs to other functions than in statics.
        Stiffness[ShapeFunctions.Elongation * (Count + 1)] = 0;
        for (int q = 0; q < type.Points.Length; q++)
        {
            var (t, weight) = type.Points[q];
            var axial = AxialFunctions(t);
            foreach (var row in axial)
            {
                Functions[q][row.Index] = new((row.Value, 0, 0), default);
                double force = weight / Length * type.Laws[q].Section.EA * row.Slope;
                foreach (var column in axial)
                    Stiffness[row.Index * Count + column.Index] += force * column.Slope;
            }

            OwnMasses[q].SubtractFrom(NegativeMass, Functions[q], weight * Length);
        }
    }

    public int Count { get; }

    public int FirstOfTopDegrees => IndexOf(type.Shapes.FirstOfTopDegrees);

    /// <summary>For each quadrature point, how each shape function displaces the centroid.</summary>
    public Displacement[][] Functions { get; }

    /// <summary>At each quadrature point.</summary>
    public SectionMass[] OwnMasses { get; }

    /// <summary>K, row by row.</summary>
    public double[] Stiffness { get; }

    /// <summary>−M of the member's own mass, row by row.</summary>
    public double[] NegativeMass { get; }

    private int Degree => type.Shapes.Degree;

    private double Length => type.Shapes.Length;

    /// <summary>The sum of a matrix on these coordinates and one on those of the beam element.</summary>
    public double[] Plus(double[] matrix, double[] ofBeam)
    {
        double[] sum = [.. matrix];
        for (int i = 0; i < type.Count; i++)
        {
            for (int j = 0; j < type.Count; j++)
                sum[IndexOf(i) * Count + IndexOf(j)] += ofBeam[i * type.Count + j];
        }

        return sum;
    }

    /// <summary>The displacement of the centroid at t = x / h, in member axes.</summary>
    public Displacement DisplacementAt(double t, double[] coordinates)
    {
        double[] ofBeam = [.. Enumerable.Range(0, type.Count).Select(i => coordinates[IndexOf(i)])];
        double u = AxialFunctions(t).Sum(function => function.Value * coordinates[function.Index]);
        return SectionMass.OfCentroid(type.SectionAt(t), u, type.MotionAt(t, ofBeam));
    }

    /// <summary>The same at a quadrature point.</summary>
    public Displacement DisplacementAtPoint(int q, double[] coordinates)
    {
        VectorXYZ translation = default, rotation = default;
        for (int i = 0; i < Count; i++)
        {
            translation += coordinates[i] * Functions[q][i].Translation;
            rotation += coordinates[i] * Functions[q][i].Rotation;
        }

        return new(translation, rotation);
    }

    private int IndexOf(int beamCoordinate) => beamCoordinate < Ends ? beamCoordinate : beamCoordinate + lowerAxial;

    private void TabulateBeamFunctions()
    {
        var motions = new SectionMotion[type.Points.Length];
        for (int i = 0; i < type.Count; i++)
        {
            var unit = new double[type.Count];
            unit[i] = 1;
            type.MotionsAtPoints(unit, motions);
            for (int q = 0; q < motions.Length; q++)
                Functions[q][IndexOf(i)] = SectionMass.OfCentroid(type.Laws[q].Section, u: 0, motions[q]);
        }
    }

    /// <summary>The functions of u, each with its coordinate, its value and its derivative by t.</summary>
    private List<(int Index, double Value, double Slope)> AxialFunctions(double t)
    {
        Span<double> p = stackalloc double[Degree + 1];
        ShapeFunctions.Legendre(2 * t - 1, p);
        List<(int, double, double)> functions = [(EndCoordinate.U, 1, 0), (ShapeFunctions.Elongation, t, 1)];
        for (int degree = LowestAxialDegree; degree <= Degree; degree++)
        {
            int bubble = degree - LowestAxialDegree;
            int index = (bubble < lowerAxial ? Ends : type.Count) + bubble;
            functions.Add((index, ShapeFunctions.Integral(p, degree - 1), 2 * p[degree - 1]));
        }

        return functions;
    }
}
