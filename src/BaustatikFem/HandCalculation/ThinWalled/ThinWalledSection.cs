namespace BaustatikFem;

/// <summary>
/// A midline model by thin-walled theory: each plate is a line with a thickness, and its own t³ counts in torsion only.
/// In the steps, a and b are a plate's ends, and y and z are measured from the centroid.
/// </summary>
public sealed class ThinWalledSection
{
    /// <summary>Below this, I1·I2 / (I1 + I2)² is round-off, and the plates lie on one line.</summary>
    private const double FlatRatio = 1e-12;

    /// <summary>Below this, Iw·A / Ip² is round-off: ω is under 1e-8 of the polar radius squared.</summary>
    private const double NoWarpingRatio = 1e-16;

    private readonly Lazy<SectorialProperties> sectorial;

    /// <summary>Finds the properties of a midline model.</summary>
    /// <exception cref="NoSolutionException">The plates do not all meet, or form over 200 cells.</exception>
    public ThinWalledSection(MidlineModel midline)
    {
        if (midline.PartCount > 1)
            throw new NoSolutionException(SeparateParts.ToString());
        (Midline, Torsion) = (midline, new(midline));

        var sheet = new Worksheet();
        var area = sheet.Add("Area", "A", Term.Sum(midline.Plates.Select(p => p.L * p.T)), PhysicalDimension.Area);
        Area = sheet.Result;
        Centroid = new(
            AddCentroid(sheet, "y", point => point.Y, area), AddCentroid(sheet, "z", point => point.Z, area));

        // The values that follow are not known yet; an estimate of their size is enough to recognise round-off.
        double size = area.Value * midline.Nodes.Max(node => (node - Centroid.Value).LengthSquared);
        Terms = AreaTerms.Of(area.Value, Centroid.Value, size, size, 0);
        var iy = AddMoment(
            sheet, new("Second moment about {0}", "y"), "I_y", e => e.Plate.IntegralOfSquare(e.Za, e.Zb), 3);
        SecondMomentY = sheet.Result;
        var iz = AddMoment(
            sheet, new("Second moment about {0}", "z"), "I_z", e => e.Plate.IntegralOfSquare(e.Ya, e.Yb), 3);
        SecondMomentZ = sheet.Result;
        var iyz = AddMoment(sheet, "Product moment", "I_yz", e => e.Plate.IntegralOfProduct(e.Ya, e.Yb, e.Za, e.Zb), 6);
        ProductMoment = sheet.Result;
        Terms = new(area, Centroid.Value, iy, iz, iyz);
        sectorial = new(() => new(RequireNotFlat()));
    }

    /// <summary>The model.</summary>
    public MidlineModel Midline { get; }

    /// <summary>A = Σ l·t, in mm².</summary>
    public HandValue Area { get; }

    /// <summary>The centroid, in the model's coordinates.</summary>
    public HandPoint Centroid { get; }

    /// <summary>Iy about the centroid, in mm⁴.</summary>
    public HandValue SecondMomentY { get; }

    /// <summary>Iz about the centroid, in mm⁴.</summary>
    public HandValue SecondMomentZ { get; }

    /// <summary>Iyz about the centroid, in mm⁴.</summary>
    public HandValue ProductMoment { get; }

    /// <summary>It, in mm⁴: Bredt's value for the cells, and l·t³/3 for each open plate.</summary>
    public HandValue TorsionConstant => Torsion.Constant;

    /// <summary>The shear centre, in the model's coordinates.</summary>
    /// <exception cref="NoSolutionException">All plates lie on one line.</exception>
    public HandPoint ShearCentre => sectorial.Value.ShearCentre;

    /// <summary>
    /// ω at each node, in mm², about the shear centre and with mean zero. A twist θ warps by u = ω·θ′.
    /// </summary>
    /// <exception cref="NoSolutionException">All plates lie on one line.</exception>
    public IReadOnlyList<double> SectorialCoordinates => sectorial.Value.Coordinates;

    /// <summary>Iw = ∫ω² dA, in mm⁶.</summary>
    /// <exception cref="NoSolutionException">All plates lie on one line.</exception>
    public HandValue WarpingConstant => sectorial.Value.WarpingConstant;

