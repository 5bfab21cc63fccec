using System.Buffers;
using System.Runtime.CompilerServices;

namespace BaustatikFem;

/// <summary>One section of a member that can yield, with the permanent strains of its fibres.</summary>
internal sealed class FibreSectionLaw(FibreSection section) : SectionLaw
{
    private const int Count = SectionStrain.Count;

    // Null until the section first leaves its elastic range.
    private PlasticStrains[]? history;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Respond(ReadOnlySpan<double> strains, Span<double> forces, Span<double> tangent)
    {
        if (IsElastic(strains))
        {
            section.ElasticTangent.CopyTo(tangent);
            for (int j = 0; j < Count; j++)
                forces[j] = section.InitialForces[j] + VectorMath.Dot(strains, tangent[(j * Count)..]);
            return false;
        }

        var (areas, laws) = (section.Areas, section.Laws);
        double[] store = ArrayPool<double>.Shared.Rent(2 * areas.Length);
        Span<double> values = store.AsSpan(0, areas.Length), stiffnesses = store.AsSpan(areas.Length, areas.Length);
        WriteFibreStrains(strains, values);
        for (int i = 0; i < areas.Length; i++)
        {
            var plastic = history?[i] ?? default;
            var (stress, slope) = laws[i].At(values[i], ref plastic);
            (values[i], stiffnesses[i]) = (stress * areas[i], slope * areas[i]);
        }

        section.Integrate(values, stiffnesses, strains, forces, tangent);
        ArrayPool<double>.Shared.Return(store);
        return true;
    }

    public override SectionState StateAt(ReadOnlySpan<double> strains)
    {
        double failure = 0, yielded = 0, shortening = 0;
        foreach (var (law, shape) in section.FailingEdge)
        {
            double strain = VectorMath.Dot(strains, shape);
            failure =
                Math.Max(failure, strain / (strain < 0 ? law.CompressiveFailureStrain : law.TensileFailureStrain));
        }

        if (IsElastic(strains))
            return base.StateAt(strains) with { Failure = failure };
        var values = new double[section.Areas.Length];
        WriteFibreStrains(strains, values);
        for (int i = 0; i < values.Length; i++)
        {
            var law = section.Laws[i];
            yielded += law.HasYielded(values[i], history?[i] ?? default) ? section.Areas[i] : 0;
            shortening = Math.Max(shortening, (section.ResidualStrains[i] - values[i]) / law.YieldStrain);
        }

        return new(base.StateAt(strains).Forces, yielded / section.Areas.Sum(), shortening, failure);
    }

    public override void Commit(ReadOnlySpan<double> strains)
    {
        if (IsElastic(strains))
            return;
        var values = new double[section.Areas.Length];
        WriteFibreStrains(strains, values);
        history ??= new PlasticStrains[values.Length];
        for (int i = 0; i < values.Length; i++)
            section.Laws[i].At(values[i], ref history[i]);
    }

    private bool IsElastic(ReadOnlySpan<double> strains)
    {
        double bound = 0;
        for (int j = 0; j < Count; j++)
            bound += Math.Abs(strains[j]) * section.Reach[j];
        return history is null && bound < section.ElasticRange;
    }

    private void WriteFibreStrains(ReadOnlySpan<double> strains, Span<double> fibreStrains)
    {
        section.ResidualStrains.CopyTo(fibreStrains);
        for (int j = 0; j < Count; j++)
            VectorMath.Add(fibreStrains, strains[j], section.Shapes[j]);
    }
}
