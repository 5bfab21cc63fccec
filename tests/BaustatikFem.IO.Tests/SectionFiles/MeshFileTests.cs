using System.Globalization;
using System.Xml.Linq;

namespace BaustatikFem.IO;

public class MeshFileTests
{
    private const string Nodes =
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n1 0 0 0\n2 10 0 0\n3 3 3 0\n9 0 10 0\n$EndNodes\n";

    // Saint-Venant's series gives β = 0.228682 for sides of 2 : 1.
    private const double RectangleTorsion = 0.228682 * 100 * 50 * 50 * 50;
    private static readonly Material Concrete = new(21000, name: "concrete");

    [Theory]
    [InlineData("rectangle.msh", false, 144, 2e-4)]
    [InlineData("rectangle-topology.msh", false, 144, 2e-4)]
    [InlineData("rectangle-binary.msh", false, 144, 2e-4)]
    [InlineData("rectangle.msh", true, null, 1e-4)]
    public void Quadrangles_are_split_and_solved_on(string name, bool remesh, int? elements, double tolerance)
    {
        var imported = SectionFile.Read(Imports.PathOf(name), new() { Remesh = remesh });
        var result = imported.Section.Analyse();
        Close.Relative(5000, result.Area, 1e-12);
        Close.Relative(RectangleTorsion, result.TorsionConstant, tolerance);
        Assert.Equal(elements, imported.Section.GivenMesh is null ? null : result.ElementCount);
    }

    [Fact]
    public void Curved_triangles_give_the_polar_moment_of_a_tube() => Close.Relative(
        Math.PI / 2 * (Math.Pow(5, 4) - Math.Pow(4, 4)) * 1e8,
        SectionFile.Read(Imports.PathOf("tube.msh"), new() { Unit = LengthUnit.Centimetre })
            .Section.Analyse().TorsionConstant,
        1e-4);

    [Theory]
    [InlineData("filled-tube.msh")]
    [InlineData("filled-tube-binary.msh")]
    public void Physical_groups_choose_parts_and_materials(string name)
    {
        string path = Imports.PathOf(name);
        var filled =
            SectionFile.Read(path, Imports.WithMaterials(("steel", Steel.S235), ("Concrete", Concrete))).Section;
        Close.Relative(Math.PI * (210000 * 900 + 21000 * 1600), filled.Geometry.AxialStiffness, 1e-9);
        Close.Relative(Math.PI * 900, SectionFile.Read(path, new() { Layers = ["steel"] }).Area(), 1e-9);
        SectionFile.Read(path).AssertWarns("assumed", "one material");
        Assert.Throws<InvalidInputException>(
            () => SectionFile.Read(path, Imports.WithMaterials(("steel", Steel.S235), ("all", Concrete))));
    }

    [Theory]
    [InlineData("1 3 0 1 2 3 9")]
    [InlineData("1 3 0 2 1 9 3")]
    public void A_quadrangle_is_split_through_its_inner_corner(string element) =>
        Close.Relative(
            30, Imports.Read($"{Nodes}$Elements\n1\n{element}\n$EndElements\n".Replace("\n", "\r\n")).Area(), 1e-12);

    [Theory]
    [InlineData("2000000000\n1 2 0 1 2 3", "more than the rest of the file")]
    [InlineData("1\n1 2 0 1 2 3\n2 2 0 1 3 9", "more than its count states")]
    [InlineData("1\n1 2 0 1 2 4", "node 4")]
    [InlineData("1\n1 4 0 1 2 3 9", "volume elements")]
    [InlineData("1\n1 21 0 1 2 3", "type 21")]
    [InlineData("1\n1 1 0 1 2", "no triangles")]
    [InlineData("2\n1 2 0 1 2 3\n2 2 0 1 2 9", "overlap")]
    public void A_mesh_that_is_no_section_is_refused(string elements, string mention) =>
        Imports.AssertRefused($"{Nodes}$Elements\n{elements}\n$EndElements\n", mention);

    [Fact]
    public void A_written_mesh_reads_back_with_its_unit_materials_and_torsion_constant()
    {
        var original = new Section(
            new Region(new((0, 0), (80, 0), (80, 60), (0, 60)), material: Concrete),
            new Region(new((0, 60), (80, 60), (80, 70), (0, 70)), material: Steel.S235)).Analyse();
        using StringWriter text = new();
        MeshFile.WriteGmsh(text, original);
        var options =
            Imports.WithMaterials(("S235", Steel.S235), ("concrete", Concrete)) with { DefaultUnit = LengthUnit.Metre };
        var again = Imports.Read(text.ToString(), options).Section.WithMaterial(Concrete).Analyse();
        Assert.Equal(original.ElementCount, again.ElementCount);
        Close.Relative(original.TorsionConstant, again.TorsionConstant, 1e-9);
    }

    [Fact]
    public void The_fields_for_ParaView_are_those_of_an_ellipse()
    {
        const double A = 20, B = 10, Torque = 1e5;
        const string Name = "<N & \"T\">";
        var section = new Section(Outline.Ellipse(default, 2 * A, 2 * B)).WithMaterial(Steel.S235).Analyse();
        using StringWriter text = new();
        MeshFile.WriteVtu(text, section, new Dictionary<string, StressField>
        {
            [Name] = section.Stresses(new() { NormalForce = 1000, Torque = Torque })
        });
        var arrays = XDocument.Parse(text.ToString()).Descendants("DataArray").ToDictionary(
            array => array.Attribute("Name")!.Value,
            array => Array.ConvertAll(
                array.Value.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries),
                word => double.Parse(word, CultureInfo.InvariantCulture)));

        // Saint-Venant: ω = −yz·(a² − b²) / (a² + b²), and τxy = −2T·z / πab³.
        Assert.Equal(6 * arrays["material"].Length, arrays["connectivity"].Length);
        Assert.Equal(arrays["warping"].Length - 1, arrays["connectivity"].Max());
        for (int node = 0; node < arrays["warping"].Length; node++)
        {
            var (y, z) = (arrays["points"][3 * node], arrays["points"][3 * node + 1]);
            Close.Absolute(-0.6 * y * z, arrays["warping"][node], 0.06);
            Close.Absolute(-2 * Torque * z / (Math.PI * A * B * B * B), arrays[$"{Name} tau"][3 * node], 0.1);
            Close.Relative(1000 / (Math.PI * A * B), arrays[$"{Name} sigma"][node], 1e-5);
        }
    }
}
