namespace BaustatikFem;

/// <summary>
/// Vlasov's sectorial coordinate, first about the centroid. The shear centre is the pole that makes it orthogonal to y
/// and z.
/// </summary>
internal sealed class SectorialProperties
{
    private static readonly PhysicalDimension SectorialProduct = new(0, 5);

    private readonly ThinWalledSection section;
    private readonly Worksheet sheet;
    private readonly double[] omega;

    public SectorialProperties(ThinWalledSection section)
    {
        this.section = section;
        sheet = new(section.ProductMoment.Steps);
        omega = new double[section.Midline.Nodes.Count];
        if (section.Midline.CellCount > 0)
            sheet.Include(section.TorsionConstant);
        foreach (var spoke in section.Midline.Tree)
            IntegrateAlong(spoke);

        var s = section.Terms;
        var aboutY = AddProduct("y", e => e.Plate.IntegralOfProduct(Omega("a", e.A), Omega("b", e.B), e.Ya, e.Yb));
        var aboutZ = AddProduct("z", e => e.Plate.IntegralOfProduct(Omega("a", e.A), Omega("b", e.B), e.Za, e.Zb));
        var determinant = s.Iy * s.Iz - s.Iyz.Squared();
        var dy = AddOffset("y", s.IsSkew ? (s.Iyz * aboutY - s.Iz * aboutZ) / determinant : -aboutZ / s.Iy);
        var dz = AddOffset("z", s.IsSkew ? (s.Iy * aboutY - s.Iyz * aboutZ) / determinant : aboutY / s.Iz);
        Offset = new(dy, dz);
        ShearCentre = new(InSectionCoordinates("y", s.Centroid.Y, dy), InSectionCoordinates("z", s.Centroid.Z, dz));

        Coordinates = AboutShearCentre(sheet.Include(dy), sheet.Include(dz)).AsReadOnly();
        var integral = section.SumOverPlates(
            e => e.Plate.IntegralOfSquare(Term.Of("ω_a", Coordinates[e.A]), Term.Of("ω_b", Coordinates[e.B])));
        sheet.Add("Warping constant", "I_w", integral / 3, PhysicalDimension.WarpingConstant);
        WarpingConstant = sheet.Result;
    }

    /// <summary>The shear centre from the centroid.</summary>
    public HandPoint Offset { get; }

    public HandPoint ShearCentre { get; }

    public IReadOnlyList<double> Coordinates { get; }

    public HandValue WarpingConstant { get; }

    private static HandValue InSectionCoordinates(string axis, double centroid, HandValue offset)
    {
        var sheet = new Worksheet();
        var sum = Term.Of(axis + "_c", centroid) + sheet.Include(offset);
        sheet.Add(new("Shear centre along {0}", axis), axis + "_s", sum, PhysicalDimension.Length);
        return sheet.Result;
    }

    private Term Omega(string end, int node) => Term.Of("Ω_" + end, omega[node]);

    /// <summary>dΩ = z dy − y dz, and in a cell's wall ψ/t ds for the shear strain of Bredt's flow.</summary>
    private void IntegrateAlong(Spoke spoke)
    {
        var model = section.Midline;
        int from = model.NodeOf(spoke), to = model.NodeOf(spoke.Reversed);
        var (ya, za) = section.Terms.Central(model.Nodes[from], "_a");
        var (yb, zb) = section.Terms.Central(model.Nodes[to], "_b");
        var next = Omega("a", from) + za * yb - ya * zb;
        if (section.Torsion.Cells.IsWall(spoke.Plate))
        {
            var flow = Term.Of("ψ", spoke.Sign * section.Torsion.UnitFlow(spoke.Plate).Value);
            next += flow * model.Plates[spoke.Plate].L / model.Plates[spoke.Plate].T;
        }
        Phrase title = new("Sectorial coordinate about the centroid, from node {0} to {1}", from + 1, to + 1);
        omega[to] = sheet.Add(title, $"Ω_{to + 1}", next, PhysicalDimension.Area).Value;
    }

    private Term AddProduct(string axis, Func<PlateEnds, Term> term) =>
        sheet.Add(
            new("Sectorial product with {0}", axis), "I_Ω" + axis, section.SumOverPlates(term) / 6, SectorialProduct);

    private HandValue AddOffset(string axis, Term offset)
    {
        sheet.Add(
            new("Shear centre from the centroid, along {0}", axis), axis + "_0", offset, PhysicalDimension.Length);
        return sheet.Result;
    }

    private double[] AboutShearCentre(Term dy, Term dz)
    {
        var sum = section.SumOverPlates(e => e.Plate.L * e.Plate.T * (Omega("a", e.A) + Omega("b", e.B)));
        var mean = sheet.Add("Mean sectorial coordinate", "Ω_m", sum / (2 * section.Terms.A), PhysicalDimension.Area);
        return [.. section.Midline.Nodes.Select((point, node) =>
        {
            var (y, z) = section.Terms.Central(point);
            return sheet.Add(new("Sectorial coordinate about the shear centre, node {0}", node + 1), $"ω_{node + 1}",
                Term.Of("Ω", omega[node]) - mean + dy * z - dz * y, PhysicalDimension.Area).Value;
        })];
    }
}
