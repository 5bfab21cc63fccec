using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>A member as read, before its section has been analysed.</summary>
/// <param name="Node">Where it stands in the model.</param>
/// <param name="Member">The member, with <see cref="PendingSection"/> in place of its section's properties.</param>
/// <param name="Section">Its section.</param>
/// <param name="Length">In mm.</param>
internal sealed record ModelMember(ModelNode Node, Member Member, ModelSection Section, double Length)
{
    /// <summary>
    /// A distance may pass an end by this share of the length, since the length of a sloping member is typed rounded.
    /// The solver then decides whether to accept it.
    /// </summary>
    private const double AllowedOverhang = 1e-3;

    /// <summary>Stands in a <see cref="BaustatikFem.Member"/> whose section is known only by its name so far.</summary>
    public static SectionProperties PendingSection { get; } = new(1, 1, 1, 1);

    /// <summary>The section at the end of a tapered member.</summary>
    public ModelSection? EndSection { get; init; }

    public ModelSection[] Sections => EndSection is null ? [Section] : [Section, EndSection];

    /// <summary>Reads a distance from the start of a member.</summary>
    public static double? Distance(ModelValue? value, double length)
    {
        if (value is null)
            return null;
        double x = value.Length();
        if (x < -AllowedOverhang * length || x > (1 + AllowedOverhang) * length)
            throw value.Refusal(Invariant($"{x:G6} mm lies outside the member, which is {length:G6} mm long."));
        return x;
    }

    /// <summary>Reads a point of the section, which is given by its coordinates or by its name.</summary>
    public static PointYZ? PointOf(ModelSection section, ModelValue? at) => at is { IsText: true }
        ? at.Reference(section.Section?.Points ?? new Dictionary<string, PointYZ>(), "section point").Value
        : at?.Point();
}
