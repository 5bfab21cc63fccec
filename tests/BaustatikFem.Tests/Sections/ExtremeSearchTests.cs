namespace BaustatikFem;

/// <summary>The search skips most of a section by bounds. It is compared with looking at every node.</summary>
public class ExtremeSearchTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void No_point_has_a_higher_stress_than_the_extreme_found(int seed)
    {
        RandomSections random = new(seed);
        var section = seed switch
        {
            0 => Profile.Find("UPE 200"),
            1 => random.Sound(),
            _ => Section.Combine(
                random.Sound(), new Section(Drawn.Rectangle(30, -20, 140, 25)).WithMaterial(new(30_000, 5000, 0.3))),
        };
        var result = section.Analyse();

        // Half of the forces are zero, which makes the long stretches of equal stress that bounds cannot tell apart.
        double Some(double size) => random.Between(0, 1) < 0.5 ? 0 : size * random.Between(-1, 1);
        for (int round = 0; round < 30; round++)
        {
            var field = result.Stresses(new()
            {
                NormalForce = Some(1e4),
                ShearY = Some(1e4),
                ShearZ = Some(1e4),
                Torque = Some(1e5),
                WarpingTorque = Some(1e5),
                MomentY = Some(1e6),
                MomentZ = Some(1e6),
                Bimoment = Some(1e7),
            });
            var nodal = field.AtNodes();
            StressState[] states =
            [
                .. nodal.Values.Select(
                    (state, node) => nodal.UnreliableNodes.Contains(node) ? new(state.Normal, 0, 0) : state),
            ];
            double noise = 1e-9 * states.Max(state => state.VonMises);
            void Covers(double sign, StressExtreme extreme, Func<StressState, double> measure) =>
                Assert.True(sign * extreme.Value >= states.Max(state => sign * measure(state)) - noise);

            Covers(1, field.MaxNormal, state => state.Normal);
            Covers(-1, field.MinNormal, state => state.Normal);
            Covers(1, field.MaxShear, state => state.Shear);
            Covers(1, field.MaxPrincipal, state => state.Principal1);
            Covers(-1, field.MinPrincipal, state => state.Principal2);
            Covers(1, field.MaxVonMises, state => state.VonMises);
            if (seed == 0)
                Assert.Equal(field.At(field.MaxVonMises.Location).VonMises, field.MaxVonMises.Value, 2e6 * noise);
        }
    }
}
