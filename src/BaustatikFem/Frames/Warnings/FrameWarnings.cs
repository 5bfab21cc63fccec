using static System.FormattableString;

namespace BaustatikFem;

/// <summary>The warnings of a frame's analysis.</summary>
internal static class FrameWarnings
{
    public static IEnumerable<AnalysisWarning> OfModel(FrameModel model) =>
    [
        .. model.Bars.Select(bar => bar.Material).Distinct().SelectMany(material => material.Warnings),
        .. OfReleases(model),
        .. model.Frame.ShearDeformation ? OfShearAreas(model) : [],
    ];

    public static IEnumerable<AnalysisWarning> OfState(StaticState state, double tolerance)
    {
        var loads = state.Mesh.Loads;
        if (loads.OutOfPlane is { } target)
        {
            yield return new(
                WarningCodes.OutOfPlane,
                $"{loads.Label}: a load on {target} acts out of the plane {state.Model.Frame.Plane}. That part goes "
                + "straight into what holds the plane, and bends nothing.");
        }

        if (loads.Size > 0 && state.RoundOff > tolerance * state.ForceScale)
        {
            yield return new(
                WarningCodes.RoundOff,
                Invariant($"{loads.Label}: round-off may reach {state.RoundOff / state.ForceScale:G1} of the largest ")
                + "force, because some members are very short or very stiff. Join or soften them.");
        }

        bool IsTwisted(Bar bar) => state.Members[bar.Index].IsTwisted(state.MomentNoise(bar));
        foreach (var warning in OfFreedWarping(state.Model, joint => IsTwisted(joint.First) || IsTwisted(joint.Second)))
            yield return warning;
    }

    /// <summary>What buckling and second order had to assume.</summary>
    public static IEnumerable<AnalysisWarning> OfStability(GeometricStiffness prestress)
    {
        var mesh = prestress.State.Mesh;
        bool IsBentAbout(BeamElement element, PointYZ axis) => element.LineSupport.Twists
            && prestress.Of(element).Samples.Any(
                law => Math.Abs(axis.Dot(new(law.Moment.Y, law.Moment.Z))) > 1e-6 * law.Moment.Length);
        string? Lacks(BeamElement element)
        {
            var section = element.Bar.Section;
            PointYZ y = section.PrincipalY, z = y.Left;
            var offset =
                section.WithoutNoise(new(section.ShearCentre.Dot(y), section.ShearCentre.Dot(z)));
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
                + "section's outline.");
        }

        if (mesh.Elements.FirstOrDefault(element => mesh.MechanismCheck.FreeToTwist.Contains(element.Bar)
            && (IsBentAbout(element, new(1, 0)) || IsBentAbout(element, new(0, 1)))) is { } spinning)
        {
            yield return new(
                WarningCodes.SpinHeld,
                $"{spinning.Bar.Label} is bent, but nothing stops it spinning about its own axis. Its twist was held "
                + "at one place, on which its lateral-torsional buckling depends. Model what holds the twist.");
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
                + Invariant($"x = {element.Start:G6} mm to meet the tolerance.")));

    /// <summary>A hinge in a plane frame acts only if it frees the whole turn within the plane.</summary>
    private static IEnumerable<AnalysisWarning> OfReleases(FrameModel model)
    {
        bool IsLocked(Bar bar, int end, int normal) =>
            (bar.ReleasesAt(end) & (Freedoms.Ry | Freedoms.Rz)) is not Freedoms.None and var released
            && Enumerable.Range(1, 2).Any(axis => !released.Has(3 + axis) && bar.Axes[axis][normal] != 0);
        if (model.PlaneAxis is { } across
            && model.Bars.FirstOrDefault(bar => IsLocked(bar, 0, across) || IsLocked(bar, 1, across)) is { } locked)
        {
            yield return new(
                WarningCodes.IdleRelease,
                $"{locked.Label}: its release does not free the turn within the plane {model.Frame.Plane}, so the "
                + "joint stays rigid. Releases are in member axes: release both ry and rz to be sure.");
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
                + "they have no shear area. Give it, or give the section's outline."));
    }

    /// <summary>Names the joints at which the warping may well be continuous, but was left free.</summary>
    private static IEnumerable<AnalysisWarning> OfFreedWarping(FrameModel model, Func<FreedJoint, bool> matters)
    {
        const int MostNamed = 5;
        string[] nodes = [.. model.Warping.Freed.Where(matters).Select(joint => model.NodeNames[joint.Node]).Distinct()];
        if (nodes.Length == 0 || model.PlaneAxis is not null)
            yield break;
        yield return new(
            WarningCodes.Assumed,
            $"At node {string.Join(", ", nodes.Take(MostNamed).Select(node => $"'{node}'"))}"
            + (nodes.Length > MostNamed ? " and others" : "")
            + ", members nearly continue each other, but differ too much in direction or section to share their "
            + "warping. It was taken as free there, which lowers Mcr and the bimoment. State the warping of these ends "
            + "as continuous or as free.");
    }
}
