namespace BaustatikFem;

/// <summary>
/// A plane cut through the forces at which a section fails. Rays fan out from the held forces, in the plane of two
/// loads, and more are added where the curve bends.
/// </summary>
internal sealed class InteractionDiagram(
    InelasticSection section, StressResultant held, StressResultant first, StressResultant second,
    CancellationToken cancellation)
{
    /// <summary>A multiple of four, so that each load alone has its ray.</summary>
    private const int FirstRays = 16;

    /// <summary>
    /// How often the angle between two rays may be halved, which sharpens a corner to a third of a degree.
    /// </summary>
    private const int MostHalvings = 6;

    /// <summary>
    /// A side is split if its middle misses the curve by this share of the size; its halves miss by a quarter.
    /// </summary>
    private const double Sag = 4e-3;

    /// <summary>The accuracy of a fully plastic corner, which is more than the digits that are shown.</summary>
    private const double Accuracy = 1e-7;

    // Each load is scaled to a unit force, so that the diagram is about as wide as it is high.
    private readonly StressResultant alongX = 1 / new StrainBasis(section.Geometry, first).Work * first;
    private readonly StressResultant alongY = 1 / new StrainBasis(section.Geometry, second).Work * second;

    /// <summary>The corners, counterclockwise, with one on the ray of a load in the plane.</summary>
    public SectionForces[] Through(StressResultant load)
    {
        static double ShareOf(StressResultant a, StressResultant unit) =>
            (a.NormalForce * unit.NormalForce + a.FirstMoment.Dot(unit.FirstMoment))
            / (unit.NormalForce * unit.NormalForce + unit.FirstMoment.LengthSquared);
        double ofLoad = new PointYZ(ShareOf(load, alongX), ShareOf(load, alongY)).Angle;
        var angles = Enumerable.Range(0, FirstRays).Select(i => Math.Tau * i / FirstRays)
            .Append(ofLoad < 0 ? ofLoad + Math.Tau : ofLoad).DistinctBy(angle => (float)angle).Order();
        var rays = angles.Select(RayAt).OfType<Ray>().ToList();

        // Around held forces that are not carried themselves, rays do not find the curve. Nor is one guessed from few.
        if (rays.Count < FirstRays || (held != default && rays.Exists(ray => ray.Length <= 0)))
            return [];

        double size = rays.Max(ray => ray.Length);
        List<PointYZ> corners = [];
        rays.Add(rays[0] with { Angle = rays[0].Angle + Math.Tau });
        for (int i = 1; i < rays.Count; i++)
            AddBetween(rays[i - 1], rays[i], size, MostHalvings, corners);
        return [.. corners.Distinct().Select(corner => (held + corner.Y * alongX + corner.Z * alongY).Forces)];
    }

    private void AddBetween(Ray from, Ray to, double size, int halvings, List<PointYZ> corners)
    {
        if (halvings == 0 || from.End == to.End || RayAt((from.Angle + to.Angle) / 2) is not { } middle)
        {
            corners.Add(from.End);
            return;
        }

        // Where a ray carries nothing, the curve leaves the origin somewhere beside it.
        bool isStraight = new Edge(from.End, to.End).DistanceTo(middle.End) <= Sag * size
            && (Math.Min(from.Length, to.Length) > 0 || Math.Max(from.Length, to.Length) <= Math.Sqrt(Sag) * size);
        AddBetween(from, middle, size, isStraight ? 0 : halvings - 1, corners);
        AddBetween(middle, to, size, isStraight ? 0 : halvings - 1, corners);
    }

    /// <summary>Null where the iteration failed.</summary>
    private Ray? RayAt(double angle)
    {
        var (x, y) = Ray.DirectionAt(angle);
        var failure = new FailureSearch(section, held, x * alongX + y * alongY, cancellation).Find(Accuracy);
        return failure is null ? null : new(angle, failure.Factor);
    }

    private sealed record Ray(double Angle, double Length)
    {
        public PointYZ End => Length * DirectionAt(Angle);

        /// <summary>These functions are exactly zero at right angles.</summary>
        public static PointYZ DirectionAt(double angle) =>
            new(double.CosPi(angle / Math.PI), double.SinPi(angle / Math.PI));
    }
}
