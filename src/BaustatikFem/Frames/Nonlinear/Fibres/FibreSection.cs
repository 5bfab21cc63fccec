namespace BaustatikFem;

/// <summary>
/// The fibres of a section, which all places of a member share. They are adjusted so that EA, EIy, EIz and EIyz are
/// exactly those of the section. What they miss of EIw stays elastic: it comes from the warping within a wall.
/// </summary>
internal sealed class FibreSection
{
    private const int Count = SectionStrain.Count;

    // gⱼ·gₖ of each fibre, for k ≤ j.
    private readonly double[][] products;
    private readonly double elasticWarping;

    /// <param name="fibres">The fibres of this section or, along a taper, of one next to it.</param>
    /// <param name="materials">Their materials, by number.</param>
    /// <param name="section">The stiffnesses to match.</param>
    /// <param name="residualStresses">By fibre, in equilibrium to within the fineness of the grid.</param>
    /// <param name="edge">The points on the edges of the materials.</param>
    public FibreSection(
        Fibre[] fibres, Material?[] materials, SectionStiffness section, double[] residualStresses, Fibre[] edge)
    {
        Laws = Array.ConvertAll(fibres, fibre => FibreLaw.Of(materials[fibre.Material]!.Law!));
        double ModulusOf(Fibre fibre) => materials[fibre.Material]!.YoungsModulus;
        double scale = section.EA / fibres.Sum(fibre => ModulusOf(fibre) * fibre.Area);
        Areas = Array.ConvertAll(fibres, fibre => scale * fibre.Area);
        double[] weights = [.. fibres.Select((fibre, i) => ModulusOf(fibre) * Areas[i])];
        Shapes = ShapesOf(fibres, weights, section);
        elasticWarping =
            Math.Max(0, section.EIw - Product(Shapes[SectionStrain.Warping], Shapes[SectionStrain.Warping], weights));
        products =
        [
            .. from j in Enumerable.Range(0, Count)
               from k in Enumerable.Range(0, j + 1)
               select Shapes[j].Zip(Shapes[k], (a, b) => a * b).ToArray(),
        ];

        ResidualStrains = [.. residualStresses.Select((stress, i) => stress / Laws[i].Modulus)];
        foreach (double[] shape in Orthogonal(Shapes[..SectionStrain.Wagner], weights))
            RemoveShare(ResidualStrains, shape, weights);
        Reach = Array.ConvertAll(Shapes, shape => shape.Max(Math.Abs));
        ElasticRange = Laws.Zip(ResidualStrains, (law, strain) => law.LinearRange - Math.Abs(strain)).Min();
        Integrate(
            [.. Areas.Select((area, i) => area * Laws[i].Modulus * ResidualStrains[i])],
            [.. Areas.Select((area, i) => area * Laws[i].Modulus)],
            stackalloc double[Count],
            InitialForces,
            ElasticTangent);
        InitialForces.AsSpan(0, SectionStrain.Wagner).Clear();

        var shearCentre = section.ShearCentre;
        FailingEdge =
        [
            .. from point in edge
               let law = materials[point.Material]!.Law!
               where double.IsFinite(law.CompressiveFailureStrain) || double.IsFinite(law.TensileFailureStrain)
               let r = point.Position
               select (law, new[] { 1, r.Z, -r.Y, point.Warping, r.LengthSquared - 2 * r.Dot(shearCentre) }),
        ];
    }

    public double[] Areas { get; }

    public FibreLaw[] Laws { get; }

    /// <summary>The strain of each fibre for a unit of each of the section's strains: g = (1, z, −y, ω, ρ).</summary>
    public double[][] Shapes { get; }

    public double[] ResidualStrains { get; }

    /// <summary>The largest size of each of the <see cref="Shapes"/>.</summary>
    public double[] Reach { get; }

    /// <summary>No fibre leaves the linear part of its law under a strain below this.</summary>
    public double ElasticRange { get; }

    /// <summary>Residual stresses are in equilibrium, but they do work as the section twists.</summary>
    public double[] InitialForces { get; } = new double[Count];

    public double[] ElasticTangent { get; } = new double[Count * Count];

