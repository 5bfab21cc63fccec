using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>
/// The class of a section under the largest compression and moments of its member. Each wall's ratio c/t is compared
/// with the limits of EN 1993-1-1 Table 5.2 for classes 1, 2 and 3, and the worst wall gives the class. SIA 263 has the
/// same limits. All multiples of ε here are the table's.
/// </summary>
internal sealed class Classification(CheckSheet sheet, SteelSection section, Term fy, PeakForces forces)
{
    // A stress below a tenth of another is secondary. No code gives this figure; it only sets where a transition ends.
    private const double Secondary = 0.1;

    // A mean stress below this share of the bending stress is round-off.
    private const double RoundOff = 1e-9;

    // A tube is of class 4 where d/t is above this multiple of ε².
    private const double SlenderTube = 90;

    private readonly ProfileDimensions d = section.Size!;
    private Term epsilon = null!;

    /// <summary>
    /// The given class, or else the one found. Where the check cannot go on with it, the sheet says why.
    /// </summary>
    public static int? ClassOf(CheckSheet sheet, SteelSection section, CheckOptions options, Term fy, PeakForces forces)
    {
        if (options.SectionClass is { } given)
            return (int)sheet.Given("Class of the section, as given", "class", given, Clause.Classes).Value;
        if (section.WhyNoClass is { } reason)
        {
            sheet.Refuse(reason);
            return null;
        }

        // The rules for flat walls take a corner to be fully effective, which it is only while a tube of its radius is.
        if (section is { IsRound: false, Size: { OuterRadius: > 0 } d }
            && 2 * d.OuterRadius / Math.Min(d.WebThickness, d.FlangeThickness) > SlenderTube * 235 / fy.Value)
        {
            sheet.Refuse("The corners have so large a radius that they buckle as shells, which is not covered.");
            return null;
        }

        int found = new Classification(sheet, section, fy, forces).Find();
        if (!IsCovered(section, found))
            sheet.Refuse("A tube of class 4 buckles as a shell, which is not covered. Choose a thicker wall.");
        return found;
    }

    public static bool IsCovered(SteelSection section, int? found) => found < 4 || (found == 4 && !section.IsRound);

    private int Find()
    {
        if (section.IsSolid)
            return (int)sheet.Given("Class of a solid section", "class", 1, Clause.Classes).Value;
        epsilon = sheet.Add("Material factor", "ε", Sqrt(235 / fy), Clause.Classes);
        return (int)sheet.Given("Class of the section", "class", Parts().Max(), Clause.Classes).Value;
    }

    /// <summary>The class of each wall.</summary>
    private int[] Parts()
    {
        if (section.Kind is null or ProfileKind.Zed or ProfileKind.LippedZed)
            return [.. section.Walls.Select(OfAnyWall).DefaultIfEmpty(1)];
        double r = d.RootRadius, tw = d.WebThickness, tf = d.FlangeThickness, flat = section.WebHeight - 2 * r;
        int Flange(double width, double t) => Outstand("Class of the flange", (width - tw) / 2 - r, t);
        return section.Kind switch
        {
            ProfileKind.Tube => [Tube()],
            ProfileKind.Box => Box(),
            ProfileKind.Angle => [Angle()],
            ProfileKind.ISection when section.IsSymmetricI => [Web(flat, 0), Flange(d.Width, tf)],
            ProfileKind.ISection =>
                [Web(flat, 0), Flange(d.Width, tf), Flange(d.BottomWidth, d.BottomFlangeThickness)],
            ProfileKind.Tee => [Outstand("Class of the web", d.Height - tf - r, tw), Flange(d.Width, tf)],
            ProfileKind.Cruciform => [Outstand("Class of the web", (d.Height - tf) / 2 - r, tw), Flange(d.Width, tf)],

            // A channel, whose web lies off the z axis.
            _ => [Web(flat, -section.Upright!.Min.Y), Outstand("Class of the flange", d.Width - tw - r, tf)],
        };
    }

