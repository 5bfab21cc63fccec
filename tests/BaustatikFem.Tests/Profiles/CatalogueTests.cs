using System.Globalization;

namespace BaustatikFem;

public class CatalogueTests
{
    private const double SquareInch = 25.4 * 25.4;

    private static readonly string[][] Published = [.. File
        .ReadLines(Path.Combine(AppContext.BaseDirectory, "Profiles", "PublishedValues.csv"))
        .Where(line => line[0] != '#').Select(line => line.Split(','))];

    private static IEnumerable<string[]> European => Published.Skip(1).Take(302);

    [Fact]
    public void The_names_are_those_of_the_published_tables_with_the_European_ones_first()
    {
        Assert.Equal(302 + 458, Profile.Names.Count);
        Assert.Equal(Profile.Names, Published.Skip(1).Select(row => row[0]));
        Assert.Equal("L 250x250x35", Profile.Names[301]);
        Assert.All(Profile.Names, name => Assert.Equal(name, Profile.Find(name).Name));
    }

    // The tables round to three digits. For W shapes they round h too, by up to 0.5 %, which moves Iy by twice that.
    [Fact]
    public void British_and_American_profiles_have_the_published_area_values() =>
        Assert.Empty(Published.Skip(1 + 302).SelectMany(row =>
        {
            var s = Profile.Find(row[0]).Geometry;
            Assert.Empty(s.Warnings);
            return row[0][0] == 'W'
                ? Misses(row, ("A", s.Area / SquareInch, 0.008),
                    ("Iy", s.SecondMomentY / SquareInch / SquareInch, 0.01))
                : Misses(row, ("A", s.Area, 0.005), ("Iy", s.SecondMomentY, 0.005));
        }).ToList());

    [Fact]
    public void European_profiles_have_the_published_area_values()
    {
        Assert.Empty(European.SelectMany(row =>
        {
            var s = Profile.Find(row[0]).Geometry;
            Close.Absolute(default(PointYZ), s.Centroid, 1e-9);
            Assert.Empty(s.Warnings);
            return Misses(row, ("A", s.Area, 0.007), ("Iy", s.SecondMomentY, 0.007), ("Iz", s.SecondMomentZ, 0.015),
                ("Wel_y", s.ElasticModulusY, 0.015), ("Wel_z", s.ElasticModulusZ, 0.015),
                ("Wpl_y", s.PlasticModulusY!.Value, 0.015), ("Wpl_z", s.PlasticModulusZ!.Value, 0.015));
        }).ToList());
    }

    // The tables take It and Iw from approximate formulas, whose error is known to whole per cent: 4 and 5 for IPE
    // and HE, 7 and 12 for the others. The margins are the largest values that round to these.
    [Fact]
    public void European_profiles_have_about_the_published_torsion_values() =>
        Assert.Empty(European.AsParallel().SelectMany(row =>
        {
            var s = Profile.Find(row[0]).Analyse(new() { Tolerance = 3e-3 });
            bool hasParallelFlanges = row[0][..2] == "HE" || row[0][..3] == "IPE";
            return Misses(row, ("It", s.TorsionConstant, hasParallelFlanges ? 0.045 : 0.075),
                ("Iw", s.WarpingConstant!.Value, hasParallelFlanges ? 0.055 : 0.125));
        }).ToList());

    [Theory]
    [InlineData("ipe300", "IPE 300")]
    [InlineData(" IPE\u00a0300 ", "IPE 300")]
    [InlineData("HE 200 A", "HEA 200")]
    [InlineData("HE-A 200", "HEA 200")]
    [InlineData("HE340B", "HEB 340")]
    [InlineData("IPBl 200", "HEA 200")]
    [InlineData("UNP 200", "UPN 200")]
    [InlineData("UPE-200", "UPE 200")]
    [InlineData("INP 200", "IPN 200")]
    [InlineData("L 100×100×10", "L 100x100x10")]
    [InlineData("LNP 100 x 10", "L 100x100x10")]
    [InlineData("l45X45X4,5", "L 45x45x4.5")]
    [InlineData("ROR 219,1/6,3", "CHS 219.1x6.3")]
    [InlineData("CHS Ø219.1 × 6.30 mm", "CHS 219.1x6.3")]
    [InlineData("CFCHS 219.1x6.3", "CHS 219.1x6.3 cold formed")]
    [InlineData("RRW 200/100/8", "RHS 200x100x8")]
    [InlineData("RRK 200/100/8", "RHS 200x100x8 cold formed")]
    [InlineData("rhs 200*100*8 (cold-formed)", "RHS 200x100x8 cold formed")]
    [InlineData("IPE\u2011300", "IPE 300")]
    [InlineData("Winkel 100x10", "L 100x100x10")]
    [InlineData("Ø219.1x6.3", "CHS 219.1x6.3")]
    [InlineData("Rohr 219,1 x 6,3", "CHS 219.1x6.3")]
    [InlineData("QHP 100x5, kaltgefertigt", "SHS 100x100x5 cold formed")]
    [InlineData("RHP 200x100x8 hot rolled", "RHS 200x100x8")]
    [InlineData("SHS 100x5 hot finished", "SHS 100x100x5")]
    [InlineData("305x165x40 UB", "UB 305x165x40")]
    [InlineData("UKB 305 x 165 x 40 kg/m", "UB 305x165x40")]
    [InlineData("203x203 UC 46", "UC 203x203x46")]
    [InlineData("200x90 PFC", "PFC 200x90x30")]
    [InlineData("W12X26", "W 12x26")]
    [InlineData("w6×8.5", "W 6x8.5")]
    [InlineData("FLA 100/10", "FLA 100x10")]
    [InlineData("Fl 100x10", "FLA 100x10")]
    [InlineData("Rd 30", "RND 30")]
    [InlineData("Ø30", "RND 30")]
    [InlineData("Vierkant 30", "VKT 30")]
    [InlineData("C 100/50/3 kalt", "U 100x50x3 cold formed")]
    public void Names_are_taken_as_people_type_them(string typed, string name)
    {
        Assert.Equal(name, Profile.Find(typed).Name);
        Assert.Equal(name, Profile.Find(name).Name);
    }

