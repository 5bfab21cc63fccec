using System.Runtime.CompilerServices;

namespace BaustatikFem;

/// <summary>The permanent strains of a fibre from tension and from compression. Neither is negative.</summary>
internal record struct PlasticStrains(double Tensile, double Compressive);

/// <summary>
/// A material's law with unloading. Under a rising load a fibre follows the curve, and it unloads with the curve's
/// steepest slope on that side. Tension and compression harden separately. A side without strength leaves no permanent
/// strain, so a crack closes before it carries compression again.
/// </summary>
internal sealed class FibreLaw
{
    private static readonly ConditionalWeakTable<MaterialLaw, FibreLaw> Known = [];

    private readonly MaterialLaw law;
    private readonly double tensionModulus, compressionModulus;

    // fy of an ideally plastic material, which spares the search along the curve. Otherwise 0.
    private readonly double flowStress;

    private FibreLaw(MaterialLaw law)
    {
        this.law = law;
        int origin = law.Strains.IndexOf(0.0), last = law.Strains.Length - 1;
        compressionModulus = Enumerable.Range(0, origin + 1).Max(law.SlopeOf);
        tensionModulus = Enumerable.Range(origin + 1, last - origin + 1).Max(law.SlopeOf);
        CompressiveLimit = origin > 0 && compressionModulus > 0 ? -law.Strains[origin - 1] : 0;
        TensileLimit = origin < last && tensionModulus > 0 ? law.Strains[origin + 1] : 0;
        YieldStrain = compressionModulus > 0 ? law.CompressiveStrength / compressionModulus : double.PositiveInfinity;

        // Slopes that were typed alike differ by round-off only.
        const double RoundOff = 1e-9;
        bool hasOneSlope = Math.Abs(law.TensionModulus - law.CompressionModulus) <= RoundOff * Modulus;
        LinearRange = hasOneSlope ? Math.Min(CompressiveLimit, TensileLimit) : 0;
        flowStress = law.Stresses is [var low, 0, var high] && low == -high ? high : 0;
    }

    /// <summary>The slope at zero strain.</summary>
    public double Modulus => law.InitialModulus;

    /// <summary>Up to this size of strain, σ = E·ε on both sides.</summary>
    public double LinearRange { get; }

    /// <summary>The size of the strain at the curve's first bend in compression; 0 without strength.</summary>
    public double CompressiveLimit { get; }

    /// <summary>The same in tension.</summary>
    public double TensileLimit { get; }

    /// <summary>The compressive strength over the modulus.</summary>
    public double YieldStrain { get; }

    public static FibreLaw Of(MaterialLaw law) => Known.GetValue(law, law => new(law));

    /// <summary>σ and its tangent at a strain. The permanent strains become those that it leaves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Stress, double Tangent) At(double strain, ref PlasticStrains plastic)
    {
        double elastic = strain - plastic.Tensile + plastic.Compressive;
        bool isTension = elastic > 0 || (elastic == 0 && compressionModulus == 0);
        double modulus = isTension ? tensionModulus : compressionModulus;
        var (bound, slope) = flowStress > 0
            ? (Math.CopySign(flowStress, elastic), 0)
            : law.At(isTension ? elastic + plastic.Tensile : elastic - plastic.Compressive);
        if (modulus == 0 || Math.Abs(modulus * elastic) < Math.Abs(bound))
            return (modulus * elastic, modulus);
        double flow = elastic - bound / modulus;
        plastic = isTension
            ? plastic with { Tensile = plastic.Tensile + flow }
            : plastic with { Compressive = plastic.Compressive - flow };
        return (bound, slope);
    }

    /// <summary>Whether a fibre has left the first straight piece of its law, now or earlier.</summary>
    public bool HasYielded(double strain, PlasticStrains plastic)
    {
        // In the straight piece, the flow is round-off far below this.
        const double RoundOff = 1e-12;
        return plastic.Tensile + plastic.Compressive > RoundOff
            || strain > TensileLimit + RoundOff || strain < -CompressiveLimit - RoundOff;
    }
}
