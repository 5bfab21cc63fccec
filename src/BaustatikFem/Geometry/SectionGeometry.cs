namespace BaustatikFem;

/// <summary>
/// The properties of a section that need no mesh, integrated exactly along its repaired boundary.
/// For several materials, areas and moments are weighted by E over that of <see cref="Material"/>.
/// </summary>
public sealed class SectionGeometry
{
    /// <summary>A point this share of the section's size outside an edge still counts as on it.</summary>
    private const double EdgeMargin = 1e-4;

    /// <summary>Coordinates written with six decimals disturb the second moments by less than this share.</summary>
    private const double RoundingOfFiles = 1e-7;

    /// <summary>The relative round-off of a sum of many edge integrals.</summary>
    private const double RoundOffOfSums = 1e-12;

    /// <summary>A safety factor on the error of the area that the round-off of the coordinates causes.</summary>
    private const double RoundOffSafety = 8;

    /// <summary>
    /// I2 / I1 goes with the squared ratio of thickness to length. Below this, I2 is mostly round-off.
    /// </summary>
    private const double LeastMomentRatio = 1e-13;

    /// <summary>
    /// A stress of the other sign, below this share of N / A, still counts as zero on the kern's edge.
    /// </summary>
    private const double KernTolerance = 1e-9;

    /// <summary>An offset of the centroid below this share of the size is round-off in a symmetric section.</summary>
    private const double CentroidRoundOff = 1e-14;

    private const double SquareMetresPerSquareMillimetre = 1e-6;

    private readonly AreaIntegrals central;
    private readonly Lazy<PointYZ[]> hull;
    private readonly Lazy<PointYZ[]> kern;
    private readonly Lazy<(double Y, double Z)?> plasticModuli;

    internal SectionGeometry(Drawing drawing, CancellationToken cancellation)
    {
        Drawing = drawing;
        (Boundary, var repairs) = drawing.Resolve(drawing.CurveDeviation, cancellation);
        Material = drawing.Reference;
        var present = Boundary.Edges.SelectMany(edge => new[] { edge.Left, edge.Right })
            .Where(material => material != BoundaryEdge.Void).Distinct().Order();
        Materials = [.. present.Select(m => drawing.Materials[m]).OfType<Material>()];
        Weights = WeightsBy(material => material.YoungsModulus);

        var centre = Boundary.Bounds.Centre;
        var aboutCentre = AreaIntegrals.Of(Boundary.Edges, Weights, centre);
        var offset = aboutCentre.First / aboutCentre.Area;
        LocalCentroid = centre + new PointYZ(WithoutRoundOff(offset.Y), WithoutRoundOff(offset.Z));
        central = AreaIntegrals.Of(Boundary.Edges, Weights, LocalCentroid);
        RoundOff = RoundOffOfSums + RoundOffSafety * drawing.CoordinateRoundOff / MeanWall;
        double uncertainty = Math.Max(RoundOff, RoundingOfFiles);
        bool productVanishes = Math.Abs(central.YZ) <= uncertainty * Math.Sqrt(central.YY * central.ZZ);
        ProductMoment = productVanishes ? 0 : central.YZ;
        var axes = PrincipalAxes.Of(SecondMomentY, SecondMomentZ, ProductMoment, RoundOff);
        bool everyAxisIsPrincipal = axes.Major - axes.Minor <= 2 * uncertainty * axes.Major;
        PrincipalAxes = everyAxisIsPrincipal ? axes with { Angle = 0 } : axes;
        if (!(PrincipalAxes.Minor > LeastMomentRatio * PrincipalAxes.Major))
            throw new InvalidInputException(
                "The section is over a million times as long as it is thick, which is too flat to compute. "
                + "Check its vertices.");

        Connectivity connectivity = new(Boundary);
        PartCount = connectivity.PartCount;
        Warnings = [.. drawing.Warnings, .. repairs, .. connectivity.Warnings(MeanWall, cancellation)];
        hull = new(() => Hull.Corners(Boundary));
        kern = new(() => Hull.Kern(Boundary, hull.Value, LocalCentroid, central));
        plasticModuli = new(PlasticModuli);
    }