    /// <summary>
    /// A wall in any position, with each moment in its worse sense. The plastic neutral axis is not known, so classes 1
    /// and 2 take the limits for uniform compression.
    /// </summary>
    private int OfAnyWall(SectionWall wall)
    {
        Phrase title = new("Class of the wall {0}", wall.Index);
        if (wall.IsOutstand)
            return Outstand(title, wall.Width, wall.Thickness);
        double Bending(SectionAxis axis, PointYZ point) =>
            forces.MomentAbout(axis) * point.Dot(axis.Deflection) / axis.SecondMoment;
        double[] senses = [1, -1];
        double RatioOfEdgeStresses(double first, double second)
        {
            double[] edges = Array.ConvertAll([wall.From, wall.To], (PointYZ edge) =>
                forces.Compression / section.Properties.Area
                + first * Bending(section.Major, edge) + second * Bending(section.Minor, edge));
            return edges.Max() > 0 ? Math.Max(edges.Min() / edges.Max(), -1) : -1;
        }

        var psi = sheet.Given(
            "Ratio of the edge stresses", $"ψ_{wall.Index}",
            senses.Max(first => senses.Max(second => RatioOfEdgeStresses(first, second))), Clause.Classes);
        return Compare(
            title, Of("c", wall.Width) / Of("t", wall.Thickness), 33 * epsilon, 38 * epsilon,
            42 * epsilon / (0.67 + 0.33 * psi));
    }

    private int[] Box()
    {
        // A welded box has c = b − 2t, a hollow section c = b − 3t.
        double corners = section.Fabrication == Fabrication.Welded ? 2 : 3;
        double width = d.Width - corners * d.WebThickness, t = d.FlangeThickness;
        var flange = new Wall("f", width, t, 2)
        {
            Slope = forces.MomentZ / section.Upright!.SecondMomentZ,
            Uniform = forces.MomentY / section.Upright!.SecondMomentY * (d.Height - t) / 2,
            OtherBending = forces.MomentY / section.Upright!.ElasticModulusY,
        };
        return [Web(d.Height - corners * t, (d.Width - d.WebThickness) / 2), Internal("Class of the flange", flange)];
    }

    /// <summary>A web at a distance from the z axis. Of unequal flanges, the smaller is taken as compressed.</summary>
    private int Web(double c, double distance) =>
        Internal("Class of the web", new("w", c, d.WebThickness, section.Kind == ProfileKind.Box ? 2 : 1)
        {
            Slope = forces.MomentY / section.Upright!.SecondMomentY,
            Uniform = forces.MomentZ / section.Upright!.SecondMomentZ * distance,
            OtherBending = forces.MomentZ / section.Upright!.ElasticModulusZ,
            Offset = Math.Abs(section.Upright!.Min.Z + d.BottomFlangeThickness + section.WebHeight / 2),
            Imbalance = Math.Abs(d.Width * d.FlangeThickness - d.BottomWidth * d.BottomFlangeThickness),
        });

    /// <summary>An internal compression part: a wall that is supported along both edges.</summary>
    private int Internal(Phrase title, Wall wall)
    {
        // The stress varies from middle + edge to middle − edge, with compression positive.
        double middle = forces.Compression / section.Properties.Area + wall.Uniform + wall.Slope * wall.Offset;
        if (wall.Width <= 0 || middle + wall.Slope == 0)
            return 1;
        var ratio = Of("c", wall.Width) / Of("t", wall.Thickness);

        // The table has three columns: pure compression, pure bending, and both together.
        if (wall.Slope == 0)
            return Compare(title, ratio, 33 * epsilon, 38 * epsilon, 42 * epsilon);
        double edge = wall.Slope * wall.Width / 2;
        if (middle <= RoundOff * edge)
            return Compare(title, ratio, 72 * epsilon, 83 * epsilon, 124 * epsilon);

        var psi = sheet.Add(
            "Ratio of the edge stresses", $"ψ_{wall.Index}", Of("σ_2", middle - edge) / Of("σ_1", middle + edge),
            Clause.Classes);
        var alpha = sheet.Add(
            "Compressed share of the plastic wall", $"α_{wall.Index}", CompressedShare(wall, psi), Clause.Classes);
        return Compare(
            title, ratio, 396 * epsilon / (13 * alpha - 1), 456 * epsilon / (13 * alpha - 1),
            42 * epsilon / (0.67 + 0.33 * psi));
    }

