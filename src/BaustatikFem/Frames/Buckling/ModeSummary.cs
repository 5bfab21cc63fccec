using System.Buffers;

namespace BaustatikFem;

/// <summary>
/// A buckling mode as users see it: scaled, classified, and with each member's critical values Ncr = λ·N, Mcr = λ·M and
/// Lcr = π·√(EI / Ncr).
/// </summary>
internal sealed class ModeSummary
{
    // A member with less than this share of the largest energy in any member takes no part.
    private const double AtRest = 1e-4;

    // A share of the energy below this changes a factor or a buckling length by well under 1 %.
    private const double Negligible = 1e-3;

    // A moment or a work below this share of the member's largest is the error of the solution.
    private const double NumericalError = 1e-6;

    private readonly CriticalShape critical;
    private readonly GeometricStiffness geometric;
    private readonly ModeEnergy[] energies;
    private readonly double largestEnergy;

    public ModeSummary(CriticalShape critical, int number, GeometricStiffness geometric)
    {
        (this.critical, this.geometric) = (critical, geometric);
        var model = geometric.State.Model;
        var measured = ElementLoop.Map(model.Bars, Measure);
        energies = Array.ConvertAll(measured, member => member.Energy);
        largestEnergy = energies.Max(Participation);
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
        double byTwist = local.Rotation.X * Math.Sqrt(bar.Section.PolarRadiusSquared);
        double largest = Math.MaxMagnitude(moved.X, Math.MaxMagnitude(moved.Y, moved.Z));
        return Math.Abs(byTwist) > moved.Length ? byTwist : Math.CopySign(moved.Length, largest);
    }

    /// <summary>Whether twisting stores enough of the mode's energy in a member for its G to matter.</summary>
    public bool Twists(Bar bar) => energies[bar.Index].Twisting > Negligible * largestEnergy;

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

    /// <summary>How much a member takes part: by the energy it stores, or by the work that its forces do.</summary>
    private static double Participation(ModeEnergy energy) => Math.Max(energy.Bending + energy.Twisting, energy.Work);

    /// <summary>A member's energies, and its largest movement at a quadrature point.</summary>
    private (ModeEnergy Energy, double Largest) Measure(Bar bar)
    {
        ModeEnergy energy = default;
        double largest = 0;
        foreach (var shape in critical.Shape.OfMember(bar).Elements)
        {
            var type = shape.Element.Type;
            var laws = geometric.Of(shape.Element).Samples;
            var buffer = ArrayPool<SectionMotion>.Shared.Rent(type.Points.Length);
            var motions = buffer.AsSpan(0, type.Points.Length);
            type.MotionsAtPoints(shape.Coordinates, motions);
            for (int q = 0; q < motions.Length; q++)
            {
                var (t, weight) = type.Points[q];
                energy.Add(motions[q], type.Laws[q], laws[q], critical.Factor, weight * shape.Element.Length);
                var moved = shape.DisplacementAt(t, motions[q], stretchesEvenly: true);
                largest = Math.MaxMagnitude(largest, Movement(moved, bar));
            }

            ArrayPool<SectionMotion>.Shared.Return(buffer);
        }

        return (energy, largest);
    }

    private MemberBuckling Describe(Bar bar, int number)
    {
        var energy = energies[bar.Index];
        var shape = Shape.OfMember(bar);
        if (Participation(energy) <= AtRest * largestEnergy)
            return new(shape) { Mode = number };

        var state = geometric.State;
        var (compression, momentY, momentZ) = state.Members[bar.Index].Extremes;
        var (strong, weak) = bar.Section.EIy >= bar.Section.EIz ? (momentY, momentZ) : (momentZ, momentY);
        double moment = strong > Math.Max(state.MomentNoise(bar), NumericalError * weak) ? strong : weak;
        bool isCompressed = compression > state.ForceNoise && geometric.Effect != BucklingEffect.Bending;
        bool bucklesLaterally = moment > state.MomentNoise(bar)
            && Math.Abs(energy.MomentTwistWork) > NumericalError * Participation(energy);
        double? force = isCompressed ? critical.Factor * compression : null;

        // The EI of the buckling length is the mean over the directions of the slopes, at the weaker end of a taper.
        double majorShare = energy.MajorSlopes / energy.Slopes;
        double Stiffness(SectionStiffness end) =>
            double.Lerp(end.MinorStiffness, end.StiffnessAlong(end.MajorAxis.Left), majorShare);
        double stiffness = bar.Taper is null
            ? energy.StiffSlopes / energy.Slopes
            : Math.Min(Stiffness(bar.SectionAt(0)), Stiffness(bar.SectionAt(bar.Length)));
        double? length = force is { } ncr && energy.Kind != BucklingKind.Torsional && energy.Slopes > 0
            ? Math.PI * Math.Sqrt(stiffness / ncr)
            : null;
        return new(shape)
        {
            Mode = number,
            Kind = energy.Kind,
            CriticalForce = force,
            BucklingLength = length,
            BucklingAxis = length is null ? null : AxisOfBending(bar.Section, energy),
            CriticalMoment = bucklesLaterally ? critical.Factor * moment : null,
        };
    }
}
