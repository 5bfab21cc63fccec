namespace BaustatikFem;

/// <summary>A section of a member at which elements end.</summary>
/// <param name="x">The distance from the member's start.</param>
/// <param name="freedoms">(u, v, w, θ, ψv, ψw, θ′), before the unknowns are numbered.</param>
internal sealed class Station(double x, LinearForm[] freedoms)
{
    public double X { get; } = x;

    public LinearForm[] Freedoms { get; } = freedoms;

    /// <summary>
    /// At a released end: the node's rotation and the end's slip from it, in member axes. Otherwise empty.
    /// </summary>
    public LinearForm[] Hinge { get; init; } = [];

    /// <summary>The restraints that act here, each with its held unknown if it is rigid.</summary>
    public List<(BarRestraint Restraint, int? Unknown)> Restraints { get; } = [];

    /// <summary>φ in member axes, and then the <see cref="Hinge"/>.</summary>
    public LinearForm[] JointCoordinates => [Freedoms[3], -1 * Freedoms[5], Freedoms[4], .. Hinge];

    public LinearForm Along(BarRestraint hold) => LinearForm.Dot(hold.Normal, Freedoms.AsSpan(1));

    /// <summary>The freedoms that a rigid motion carries to a distance along the member; θ′ is left out.</summary>
    public LinearForm[] CarriedBy(double distance)
    {
        var f = Freedoms;
        return [f[0], f[1].Plus(distance, f[4]), f[2].Plus(distance, f[5]), f[3], f[4], f[5], default];
    }
}
