using BaustatikFem.Meshing;
using static System.FormattableString;

namespace BaustatikFem;

/// <summary>
/// A section with its finite-element values. Give it to a member, or ask it for stresses. Safe to share between
/// threads.
/// </summary>
public sealed class SectionResult : SectionProperties
{
    /// <summary>How often a thread that waits for another one's solution looks at its own token.</summary>
    private const int MillisecondsBetweenChecks = 20;

    /// <summary>
    /// Iw is given as 0 below this share of <see cref="MeshSolution.SmallWarpingConstant"/>, or below the tolerance's
    /// share if that is less. It is the default tolerance, so that a coarser one does not hide a real Iw.
    /// </summary>
    private const double NegligibleWarping = 1e-4;

    /// <summary>Degrees by which α may pass 45° through round-off, with the major axis still counted as y.</summary>
    private const double AngleRoundOff = 1e-6;

    /// <summary>Third moments cancel more than second moments do, so they get this many times the round-off.</summary>
    private const double ThirdMomentRoundOff = 1e3;

    private readonly MeshingPlan plan;
    private readonly SectionOptions options;
    private readonly object stressLock = new();
    private UnitStresses? unitStresses;
    private TriangleMesh? meshView;

    internal SectionResult(
        Section section, MeshingPlan plan, SectionOptions options, MeshSolution solution, bool isWithinBudget)
        : base(
            section.Geometry.Area,
            section.Geometry.SecondMomentY,
            section.Geometry.SecondMomentZ,
            solution.TorsionConstant * Math.Pow(plan.Frame.Unit, 4))
    {
        (Section, Mesh, this.plan, this.options) = (section, solution.Mesh, plan, options with { Progress = null });
        (Centroid, ProductMoment, Material) = (Geometry.Centroid, Geometry.ProductMoment, Geometry.Material);
        IsConnected = solution.IsConnected;
        HasSeveralMaterials = Geometry.Materials.Any(material => material != Material);
        CompositeMass = HasSeveralMaterials ? Geometry.Mass : null;
        Errors = new(solution.Errors);
        Warnings =
        [
            .. Geometry.Warnings, .. MaterialPlausibility.WarningsOfAll(Geometry.Materials),
            .. CollectWarnings(isWithinBudget),
        ];

        double square = plan.Frame.Unit * plan.Frame.Unit;
        TorsionConstantBounds =
            (solution.TorsionBounds.Lower * square * square, solution.TorsionBounds.Upper * square * square);
        NodalWarping = Array.ConvertAll(solution.Shear.Warping[..Mesh.Nodes.Length], omega => omega * square);
        if (!IsConnected)
            return;

        double negligible = Math.Min(options.Tolerance, NegligibleWarping) * solution.SmallWarpingConstant;
        bool warps = solution.Shear.WarpingConstant > negligible;
        WarpingConstant = warps ? solution.Shear.WarpingConstant * square * square * square : 0;
        WarpingMonosymmetry = warps ? solution.WarpingThirdMoment / solution.Shear.WarpingConstant : 0;
        (ShearAreaY, ShearAreaZ, ShearCoupling) =
            (solution.ShearAreaY * square, solution.ShearAreaZ * square, solution.ShearCoupling / square);

        var axis = PointYZ.Polar(PrincipalAxes.NearestRotation);
        var (offset, monosymmetry) = InPrincipalAxes(solution, axis);
        ShearCentre = Centroid + offset.Turned(axis);
        (MonosymmetryY, MonosymmetryZ) = (monosymmetry.Y, monosymmetry.Z);
    }

    /// <summary>The section that was analysed.</summary>
    public Section Section { get; }

    /// <summary>Its properties that need no mesh: moduli, kern, hull, mass.</summary>
    public SectionGeometry Geometry => Section.Geometry;

    /// <inheritdoc/>
    public override PrincipalAxes PrincipalAxes => Geometry.PrincipalAxes;

    /// <summary>
    /// Bounds on It, in mm⁴: the lower from Prandtl's stress function, the upper from the warping function.
    /// </summary>
    public (double Lower, double Upper) TorsionConstantBounds { get; }

    /// <summary>G·It, in N·mm²; null without a material.</summary>
    public double? TorsionalStiffness => TorsionConstant * Material?.ShearModulus;

    /// <summary>The estimated errors.</summary>
    public SectionErrors Errors { get; }

    /// <summary>The triangles in the final mesh.</summary>
    public int ElementCount => Mesh.ElementCount;

    /// <summary>The warnings of the geometry, <c>tolerance-not-reached</c> and <c>poisson-ignored</c>.</summary>
    public IReadOnlyList<AnalysisWarning> Warnings { get; }

    internal SectionMesh Mesh { get; }

    /// <summary>
    /// ω at the nodes of <see cref="Mesh"/>, in mm². In separate parts, each has a constant of its own.
    /// </summary>
    internal double[] NodalWarping { get; }

    internal IReadOnlyList<NonSmoothCorner> Corners => plan.Corners;

    /// <summary>
    /// The stresses under a set of forces. The first call with a shear force, torque or bimoment solves for the
    /// stresses of unit forces, on a mesh refined for them; later calls only combine those.
    /// </summary>
    /// <exception cref="InvalidInputException">A force is not finite.</exception>
    /// <exception cref="NoSolutionException">
    /// A shear force acts on a section in separate parts, or a bimoment or warping torque on one that does not warp.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled. The result stays usable.</exception>
    public StressField Stresses(SectionForces forces, CancellationToken cancellationToken = default) =>
        new(this, forces.RequireFinite(), cancellationToken);

