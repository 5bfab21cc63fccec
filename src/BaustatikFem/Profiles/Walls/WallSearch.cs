using System.Runtime.CompilerServices;

namespace BaustatikFem;

/// <summary>
/// The walls that were found in an outline, or the reason why there are none. The outline is divided into strips
/// between opposite faces and the joints between them, and the strips' midlines are continued through the joints.
/// </summary>
internal sealed record WallSearch(WallGraph? Graph, MidlineModel? Model, Phrase? Refusal)
{
    /// <summary>All walls together are at least this many times as long as they are thick.</summary>
    private const double LeastSlenderness = 5;

    /// <summary>
    /// The share by which the walls' area and second moments may differ from the outline's. The fillets of rolled
    /// profiles account for up to half of it.
    /// </summary>
    private const double LargestMismatch = 0.15;

    /// <summary>These limits bound the time of the search and of the hand calculation.</summary>
    private const int MostFaces = 4000, MostPlates = 4000;

    private static readonly ConditionalWeakTable<SectionGeometry, WallSearch> Known = [];

    public static Phrase NoThinWalls { get; } =
        "The section has no thin walls, so it has no midline model. Name cuts to compare shear stresses.";

    private static WallSearch NoWalls { get; } = Refused(NoThinWalls);

    private static WallSearch Mismatch { get; } = Refused(
        "Parts of the section are not thin walls, so it has no midline model. Give it as plates, or name cuts.");

    private static WallSearch TooIntricate { get; } =
        Refused("The outline has too many edges to find its midline model. Give it as plates, or name cuts.");

    /// <summary>Each geometry is searched once.</summary>
    public static WallSearch Of(SectionGeometry geometry, CancellationToken cancellation = default) =>
        Known.GetValue(geometry, _ => Run(geometry, cancellation));

    private static WallSearch Refused(Phrase reason) => new(null, null, reason);

    private static WallSearch Run(SectionGeometry geometry, CancellationToken cancellation)
    {
        Faces faces = new(geometry, cancellation);
        if (faces.Count > MostFaces)
            return TooIntricate;
        var strips = Joint.InLongRuns(new StripSearch(faces, geometry.MeanWall).Run(cancellation), faces);
        if (strips.Length == 0)
            return NoWalls;

        // A joint whose boundary runs clockwise is only the rim of a hole in a solid part.
        Joint[] joints = [.. Joint.Between(strips, faces)];
        if (joints.Any(joint => joint.Integrals.Area < -Math.Pow(joint.Arms.Max(arm => arm.Thickness), 2))
            || WallGraph.Of(strips, joints, geometry.Boundary.Origin, DrawingTolerance.Of(geometry)) is not { } graph)
        {
            return Mismatch;
        }

        if (graph.Walls.Sum(wall => wall.Midline.Length / wall.Thickness) < LeastSlenderness)
            return NoWalls;
        var model = graph.ToModel(geometry.Boundary.Bounds.Size);
        if (model.Plates.Count > MostPlates)
            return TooIntricate;

        // Each loop of the outline runs around one cell or one part, unless strips or their links cross each other.
        int loops = strips.SelectMany(strip => new[] { strip.Left, strip.Right })
            .Select(side => faces.LoopOf(side.Face)).Distinct().Count();
        bool keepsTopology =
            model.PartCount == geometry.PartCount && model.CellCount + model.PartCount == loops && model.IsPlanar;
        return keepsTopology && Matches(model, geometry) ? new(graph, model, null) : Mismatch;
    }

    /// <summary>Compares the plates, each as a rectangle, with the outline on its principal axes.</summary>
    private static bool Matches(MidlineModel model, SectionGeometry geometry)
    {
        double[] unweighted = geometry.WeightsBy(_ => 1);
        var outline = AreaIntegrals.Of(geometry.Boundary.Edges, unweighted, geometry.LocalCentroid);
        bool AgreesAlong(PointYZ axis) => Agree(
            axis.Y * axis.Y * outline.YY + 2 * axis.Y * axis.Z * outline.YZ + axis.Z * axis.Z * outline.ZZ,
            model.Plates.Sum(plate =>
            {
                double offset = axis.Dot(0.5 * (plate.From + plate.To) - geometry.Centroid);
                double along = axis.Dot(plate.To - plate.From), across = plate.Thickness * axis.Cross(plate.Direction);
                return plate.Length * plate.Thickness * (offset * offset + (along * along + across * across) / 12);
            }));

        var major = PointYZ.Polar(double.DegreesToRadians(geometry.PrincipalAxes.Angle));
        return Agree(outline.Area, model.Plates.Sum(plate => plate.Length * plate.Thickness))
            && AgreesAlong(major) && AgreesAlong(major.Left);
    }

    private static bool Agree(double exact, double ofPlates) => Math.Abs(ofPlates - exact) <= LargestMismatch * exact;
}
