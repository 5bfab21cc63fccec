using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>
/// Sections that are not doubly symmetric, against the classical critical loads and 6.3.4 worked out here.
/// </summary>
public class GeneralMethodTests
{
    // Trahair: under N and a uniform M, (M + N·zs)² = (Nz − N)·(i0²·(NT − N) + βM), where β = ±2·zj is Wagner's term.
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Unequal_flanges_buckle_at_the_factor_of_N_and_M_together(int sense)
    {
        const double N = 2e5, M = 6e7, Length = 5000;
        var s = Profile.ISection(400, 220, 12, 16, bottomWidth: 140).Analyse();
        var check = Span(s, Length).Check([Push(N), .. EndMoments(sense * M)]);

        double zs = s.ShearCentre!.Value.Z, polar = (s.SecondMomentY + s.SecondMomentZ) / s.Area + zs * zs;
        double twist = 81_000 * s.TorsionConstant + Euler(s.WarpingConstant!.Value, Length);
        double Determinant(double a) => (Euler(s.SecondMomentZ, Length) - a * N)
            * (twist - a * N * polar - 2 * s.MonosymmetryZ!.Value * a * sense * M)
            - Math.Pow(a * (sense * M + N * zs), 2);
        double critical = Enumerable.Range(1, 100_000).Select(i => i * 1e-4).First(a => Determinant(a) < 0);
        Close.Relative(critical, check.Step("α_cr,op"), 1e-3);

        double ny = Euler(s.SecondMomentY, Length), chi = Chi(Math.Sqrt(s.Area * 235 / ny), 0.34);
        double n = N / (chi * s.Area * 235), m = M / (s.Geometry.PlasticModulusY!.Value * 235) / (1 - chi * N / ny);
        double slenderness = Math.Sqrt(1 / (n + m) / critical);
        Close.Relative(n / Chi(slenderness, 0.49) + m / Chi(slenderness, 0.76), check.Ratio("general method"), 1e-3);
    }

    [Fact]
    public void An_angle_is_bent_elastically_about_its_principal_axes()
    {
        var s = Profile.Angle(100, 100, 10).Analyse();
        var check = Span(s, 2000).Check([Push(-1e5), .. EndMoments(1e6)]);

        // The tips lie 100/√2 from the axis of symmetry, and the heel is farthest from the other axis.
        double aboutU = 100 / Math.Sqrt(2) / s.PrincipalAxes.Major;
        double aboutV = -s.Geometry.Min.Y * Math.Sqrt(2) / s.PrincipalAxes.Minor;
        Close.Relative((1e5 / s.Area + 1e6 / Math.Sqrt(2) * (aboutU + aboutV)) / 235, check.Utilisation, 1e-6);
        Assert.Equal("u", check.Of(BucklingKind.LateralTorsional).Axis);
    }

    [Theory]
    [InlineData("UPE 200")]
    [InlineData("L 100x12")]
    [InlineData("L 200x100x10")]
    public void The_method_meets_the_column_and_the_beam_at_its_ends(string name)
    {
        var frame = Span(name, 3000);
        void AssertSame(Load[] loads, Load[] slight) =>
            Close.Relative(frame.Check(loads).Utilisation!.Value, frame.Check([.. loads, .. slight]).Utilisation, 3e-3);
        AssertSame([Push(5e4)], EndMoments(100));
        AssertSame(EndMoments(3e6), [Push(1)]);
    }

    [Fact]
    public void Given_critical_values_are_added_by_Dunkerley()
    {
        CheckOptions options = new() { CriticalMoment = 3e7, TorsionalCriticalForce = 2e5 };
        var check = Span("UPE 200", 3000).Check(options, [Push(5e4), .. EndMoments(6e6)]);
        Close.Relative(1 / (0.25 + 0.2), check.Step("α_cr,op"), 1e-6);
    }
}