    internal static Phrase SeparateParts { get; } =
        "The midlines of the plates do not all meet, so thin-walled theory has no path for the shear flow.";

    internal static Phrase Flat { get; } =
        "All plates lie on one line, so thin-walled theory gives no stiffness across it.";

    internal static Phrase NoWarping { get; } =
        "This midline model does not warp, so thin-walled theory cannot carry a bimoment or a warping torque.";

    internal MidlineTorsion Torsion { get; }

    internal AreaTerms Terms { get; }

    internal bool IsFlat =>
        (Terms.Iy * Terms.Iz - Terms.Iyz.Squared()).Value <= FlatRatio * (Terms.Iy + Terms.Iz).Squared().Value;

    /// <summary>False where ω is round-off, as in an angle or a T.</summary>
    internal bool Warps =>
        WarpingConstant.Value > NoWarpingRatio * (Terms.Iy + Terms.Iz).Squared().Value / Area.Value;

    internal HandPoint ShearCentreOffset => sectorial.Value.Offset;

    /// <summary>The shear flow under Vy, Vz, T and Tw.</summary>
    /// <param name="forces">The forces; N, the moments and B play no part.</param>
    /// <param name="outline">
    /// If given, its exact second moments take the place of the model's, as is common by hand. The flows then add up to
    /// the shear force only as closely as the two agree.
    /// </param>
    /// <exception cref="NoSolutionException">All plates lie on one line, or Tw acts where nothing warps.</exception>
    public ShearFlow ShearFlow(SectionForces forces, SectionGeometry? outline = null)
    {
        if (forces.RequireFinite() is not { ShearY: 0, ShearZ: 0 })
            RequireNotFlat();
        if (forces.WarpingTorque != 0 && !Warps)
            throw new NoSolutionException(NoWarping.ToString());
        return new(this, forces, outline is null ? Terms : AreaTerms.Of(outline));
    }

    internal PlateEnds EndsOf(int plate)
    {
        var (ya, za) = Terms.Central(Midline.Plates[plate].From, "_a");
        var (yb, zb) = Terms.Central(Midline.Plates[plate].To, "_b");
        return new(Midline.Plates[plate], Midline.Ends[plate].Start, Midline.Ends[plate].End, ya, za, yb, zb);
    }

    internal Term SumOverPlates(Func<PlateEnds, Term> term) =>
        Term.Sum(Enumerable.Range(0, Midline.Plates.Count).Select(plate => term(EndsOf(plate))));

    /// <summary>
    /// The plate whose material is nearest to a point, and how far along it the point lies, from 0 to 1.
    /// </summary>
    internal (int Plate, double Share) Nearest(PointYZ point)
    {
        var plates = Midline.Plates;
        int index = Enumerable.Range(0, plates.Count).MinBy(i => plates[i].DistanceTo(point) / plates[i].Thickness);
        return (index, Math.Clamp(plates[index].Locate(point).Along / plates[index].Length, 0, 1));
    }

    /// <summary>ω on a plate's midline, from 0 at its start to 1 at its end.</summary>
    internal double SectorialAt(int plate, double share) => double.Lerp(
        SectorialCoordinates[Midline.Ends[plate].Start], SectorialCoordinates[Midline.Ends[plate].End], share);

    private ThinWalledSection RequireNotFlat() => IsFlat ? throw new NoSolutionException(Flat.ToString()) : this;

    private HandValue AddCentroid(Worksheet sheet, string axis, Func<PointYZ, double> coordinate, Term area)
    {
        var moment = Term.Sum(
            Midline.Plates.Select(p => p.L * p.T * Term.Of(axis + "_m", coordinate(p.From + p.To) / 2)));
        sheet.Add(new("Centroid along {0}", axis), axis + "_c", moment / area, PhysicalDimension.Length);
        return sheet.Result;
    }

    private Term AddMoment(Worksheet sheet, Phrase title, string symbol, Func<PlateEnds, Term> term, int divisor) =>
        sheet.Add(title, symbol, SumOverPlates(term) / divisor, PhysicalDimension.SecondMoment);
}

/// <summary>A plate with the numbers of its nodes, and their coordinates from the centroid.</summary>
internal sealed record PlateEnds(Plate Plate, int A, int B, Term Ya, Term Za, Term Yb, Term Zb);