    [Theory]
    [InlineData("IPE 310", "\"IPE 310\". The nearest are IPE 300, IPE 330")]
    [InlineData("HE 200", "HEA 200, HEB 200, HEM 200")]
    [InlineData("HE 200 AA", "HEA 200")]
    [InlineData("IEP 300", "nearest are IPE 300")]
    [InlineData("L 65x130x8", "nearest are L 130x65x8")]
    [InlineData("IPE 300 A", "IPE 300")]
    [InlineData("IPE 300 cold formed", "no profile")]
    [InlineData("UB 203x203x46", "nearest is UC 203x203x46")]
    [InlineData("W12x27", "nearest are W 12x26")]
    [InlineData("W310x39", "names in inches")]
    [InlineData("IPE 2000", "runs from IPE 80 to IPE 600. Give any other section as a shape")]
    [InlineData("HSS6x6x1/4", "\". The catalogue has")]
    [InlineData("C10x20", "\". The catalogue has")]
    [InlineData("T 100", "\". The catalogue has")]
    [InlineData("HD 400", "\". The catalogue has")]
    [InlineData("RND 1/2", "a diameter and nothing else")]
    [InlineData("FLA 100x0", "positive")]
    [InlineData("U 60x30x6", "cold formed")]
    [InlineData("", "The catalogue has")]
    [InlineData("beam.dxf", "The catalogue has")]
    [InlineData("CHS 100x.5", "no profile")]
    [InlineData("RHS 200x100x8 S355", "no other words")]
    [InlineData("RHS 200x50", "height, width and thickness")]
    [InlineData("SHS 100x80x5", "equal sides")]
    [InlineData("RRW 100x100x5 cold", "RRW is hot finished")]
    [InlineData("CHS 20x10", "twice the thickness")]
    [InlineData("SHS 30x10", "SHS 30x30x10: The radii do not fit")]
    public void Other_names_are_refused_with_a_hint(string typed, string hint)
    {
        Assert.Contains(hint, Assert.Throws<InvalidInputException>(() => Profile.Find(typed)).Message);
        Assert.False(Profile.TryFind(typed, out _));
    }

    [Fact]
    public void TryFind_gives_the_profile_with_its_dimensions_in_mm()
    {
        // AISC: d = 12.2 in, bf = 6.49 in, tw = 0.23 in, tf = 0.38 in.
        Assert.True(Profile.TryFind("W12x26", out var profile));
        var d = profile.Dimensions!;
        Assert.Equal((309.88, 164.846, 5.842, 9.652), (d.Height, d.Width, d.WebThickness, d.FlangeThickness));
        Assert.False(Profile.TryFind(null, out _));
    }

    [Fact]
    public void Bars_have_the_values_of_their_closed_forms()
    {
        Close.Relative(10 * 1e6 / 12, Profile.Find("FLA 100/10").Geometry.SecondMomentY, 1e-12);
        Close.Relative(Math.PI * Math.Pow(30, 4) / 64, Profile.Find("RND 30").Geometry.SecondMomentY, 1e-12);
        Close.Relative(900, Profile.Find("VKT 30").Geometry.Area, 1e-12);
    }

    [Fact]
    public void A_cold_formed_channel_is_a_bent_strip()
    {
        // Three straight parts, and two quarter circles with the mean radius r + t/2 = 4.5.
        var channel = Profile.Find("U 100x50x3 cold formed");
        Close.Relative(3 * (88 + 2 * 44 + Math.PI * 4.5), channel.Geometry.Area, 1e-12);
        Assert.Equal([48.5, 97, 48.5], channel.Midline!.Plates.Select(plate => Math.Round(plate.Length, 9)));
        Assert.Equal(Fabrication.ColdFormed, channel.Fabrication);
    }

    // A = 2t(b + h − 2t) − (4 − π)(ro² − ri²), with the radii of EN 10210-2 and EN 10219-2.
    [Theory]
    [InlineData(8, false, 12, 8)]
    [InlineData(6, true, 12, 6)]
    [InlineData(10, true, 25, 15)]
    [InlineData(12.5, true, 37.5, 25)]
    public void Hollow_sections_have_the_corners_of_their_making(double t, bool cold, double outer, double inner) =>
        Close.Relative(
            2 * t * (300 - 2 * t) - (4 - Math.PI) * (outer * outer - inner * inner),
            Profile.RectangularHollow(200, 100, t, cold).Geometry.Area, 1e-12);

    [Fact]
    public void A_profile_keeps_what_it_is_when_it_gets_a_material()
    {
        var profile = Assert.IsType<Profile>(Profile.Find("HEA 200").WithMaterial(Steel.S235));
        Assert.Equal((ProfileKind.ISection, Fabrication.Rolled), (profile.Kind, profile.Fabrication));
        Assert.Equal(new ProfileDimensions(190, 200, 6.5, 10) { RootRadius = 18 }, profile.Dimensions);
    }

    private static IEnumerable<string> Misses(string[] row,
        params (string Column, double Value, double Margin)[] checks) =>
        from check in checks
        let cell = row[Array.IndexOf(Published[0], check.Column)]
        where cell != ""
        let deviation = double.Parse(cell, CultureInfo.InvariantCulture) / check.Value - 1
        where !(Math.Abs(deviation) <= check.Margin)
        select $"{row[0]} {check.Column} {deviation:P2}";
}
