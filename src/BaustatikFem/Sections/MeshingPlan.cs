using BaustatikFem.Meshing;
using static System.FormattableString;

namespace BaustatikFem;

/// <summary>
/// What the meshes of one analysis are made from: the boundary, its corners, and the first, coarse mesh.
/// </summary>
internal sealed class MeshingPlan
{
    /// <summary>Error estimates need a mesh that already shows the shape of the solution.</summary>
    private const int FewestElements = 24;

    /// <summary>No side on an arc turns by more than 15°, so that no curved element is badly distorted.</summary>
    private const double LargestArcAngle = Math.PI / 12;

    /// <summary>Free curves are fitted for the default tolerance even where a coarser one is asked.</summary>
    private const double CoarsestCurveTolerance = 1e-4;

    /// <summary>The error assumed for a curve is half its deviation over the wall thickness; see below.</summary>
    private const double DeviationOverError = 2;

    /// <summary>A deviation of a fifth of the tolerance times the wall thus takes a tenth of the tolerance.</summary>
    private const double ToleranceOverDeviation = 5;

    private readonly SectionOptions options;
    private readonly double area;

    public MeshingPlan(SectionGeometry geometry, SectionOptions options, CancellationToken cancellation)
    {
        this.options = options;
        Weights = MaterialWeights.Of(geometry);
        (Boundary, CurveError) = geometry.Drawing.HasCurves
            ? WithArcsFor(geometry, options.Tolerance, cancellation)
            : (geometry.Boundary, 0);
        Frame = MeshFrame.Around(geometry.Boundary, geometry.LocalCentroid);
        Corners = NonSmoothCorner.Of(Boundary, Weights.Shear);
        area = geometry.MeanWall * geometry.Perimeter / 2 / (Frame.Unit * Frame.Unit);
    }

    public Boundary Boundary { get; }

    /// <summary>The relative error that comes from putting arcs in the place of free curves.</summary>
    public double CurveError { get; }

    public MeshFrame Frame { get; }

    public MaterialWeights Weights { get; }

    public NonSmoothCorner[] Corners { get; }

    /// <summary>The area of an equilateral triangle with a side given in mm, in the mesh's units.</summary>
    public double AreaOfSide(double side) => Math.Sqrt(3) / 4 * Math.Pow(side / Frame.Unit, 2);

    /// <summary>
    /// A mesher whose area limits are those of the fixed element size, or of the first adaptive pass.
    /// </summary>
    public Mesher Start(double arcAngle, CancellationToken cancellation)
    {
        double limit = options.ElementSize is { } size ? AreaOfSide(size) : area / FewestElements;
        if (options.ElementSize is not null && area / limit > options.MaxElements)
            throw TooManyElements();
        Mesher mesher = new(Boundary, Frame, Math.Min(arcAngle, LargestArcAngle), cancellation);
        if (mesher.Triangles.TriangleCount > options.MaxElements)
            throw TooManyElements();
        mesher.LimitAllAreas(limit);
        return mesher;
    }

    public InvalidInputException TooManyElements() => new(options.ElementSize is { } size
        ? Invariant($"An element size of {size} mm needs more than the {options.MaxElements} elements allowed. ")
            + "Choose a larger size, or state a tolerance."
        : $"The outline alone needs more than the {options.MaxElements} elements allowed. Allow more, or simplify it.");

    /// <summary>
    /// Replaces free curves by as many arcs as the tolerance needs. The arcs lie on both sides of the curve in turn, so
    /// the relative error is only about a tenth of their deviation over the wall thickness. To be safe, half is taken.
    /// </summary>
    private static (Boundary Boundary, double Error) WithArcsFor(
        SectionGeometry geometry, double tolerance, CancellationToken cancellation)
    {
        double wanted = Math.Min(tolerance, CoarsestCurveTolerance) * geometry.MeanWall / ToleranceOverDeviation;
        double deviation = Math.Max(wanted, geometry.Boundary.Snap);
        var (boundary, _) = geometry.Drawing.Resolve(deviation, cancellation);
        // Where a curve grazes another edge, different arcs could join or separate the two. Then the old ones stay.
        if (boundary.FreeLoops().Count != geometry.Boundary.FreeLoops().Count)
            (boundary, deviation) = (geometry.Boundary, geometry.Drawing.CurveDeviation);
        return (boundary, deviation / geometry.MeanWall / DeviationOverError);
    }
}
