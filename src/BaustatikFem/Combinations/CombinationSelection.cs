namespace BaustatikFem;

/// <summary>
/// Selects the combinations that can govern, where a rule has too many to solve them all. They are those that govern by
/// linear superposition: each force and the edge stresses at several places of each member, and, if the forces
/// themselves depend on the selection, each reaction and displacement.
/// </summary>
internal sealed class CombinationSelection(RuleCombinations rule, SolvedCases linear, int limit)
{
    /// <summary>A combination is spared if a selected one comes within this share of its effect.</summary>
    public const double Margin = 1e-3;

    /// <summary>Along a taper the stresses do not peak where the forces do, so it needs more places.</summary>
    private const int Intervals = 4, IntervalsOnTaper = 8;

    /// <summary>
    /// The weights of N / A beside the bending stresses: tension, compression, and compression in a slender member,
    /// whose resistance to it is a third.
    /// </summary>
    private static readonly double[] AxialWeights = [1, -1, -3];

    private readonly List<FactorSet> selected = [];

    /// <summary>The selection. It stops growing as soon as it exceeds the limit.</summary>
    public List<FactorSet> Select(bool includesDisplacements, CancellationToken cancellation)
    {
        foreach (var (name, member) in linear.First.Members)
        {
            cancellation.ThrowIfCancellationRequested();
            if (selected.Count > limit)
                return selected;
            var (forcesAt, translationsAt) = (linear.ForcesIn(name), linear.TranslationsOf(name));
            var sampling = linear.SamplingOf(name);
            var parts = sampling.Sample(forcesAt);
            for (int k = 0; k < Components.OfForces.Count; k++)
            {
                foreach (int sign in (int[])[1, -1])
                    Cover(sampling.Peak(parts, effects => rule.Largest(effects[k], sign))[k], sign);
            }

            int intervals = member.Given.Taper is null ? Intervals : IntervalsOnTaper;
            for (int i = 0; i <= intervals; i++)
            {
                double x = member.Length * i / intervals;
                CoverSection(forcesAt(x, x), member.Given.SectionAt(x).Properties);
                if (includesDisplacements)
                    CoverAll(translationsAt(x, x), Components.OfTranslation.Count);
            }
        }

        foreach (string node in includesDisplacements ? linear.First.Reactions.Keys : [])
            CoverAll(linear.ReactionAt(node), Components.OfReaction.Count);
        foreach (string node in includesDisplacements ? linear.First.Displacements.Keys : [])
            CoverAll(linear.DisplacementAt(node), Components.OfDisplacement.Count);
        return selected;
    }

    /// <summary>A section modulus is taken as √(A·I), which is exact for two thin flanges.</summary>
    private void CoverSection(Effects forces, SectionProperties section)
    {
        CoverAll(forces, Components.OfForces.Count);
        double modulusY = Math.Sqrt(section.Area * section.SecondMomentY);
        double modulusZ = Math.Sqrt(section.Area * section.SecondMomentZ);
        double[] stress = new double[rule.LoadCases.Length];
        foreach (double weight in AxialWeights)
        {
            foreach (var (y, z) in ((int, int)[])[(1, 1), (1, -1), (-1, 1), (-1, -1)])
            {
                for (int i = 0; i < stress.Length; i++)
                {
                    stress[i] = weight * forces[Components.NormalForce][i] / section.Area
                        + y * forces[Components.MomentY][i] / modulusY + z * forces[Components.MomentZ][i] / modulusZ;
                }

                Cover(stress, 1);
            }
        }
    }

    private void CoverAll(Effects effects, int components)
    {
        for (int k = 0; k < components; k++)
        {
            Cover(effects[k], 1);
            Cover(effects[k], -1);
        }
    }

    private void Cover(ReadOnlySpan<double> effects, int sign)
    {
        if (selected.Count > limit)
            return;
        double largest = rule.Largest(effects, sign);
        double enough = largest - Margin * Math.Max(Math.Abs(largest), Math.Abs(rule.Largest(effects, -sign)));
        for (int i = selected.Count - 1; i >= 0; i--)
        {
            if (sign * selected[i].Apply(effects) >= enough)
                return;
        }

        selected.Add(rule.Governing(effects, sign));
    }
}