    /// <summary>A, in mm².</summary>
    public double Area => central.Area;

    /// <summary>The centroid, in section coordinates.</summary>
    public PointYZ Centroid => LocalCentroid + Boundary.Origin;

    /// <summary>Iy = ∫z² dA about the centroid, in mm⁴.</summary>
    public double SecondMomentY => central.ZZ;

    /// <summary>Iz = ∫y² dA about the centroid, in mm⁴.</summary>
    public double SecondMomentZ => central.YY;

    /// <summary>Iyz = ∫y·z dA about the centroid, in mm⁴.</summary>
    public double ProductMoment { get; }

    /// <summary>I1, I2 and α.</summary>
    public PrincipalAxes PrincipalAxes { get; }

    /// <summary>iy = √(Iy / A), in mm.</summary>
    public double RadiusOfGyrationY => Math.Sqrt(SecondMomentY / Area);

    /// <summary>iz = √(Iz / A), in mm.</summary>
    public double RadiusOfGyrationZ => Math.Sqrt(SecondMomentZ / Area);

    /// <summary>i1 = √(I1 / A), in mm.</summary>
    public double MajorRadiusOfGyration => Math.Sqrt(PrincipalAxes.Major / Area);

    /// <summary>i2 = √(I2 / A), in mm.</summary>
    public double MinorRadiusOfGyration => Math.Sqrt(PrincipalAxes.Minor / Area);

    /// <summary>The length of all free edges, those of holes included, in mm.</summary>
    public double Perimeter => Boundary.Edges.Sum(edge => edge.IsFree ? edge.Shape.Length : 0);

    /// <summary>The least y and the least z of the section.</summary>
    public PointYZ Min => Boundary.Bounds.Min + Boundary.Origin;

    /// <summary>The greatest y and the greatest z of the section.</summary>
    public PointYZ Max => Boundary.Bounds.Max + Boundary.Origin;

    /// <summary>
    /// Wel,y = Iy / |z|max, in mm³, as in profile tables. Where Iyz ≠ 0, My / Wel,y is not the largest stress.
    /// </summary>
    public double ElasticModulusY => SecondMomentY / FarthestFibre((0, 1));

    /// <summary>
    /// Wel,z = Iz / |y|max, in mm³, as in profile tables. Where Iyz ≠ 0, Mz / Wel,z is not the largest stress.
    /// </summary>
    public double ElasticModulusZ => SecondMomentZ / FarthestFibre((1, 0));

    /// <summary>
    /// Wpl,y, in mm³, neutral axis parallel to y. Several materials are weighted by fy; null if one has none.
    /// </summary>
    public double? PlasticModulusY => plasticModuli.Value?.Y;

    /// <summary>
    /// Wpl,z, in mm³, neutral axis parallel to z. Several materials are weighted by fy; null if one has none.
    /// </summary>
    public double? PlasticModulusZ => plasticModuli.Value?.Z;

    /// <summary>Mpl,y, in N·mm, with each region's fy; null without one.</summary>
    public double? PlasticMomentY => PlasticModulusY * Material?.YieldStrength;

    /// <summary>Mpl,z, in N·mm, with each region's fy; null without one.</summary>
    public double? PlasticMomentZ => PlasticModulusZ * Material?.YieldStrength;

    /// <summary>EA, in N; null without a material.</summary>
    public double? AxialStiffness => Area * Material?.YoungsModulus;

    /// <summary>EIy, in N·mm²; null without a material.</summary>
    public double? BendingStiffnessY => SecondMomentY * Material?.YoungsModulus;

    /// <summary>EIz, in N·mm²; null without a material.</summary>
    public double? BendingStiffnessZ => SecondMomentZ * Material?.YoungsModulus;

    /// <summary>The mass in kg per m of length; null unless every material has a density.</summary>
    public double? MassPerLength => Mass?.PerLength;

