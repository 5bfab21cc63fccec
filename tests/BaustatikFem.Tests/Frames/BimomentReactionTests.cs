using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>
/// Against the solution of Vlasov's equation for a cantilever under a torque T at its tip: B(0) = −T·ℓ·tanh(L/ℓ).
/// </summary>
public class BimomentReactionTests
{
    private const double L = 3000, T = 1e6;
    private const Freedoms Clamped = Freedoms.Translations | Freedoms.Rotations;

    private static readonly double EIw = E * Ipe300.WarpingConstant!.Value;
    private static readonly double Layer = Math.Sqrt(EIw / (G * Ipe300.TorsionConstant));
    private static readonly double AtRoot = -T * Layer * Math.Tanh(L / Layer);
    private static readonly NodeLoad Torque = new("B", Moment: (T, 0, 0));

    [Fact]
    public void A_fixed_support_takes_the_bimoment_whichever_way_the_member_runs()
    {
        var frame = Cantilever(Ipe300, L);
        var reversed = frame.Changing("m", member => member with { From = "B", To = "A" });

        Close.Relative(AtRoot, frame.Under(Torque).Reactions["A"].Bimoment, 1e-7);
        Close.Relative(AtRoot, reversed.Under(Torque).Reactions["A"].Bimoment, 1e-7);
        Assert.Equal(0, frame.Under(Torque).Reactions["B"].Bimoment);
    }

    [Fact]
    public void A_spring_takes_its_share()
    {
        // The member resists θ′ at its root with the stiffness (EIw / ℓ)·tanh(L/ℓ), in parallel with the spring.
        double member = EIw / Layer * Math.Tanh(L / Layer), spring = 3 * member;
        var frame = Cantilever(Ipe300, L) with { Supports = [new("A", Clamped) { WarpingSpring = spring }] };

        Close.Relative(AtRoot * spring / (spring + member), frame.Under(Torque).Reactions["A"].Bimoment, 1e-7);
    }

    [Fact]
    public void The_members_at_a_support_add_up()
    {
        var frame = Chain(Ipe300, [-L, 0, L], new Support("1", Freedoms.All));
        var result = frame.Under(Torque with { Node = "2" }, new NodeLoad("0", Moment: (-2 * T, 0, 0)));

        Close.Relative(3 * AtRoot, result.Reactions["1"].Bimoment, 1e-7);
    }

    [Theory]
    [InlineData(Clamped, EndWarping.Held)]
    [InlineData(Freedoms.All, EndWarping.Free)]
    public void A_support_that_does_not_hold_the_warping_takes_none(Freedoms support, EndWarping end)
    {
        var frame = Span(Ipe300, L, support, Freedoms.None).Changing("m", m => m with { WarpingAtStart = end });

        Assert.Equal(0, frame.Under(Torque).Reactions["A"].Bimoment);
    }

    [Fact]
    public void A_reaction_equals_one_built_from_its_force_and_moment()
    {
        var reaction = Cantilever(Ipe300, L).Under(Torque).Reactions["A"];
        var (force, moment) = reaction;

        Assert.True(reaction == new Reaction(force, moment));
        Assert.Equal(reaction.GetHashCode(), new Reaction(force, moment).GetHashCode());
    }
}
