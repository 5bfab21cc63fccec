namespace BaustatikFem;

/// <summary>
/// A buckling mode of the frame. It distinguishes the members that buckle in it from those that only restrain them.
/// </summary>
/// <remarks>
/// Counting a member in gives it this mode's factor in place of a higher one, which is on the safe side. So the limits
/// below are all set low. Some member always buckles, so no mode goes unchecked.
/// </remarks>
internal sealed class ModeParticipation
{
    // Work per volume goes with the square of the amplitude. At this share of the largest, a member moves 3 % as far,
    // and a second-order moment from this mode is as small in it.
    private const double AtRest = 1e-3;

    // Work over strain energy is about N / Ncr of the member alone. Below 0.1, EN 1993-1-1 5.2.1(3) lets the
    // second-order effect of its own force be ignored: other members bend it.
    private const double LeastWorkOverStrainEnergy = 0.1;

    // Loads and kinks that are off the axes by a few degrees mix this share of the work into another type of buckling.
    private const double LeastShareOfAxialWork = 0.02;

    // A member with half of the largest work or twist is among the main ones, whatever its own strain energy is.
    private const double MainMemberShare = 0.5;

    // A mode is a sway if the P-Δ work of the chords is at least half of its strain energy.
    private const double SwayWork = 0.5;

    // A mode with less than this share of its energy in twist is flexural.
    private const double NoTwist = 0.01;

    // Leaving out this share of the work raises a factor by as much, which is half the error allowed for a check.
    private const double IgnorableWork = 0.005;

    private readonly LoadedMember[] members;
    private readonly MemberEnergyByType[] energies;
    private readonly Dictionary<BucklingType, bool> isPurely = [];
    private readonly double largestAxialWork, largestAxialDensity, largestLateralDensity, largestTwist;
    private readonly bool isTwisting;

    public ModeParticipation(BucklingMode mode, LoadedMember[] members)
    {
        (Mode, this.members) = (mode, members);

        // The shape is made on first use, by a loop of its own. Within this loop, the other threads would wait for it.
        var shape = mode.Shape;
        var all = energies = ElementLoop.Map(
            members, member => new MemberEnergyByType(member, shape.OfMember(member.Bar), mode.Factor));
        largestAxialWork = all.Max(energy => energy.AxialWork);
        largestAxialDensity = all.Max(energy => energy.AxialWork / energy.Volume);
        largestLateralDensity = all.Max(energy => energy.Lateral.Work / energy.Volume);
        largestTwist = all.Max(energy => energy.Twist);
        TotalStrain = all.Sum(energy => energy.TotalStrain);
        double throughTwist = all.Sum(energy => energy.Twisting.Strain + energy.Lateral.Work);

        // With the axial forces of posts in it, a list for Mcr can hold a mode in which the frame merely sways.
        bool isSway = all.Sum(energy => energy.ChordWork) >= SwayWork * TotalStrain;
        isTwisting = !isSway || throughTwist >= NoTwist * TotalStrain;
    }

    public BucklingMode Mode { get; }

    public double Factor => Mode.Factor;

    /// <summary>Twice the strain energy of all members, without springs and foundations.</summary>
    public double TotalStrain { get; }

    public MemberEnergyByType EnergyOf(LoadedMember member) => energies[member.Bar.Index];

    public bool Buckles(LoadedMember member, BucklingType type)
    {
        var energy = energies[member.Bar.Index];
        var (strain, work) = energy.Of(type);
        bool isDrivenByOwnForces = work > LeastWorkOverStrainEnergy * strain;
        double density = work / energy.Volume;
        if (type == BucklingType.LateralTorsional)
        {
            // Load height and Wagner's effect can twist a member without bending it, so twist alone counts too.
            bool movesLaterally = isDrivenByOwnForces && density > AtRest * largestLateralDensity;
            return isTwisting && (movesLaterally || energy.Twist > MainMemberShare * largestTwist);
        }

        return work > LeastShareOfAxialWork * energy.AxialWork
            && ((isDrivenByOwnForces && density > AtRest * largestAxialDensity)
                || work > MainMemberShare * largestAxialWork);
    }

    /// <summary>
    /// Whether the axial forces do nearly all their work on this mode in one type of buckling. A mode that was found
    /// with that type's work alone is then also a mode under the whole of the axial forces.
    /// </summary>
    public bool IsPurely(BucklingType type)
    {
        // An eccentric shear centre couples bending to twist within a member, which is part of torsional buckling.
        double Counted(LoadedMember member, MemberEnergyByType energy) =>
            type == BucklingType.Torsional && member.Section.IsEccentric ? energy.AxialWork : energy.Of(type).Work;
        if (!isPurely.TryGetValue(type, out bool known))
        {
            isPurely[type] = known =
                members.Zip(energies, Counted).Sum() >= (1 - IgnorableWork) * energies.Sum(energy => energy.AxialWork);
        }

        return known;
    }
}