    /// <summary>
    /// The corners of the convex hull, from y toward z. An arc on the hull gives a point at every degree.
    /// </summary>
    public IReadOnlyList<PointYZ> ConvexHull => [.. hull.Value.Select(corner => corner + Boundary.Origin)];

    /// <summary>
    /// The corners (ey, ez) of the kern, measured from the centroid. Where it is curved, points on its edge.
    /// </summary>
    public IReadOnlyList<PointYZ> Kern => kern.Value.AsReadOnly();

    /// <summary>The material that weighted values refer to: the section's, or else that of its first region.</summary>
    public Material? Material { get; }

    /// <summary>The materials that are present.</summary>
    public IReadOnlyList<Material> Materials { get; }

    /// <summary>The number of separate parts. Parts that touch at single points are separate.</summary>
    public int PartCount { get; }

    /// <summary>
    /// Repairs (<c>repaired</c>), doubtful gaps (<c>narrow-gap</c>) and separate parts (<c>disconnected</c>).
    /// </summary>
    public IReadOnlyList<AnalysisWarning> Warnings { get; }

    internal Drawing Drawing { get; }

    internal Boundary Boundary { get; }

    /// <summary>
    /// The edges in section coordinates. Their material numbers index <c>Drawing.Materials</c> and
    /// <see cref="Weights"/>.
    /// </summary>
    internal IEnumerable<BoundaryEdge> Edges =>
        Boundary.Edges.Select(edge => edge with { Shape = edge.Shape.Moved(Boundary.Origin) });

    internal PointYZ LocalCentroid { get; }

    /// <summary>E / E of the reference, for each material number.</summary>
    internal double[] Weights { get; }

    /// <summary>The relative uncertainty of area integrals that comes from the digits of the coordinates.</summary>
    internal double RoundOff { get; }

    /// <summary>2·A / perimeter, without weights: the thickness of a thin wall.</summary>
    internal double MeanWall =>
        2 * AreaIntegrals.Of(Boundary.Edges, WeightsBy(_ => 1), Boundary.Bounds.Centre).Area / Perimeter;

    /// <summary>∫(y² + z²)·(y, z) dA about the centroid.</summary>
    internal PointYZ ThirdMoment => central.Third;

    internal double Margin => EdgeMargin * Boundary.Bounds.Size;

    internal (double PerLength, PointYZ Centre)? Mass
    {
        get
        {
            if (Materials.Count == 0 || Materials.Any(material => material.Density is null))
                return null;
            var mass = AreaIntegrals.Of(
                Boundary.Edges, Array.ConvertAll(Drawing.Materials, m => m?.Density ?? 0), LocalCentroid);
            var centre = mass.Area > 0 ? Centroid + mass.First / mass.Area : Centroid;
            return (mass.Area * SquareMetresPerSquareMillimetre, centre);
        }
    }

    /// <summary>∫ρ·y² dA, ∫ρ·z² dA and ∫ρ·y·z dA about a point, with ρ in kg/m³.</summary>
    internal (double YY, double ZZ, double YZ) MassMomentsAbout(PointYZ point)
    {
        var mass = AreaIntegrals.Of(
            Boundary.Edges, Array.ConvertAll(Drawing.Materials, m => m?.Density ?? 0), point - Boundary.Origin);
        return (mass.YY, mass.ZZ, mass.YZ);
    }

    /// <summary>Whether a point lies in the material or on its edge, to 1e-4 of the section's size.</summary>
    public bool Contains(PointYZ point) => Boundary.MaterialAt(point - Boundary.Origin, Margin) != BoundaryEdge.Void;

    /// <summary>
    /// Whether a normal force at (ey, ez), measured from the centroid, stresses the whole section with one sign.
    /// </summary>
    public bool IsInKern(PointYZ eccentricity)
    {
        var slope = Slope(eccentricity.RequireFinite("The eccentricity"));

        // σ / (N / A) = 1 + A·s·r, which is least at the point of an edge that lies farthest against the slope s.
        return Boundary.Edges.All(
            edge => 1 + Area * slope.Dot(edge.Shape.Farthest(-slope) - LocalCentroid) >= -KernTolerance);
    }

