using static System.FormattableString;

namespace BaustatikFem;

/// <summary>
/// Warnings about how a frame is modelled, about what the analysis had to assume, and about its accuracy.
/// </summary>
internal static class FrameWarnings
{
    // A component below this share of the whole moment is the error of a principal axis, and no real bending.
    private const double NegligibleMoment = 1e-6;

    // Two directions that miss a right angle by more than this, in radians, are not just typed with few digits.
    private const double RightAngleTolerance = 0.01;

    public static IEnumerable<AnalysisWarning> OfModel(FrameModel model) =>
    [
        .. model.Bars.Select(bar => bar.Material).Distinct().SelectMany(material => material.Warnings),
        .. OfReleases(model),
        .. OfSkewSupports(model),
        .. model.Frame.ShearDeformation ? OfShearAreas(model) : [],
    ];

    public static IEnumerable<AnalysisWarning> OfState(StaticState state, double tolerance)
    {
        var loads = state.Mesh.Loads;
        if (loads.OutOfPlane is { } target)
        {
            yield return new(
                WarningCodes.OutOfPlane,
                $"{loads.Label}: a load on {CaseLoads.Describe(target)} acts out of the plane "
                + $"{state.Model.Frame.Plane}. That part of it goes directly into the supports that keep the frame in "
                + "its plane, and bends no member.")
            {
                Subject = target,
            };
        }

        if (loads.Size > 0 && state.RoundOff > tolerance * state.ForceScale)
        {
            yield return new(
                WarningCodes.RoundOff,
                Invariant($"{loads.Label}: round-off may reach {state.RoundOff / state.ForceScale:G1} of the largest ")
                + "force, because some members are very short or very stiff. Merge the short ones with their "
                + "neighbours, or make the stiff ones softer.")
            {
                Subject = loads.Subject,
            };
        }

        foreach (var warning in TaperWarnings.Of(state))
            yield return warning;

        bool IsTwisted(Bar bar) => state.Members[bar.Index].IsTwisted(state.MomentNoise(bar));
        foreach (var warning in OfFreedWarping(state.Model, joint => IsTwisted(joint.First) || IsTwisted(joint.Second)))
            yield return warning;
    }

    /// <summary>What buckling and second order had to assume.</summary>
    public static IEnumerable<AnalysisWarning> OfStability(GeometricStiffness geometric)
    {
        var mesh = geometric.State.Mesh;
        bool IsBentAbout(BeamElement element, PointYZ axis) => element.LineSupport.Twists
            && geometric.Of(element).Samples.Any(
                law => Math.Abs(axis.Dot(new(law.Moment.Y, law.Moment.Z))) > NegligibleMoment * law.Moment.Length);

        // The monosymmetry constant that Wagner's term needs in this element, but that the section does not have.
        string? Lacks(BeamElement element)
        {
            var section = element.SectionAt(0.5);
            PointYZ y = section.PrincipalY, z = y.Left;
            var offset = section.WithoutNoise(new(section.ShearCentre.Dot(y), section.ShearCentre.Dot(z)));
            return offset.Z != 0 && section.Properties.MonosymmetryZ is null && IsBentAbout(element, y) ? "zj"
                : offset.Y != 0 && section.Properties.MonosymmetryY is null && IsBentAbout(element, z) ? "yj"
                : null;
        }

        var lacking = mesh.Elements.Where(element => Lacks(element) is not null);
        foreach (var element in lacking.DistinctBy(element => element.Bar.Section))
        {
            yield return new(
                WarningCodes.MissingMonosymmetry,
                $"{element.Bar.Label}: its shear centre is off the centroid, but its section has no {Lacks(element)}. "
                + "It was taken as 0, which can make the critical moment much too high. Give it, or give the "
                + "section's outline.")
            {
                Subject = element.Bar.Subject,
            };
        }

        bool IsBent(BeamElement element) => IsBentAbout(element, new(1, 0)) || IsBentAbout(element, new(0, 1));
        var freeToTwist = mesh.MechanismCheck.FreeToTwist;
        if (mesh.Elements.FirstOrDefault(element => freeToTwist.Contains(element.Bar) && IsBent(element)) is { } bent)
        {
            yield return new(
                WarningCodes.SpinHeld,
                $"{bent.Bar.Label} is bent, but nothing stops it from rotating about its own axis. Its twist was held "
                + "at one point, and its lateral-torsional buckling depends on that assumption. Add the support or "
                + "restraint that really holds the twist.")
            {
                Subject = bent.Bar.Subject,
            };
        }

        foreach (var warning in OfFreedWarping(mesh.Model, _ => true))
            yield return warning;
    }

