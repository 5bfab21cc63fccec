namespace BaustatikFem.Sparse;

/// <summary>
/// Adds each of the <see cref="ElementMatrices"/> to the front in which the first of its unknowns is eliminated. All of
/// its other unknowns are rows of that front.
/// </summary>
internal sealed unsafe class FrontalAssembly
{
    private const int None = -1;

    private readonly SymbolicFactor symbolic;
    private readonly ElementMatrices matrices;

    // The elements that start at each slot, as linked lists.
    private readonly int[] firstAtSlot, nextElement;

    public FrontalAssembly(SymbolicFactor symbolic, ElementMatrices matrices, Scratch scratch)
    {
        (this.symbolic, this.matrices) = (symbolic, matrices);
        var (elements, slotOf) = (matrices.Pattern.Elements, symbolic.SlotOf);
        (firstAtSlot, nextElement) = (scratch.Filled(symbolic.SlotCount + 1, None), scratch.Integers(elements.Count));
        for (int element = 0; element < elements.Count; element++)
        {
            int first = symbolic.SlotCount;
            foreach (int unknown in elements[element])
                first = Branchless.Min(first, slotOf[unknown]);
            (nextElement[element], firstAtSlot[first]) = (firstAtSlot[first], element);
        }
    }

    /// <summary>Adds to a cleared front, and gives the matrix's diagonal entries in its columns.</summary>
    public void AddTo(in Front front, int firstSlot, int[] rowOfSlot, double* diagonal)
    {
        for (int j = 0; j < front.Width; j++)
        {
            int unknown = symbolic.UnknownAt[firstSlot + j];
            if (unknown < 0)
                front.Column(j)[j] = 1;
            else
                diagonal[j] = matrices.Diagonal[unknown];
            for (int element = firstAtSlot[firstSlot + j]; element != None; element = nextElement[element])
                Add(front, element, rowOfSlot);
        }
    }

    private void Add(in Front front, int element, int[] rowOfSlot)
    {
        var unknowns = matrices.Pattern.Elements[element];
        var slotOf = symbolic.SlotOf;
        nint* rows = stackalloc nint[2 * unknowns.Length], columns = rows + unknowns.Length;
        fixed (double* first = matrices.Of(element))
        {
            double* entry = first;
            for (int a = 0; a < unknowns.Length; a++)
            {
                // Rows are offsets in bytes, and columns addresses.
                int index = rowOfSlot[slotOf[unknowns[a]]];
                nint row = rows[a] = sizeof(double) * index, column = columns[a] = (nint)front.Column(index);
                for (nint b = 0; b <= a; b++)
                {
                    // The front holds only its lower triangle. A branch would be mispredicted half of the time.
                    nint isAbove = (row - rows[b]) >> 63, below = columns[b] + row;
                    *(double*)(below + (isAbove & (column + rows[b] - below))) += *entry++;
                }
            }
        }
    }
}