    /// <summary>
    /// The neutral axis under N, My and Mz; null without a moment. A force at (ey, ez) means My = N·ez, Mz = −N·ey.
    /// </summary>
    /// <exception cref="InvalidInputException">A force is not finite.</exception>
    public NeutralAxis? NeutralAxis(SectionForces forces)
    {
        var slope = BendingSlope(forces.RequireFinite());
        return slope.Length > 0
            ? new(Centroid - forces.NormalForce / Area / slope.Length * slope.Unit, -slope.Unit.Left)
            : null;
    }

    /// <summary>σ at a local point if it were of the reference material.</summary>
    internal double ReferenceStress(PointYZ local, SectionForces forces) =>
        forces.NormalForce / Area + BendingSlope(forces).Dot(local - LocalCentroid);

    /// <summary>∇σ in the reference material.</summary>
    internal PointYZ BendingSlope(SectionForces forces) => Slope((-forces.MomentZ, forces.MomentY));

    internal int MaterialAt(PointYZ point) =>
        Boundary.MaterialAt(point.RequireFinite("A stress point") - Boundary.Origin, Margin) is >= 0 and var material
            ? material
            : throw Outside(point);

    /// <summary>For each material number, a property divided by that of the reference material.</summary>
    internal double[] WeightsBy(Func<Material, double> property) =>
        Array.ConvertAll(
            Drawing.Materials,
            material => material is null || Material is null ? 1 : property(material) / property(Material));

    internal Slicing Slice(Cut cut) => new(Boundary, cut, Margin);

    /// <summary>
    /// The part on the left of a cut; null where the cut leaves the section in one piece, as in one wall of a tube.
    /// </summary>
    internal CutPart? Beyond(Cut cut) => Slice(cut).LeftPart(Weights, LocalCentroid, Area);

    /// <summary>The slope s of the linear field whose first moments ∫(s·r)·r dA are given.</summary>
    private PointYZ Slope(PointYZ moments) =>
        new PointYZ(
            SecondMomentY * moments.Y - ProductMoment * moments.Z,
            SecondMomentZ * moments.Z - ProductMoment * moments.Y)
        / (SecondMomentY * SecondMomentZ - ProductMoment * ProductMoment);

    private InvalidInputException Outside(PointYZ point)
    {
        var local = point - Boundary.Origin;
        var nearest = Boundary.Edges.Select(edge => edge.Shape.Nearest(local)).MinBy(near => (near - local).Length);
        return new(
            $"The point {point} mm lies outside the material. Move it inside, or onto an edge: "
            + $"the nearest is at {nearest + Boundary.Origin} mm.");
    }

    private double WithoutRoundOff(double length) =>
        Math.Abs(length) <= CentroidRoundOff * Boundary.Bounds.Size ? 0 : length;

    /// <summary>
    /// The greatest distance of a fibre from the centroid, along a direction or against it, weighted by E.
    /// </summary>
    private double FarthestFibre(PointYZ direction) => Boundary.Edges.Max(edge =>
    {
        double weight = Math.Max(Weights[edge.Left], edge.IsFree ? 0 : Weights[edge.Right]);
        double ahead = (edge.Shape.Farthest(direction) - LocalCentroid).Dot(direction);
        double behind = (LocalCentroid - edge.Shape.Farthest(-direction)).Dot(direction);
        return weight * Math.Max(ahead, behind);
    });

    private (double Y, double Z)? PlasticModuli()
    {
        bool isUniform = Materials.All(material => material == Material);
        if (!isUniform && Materials.Append(Material).Any(material => material?.YieldStrength is null))
            return null;
        double[] weights = WeightsBy(material => isUniform ? 1 : material.YieldStrength ?? 0);
        return (PlasticBending.Modulus(Boundary, weights, (0, 1)), PlasticBending.Modulus(Boundary, weights, (1, 0)));
    }
}
