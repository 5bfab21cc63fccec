namespace BaustatikFem.IO;

public class TaperAndTemperatureReadingTests
{
    /// <summary>The top face of a rectangle falls from z = 200 to 100, so it lies at 175 after a quarter.</summary>
    [Fact]
    public void A_named_point_follows_the_taper()
    {
        var model = Wedge("""
            { "member": "m", "x": 1000, "Fz": -1, "at": "top" }, { "member": "m", "qz": -1, "from": 1000, "at": "top" }
            """);
        var loads = model.LoadCases["c"].LoadCase.Loads;

        Close.Absolute((0, 175), ((PointLoad)loads[0]).At, 1e-9);
        Close.Absolute((0, 175), ((LineLoad)loads[1]).At, 1e-9);
        Close.Absolute((0, 100), ((LineLoad)loads[1]).EndAt, 1e-9);
    }

    [Fact]
    public void A_point_that_one_end_lacks_takes_no_load_but_still_gives_its_stress()
    {
        var refusal = Assert.Throws<InvalidInputException>(() => Wedge("""{ "member": "m", "qz": 1, "at": "low" }"""));
        var result = Wedge("""{ "node": "B", "Fz": -1000 }""").Analyse();

        Assert.Contains("Name the point in both sections", refusal.Message, StringComparison.Ordinal);
        Assert.Contains("\"low\"", result.ToJson(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"50 K/m\"", 0.05)]
    [InlineData("\"2 °C/cm\"", 0.2)]
    [InlineData("\"45.72 °F/in\"", 1)]
    [InlineData("0.1", 0.1)]
    public void A_gradient_takes_its_unit(string text, double kelvinPerMillimetre)
    {
        var loads = Wedge($$"""{ "member": "m", "dTdz": {{text}} }""").LoadCases["c"].LoadCase.Loads;

        Close.Relative(kelvinPerMillimetre, ((TemperatureLoad)loads[0]).GradientZ, 1e-12);
    }

    [Theory]
    [InlineData("""{ "member": "m", "dT": "30 kN" }""")]
    [InlineData("""{ "member": "m", "dTdz": "30 K" }""")]
    [InlineData("""{ "member": "m", "dT": 30, "qz": 1, "from": 100 }""")]
    public void A_temperature_that_could_be_misread_is_refused(string load) =>
        Assert.Throws<InvalidInputException>(() => Wedge(load));

    private static Model Wedge(string loads) => Model.Parse($$"""
        {
          "sections": {
            "deep": {
              "shape": { "type": "rectangle", "height": 400, "width": 50 },
              "points": { "top": [0, 200], "low": [0, -200] }
            },
            "flat": { "shape": { "type": "rectangle", "height": 200, "width": 50 }, "points": { "top": [0, 100] } }
          },
          "nodes": { "A": [0, 0, 0], "B": [4000, 0, 0] },
          "members": { "m": { "from": "A", "to": "B", "section": "deep", "endSection": "flat", "material": "S235" } },
          "supports": { "A": { "fix": ["ux", "uy", "uz", "rx", "ry", "rz"] } },
          "loadCases": { "c": { "stations": 2, "loads": [{{loads}}] } }
        }
        """);
}
