namespace BaustatikFem;

/// <summary>The expected dimensions are those from which each outline was drawn.</summary>
public class RecognitionTests
{
    [Theory]
    [InlineData(0, 1e-3)]
    [InlineData(10, 0.06)]
    public void Every_profile_is_recognised_anywhere_in_the_plane(double chordDegrees, double tolerance)
    {
        Random random = new(15);
        List<string> faults = [];
        foreach (var profile in Drawings.CatalogueAndShapes)
        {
            var drawn = Drawings.Anywhere(profile, random);
            drawn = chordDegrees > 0 ? Drawings.InChords(drawn, chordDegrees) : drawn;
            var found = ProfileRecognition.Of(drawn);
            bool isSame = found?.Profile.Kind == profile.Kind
                && Sizes(profile).Zip(Sizes(found.Profile), (a, b) => Math.Abs(a - b)).Max() <= tolerance
                && (!Profile.Names.Contains(profile.Name) || found.Profile.Dimensions == profile.Dimensions)
                && LiesOn(found, drawn);
            if (!isSame)
                faults.Add($"{profile.Name}: {found?.Profile.Kind} {found?.Profile.Dimensions}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public void A_tube_of_fine_chords_is_no_box_with_round_corners()
    {
        var drawn = Drawings.InChords(Profile.Tube(219.1, 6.3), 3);
        Assert.Equal("CHS 219.1x6.3", ProfileRecognition.Of(drawn)?.Profile.Name);
    }

    [Fact]
    public void A_moved_profile_stays_itself()
    {
        var profile = Profile.Angle(130, 85, 9);
        var moved = profile.Rotate(20).MirrorY().Move(5, 7).Rotate(50);
        var found = ProfileRecognition.Of(moved)!;
        Assert.Same(profile, found.Profile);
        Assert.True(found.IsMirrored && LiesOn(found, moved));
    }

    [Fact]
    public void Plates_are_recognised_without_a_turn()
    {
        var plates = Profile.FromPlates(
            new((-150, 294), (150, 294), 12), new((0, 294), (0, -294), 6), new((-150, -294), (150, -294), 12));
        var found = ProfileRecognition.Of(plates)!;
        Assert.Equal(Profile.ISection(600, 300, 6, 12).Dimensions, found.Profile.Dimensions);
        Assert.Equal((0, false), (found.Degrees, found.IsMirrored));
    }

    [Fact]
    public void The_radii_tell_the_fabrication_and_sharp_corners_do_not()
    {
        static Fabrication Of(Profile profile) => ProfileRecognition.Of(profile.Geometry)!.Profile.Fabrication;
        Assert.Equal(Fabrication.Rolled, Of(Profile.ISection(410, 185, 7.5, 12.5, 16)));
        Assert.Equal(Fabrication.HotFinished, Of(Profile.RectangularHollow(200, 100, 8)));
        Assert.Equal(Fabrication.ColdFormed, Of(Profile.RectangularHollow(200, 100, 8, coldFormed: true)));
        Assert.Equal(Fabrication.ColdFormed, Of(Profile.LippedChannel(200, 75, 20, 2, 3)));
        Assert.Equal(Fabrication.Unknown, Of(Profile.ISection(600, 300, 6, 12)));
        Assert.Equal(Fabrication.Unknown, Of(Profile.Box(400, 300, 8, 14)));
        Assert.Equal(Fabrication.Unknown, Of(Profile.Tube(100, 4)));
    }

    [Fact]
    public void An_outline_that_only_resembles_a_profile_is_none()
    {
        Section[] others =
        [
            new(Profile.Find("IPE 300").Regions[0].Outline, Outline.Circle(default, 2)),
            Section.Combine(Profile.Find("IPE 300"), Profile.Rectangle(0.5, 20).Move(0, 150.25)),
            new(Outline.Circle(default, 100), Outline.Circle((0.5, 0), 90)),
            new(new Outline((0, 0), (100, 0), (100, 38), (98, 40), (0, 40))),
            Drawings.InChords(Profile.Tube(300, 4), 30),
        ];
        Assert.All(others, section => Assert.Null(ProfileRecognition.Of(section)));
    }

    /// <summary>Sorted, because a box or an angle on its side is the same profile with other names.</summary>
    private static IEnumerable<double> Sizes(Profile profile)
    {
        var d = profile.Dimensions!;
        double[] sizes = [d.Height, d.Width, d.WebThickness, d.FlangeThickness];
        if (profile.Kind == ProfileKind.ISection)
            sizes = [.. sizes, d.BottomWidth, d.BottomFlangeThickness];
        return [.. sizes.Order(), d.RootRadius, d.ToeRadius, d.OuterRadius, d.Lip];
    }

    private static bool LiesOn(RecognisedProfile found, Section section) => found.Profile.Geometry.Edges.All(edge =>
        section.Geometry.Edges.Any(other => other.Shape.DistanceTo(found.Placement.Apply(edge.Shape.Start)) < 0.5));
}
