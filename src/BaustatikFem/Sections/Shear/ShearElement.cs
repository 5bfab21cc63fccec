namespace BaustatikFem;

/// <summary>The quadrature and the tables with which the shear problems are integrated, for one degree p.</summary>
internal sealed class ShearElement
{
    /// <summary>Made when first needed, since a short run needs few. Two threads at once make equal ones.</summary>
    private static readonly ShearElement?[] ByDegree = new ShearElement?[ElementSpace.HighestDegree + 1];

    private readonly int degree;

    private ShearElement(int degree)
    {
        // Stresses need a rule that is exact for the stiffness, of degree 2p − 2. Section values, which are found with
        // p = 2 or 3, also need ∫ω² dA, of degree 2p.
        var rule = degree switch
        {
            2 => TriangleQuadrature.Degree5,
            3 or 4 => TriangleQuadrature.Degree6,
            _ => TriangleQuadrature.Degree8,
        };
        (this.degree, Rule) = (degree, TriangleBasis.At(rule, degree + 1));
        Stiffness = Laplacian.LowerTriangle(Rule, TriangleBasis.CountOf(degree));
    }

    /// <summary>The quadrature points, with the functions up to the degree p + 1.</summary>
    public TriangleBasis[] Rule { get; }

    public Laplacian Stiffness { get; }

    /// <summary>The diagonal entries of the bubbles of the degree p + 1, which estimate the error.</summary>
    public Laplacian NextBubbles => field ??= Laplacian.Diagonal(Rule, TriangleBasis.CountOf(degree), degree + 2);

    public static ShearElement Of(int degree) => ByDegree[degree] ??= new(degree);
}
