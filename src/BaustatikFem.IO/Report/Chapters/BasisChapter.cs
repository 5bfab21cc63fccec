using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>Theory, axes and signs, and the materials.</summary>
internal static class BasisChapter
{
    public static void Write(HtmlPage page, IEnumerable<SectionProperties> sections, Frame? frame, double? tolerance)
    {
        var words = page.Words;
        page.Chapter(words.Say("Basis"));
        page.Paragraph(
            words.Say(
                "Materials are linear elastic, except in plastic ultimate loads and a section's inelastic results."),
            words.Say("Areas and their moments are integrated exactly along the outline."),
            words.Say("Torsion, warping and shear are solved by finite elements."),
            tolerance is { } asked
                ? words.Say(
                    "The requested tolerance is a relative error of {0}.", words.Typeset(Invariant($"{asked:0.##e0}")))
                : "");
        page.Paragraph(
            words.Say("A member runs along $x$; $x$, $y$ and $z$ are right-handed."),
            words.Say("Internal forces act on the face whose normal is +$x$, and tension is positive:"),
            words.Say("$M_y$\u00A0=\u00A0∫$σ$\u00A0$z$\u00A0d$A$, $M_z$\u00A0=\u00A0−∫$σ$\u00A0$y$\u00A0d$A$."),
            words.Say("Shear forces pass through the shear centre, and $T$ is the torque about it."),
            words.Say("Angles run from $y$ toward $z$, and $I_yz$\u00A0=\u00A0∫$y$\u00A0$z$\u00A0d$A$."),
            page.View == SectionView.ZDown
                ? words.Say("Sections are drawn with $y$ to the left and $z$ down.")
                : words.Say("Sections are drawn with $y$ to the right and $z$ up."),
            frame is null ? "" : words.Say("The global axis $Z$ points up. Moments are drawn on the side in tension."));

        var materials = sections
            .SelectMany(section => (section as SectionResult)?.Geometry.Materials ?? [])
            .Concat(sections.Select(section => section.Material))
            .Concat(frame?.Members.Select(member => member.Material) ?? [])
            .OfType<Material>().Distinct();
        var stress = EngineeringUnits.ForTable(page.Units).Of(PhysicalDimension.Stress);
        new ValueTable<Material>(page, words.Say("Material"), materials, material => material.Name ?? Digits.Missing)
            .Given("E", stress, material => material.YoungsModulus)
            .Given("G", stress, material => material.ShearModulus)
            .Given("ν", DisplayUnit.None, material => material.PoissonRatio, isKept: true)
            .Given("f_y", stress, material => material.YieldStrength)
            .Given("ρ", new("kg/m³", 1), material => material.Density)
            .Write("");
        foreach (var material in materials.Where(material => material.Curve is not null))
            WriteCurve(page, material, stress);
    }

    private static void WriteCurve(HtmlPage page, Material material, DisplayUnit stress)
    {
        const double PerMille = 1e-3;
        var words = page.Words;
        var points = material.Curve!.Points.Select(point =>
            words.Tuple(words.Exact(point.Strain / PerMille), words.Exact(point.Stress / stress.Size)));
        page.Note(words.Say(
            "Stress-strain curve of {0}, with $ε$ in ‰ and $σ$ in {1}: {2}",
            RichText.Label(material.Name ?? Digits.Missing), stress.Symbol, RichText.Join(" \u2002", points)));
    }
}