    /// <summary>For a mesh that wanted to be finer and could not.</summary>
    public static IEnumerable<AnalysisWarning> OfUnresolved(FrameMesh mesh, int[] wantedDegrees) =>
        mesh.Elements.Where((element, i) => wantedDegrees[i] > element.Degree).Take(1)
            .Select(element => new AnalysisWarning(
                WarningCodes.ToleranceNotReached,
                $"{mesh.Loads.Label}: the forces in member '{element.Bar.Member.Name}' change too sharply near "
                + Invariant($"x = {element.Start:G6} mm to meet the tolerance."))
            {
                Subject = mesh.Loads.About(element.Bar),
            });

    private static IEnumerable<AnalysisWarning> OfSkewSupports(FrameModel model) =>
        from support in model.Frame.Supports
        where support.Axes is var (x, z) && Math.Abs(x.Unit.Dot(z.Unit)) > RightAngleTolerance
        select new AnalysisWarning(
            WarningCodes.Assumed,
            $"Node '{support.Node}': the axes x and z of its support are not at a right angle. Its x was kept, and "
            + $"its z was taken as {support.Axes!.Value.Resolve(support.Node).Z}.")
        {
            Subject = FrameModel.NodeSubject(support.Node),
        };

    /// <summary>A hinge in a plane frame acts only if it frees the whole rotation within the plane.</summary>
    private static IEnumerable<AnalysisWarning> OfReleases(FrameModel model)
    {
        bool IsLocked(Bar bar, int end, int normal)
        {
            var (released, springs) = (bar.ReleasesAt(end), bar.SpringsAt(end));
            bool aboutY = released.HasFlag(Freedoms.Ry) || springs.Ry is not null;
            bool aboutZ = released.HasFlag(Freedoms.Rz) || springs.Rz is not null;
            bool needsY = bar.Axes.Y[normal] != 0, needsZ = bar.Axes.Z[normal] != 0;
            return (aboutY || aboutZ) && ((needsY && !aboutY) || (needsZ && !aboutZ));
        }

        if (model.PlaneAxis is { } across
            && model.Bars.FirstOrDefault(bar => IsLocked(bar, 0, across) || IsLocked(bar, 1, across)) is { } locked)
        {
            yield return new(
                WarningCodes.IdleRelease,
                $"{locked.Label}: its release does not free the rotation within the plane {model.Frame.Plane}, so "
                + "the joint stays rigid. Releases are in member axes, so release both ry and rz for a hinge.")
            {
                Subject = locked.Subject,
            };
        }
    }

    private static IEnumerable<AnalysisWarning> OfShearAreas(FrameModel model)
    {
        static string Missing(Bar bar)
        {
            var (section, free) = (bar.Section.Properties, bar.PlaneSupport.Free);
            bool y = section.ShearAreaY is null && free.Any(direction => direction.V != 0);
            bool z = section.ShearAreaZ is null && free.Any(direction => direction.W != 0);
            return y && z ? "Asy and Asz" : y ? "Asy" : z ? "Asz" : "";
        }

        return model.Bars.Where(bar => Missing(bar).Length > 0).DistinctBy(bar => (bar.Section, Missing(bar)))
            .Select(bar => new AnalysisWarning(
                WarningCodes.MissingShearArea,
                $"{bar.Label}: its section lacks {Missing(bar)}. Members with this section are rigid in shear where "
                + "they have no shear area. Give it, or give the section's outline.")
            {
                Subject = bar.Subject,
            });
    }

    /// <summary>Names the joints at which the warping may well be continuous, but was left free.</summary>
    private static IEnumerable<AnalysisWarning> OfFreedWarping(FrameModel model, Func<FreedJoint, bool> matters)
    {
        const int MostNamed = 5;
        string[] nodes =
            [.. model.Warping.Freed.Where(matters).Select(joint => model.NodeNames[joint.Node]).Distinct()];
        if (nodes.Length == 0 || model.PlaneAxis is not null)
            yield break;
        string named = string.Join(", ", nodes.Take(MostNamed).Select(node => $"'{node}'"));
        string others = nodes.Length > MostNamed ? " and others" : "";
        yield return new(
            WarningCodes.Assumed,
            $"At node {named}{others}"
            + ", members nearly continue each other, but differ too much in direction or section to share their "
            + "warping. It was taken as free there, which lowers Mcr and the bimoment. State the warping of these ends "
            + "as continuous or as free.")
        {
            Subject = new() { Node = nodes[0] },
        };
    }
}
