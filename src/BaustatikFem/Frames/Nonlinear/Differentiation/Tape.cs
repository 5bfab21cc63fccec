using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BaustatikFem;

/// <summary>
/// Gives the gradient and the Hessian of an energy by automatic differentiation (Griewank and Walther). So an element
/// states only its kinematics, and its forces and its tangent stiffness follow exactly. Each operation's gradient is
/// found as it is recorded. A reverse sweep then finds the adjoint ∂Π/∂c of each result c, and the Hessian is the sum
/// of adjoint · ∂²c/∂a∂b · ∇a·∇bᵀ over the operations.
/// </summary>
internal sealed class Tape
{
    private Operation[] operations = new Operation[256];
    private Vector<double>[] gradients = [];

    // A matrix M with M + Mᵀ = the Hessian, row by row.
    private Vector<double>[] half = [];
    private int variables, width, count;

    /// <summary>The sum of |force · strain| over all that was added, which measures the energy's size.</summary>
    public double InternalWork { get; private set; }

    /// <summary>Begins a new energy, of the given number of variables.</summary>
    public void Start(int variableCount)
    {
        (variables, count, InternalWork) = (variableCount, variableCount, 0);
        width = (variables + Vector<double>.Count - 1) / Vector<double>.Count;
        if (gradients.Length < operations.Length * width)
            gradients = new Vector<double>[operations.Length * width];
        if (half.Length < (variables + 1) * width)
            half = new Vector<double>[(variables + 1) * width];
        half.AsSpan(0, variables * width).Clear();
        gradients.AsSpan(0, variables * width).Clear();
        for (int i = 0; i < variables; i++)
        {
            operations[i] = default;
            Numbers(GradientOf(i))[i] = 1;
        }
    }

    public Active Variable(int index, double value) => new(value, this, index, 1);

    /// <summary>Records c(a, b) with ∂c/∂a, ∂c/∂b, and ∂²c/∂a∂b as its only second derivative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Active Record(double value, in Active a, double byA, in Active b, double byB, double mixed)
    {
        if (count == operations.Length)
        {
            Array.Resize(ref operations, 2 * count);
            Array.Resize(ref gradients, Math.Max(gradients.Length, operations.Length * width));
        }

        (byA, byB) = (byA * a.Scale, byB * b.Scale);
        operations[count] = new(a.Entry, b.Entry, byA, byB, mixed * a.Scale * b.Scale);
        Span<Vector<double>> first = GradientOf(a.Entry), second = GradientOf(b.Entry), result = GradientOf(count);
        for (int i = 0; i < result.Length; i++)
            result[i] = byA * first[i] + byB * second[i];
        return new(value, this, count++, 1);
    }

    /// <summary>Adds a multiple of a term to the energy.</summary>
    public void Add(double factor, in Active term)
    {
        if (term.Tape is not null)
            operations[term.Entry].Adjoint += factor * term.Scale;
    }

    /// <summary>Adds the energy ½k·s² of a spring that is stretched by s.</summary>
    public void AddSpring(double stiffness, in Active stretch) =>
        AddStrainEnergy(1, [stretch], [stiffness * stretch.Value], [stiffness]);

    /// <summary>Adds weight · U(strains), given the forces ∂U/∂ε and their symmetric tangent, row by row.</summary>
    public void AddStrainEnergy(
        double weight, ReadOnlySpan<Active> strains, ReadOnlySpan<double> forces, ReadOnlySpan<double> tangent)
    {
        var forceGradient = half.AsSpan(variables * width, width);
        for (int j = 0; j < strains.Length; j++)
        {
            InternalWork += Math.Abs(weight * forces[j] * strains[j].Value);
            if (strains[j].Tape is null)
                continue;
            Add(weight * forces[j], strains[j]);
            forceGradient.Clear();
            for (int k = 0; k < strains.Length; k++)
            {
                double stiffness = tangent[j * strains.Length + k];
                if (strains[k].Tape is not null && stiffness != 0)
                    AddMultiple(forceGradient, stiffness * strains[k].Scale, GradientOf(strains[k].Entry));
            }

            AddOuterProduct(weight * strains[j].Scale / 2, GradientOf(strains[j].Entry), forceGradient);
        }
    }

    /// <summary>Ends the energy, and writes its gradient and its Hessian, row by row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Differentiate(Span<double> gradient, Span<double> hessian)
    {
        for (int entry = count - 1; entry >= variables; entry--)
        {
            ref var operation = ref operations[entry];
            operations[operation.A].Adjoint += operation.Adjoint * operation.ByA;
            operations[operation.B].Adjoint += operation.Adjoint * operation.ByB;
            if (operation.Adjoint * operation.Mixed is not 0 and var factor)
                AddOuterProduct(factor, GradientOf(operation.A), GradientOf(operation.B));
        }

        var entries = Numbers(half);
        int stride = width * Vector<double>.Count;
        for (int i = 0; i < variables; i++)
        {
            gradient[i] = operations[i].Adjoint;
            for (int j = 0; j <= i; j++)
                hessian[i * variables + j] = hessian[j * variables + i] =
                    entries[i * stride + j] + entries[j * stride + i];
        }
    }

    private static Span<double> Numbers(Span<Vector<double>> vectors) =>
        MemoryMarshal.Cast<Vector<double>, double>(vectors);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddMultiple(Span<Vector<double>> sum, double factor, ReadOnlySpan<Vector<double>> source)
    {
        for (int i = 0; i < sum.Length; i++)
            sum[i] += factor * source[i];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<double>> GradientOf(int entry) => gradients.AsSpan(entry * width, width);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddOuterProduct(double factor, Span<Vector<double>> a, ReadOnlySpan<Vector<double>> b)
    {
        var column = Numbers(a)[..variables];
        for (int i = 0; i < column.Length; i++)
        {
            if (column[i] != 0)
                AddMultiple(half.AsSpan(i * width, width), factor * column[i], b);
        }
    }

    private record struct Operation(int A, int B, double ByA, double ByB, double Mixed)
    {
        public double Adjoint { get; set; }
    }
}
