using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>Refusals and warnings carry the names of what they are about.</summary>
public class SubjectTests
{
    private const double L = 4000;

    private static readonly Frame Span = Forked(Ipe300, L);
    private static readonly Subject Case = new() { LoadCase = "c" }, Member = new() { Member = "m" };
    private static readonly Subject CaseAndMember = Case with { Member = "m" }, CaseAndNode = Case with { Node = "B" };

    [Fact]
    public void A_wrong_member_is_named()
    {
        Func<Member, Member>[] mistakes =
        [
            member => member with { To = "nowhere" },
            member => member with { To = "A" },
            member => member with { Material = null },
            member => member with { Roll = double.NaN },
            member => member with { ZDirection = (1, 0, 0) },
            member => member with { Restraints = [new PointRestraint(RestraintDirection.Y, 2 * L)] },
            member => member with { Restraints = [new LineRestraint(RestraintDirection.Y) { Stiffness = -1 }] },
            member => member with { Restraints = [new LineRestraint(RestraintDirection.Y) { At = (0, double.NaN) }] },
        ];

        Assert.All(mistakes, mistake => Invalid(Member, () => Span.Changing("m", mistake).Under()));
        Invalid(Member, () => (Span with { Members = [.. Span.Members, .. Span.Members] }).Under());
        Invalid(Member, () => Span.Under().Members["m"].ForcesAt(2 * L));
        Invalid(Member, () => Span.Under().Members["m"].StressesAt(0));
    }

    [Fact]
    public void A_wrong_node_or_support_is_named()
    {
        Invalid(new() { Node = "C" }, () => (Span with { Nodes = [.. Span.Nodes, new("C", (0, 0, L))] }).Under());
        Invalid(new() { Node = "A" }, () => (Span with { Nodes = [.. Span.Nodes, new("A", (0, 0, L))] }).Under());
        Invalid(new() { Node = "B" }, () => (Span with { Supports = [.. Span.Supports, new("B")] }).Under());
        Invalid(new() { Node = "B" }, () => (Span with { Supports = [new("B") { WarpingSpring = -1 }] }).Under());
    }

    [Fact]
    public void A_wrong_load_names_its_case_and_what_it_acts_on()
    {
        Invalid(Case, () => Span.Under(new NodeLoad("nowhere")));
        Invalid(Case, () => Span.Buckled(-1));
        Invalid(Case, () => Span.InSecondOrder([], new SwayImperfection(200)));
        Invalid(Case, () => LoadCase.Combine("c", (double.NaN, new("part"))));
        Invalid(CaseAndNode, () => Span.Under(new NodeLoad("B", (double.NaN, 0, 0))));
        Invalid(CaseAndNode, () => Span.Under(new ImposedDisplacement("B", (1, 0, 0))));
        Invalid(CaseAndMember, () => Span.Under(new PointLoad("m", 2 * L)));
        Invalid(CaseAndMember, () => Span.Under(new LineLoad("m") { From = L }));
        Invalid(CaseAndMember, () => Span.InPlane().InSecondOrder([], new BowImperfection("m", AlongY: 1)));
    }

    [Fact]
    public void A_material_is_named()
    {
        var timber = Span.Changing("m", member => member with { Material = new(11, name: "timber") });
        Subject material = new() { Material = "timber" };

        Invalid(material, () => new Material(-1, name: "timber"));
        Invalid(CaseAndMember with { Material = "timber" }, () => timber.Under(new SelfWeight()));
        Warned(WarningCodes.Implausible, material, timber.Under());
        Warned(WarningCodes.Assumed, material, timber.Under(new LineLoad("m") { Torque = 1 }));
    }

    [Fact]
    public void A_frame_without_a_solution_names_the_cause()
    {
        var hinged = TestFrames.Span(Ipe300, L, HeldFork, Freedoms.None).InPlane();

        Unsolvable(new() { Node = "B" }, () => hinged.Under());
        Unsolvable(Case, () => Span.InSecondOrder([Push(2 * Euler(Ipe300.SecondMomentZ, L))]));
        Unsolvable(Case, () => Span.InSecondOrder([Push(-1)], new ModeImperfection(1)));
    }

    [Fact]
    public void Warnings_name_their_subject()
    {
        var heavy = Cantilever(Ipe300, L).Under(new NodeLoad("B", (0, 0, -1e6)));

        Warned(WarningCodes.LargeRotation, CaseAndMember, heavy);
        Warned(WarningCodes.OutOfPlane, CaseAndNode, Span.InPlane().Under(new NodeLoad("B", (0, 1, 0))));
        Warned(WarningCodes.MissingShearArea, Member, (Span with { ShearDeformation = true }).Under());
        Warned(WarningCodes.Implausible, Member, Forked(Ipe300, 4).Under());
        Warned(WarningCodes.Implausible, CaseAndMember, Span.Under(new LineLoad("m") { At = (0, 10 * L) }));
        Warned(WarningCodes.IdleImperfection, CaseAndMember, Span.InSecondOrder([], new BowImperfection("m", 1)));
    }

    private static void Invalid(Subject expected, Func<object> analyse) =>
        Assert.Equal(expected, Assert.Throws<InvalidInputException>(analyse).Subject);

    private static void Unsolvable(Subject expected, Func<object> analyse) =>
        Assert.Equal(expected, Assert.Throws<NoSolutionException>(analyse).Subject);

    private static void Warned(string code, Subject expected, FrameResult result) =>
        Assert.Equal(expected, Assert.Single(result.Warnings, warning => warning.Code == code).Subject);
}
