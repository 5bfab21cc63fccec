using System.Text.RegularExpressions;

namespace BaustatikFem.IO;

/// <summary>Reads <c>materials</c>, and finds the material that a name stands for.</summary>
internal sealed partial class MaterialReader
{
    private readonly Dictionary<string, Material> known;

    public MaterialReader(Dictionary<string, Material> defined)
    {
        Defined = defined;
        known = new(Defined);
        foreach (var grade in Steel.Grades)
            known.TryAdd(grade.Name!, grade);
    }

    public Dictionary<string, Material> Defined { get; }

    public Material? Find(ModelValue? reference)
    {
        if (reference?.Name() is not { } name)
            return null;
        return known.GetValueOrDefault(name) ?? BuiltIn(name) ?? throw reference.Refusal(
            $"There is no material '{Excerpt.Of(name)}'. {NearestName.Hint(name, known.Keys, "materials")} "
            + "Define another by its constants: under 'materials' in a model, or with --E on the command line.");
    }

    /// <summary>A steel written as "s355" or "S 355 J2+N", unless the model defines that grade itself.</summary>
    private Material? BuiltIn(string name)
    {
        string compact = string.Concat(name.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();
        string grade = SteelName().Match(compact).Groups["grade"].Value;
        return Defined.ContainsKey(grade) ? null : Steel.Grades.FirstOrDefault(steel => steel.Name == grade);
    }

    public static Material Read(ModelValue material, string name)
    {
        material.WithKeys("E", "G", "nu", "fy", "density", "alphaT", CurveFormat.Key);
        return new(
            material.Required("E").Positive(QuantityKind.Stress),
            material["G"]?.Positive(QuantityKind.Stress),
            material["nu"]?.Number() ?? 0,
            material["fy"]?.Positive(QuantityKind.Stress),
            material["density"]?.NotNegative(QuantityKind.Density),
            name)
        {
            IsShearModulusAssumed = (material["G"] ?? material["nu"]) is null,
            ThermalExpansion = material["alphaT"]?.Number(),
            Curve = material[CurveFormat.Key] is { } curve ? CurveFormat.Read(curve) : null,
        };
    }

    /// <summary>
    /// The name of a structural steel, with those additions that leave the nominal fy as it is. Others, such as +A for
    /// annealed or +C for cold drawn, change the strength and are not accepted.
    /// </summary>
    [GeneratedRegex(
        """
        ^(?<grade>S[0-9]{3})
        ( (JR|J0|JO|J2|K2)(G[1-4])?(WP?)?   # impact quality, its older subgroups, weathering steel
        | W
        | [NM]L? | Q(L1?)?                  # normalised, thermomechanically rolled, quenched; L for low temperatures
        )?
        ((?<![0-9]{3})C|H)?                 # suited to cold forming; hollow section
        (\+(N|M|AR) | [-+]?Z(15|25|35))*    # delivery condition; quality through the thickness
        $
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex SteelName();
}
