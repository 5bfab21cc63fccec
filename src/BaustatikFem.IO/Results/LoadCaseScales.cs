namespace BaustatikFem.IO;

/// <summary>
/// The orders of magnitude of the results of a load case. A value that is tiny beside its scale is round-off. The
/// longest member serves as the lever arm that turns forces into moments, and rotations into displacements.
/// </summary>
internal sealed class LoadCaseScales
{
    private readonly double force, translation;

    public LoadCaseScales(FrameResult result, IReadOnlyCollection<MemberForces> members)
    {
        Span = members.Max(member => member.Result.Length);
        force = members.Max(member => ForceComponent.All.Max(
            component => member.Largest(component) / Math.Pow(Span, component.Dimension.LengthPower)));
        translation = result.Displacements.Values.Max(node => node.Translation.Length + node.Rotation.Length * Span);
    }

    /// <summary>The length of the longest member.</summary>
    public double Span { get; }

    /// <summary>The scale of forces, moments or bimoments.</summary>
    public double OfForces(PhysicalDimension dimension) => force * Math.Pow(Span, dimension.LengthPower);

    /// <summary>The scale of translations, which are lengths, or of rotations, which are pure numbers.</summary>
    public double OfDisplacements(PhysicalDimension dimension) =>
        dimension == PhysicalDimension.Length ? translation : translation / Span;
}
