using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>Everyday members of the catalogue get a verdict.</summary>
public class CatalogueCheckTests
{
    // Every ninth profile, and those with the thickest plates and the most slender walls.
    public static TheoryData<string> Names =>
        [.. Profile.Names.Where((_, i) => i % 9 == 0).Union(["W 14x730", "HEA 1000", "L 200x100x10", "UPE 400"])];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_profile_has_a_utilisation_as_a_column_and_as_a_beam_under_its_own_weight(string name)
    {
        var section = Named(name);
        foreach (var steel in new[] { Steel.S235, Steel.S355 })
        {
            var frame = Span(section, 15 * (section.Geometry.Max.Z - section.Geometry.Min.Z), steel);
            Load[][] cases =
                [[Push(10 * section.Area)], [new SelfWeight()], [Push(10 * section.Area), new SelfWeight()]];
            Assert.All(cases, loads => Assert.InRange(frame.Check(loads).Utilisation ?? -1, 1e-4, 1));
        }
    }
}
