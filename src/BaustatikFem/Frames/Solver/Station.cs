using static BaustatikFem.EndCoordinate;

namespace BaustatikFem;

/// <summary>A section of a member at which elements end: a node of the mesh, as opposed to one of the frame.</summary>
/// <param name="x">The distance from the member's start.</param>
/// <param name="freedoms">(u, v, w, θ, ψv, ψw, θ′), before the unknowns are numbered.</param>
internal sealed class Station(double x, LinearForm[] freedoms)
{
    public double X { get; } = x;

    public LinearForm[] Freedoms { get; } = freedoms;

    /// <summary>
    /// At an end with a release or a spring: the node's rotation, and then the end's translation relative to the node
    /// or its arm, both in member axes. Otherwise empty.
    /// </summary>
    public LinearForm[] Hinge { get; init; } = [];

    /// <summary>The restraints that act here, each with its held unknown if it is rigid.</summary>
    public List<(BarRestraint Restraint, int? Unknown)> Restraints { get; } = [];

    /// <summary>The rotation vector φ = (θ, −ψw, ψv), and then the <see cref="Hinge"/>.</summary>
    public LinearForm[] JointCoordinates => [Freedoms[Theta], -1 * Freedoms[PsiW], Freedoms[PsiV], .. Hinge];

    /// <summary>The movement n·(v, w, θ) that a restraint acts against.</summary>
    public LinearForm Along(BarRestraint restraint) => LinearForm.Dot(restraint.Normal, Freedoms.AsSpan(V));

    /// <summary>The freedoms at a distance along the member if it moved rigidly with this section. θ′ is 0.</summary>
    public LinearForm[] CarriedBy(double distance)
    {
        var f = Freedoms;
        return [f[U], f[V].Plus(distance, f[PsiV]), f[W].Plus(distance, f[PsiW]), f[Theta], f[PsiV], f[PsiW], default];
    }
}
