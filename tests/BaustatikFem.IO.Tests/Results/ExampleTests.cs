namespace BaustatikFem.IO;

/// <summary>The printed values are those of ETH Zürich's course solutions in Baustatik I and III.</summary>
public class ExampleTests
{
    [Fact]
    public void The_timber_channel_has_the_printed_shear()
    {
        var channel = Sample.ResultsOfExample("timber-channel.json").At("sections/channel")!;
        Close.Relative(2.459e12, channel.Number("Iy"), 3e-4);
        Close.Relative(0.647, channel.Number("forces/shear/cuts/axis/tauMean"), 2e-3);
        Close.Relative(0.631, channel.Number("forces/shear/cuts/1/tauMean"), 2e-3);
        Close.Relative(0.631, channel.Number("forces/shear/points/1/tau"), 5e-3);
    }

    [Fact]
    public void The_tube_has_the_printed_principal_stresses()
    {
        var root = Sample.ResultsOfExample("tube-cantilever.json").At("loadCases/tip/members/arm/start")!;
        Close.Relative(-40e6, root.Number("My"), 1e-9);
        // Bredt gives the mean over the wall, 3 % under the shear on the outer face at point 1.
        Close.Relative(194.0, root.Number("points/1/sigma1"), 5e-3);
        Close.Relative(54.1, root.Number("points/2/sigma1"), 5e-3);
        Close.Relative(35.1, root.Number("points/3/sigma1"), 5e-3);
    }

    [Fact]
    public void The_angle_has_the_printed_stresses_and_neutral_axis()
    {
        var forces = Sample.ResultsOfExample("unequal-angle.json").At("sections/angle/forces")!;
        // The sheet works with rounded moments of area.
        Close.Relative(63.5, forces.Number("bending/points/A/sigma"), 2e-3);
        Close.Relative(-181.8, forces.Number("bending/sigmaMin"), 2e-3);
        Close.Relative(210.5, forces.Number("bending/sigmaMax"), 2e-3);
        Close.Absolute((-8, 130),
            new(forces.Number("bending/sigmaMaxAt/0")!.Value, forces.Number("bending/sigmaMaxAt/1")!.Value), 1e-9);
        Close.Relative(5.59 / 5, forces.Number("bending/yieldFactor"), 2e-3);
        Close.Absolute(double.RadiansToDegrees(Math.Atan(1.355)), forces.Number("bending/neutralAxis/angle"), 0.05);
        Close.Relative(24.4, forces.Number("shear/cuts/D/tauMean"), 3e-3);
        // The printed kern has a side from (9.1, 38.1) to (−22.3, −30.2), which crosses ey = 0 at ez = 18.3.
        Assert.True((bool)forces.At("eccentric/inKern")!);
    }

    [Fact]
    public void The_column_has_the_printed_critical_load()
    {
        var cases = Sample.ResultsOfExample("fixed-pinned-column.json").At("loadCases")!;
        var column = cases.At("straight/buckling/0/members/column")!;
        // The sheet rounds Iz from 13.36e6 to 13.4e6 mm⁴.
        Close.Relative(3551e3, column.Number("Ncr"), 4e-3);
        Close.Absolute(2797, column.Number("Lcr"), 1);
        Close.Absolute(1203, column.Number("inflectionPoints/0"), 1);
        Close.Relative(-235, cases.Number("bowed/members/column/stresses/sigmaMin"), 2e-3);
    }

    [Fact]
    public void The_portal_frame_is_in_equilibrium()
    {
        var reactions = Sample.ResultsOfExample("portal-frame.json").At("loadCases/ultimate/reactions")!;
        // Table masses: 42.3 kg/m for the HEA 200, 42.2 kg/m for the IPE 300.
        double weight = 8 * (42.3 + 42.2) * 9.81e-3;
        Close.Relative(1.35 * (weight + 32) + 1.5 * 40, reactions.Number("A/Fz") + reactions.Number("D/Fz"), 2e-4);
        Close.Relative(-0.9 * 12, reactions.Number("A/Fx") + reactions.Number("D/Fx"), 1e-6);
    }

    // f = π/(2·L²)·√(E·I/m), with the table values of an IPE 500: Iy = 48 200 cm⁴ and 90.7 kg/m.
    [Fact]
    public void The_footbridge_has_the_frequency_of_a_simple_beam() => Close.Relative(
        Math.PI / (2 * 14 * 14) * Math.Sqrt(210e9 * 48_200e-8 / (90.7 + 3000 / 9.81)),
        Sample.ResultsOfExample("footbridge.json").Number("vibration/modes/0/frequency"), 2e-4);

    [Theory]
    [MemberData(nameof(Sample.QuickExamples), MemberType = typeof(Sample))]
    public void An_example_prints_in_short_and_in_full(string name)
    {
        var result = Model.Load(Sample.Example(name)).Analyse();
        TextPage brief = new(), full = new() { IsFull = true };
        ResultText.Write(brief, result);
        ResultText.Write(full, result);
        Assert.InRange(brief.Lines.Count, 10, full.Lines.Count - 1);
        Assert.All(brief.Lines, line => Assert.InRange(line.Text.Length, 0, 100));
    }
}
