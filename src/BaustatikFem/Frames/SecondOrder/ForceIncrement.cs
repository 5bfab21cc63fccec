namespace BaustatikFem;

/// <summary>A change of the internal forces in one section.</summary>
/// <param name="Force">(N, Vy, Vz).</param>
/// <param name="Moment">(T, My, Mz).</param>
/// <param name="Height">The change in the height terms of what foundations and line restraints exert.</param>
internal readonly record struct ForceIncrement(VectorXYZ Force, VectorXYZ Moment, LoadHeight Height)
{
    public double Bimoment { get; init; }

    public ForceIncrement Plus(double factor, in ForceIncrement other) =>
        new(Force + factor * other.Force, Moment + factor * other.Moment, Height + factor * other.Height)
        {
            Bimoment = Bimoment + factor * other.Bimoment,
        };

    public SectionForces AddedTo(in SectionForces forces) => forces with
    {
        NormalForce = forces.NormalForce + Force.X,
        ShearY = forces.ShearY + Force.Y,
        ShearZ = forces.ShearZ + Force.Z,
        Torque = forces.Torque + Moment.X,
        MomentY = forces.MomentY + Moment.Y,
        MomentZ = forces.MomentZ + Moment.Z,
        Bimoment = forces.Bimoment + Bimoment,
    };
}
