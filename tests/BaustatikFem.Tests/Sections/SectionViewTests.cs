using static BaustatikFem.Drawn;

namespace BaustatikFem;

/// <summary>The read-only views of outlines, mesh and nodal fields, against the drawing and closed forms.</summary>
public class SectionViewTests
{
    private static readonly Material Stiff = new(200_000), Soft = new(10_000);

    /// <summary>A square of 40 × 40, far from the origin, with a core of 20 × 10.</summary>
    private static readonly Section Composite = new Section(
        new Region(Rectangle(0, 0, 40, 40), material: Stiff),
        new Region(Rectangle(10, 10, 30, 20), material: Soft)).Move(1000, -500);

    [Fact]
    public void Each_material_has_its_own_loops()
    {
        var loops = Composite.GetOutlines().Select(loop => (
            loop.Material, loop.IsHole, SignedArea([.. loop.Vertices.Select(v => new PointYZ(v.Y, v.Z))])));
        Assert.Equal([(Stiff, false, 1600.0), (Soft, false, 200), (Stiff, true, -200)], loops.OrderBy(l => -l.Item3));
        Assert.Contains(new Vertex(1040, -460), Composite.GetOutlines().SelectMany(loop => loop.Vertices));
    }

    [Theory]
    [InlineData("IPE 300", 0)]
    [InlineData("SHS 100x5", 1)]
    public void Outlines_with_arcs_rebuild_their_section(string name, int holes)
    {
        var profile = Profile.Find(name).Rotate(20).Move(30, 70);
        Outline[] loops = [.. profile.GetOutlines().Select(loop => new Outline(loop.Vertices))];
        var rebuilt = new Section(loops[0], loops[1..]).Geometry;
        Assert.Equal(1 + holes, loops.Length);
        Close.Relative(profile.Geometry.SecondMomentY, rebuilt.SecondMomentY, 1e-12);
        Close.Absolute((30, 70), rebuilt.Centroid, 1e-9);
    }

    [Fact]
    public void The_elements_of_both_meshes_cover_each_material()
    {
        var result = Composite.Analyse();
        Assert.Equal(result.ElementCount, result.GetMesh().Elements.Count);
        foreach (var mesh in new[] { result.GetMesh(), result.WarpingAtNodes().Mesh })
        {
            double AreaOf(Material material) => mesh.Elements.Where(element => element.Material == material)
                .Sum(element => SignedArea([.. element.NodeIndices.Take(3).Select(node => mesh.Nodes[node])]));
            Close.Relative(1400, AreaOf(Stiff), 1e-9);
            Close.Relative(200, AreaOf(Soft), 1e-9);
            Close.Absolute(1040, mesh.Nodes.Max(node => node.Y), 1e-9);
        }
    }

    [Fact]
    public void Nodal_values_of_an_ellipse_are_Saint_Venants()
    {
        // With the semi-axes a and b: ω = −y·z·(a² − b²)/(a² + b²), τxy = −2T·z/(π·a·b³) and τxz = 2T·y/(π·a³·b).
        const double A = 20, B = 10, Peak = 2 / (Math.PI * A * B * B);
        var result = new Section(Outline.Ellipse((5, 7), 2 * A, 2 * B)).Analyse();
        var (warping, stresses) = (result.WarpingAtNodes(), result.Stresses(new() { Torque = 1 }).AtNodes());
        Assert.Same(warping.Mesh, stresses.Mesh);
        Assert.Empty(stresses.UnreliableNodes);
        for (int node = 0; node < warping.Mesh.Nodes.Count; node++)
        {
            var (y, z) = warping.Mesh.Nodes[node] - new PointYZ(5, 7);
            var stress = stresses.Values[node];
            Close.Absolute(-0.6 * y * z, warping.Values[node], 1e-4 * A * B);
            Close.Absolute((-Peak * z / B, Peak * y * B / (A * A)), new(stress.ShearY, stress.ShearZ), 2e-3 * Peak);
        }
    }

    [Fact]
    public void Nodal_stresses_jump_at_an_interface_and_singular_corners_are_marked()
    {
        var result = Composite.Analyse();
        const double Stiffness = 200_000 * 1400 + 10_000 * 200;
        var tension = result.Stresses(new() { NormalForce = Stiffness }).AtNodes();
        Assert.Empty(tension.UnreliableNodes);
        foreach (var element in tension.Mesh.Elements)
        {
            foreach (int node in element.NodeIndices)
                Close.Relative(element.Material!.YoungsModulus, tension.Values[node].Normal, 1e-12);
        }

        var torsion = result.Stresses(new() { Torque = 1 }).AtNodes();
        int NodeAt(PointYZ point) => torsion.Mesh.Nodes.Index().MinBy(node => (node.Item - point).Length).Index;
        Assert.Contains(NodeAt((1010, -490)), torsion.UnreliableNodes);
        Assert.DoesNotContain(NodeAt((1020, -500)), torsion.UnreliableNodes);
    }

    [Fact]
    public void Separate_parts_have_no_warping_field()
    {
        var result = new Section(new Region(Rectangle(0, 0, 1, 1)), new Region(Rectangle(2, 0, 3, 1))).Analyse();
        Assert.Throws<NoSolutionException>(() => result.WarpingAtNodes());
    }

    private static double SignedArea(PointYZ[] polygon) =>
        polygon.Zip(polygon.Skip(1), (a, b) => (a - polygon[0]).Cross(b - polygon[0])).Sum() / 2;
}
