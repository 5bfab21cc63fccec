using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BaustatikFem;

/// <summary>What each of four unit causes gives at four points, which lie side by side in the lanes.</summary>
[InlineArray(4)]
internal struct CauseLanes
{
    private Vector256<double> cause;

    public void SetLane(int lane, Vector256<double> byCause)
    {
        for (int i = 0; i < 4; i++)
            Unsafe.Add(ref Unsafe.As<Vector256<double>, double>(ref this[i]), lane) = byCause[i];
    }

    /// <summary>At each point, the sum of the causes times their factors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector256<double> Combined(in CauseLanes factors) =>
        factors[0] * this[0] + factors[1] * this[1] + (factors[2] * this[2] + factors[3] * this[3]);

    /// <summary>The same four numbers for every point.</summary>
    public static CauseLanes Repeating(Vector256<double> byCause)
    {
        CauseLanes lanes = default;
        for (int i = 0; i < 4; i++)
            lanes[i] = Vector256.Create(byCause[i]);
        return lanes;
    }
}

/// <summary>The twelve numbers that the stresses at a point are linear in.</summary>
/// <param name="Normal">e·(1, y, z, ω), which <see cref="StressCombination.NormalFactors"/> turn into σ.</param>
/// <param name="Shear">τ of the four unit forces.</param>
internal readonly record struct StressTerms(Vector256<double> Normal, ShearVectors Shear)
{
    public static StressTerms All(double value) =>
        new(Vector256.Create(value), new(Vector256.Create(value), Vector256.Create(value)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StressTerms Min(in StressTerms a, in StressTerms b) => new(
        Vector256.Min(a.Normal, b.Normal),
        new(Vector256.Min(a.Shear.Y, b.Shear.Y), Vector256.Min(a.Shear.Z, b.Shear.Z)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StressTerms Max(in StressTerms a, in StressTerms b) => new(
        Vector256.Max(a.Normal, b.Normal),
        new(Vector256.Max(a.Shear.Y, b.Shear.Y), Vector256.Max(a.Shear.Z, b.Shear.Z)));
}

/// <summary>The <see cref="StressTerms"/> of four points, arranged so that their stresses are found at once.</summary>
internal struct SampleLanes
{
    public CauseLanes Normal, ShearY, ShearZ;

    public void SetLane(int lane, Vector256<double> normal, ShearVectors shear)
    {
        Normal.SetLane(lane, normal);
        ShearY.SetLane(lane, shear.Y);
        ShearZ.SetLane(lane, shear.Z);
    }
}
