using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>
/// A weak form on one element: it adds its integrals to <paramref name="entries"/>, which start at zero. Component c of
/// shape function i has the index i·components + c. A matrix is full, and stored row by row.
/// </summary>
internal delegate void ElementIntegral(ElementValues element, Span<double> entries);

/// <summary>
/// The unknowns of a field with one or more components, such as a displacement, and the assembly of any weak form for
/// it. Each component lies in the same <see cref="ElementSpace"/>, and may be held at zero in places.
/// </summary>
internal sealed class FieldSpace
{
    /// <summary>Stands for an unknown that is held at zero, and so has no equation.</summary>
    public const int Held = -1;

    private readonly int[] unknownAt, elementUnknowns;

    /// <param name="scalar">The space of one component.</param>
    /// <param name="components">How many components the field has.</param>
    /// <param name="isHeld">Given an unknown of the scalar space and a component, whether it is held at zero.</param>
    public FieldSpace(ElementSpace scalar, int components, Func<int, int, bool>? isHeld = null)
    {
        (Scalar, Components) = (scalar, components);
        unknownAt = new int[components * scalar.Size];
        for (int i = 0; i < unknownAt.Length; i++)
            unknownAt[i] = isHeld?.Invoke(i / components, i % components) == true ? Held : Size++;

        elementUnknowns = new int[PerElement * scalar.Mesh.ElementCount];
        for (int element = 0, next = 0; element < scalar.Mesh.ElementCount; element++)
        {
            foreach (int scalarUnknown in scalar.UnknownsOf(element))
            {
                for (int component = 0; component < components; component++)
                    elementUnknowns[next++] = UnknownAt(scalarUnknown, component);
            }
        }

        Pattern = SparsePattern.FromElements(Size, elementUnknowns, PerElement);
    }

    public ElementSpace Scalar { get; }

    public int Components { get; }

    /// <summary>The number of unknowns that are not held.</summary>
    public int Size { get; }

    public int PerElement => Components * Scalar.PerElement;

    /// <summary>All matrices of this space share it, so that they can be added and need only one analysis.</summary>
    public SparsePattern Pattern { get; }

    /// <summary>The unknown of a component, or <see cref="Held"/>. A node's number is its scalar unknown.</summary>
    public int UnknownAt(int scalarUnknown, int component) => unknownAt[Components * scalarUnknown + component];

    public ReadOnlySpan<int> UnknownsOf(int element) => elementUnknowns.AsSpan(PerElement * element, PerElement);

    /// <summary>The structure of the factor. The scalar space is ordered, and components stay together.</summary>
    public SymbolicFactor Analyse(CancellationToken cancellation = default)
    {
        List<int> order = new(Size);
        foreach (int scalarUnknown in Scalar.Order(cancellation))
        {
            foreach (int unknown in unknownAt.AsSpan(Components * scalarUnknown, Components))
            {
                if (unknown != Held)
                    order.Add(unknown);
            }
        }

        return SymbolicFactor.Analyse(Pattern, [.. order], cancellation);
    }

    /// <summary>The matrix of a symmetric bilinear form whose integrand is a polynomial of this degree.</summary>
    public SymmetricMatrix AssembleMatrix(ElementIntegral form, int degree, CancellationToken cancellation = default)
    {
        SymmetricMatrix matrix = new(Pattern);
        var entries = new double[PerElement * PerElement];
        foreach (var element in Elements(degree, cancellation))
        {
            Array.Clear(entries);
            form(element, entries);
            matrix.Add(UnknownsOf(element.Element), entries);
        }

        return matrix;
    }

    /// <summary>The load vector of a linear form whose integrand is a polynomial of this degree.</summary>
    public double[] AssembleVector(ElementIntegral form, int degree, CancellationToken cancellation = default)
    {
        double[] vector = new double[Size], entries = new double[PerElement];
        foreach (var element in Elements(degree, cancellation))
        {
            Array.Clear(entries);
            form(element, entries);
            var own = UnknownsOf(element.Element);
            for (int i = 0; i < own.Length; i++)
            {
                if (own[i] != Held)
                    vector[own[i]] += entries[i];
            }
        }

        return vector;
    }

    /// <summary>The coefficients of a field for the functions of an element's <see cref="ElementValues"/>.</summary>
    public void Gather(int element, ReadOnlySpan<double> field, Span<double> coefficients)
    {
        var own = UnknownsOf(element);
        for (int i = 0; i < own.Length; i++)
            coefficients[i] = own[i] == Held ? 0 : field[own[i]];
    }

    /// <summary>Each element in turn, for an integral over the section. The same instance comes each time.</summary>
    public IEnumerable<ElementValues> Elements(int degree, CancellationToken cancellation = default)
    {
        ElementValues values = new(Scalar, degree);
        for (int element = 0; element < Scalar.Mesh.ElementCount; element++)
        {
            cancellation.ThrowIfCancellationRequested();
            values.MoveTo(element);
            yield return values;
        }
    }
}