    /// <summary>
    /// α. The table's rule, in which N moves the plastic neutral axis, is for a wall that yields by bending in its own
    /// plane. Otherwise α is at least the compressed share under the elastic stresses.
    /// </summary>
    private Term CompressedShare(Wall wall, Term psi)
    {
        var area = Of("N_Ed", forces.Compression) / fy;
        var walls = Of("c", wall.Width) * Of("Σt", wall.Count * wall.Thickness);
        var plastic = 0.5 * (1 + (wall.Imbalance > 0 ? area + Of("ΔA_f", wall.Imbalance) : area) / walls);
        Term elastic = 1 / (1 - Min(psi, 0));
        double weight = ElasticWeight(wall);
        return Min(
            weight == 0 || elastic.Value <= plastic.Value ? plastic
            : weight == 1 ? elastic
            : plastic + Of("w", weight) * (elastic - plastic),
            1);
    }

    /// <summary>
    /// From 0 where bending in the wall's plane leads, to 1 where it is negligible beside the other moment or beside N,
    /// or where the other moment compresses the wall. It changes gradually, so that no small load changes the class.
    /// </summary>
    private double ElasticWeight(Wall wall)
    {
        double inPlane = wall.Slope * wall.Width / 2;
        double axial = forces.Compression / section.Properties.Area;
        double outweighed = 1 - inPlane / (wall.OtherBending + Secondary * axial);
        return Math.Clamp(Math.Max(outweighed, wall.Uniform / (Secondary * inPlane)), 0, 1);
    }

    /// <summary>The limits for uniform compression, which are the lowest, stand for every distribution.</summary>
    private int Outstand(Phrase title, double c, double t) =>
        Compare(title, Of("c", Math.Max(c, 0)) / Of("t", t), 9 * epsilon, 10 * epsilon, 14 * epsilon);

    private int Tube()
    {
        var square = epsilon.Squared();
        var ratio = Of("d", d.Height) / Of("t", d.WebThickness);
        return Compare("Class of the tube", ratio, 50 * square, 70 * square, SlenderTube * square);
    }

    private int Angle()
    {
        Term h = Of("h", Math.Max(d.Height, d.Width)), b = Of("b", Math.Min(d.Height, d.Width));
        var t = Of("t", d.WebThickness);
        return Math.Max(
            Compare("Class of the longer leg", h / t, 15 * epsilon),
            Compare("Class of both legs", (b + h) / (2 * t), 11.5 * epsilon));
    }

    /// <summary>
    /// The class of one wall. The last limit is that of class 3, and it is tested first: a wall that buckles while it
    /// is still elastic never reaches the plastic state for which the limits of classes 1 and 2 hold.
    /// </summary>
    private int Compare(Phrase title, Term ratio, params Term[] limits)
    {
        int met = Array.FindIndex(limits, limit => ratio.Value <= limit.Value);
        int classOfFirstLimit = 4 - limits.Length;
        var verdict = ratio.Value > limits[^1].Value
            ? Relation(ratio, ">", limits[^1], 4)
            : Relation(ratio, "≤", limits[met], classOfFirstLimit + met);
        return (int)sheet.Add(title, "class", verdict, Clause.Classes).Value;
    }

    /// <summary>A plate that is held at both edges, and how many of its kind share the axial force.</summary>
    private sealed record Wall(string Index, double Width, double Thickness, int Count)
    {
        /// <summary>dσ/ds from the moment that bends it in its plane.</summary>
        public double Slope { get; init; }

        /// <summary>σ from the other moment.</summary>
        public double Uniform { get; init; }

        /// <summary>The largest σ from the other moment anywhere in the section.</summary>
        public double OtherBending { get; init; }

        /// <summary>From the centroid to its middle.</summary>
        public double Offset { get; init; }

        /// <summary>The difference between the areas of the flanges at its edges.</summary>
        public double Imbalance { get; init; }
    }
}