    /// <summary>
    /// The warping function ω about the shear centre, in mm². A rate of twist θ′ moves the point by u = ω·θ′ along x.
    /// </summary>
    /// <exception cref="InvalidInputException">The point lies outside the material.</exception>
    /// <exception cref="NoSolutionException">The section is in separate parts.</exception>
    public double WarpingAt(PointYZ point) => WarpingAt(point, CancellationToken.None);

    /// <inheritdoc cref="WarpingAt(PointYZ)"/>
    /// <remarks>The first call solves for the stresses of unit forces, as <see cref="Stresses"/> does.</remarks>
    /// <exception cref="OperationCanceledException">The token was cancelled. The result stays usable.</exception>
    public double WarpingAt(PointYZ point, CancellationToken cancellationToken)
    {
        RequireOnePart();
        int material = Geometry.MaterialAt(point);
        return UnitStresses(cancellationToken).At(point - plan.Frame.Origin, material).Warping;
    }

    /// <summary>The warping function ω at the nodes of the mesh for stresses, in mm².</summary>
    /// <exception cref="NoSolutionException">The section is in separate parts.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled. The result stays usable.</exception>
    public NodalField<double> WarpingAtNodes(CancellationToken cancellationToken = default)
    {
        RequireOnePart();
        var unit = UnitStresses(cancellationToken);
        return new(unit.MeshView(Geometry), Array.ConvertAll(unit.Samples, sample => sample.Warping), []);
    }

    /// <summary>
    /// The mesh that the section values were found on. Stresses have a mesh of their own, which comes with each
    /// <see cref="NodalField{T}"/>.
    /// </summary>
    public TriangleMesh GetMesh() => meshView ??= new(
        Array.ConvertAll(Mesh.Nodes, Mesh.Frame.ToSection),
        Mesh.Elements,
        Mesh.Facts.Select(element => Geometry.Drawing.Materials[element.Material]));

    /// <summary>
    /// The stresses of unit forces, solved for once. Other threads wait for that solution. If it is cancelled, nothing
    /// is kept, and the next caller starts again.
    /// </summary>
    internal UnitStresses UnitStresses(CancellationToken cancellation)
    {
        if (Volatile.Read(ref unitStresses) is { } known)
            return known;
        while (!Monitor.TryEnter(stressLock, MillisecondsBetweenChecks))
            cancellation.ThrowIfCancellationRequested();
        try
        {
            return unitStresses ??= UnitStressesAt(Section.Points.Values, cancellation);
        }
        finally
        {
            Monitor.Exit(stressLock);
        }
    }

    /// <summary>
    /// A new solution, refined for the given points too. On a fixed mesh the points make no difference.
    /// </summary>
    internal UnitStresses UnitStressesAt(IEnumerable<PointYZ> points, CancellationToken cancellation)
    {
        StressRefinement refinement = new(
            plan, options, this, [.. points.Select(point => (point - plan.Frame.Origin, Geometry.MaterialAt(point)))]);
        return options.ElementSize is null && Section.GivenMesh is null
            ? refinement.Run(cancellation)
            : refinement.SolveOn(Mesh, cancellation);
    }

    /// <summary>
    /// The shear centre from the centroid, and (yj, zj). An offset within its error is taken for symmetry, and is zero.
    /// </summary>
    private (PointYZ Offset, PointYZ Monosymmetry) InPrincipalAxes(MeshSolution solution, PointYZ axis)
    {
        PointYZ back = axis with { Z = -axis.Z };
        double radius = Math.Sqrt((SecondMomentY + SecondMomentZ) / Area);
        PointYZ ZeroWithin(PointYZ vector, double noise) =>
            new(Math.Abs(vector.Y) <= noise ? 0 : vector.Y, Math.Abs(vector.Z) <= noise ? 0 : vector.Z);

        double error = Math.Min(Errors.ShearCentre ?? 0, options.Tolerance) + Geometry.RoundOff;
        var fromCentroid = plan.Frame.Unit * (solution.Shear.ShearCentre - solution.Shear.Problems.Centroid);
        var offset = ZeroWithin(fromCentroid.Turned(back), error * radius);
        var third = Geometry.ThirdMoment.Turned(back);
        var (aboutY, aboutZ) = Math.Abs(PrincipalAxes.Angle) <= 45 + AngleRoundOff
            ? (PrincipalAxes.Major, PrincipalAxes.Minor)
            : (PrincipalAxes.Minor, PrincipalAxes.Major);
        PointYZ wagner = new(third.Y / (2 * aboutZ), third.Z / (2 * aboutY));
        return (offset, offset - ZeroWithin(wagner, ThirdMomentRoundOff * Geometry.RoundOff * radius));
    }

    private void RequireOnePart()
    {
        if (!IsConnected)
            throw new NoSolutionException(
                "A section in separate parts has no common warping function. Join the parts.");
    }

    private IEnumerable<AnalysisWarning> CollectWarnings(bool isWithinBudget)
    {
        if (Errors.Largest > options.Tolerance || !isWithinBudget)
        {
            string advice = Section.GivenMesh is not null ? "Refine the given mesh, or have its outline meshed again."
                : options.ElementSize is not null ? "Choose a smaller element size, or none."
                : isWithinBudget ? "Look for extremely thin parts, or for materials that meet at one point."
                : "The limit on elements was reached, and only the bounds on It are certain. "
                    + "Allow more elements, or a larger error.";
            yield return new(WarningCodes.ToleranceNotReached, Invariant(
                $"With {ElementCount} elements the estimated error is {Errors.Largest:0.0e0}, ")
                + Invariant($"where {options.Tolerance:0.#e0} was asked. {advice}"));
        }

        if (IsConnected && MaterialWeights.PoissonRatiosDiffer(Geometry))
            yield return new(WarningCodes.PoissonIgnored,
                "The materials differ in Poisson's ratio, so shear areas and flexural shear stresses take nu = 0.");
    }
}
