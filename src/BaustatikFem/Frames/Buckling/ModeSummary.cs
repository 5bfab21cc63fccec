using System.Buffers;

namespace BaustatikFem;

/// <summary>A mode as users see it: scaled, classified, and with each member's critical values.</summary>
internal sealed class ModeSummary
{
    // A member with less than this share of the liveliest member's energy takes no part.
    private const double AtRest = 1e-4;

    // A share of the energy below this changes a factor or a buckling length by well under 1 %.
    private const double Negligible = 1e-3;

    private readonly CriticalShape critical;
    private readonly GeometricStiffness prestress;
    private readonly ModeEnergy[] energies;
    private readonly double liveliest;

    public ModeSummary(CriticalShape critical, int number, GeometricStiffness prestress)
    {
        (this.critical, this.prestress) = (critical, prestress);
        var model = prestress.State.Model;
        var measured = ElementLoop.Map(model.Bars, Measure);
        energies = Array.ConvertAll(measured, member => member.Energy);
        liveliest = energies.Max(Liveliness);
        ModeEnergy total = default;
        foreach (var energy in energies)
            total.Add(energy);
        Kind = total.Kind;
        Shape = critical.Shape.Times(1 / measured.MaxBy(member => Math.Abs(member.Largest)).Largest);
        Displacements = model.NodeNames.Map(Shape.OfNode);
        var members = new MemberBuckling?[model.Bars.Length];
        Members = model.MemberNames.Map(i => members[i] ??= Describe(model.Bars[i], number));
    }

    public BucklingKind Kind { get; }

    /// <summary>Scaled so that the largest displacement is about +1.</summary>
    public Deformation Shape { get; }

    public IReadOnlyDictionary<string, Displacement> Displacements { get; }

    public IReadOnlyDictionary<string, MemberBuckling> Members { get; }

    /// <summary>
    /// How far a section moves: its centroid or, if that is more, a point at its polar radius by the twist.
    /// The sign is that of the largest component.
    /// </summary>
    public static double Movement(Displacement local, Bar bar)
    {
        var moved = bar.Axes.ToGlobal(local.Translation);
        double turned = local.Rotation.X * Math.Sqrt(bar.Section.PolarRadiusSquared);
        double largest = Math.MaxMagnitude(moved.X, Math.MaxMagnitude(moved.Y, moved.Z));
        return Math.Abs(turned) > moved.Length ? turned : Math.CopySign(moved.Length, largest);
    }

    /// <summary>Whether twisting stores enough of the mode's energy in a member for its G to matter.</summary>
    public bool Twists(Bar bar) => energies[bar.Index].Twisting > Negligible * liveliest;

    /// <summary>The principal axis about which a member bends; "skew" where it bends about both.</summary>
    private static string AxisOfBending(SectionStiffness section, ModeEnergy energy)
    {
        var (major, minor) = section.Properties.PrincipalAxes.Angle switch
        {
            0 => ("y", "z"),
            90 => ("z", "y"),
            _ => ("u", "v"),
        };
        double majorShare = energy.MajorSlopes / energy.Slopes;
        return majorShare > 1 - Negligible ? major : majorShare < Negligible ? minor : MemberBuckling.SkewAxis;
    }

    private static double Liveliness(ModeEnergy energy) => Math.Max(energy.Bending + energy.Twisting, energy.Work);

    private (ModeEnergy Energy, double Largest) Measure(Bar bar)
    {
        ModeEnergy energy = default;
        double largest = 0;
        foreach (var shape in critical.Shape.OfMember(bar).Elements)
        {
            var type = shape.Element.Type;
            var laws = prestress.Of(shape.Element).Samples;
            var buffer = ArrayPool<SectionMotion>.Shared.Rent(type.Points.Length);
            var motions = buffer.AsSpan(0, type.Points.Length);
            type.MotionsAtPoints(shape.Coordinates, motions);
            for (int q = 0; q < motions.Length; q++)
            {
                var (t, weight) = type.Points[q];
                energy.Add(motions[q], type.Law, laws[q], critical.Factor, weight * shape.Element.Length);
                largest = Math.MaxMagnitude(largest, Movement(shape.DisplacementAt(t, motions[q]), bar));
            }

            ArrayPool<SectionMotion>.Shared.Return(buffer);
        }

        return (energy, largest);
    }

    private MemberBuckling Describe(Bar bar, int number)
    {
        var energy = energies[bar.Index];
        var shape = Shape.OfMember(bar);
        if (Liveliness(energy) <= AtRest * liveliest)
            return new(shape) { Mode = number };

        var state = prestress.State;
        var (compression, momentY, momentZ) = state.Members[bar.Index].Extremes;
        var (strong, weak) = bar.Section.EIy >= bar.Section.EIz ? (momentY, momentZ) : (momentZ, momentY);
        double moment = strong > Math.Max(state.MomentNoise(bar), 1e-6 * weak) ? strong : weak;
        bool isCompressed = compression > state.ForceNoise && prestress.Effect != BucklingEffect.Bending;
        bool tips = moment > state.MomentNoise(bar) && Math.Abs(energy.MomentTwistWork) > 1e-6 * Liveliness(energy);
        double? force = isCompressed ? critical.Factor * compression : null;
        double? length = force is { } ncr && energy.Kind != BucklingKind.Torsional && energy.Slopes > 0
            ? Math.PI * Math.Sqrt(energy.StiffSlopes / energy.Slopes / ncr)
            : null;
        return new(shape)
        {
            Mode = number,
            Kind = energy.Kind,
            CriticalForce = force,
            BucklingLength = length,
            BucklingAxis = length is null ? null : AxisOfBending(bar.Section, energy),
            CriticalMoment = tips ? critical.Factor * moment : null,
        };
    }
}
