namespace BaustatikFem;

/// <summary>
/// The five strains of a section that stretch its fibres. A fibre has the strain ε + z·κy − y·κz + ω·κx′ + ρ·½κx². The
/// last term is Wagner's, with ρ = r² − s² for the distances r of the fibre and s of the centroid from the shear
/// centre. The forces that belong to them are N, My, Mz, −B and ∫σ·ρ dA.
/// </summary>
internal static class SectionStrain
{
    public const int Axial = 0, AboutY = 1, AboutZ = 2, Warping = 3, Wagner = 4, Count = 5;
}

/// <summary>The forces of a section, and how far it has yielded.</summary>
/// <param name="Forces">In the order of <see cref="SectionStrain"/>.</param>
/// <param name="YieldedShare">The share of the area that has yielded or cracked.</param>
/// <param name="Shortening">The largest compressive strain of a fibre, over that at which its material yields.</param>
/// <param name="Failure">The largest ratio of a strain to the failure strain of its material.</param>
internal sealed record SectionState(
    double[] Forces, double YieldedShare = 0, double Shortening = 0, double Failure = 0);

/// <summary>The forces against the strains at one section of a member, with whatever history that takes.</summary>
internal abstract class SectionLaw
{
    /// <summary>Writes the forces and their tangent, row by row, and returns whether any fibre is inelastic.</summary>
    public abstract bool Respond(ReadOnlySpan<double> strains, Span<double> forces, Span<double> tangent);

    /// <summary>Describes the section at strains that are in equilibrium.</summary>
    public virtual SectionState StateAt(ReadOnlySpan<double> strains)
    {
        var forces = new double[SectionStrain.Count];
        Respond(strains, forces, stackalloc double[SectionStrain.Count * SectionStrain.Count]);
        return new(forces);
    }

    /// <summary>Makes these strains part of the history.</summary>
    public virtual void Commit(ReadOnlySpan<double> strains)
    {
    }
}

/// <summary>A section that stays elastic.</summary>
/// <param name="stiffness">The matrix D, row by row.</param>
internal sealed class ElasticSectionLaw(double[] stiffness) : SectionLaw
{
    /// <summary>The law of section values, and of the part of ∫ρ² dA that these do not imply.</summary>
    public static ElasticSectionLaw Of(SectionStiffness section, double ownWagnerStiffness)
    {
        const int Count = SectionStrain.Count, Wagner = SectionStrain.Wagner;
        double[] d =
        [
            section.EA, 0, 0, 0, 0,
            0, section.EIy, -section.EIyz, 0, 0,
            0, -section.EIyz, section.EIz, 0, 0,
            0, 0, 0, section.EIw, 0,
            0, 0, 0, 0, ownWagnerStiffness,
        ];

        // ∫σ·ρ dA for a unit of each force is also the part of ρ that is linear in 1, z, −y and ω.
        ReadOnlySpan<double> linearPart =
        [
            section.PolarRadiusSquared, section.Wagner(new() { MomentY = 1 }), section.Wagner(new() { MomentZ = 1 }),
            section.Wagner(new() { Bimoment = -1 }),
        ];
        for (int j = 0; j < Wagner; j++)
        {
            d[j * Count + Wagner] = d[Wagner * Count + j] = VectorMath.Dot(linearPart, d.AsSpan(j * Count));
            d[Wagner * Count + Wagner] += linearPart[j] * d[j * Count + Wagner];
        }

        return new(d);
    }

    public override bool Respond(ReadOnlySpan<double> strains, Span<double> forces, Span<double> tangent)
    {
        stiffness.CopyTo(tangent);
        for (int j = 0; j < SectionStrain.Count; j++)
            forces[j] = VectorMath.Dot(strains, stiffness.AsSpan(j * SectionStrain.Count));
        return false;
    }
}
