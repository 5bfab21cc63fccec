using static BaustatikFem.FreedomNumbers;

namespace BaustatikFem;

/// <summary>The displacements, forces and reactions of a frame in one state of its load path.</summary>
internal sealed class SolvedFrame : ISolvedFrame
{
    // Forces below this share of the largest count as zero. The iteration leaves at least that.
    private const double LeastForceShare = 1e-8;

    // A strain is a difference of displacements, and has about this share of their size as round-off.
    private const double StrainRoundOff = 1e-12;

    private readonly RodMesh mesh;
    private readonly PathState state;
    private readonly double[] unknowns;
    private readonly SolvedRod[][] byMember;

    public SolvedFrame(RodMesh mesh, PathState state)
    {
        (this.mesh, this.state, unknowns) = (mesh, state, mesh.AllUnknowns(state));
        Tape tape = new();
        SolvedRod Solve(RodElement element, SectionState[] sections) =>
            new(element, ValuesOf(element), state.Factor, sections, tape);
        Elements = [.. mesh.Elements.Zip(state.Sections, Solve)];
        byMember = [.. Elements.GroupBy(solved => solved.Element.Bar).Select(member => member.ToArray())];
        SolvedMembers = [.. Model.Bars.Select(bar => new SolvedMember(bar, byMember[bar.Index]))];
        ForceScale = Elements.Max(solved => Math.Max(
            Size(solved.ForcesAt(0), solved.Element.Bar), Size(solved.ForcesAt(1), solved.Element.Bar)));
        ForceNoise = Math.Max(
            LeastForceShare * ForceScale,
            StrainRoundOff * Elements.Max(solved => solved.Element.Bar.Section.EA * Motion(solved.DisplacementAt(1))));
    }

    public FrameModel Model => mesh.Frame.Model;

    public SolvedRod[] Elements { get; }

    public IReadOnlyList<SolvedMember> SolvedMembers { get; }

    public double ForceNoise { get; }

    /// <summary>The largest force, with moments divided by their member's length.</summary>
    public double ForceScale { get; }

    /// <summary>The residual on all unknowns, which at a held one is the force that holds it.</summary>
    private double[] Residual => field ??= FindResidual();

    public IReadOnlyList<SolvedRod> ElementsOf(Bar bar) => byMember[bar.Index];

    public Displacement OfNode(int node)
    {
        double Of(int freedom) => mesh.Numbered(mesh.Nodes[node][freedom]).ValueAt(unknowns);
        return new(Translation: (Of(0), Of(1), Of(2)), Rotation: (Of(3), Of(4), Of(5)));
    }

    public Reaction ReactionAt(int node)
    {
        var moved = OfNode(node);
        double Of(int freedom) => mesh.SupportUnknown(PerNode * node + freedom) is { } held
            ? Residual[held]
            : 0 - Model.Supports[node]!.Spring(freedom)
                * Model.SupportAxis(node, freedom).Dot(IsTranslation(freedom) ? moved.Translation : moved.Rotation);
        VectorXYZ Global(VectorXYZ own) => Model.SkewAxes[node]?.ToGlobal(own) ?? own;
        var couple = Global((Of(3), Of(4), Of(5)));
        var moment = Model.PlaneAxis is null ? Pose.MomentOf(couple, moved.Rotation) : couple;
        return new(Global((Of(0), Of(1), Of(2))), moment) { Bimoment = BimomentAt(node) };
    }

    /// <summary>The total force of a restraint; null for a rigid one along the member.</summary>
    public double? ForceOf(Bar bar, BarRestraint restraint) =>
        mesh.PointRestraints.TryGetValue((bar, restraint.Index), out var term) ? term.Force(ValuesOf(term))
        : restraint.Stiffness is null ? null
        : byMember[bar.Index].Sum(solved => solved.FoundationForce(restraint));

    /// <summary>The largest relative difference of displacements and of forces to those on another mesh.</summary>
    public double DifferenceTo(SolvedFrame other)
    {
        double motion = 0, motionChange = 0, forceChange = 0, moment = 0, momentChange = 0;
        foreach (var solved in Elements)
        {
            var (bar, x) = (solved.Element.Bar, solved.XAt(0.5));
            var member = other.SolvedMembers[bar.Index];
            Displacement here = solved.DisplacementAt(0.5), there = member.DisplacementAt(x);
            Displacement shift = new(here.Translation - there.Translation, here.Rotation - there.Rotation);
            (motion, motionChange) = (Math.Max(motion, Motion(here)), Math.Max(motionChange, Motion(shift)));

            // Moments are measured against at least those that stress a section as much as the largest force does.
            var change = solved.ForcesAt(0.5).Plus(-1, member.ForcesAt(x));
            double radius = Math.Sqrt(bar.Section.PolarRadiusSquared);
            double Moments(SectionForces f) => Math.Max(MomentOf(f), Math.Abs(f.Bimoment) / radius);
            double atEnds = Math.Max(Moments(solved.ForcesAt(0)), Moments(solved.ForcesAt(1)));
            moment = Math.Max(moment, Math.Max(ForceScale * radius, atEnds));
            momentChange = Math.Max(momentChange, Moments(change) - ForceNoise * bar.Length);
            forceChange = Math.Max(forceChange, ForceOf(change) - ForceNoise);
        }

        static double Share(double change, double size) => size > 0 ? change / size : 0;
        return new[] { Share(motionChange, motion), Share(forceChange, ForceScale), Share(momentChange, moment) }.Max();
    }

    /// <summary>The size of a displacement, as an angle. A half-wave of height f has the end slope π·f / L.</summary>
    private double Motion(Displacement moved) =>
        Math.Max(Math.PI * moved.Translation.Length / Model.TypicalLength, moved.Rotation.Length);

    private static double ForceOf(SectionForces f) => new VectorXYZ(f.NormalForce, f.ShearY, f.ShearZ).Length;

    private static double MomentOf(SectionForces f) => new VectorXYZ(f.Torque, f.MomentY, f.MomentZ).Length;

    private static double Size(SectionForces f, Bar bar) => Math.Max(ForceOf(f), MomentOf(f) / bar.Length);

    private Active[] ValuesOf(EnergyTerm term) =>
        Array.ConvertAll(term.Coordinates, form => (Active)mesh.Numbered(form).ValueAt(unknowns));

    private double[] FindResidual()
    {
        Tape tape = new();
        var residual = new double[unknowns.Length];
        foreach (var (term, index) in mesh.Terms.Select((term, index) => (term, index)))
        {
            var forms = Array.ConvertAll(term.Coordinates, mesh.Numbered);
            if (!Array.Exists(forms, form => form.Terms is [.., var last] && last.Unknown >= mesh.FreeCount))
                continue;
            tape.Start(forms.Length);
            Active[] values = [.. forms.Select((form, i) => tape.Variable(i, form.ValueAt(unknowns)))];
            if (term is RodElement element)
                element.Record(tape, element.Deform(values), state.Factor, state.Sections[index]);
            else
                term.Record(tape, values, state.Factor);
            var gradient = new double[forms.Length];
            tape.Differentiate(gradient, new double[forms.Length * forms.Length]);
            for (int i = 0; i < forms.Length; i++)
                forms[i].AddForce(gradient[i], residual);
        }

        return residual;
    }

    private double BimomentAt(int node) => Model.Warping.ReactionAt(
        Model.EndsAt[node],
        (bar, end) => (end == 0 ? byMember[bar.Index][0] : byMember[bar.Index][^1]) is var solved
            ? (solved.ForcesAt(end).Bimoment, solved.TwistRateAt(end * Lobatto.Last))
            : default);
}