    /// <summary>The points on the edges of materials that can fail, each with its g.</summary>
    public (MaterialLaw Law, double[] Shape)[] FailingEdge { get; }

    /// <summary>∫ρ² dA of the part of ρ that is not linear in 1, y, z and ω, with weighted areas.</summary>
    public static double OwnWagnerConstant(Fibre[] fibres, double[] weights, bool warps)
    {
        Func<Fibre, double>[] shapes =
        [
            _ => 1, fibre => fibre.Position.Y, fibre => fibre.Position.Z, fibre => warps ? fibre.Warping : 0,
            fibre => fibre.Position.LengthSquared,
        ];
        double[] rest = Orthogonal([.. shapes.Select(shape => fibres.Select(shape).ToArray())], weights)[^1];
        return Product(rest, rest, weights);
    }

    /// <summary>Sums σ·A·g and Et·A·g·gᵀ over the fibres, and adds the warping that stays elastic.</summary>
    public void Integrate(
        ReadOnlySpan<double> fibreForces, ReadOnlySpan<double> fibreStiffnesses, ReadOnlySpan<double> strains,
        Span<double> forces, Span<double> tangent)
    {
        for (int j = 0, product = 0; j < Count; j++)
        {
            forces[j] = VectorMath.Dot(fibreForces, Shapes[j]);
            for (int k = 0; k <= j; k++)
                tangent[j * Count + k] = tangent[k * Count + j] = VectorMath.Dot(fibreStiffnesses, products[product++]);
        }

        forces[SectionStrain.Warping] += elasticWarping * strains[SectionStrain.Warping];
        tangent[SectionStrain.Warping * (Count + 1)] += elasticWarping;
    }

    private static double Product(double[] f, double[] g, double[] weights)
    {
        double sum = 0;
        for (int i = 0; i < weights.Length; i++)
            sum += weights[i] * f[i] * g[i];
        return sum;
    }

    private static void RemoveShare(double[] f, double[] of, double[] weights)
    {
        if (Product(of, of, weights) is > 0 and var norm)
            VectorMath.Add(f, -Product(f, of, weights) / norm, of);
    }

    /// <summary>Gram-Schmidt, without scaling.</summary>
    private static double[][] Orthogonal(double[][] shapes, double[] weights)
    {
        double[][] basis = Array.ConvertAll(shapes, shape => shape.ToArray());
        for (int j = 0; j < basis.Length; j++)
        {
            for (int k = 0; k < j; k++)
                RemoveShare(basis[j], basis[k], weights);
        }

        return basis;
    }

    private static double[][] ShapesOf(Fibre[] fibres, double[] weights, SectionStiffness section)
    {
        // Along the principal axes, each coordinate is centred, uncoupled and stretched to its exact second moment.
        PointYZ major = section.MajorAxis;
        double[][] basis = Orthogonal(
            [
                Array.ConvertAll(fibres, _ => 1.0),
                Array.ConvertAll(fibres, fibre => fibre.Position.Dot(major.Left)),
                Array.ConvertAll(fibres, fibre => fibre.Position.Dot(major)),
                Array.ConvertAll(fibres, fibre => section.EIw > 0 ? fibre.Warping : 0),
            ],
            weights);
        double Stretch(double[] shape, double stiffness) => Math.Sqrt(stiffness / Product(shape, shape, weights));
        double across = Stretch(basis[1], section.StiffnessAlong(major.Left));
        double along = Stretch(basis[2], section.StiffnessAlong(major));
        double warping = section.EIw > 0 ? Math.Min(1, Stretch(basis[3], section.EIw)) : 0;
        PointYZ[] places = [.. basis[1].Zip(basis[2], (a, b) => across * a * major.Left + along * b * major)];
        return
        [
            basis[0],
            Array.ConvertAll(places, place => place.Z),
            Array.ConvertAll(places, place => -place.Y),
            Array.ConvertAll(basis[3], omega => warping * omega),
            Array.ConvertAll(places, place => place.LengthSquared - 2 * place.Dot(section.ShearCentre)),
        ];
    }
}
