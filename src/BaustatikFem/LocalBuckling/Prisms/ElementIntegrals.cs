using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>
/// The shape functions of all elements at their quadrature points, and the integrals of their products. A table row
/// holds N, N,y or N,z of one function at all points, times the root of each point's area, so that an integral is the
/// dot product of two rows.
/// </summary>
internal sealed class ElementIntegrals
{
    private const int RowsPerFunction = 3;

    private readonly ElementSpace space;
    private readonly double[] table, products, rootAreas;
    private readonly PointYZ[] positions;

    /// <summary>The length of a row: the number of points, filled up with zeros to whole SIMD vectors.</summary>
    private readonly int stride;

    public ElementIntegrals(FieldSpace field, CancellationToken cancellation)
    {
        space = field.Scalar;
        int degree = 2 * space.Degree, rows = RowsPerFunction * space.PerElement;
        ElementValues values = new(space, degree);
        PointCount = values.Points.Length;
        stride = (PointCount + Vector256<double>.Count - 1) / Vector256<double>.Count * Vector256<double>.Count;
        table = new double[space.Mesh.ElementCount * rows * stride];
        products = new double[rows * rows];
        positions = new PointYZ[space.Mesh.ElementCount * PointCount];
        rootAreas = new double[positions.Length];
        for (int element = 0; element < space.Mesh.ElementCount; element++)
        {
            cancellation.ThrowIfCancellationRequested();
            values.MoveTo(element);
            for (int point = 0; point < PointCount; point++)
                Tabulate(values, point);
        }
    }

    /// <summary>The quadrature points of one element.</summary>
    public int PointCount { get; }

    public double AreaOf(int element, int point) => Math.Pow(rootAreas[element * PointCount + point], 2);

    public PointYZ PositionOf(int element, int point) => positions[element * PointCount + point];

    /// <summary>
    /// The integrals of all products of an element's table rows, as a full matrix. The next call overwrites them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> ProductsOf(int element)
    {
        int rows = RowsPerFunction * space.PerElement, length = stride / Vector256<double>.Count;
        var own = MemoryMarshal.Cast<double, Vector256<double>>(table.AsSpan(element * rows * stride, rows * stride));
        for (int a = 0; a < rows; a++)
        {
            var first = own.Slice(a * length, length);
            for (int b = 0; b <= a; b++)
            {
                var second = own.Slice(b * length, length);
                var sum = Vector256<double>.Zero;
                for (int i = 0; i < first.Length; i++)
                    sum += first[i] * second[i];
                products[a * rows + b] = products[b * rows + a] = Vector256.Sum(sum);
            }
        }

        return products;
    }

    /// <summary>∫weight·Ni·Nj dA as a full matrix, for a weight at each quadrature point.</summary>
    public void WeightedMass(int element, ReadOnlySpan<double> weights, Span<double> mass)
    {
        int count = space.PerElement;
        Span<double> weighted = stackalloc double[PointCount];
        for (int i = 0; i < count; i++)
        {
            var values = Row(element, i, 0);
            for (int point = 0; point < weighted.Length; point++)
                weighted[point] = weights[point] * values[point];
            for (int j = 0; j <= i; j++)
                mass[i * count + j] = mass[j * count + i] = DenseVectors.Dot(weighted, Row(element, j, 0));
        }
    }

    /// <summary>ψ at all quadrature points, where −Δψ = 1 with ψ = 0 on the free edges.</summary>
    public double[] SolvePoisson(CancellationToken cancellation)
    {
        var isOnEdge = new bool[space.Size];
        foreach (int unknown in space.Mesh.FreeSides.SelectMany(space.UnknownsOnSide))
            isOnEdge[unknown] = true;
        FieldSpace field = new(space, 1, (unknown, _) => isOnEdge[unknown]);
        SymmetricMatrix laplacian = new(field.Pattern);
        int count = space.PerElement;
        double[] psi = new double[field.Size], entries = new double[count * count];
        for (int element = 0; element < space.Mesh.ElementCount; element++)
        {
            var unknowns = field.UnknownsOf(element);
            for (int i = 0; i < count; i++)
            {
                if (unknowns[i] == FieldSpace.Held)
                    continue;
                psi[unknowns[i]] += DenseVectors.Dot(RootAreasOf(element), Row(element, i, 0));
                for (int j = 0; j < count; j++)
                {
                    entries[i * count + j] = DenseVectors.Dot(Row(element, i, 1), Row(element, j, 1))
                        + DenseVectors.Dot(Row(element, i, 2), Row(element, j, 2));
                }
            }

            laplacian.Add(unknowns, entries);
        }

        using (var factor = CholeskyFactor.Factorize(field.Analyse(cancellation), laplacian, cancellation))
            factor.Solve(psi);
        return AtPoints(field, psi);
    }

    private double[] AtPoints(FieldSpace field, double[] unknowns)
    {
        double[] values = new double[positions.Length], coefficients = new double[space.PerElement];
        for (int element = 0; element < space.Mesh.ElementCount; element++)
        {
            field.Gather(element, unknowns, coefficients);
            var own = values.AsSpan(element * PointCount, PointCount);
            for (int i = 0; i < coefficients.Length; i++)
                DenseVectors.AddMultiple(own, coefficients[i], Row(element, i, 0));
        }

        for (int point = 0; point < values.Length; point++)
            values[point] /= rootAreas[point];
        return values;
    }

    private ReadOnlySpan<double> RootAreasOf(int element) => rootAreas.AsSpan(element * PointCount, PointCount);

    private Span<double> Row(int element, int function, int derivative) =>
        table.AsSpan(((element * space.PerElement + function) * RowsPerFunction + derivative) * stride, PointCount);

    private void Tabulate(ElementValues values, int point)
    {
        // The mesher lets the Jacobian fall just below zero in the tip of a cusp. Such a point counts for nothing.
        const double LeastArea = 1e-200;
        int element = values.Element;
        double root = Math.Sqrt(Math.Max(values.Points[point].Area, LeastArea));
        positions[element * PointCount + point] = values.Points[point].Position;
        rootAreas[element * PointCount + point] = root;
        var functions = values.ValuesAt(point);
        var gradients = values.GradientsAt(point);
        int at = element * space.PerElement * RowsPerFunction * stride + point;
        for (int i = 0; i < functions.Length; i++, at += RowsPerFunction * stride)
        {
            table[at] = root * functions[i];
            table[at + stride] = root * gradients[i].Y;
            table[at + 2 * stride] = root * gradients[i].Z;
        }
    }
}
