namespace BaustatikFem.Sparse;

/// <summary>
/// Approximate minimum degree (Amestoy, Davis and Duff). The quotient graph starts from the finite elements, so a
/// variable has only a list of elements, and that list never grows. Eliminating a variable joins its elements into
/// one. Variables with the same elements act as one supervariable, whose weight is their number.
/// </summary>
internal sealed class QuotientGraph
{
    /// <summary>A variable with fewer elements is never dense.</summary>
    public const int FewestDense = 32;

    private const int None = -1;

    /// <summary>The degree of a variable that is not among those being ordered now.</summary>
    private const int Waiting = -1;

    /// <summary>The table only holds the variables of one front, so it can be small. It is a power of two.</summary>
    private const int HashSize = 1024;

    private readonly SparsePattern pattern;
    private readonly Scratch scratch;
    private readonly int[] order;

    // By variable. The weight is zero once it is merged or eliminated; a supervariable's members form a ring.
    private readonly int[] weight, degree, nextMember, lastSeenIn, listStart, listLength, lists, hash;

    // By element. Between pivots, outside is the weight of all its variables.
    private readonly int[] elementStart, outside;
    private int[] variables;

    // Variables of equal score, doubly linked. The head of score s is the extra node Size + s, and the node
    // 2·Size + 1 ends every list.
    private readonly int[] next, previous;
    private readonly int[] hashHead, hashNext;
    private readonly int denseLimit;
    private readonly bool scoresFill;
    private readonly CancellationToken token;
    private int elementCount, eliminated, lowestScore;

    public QuotientGraph(SparsePattern pattern, Scratch scratch, bool scoresFill, CancellationToken token)
    {
        int size = pattern.Size;
        (this.pattern, this.scratch, order) = (pattern, scratch, GC.AllocateUninitializedArray<int>(size));
        elementCount = pattern.Elements.Count;
        (this.scoresFill, this.token) = (scoresFill, token);
        denseLimit = Math.Max(FewestDense, (int)Math.Sqrt(size));
        weight = scratch.Filled(size, 1);
        degree = scratch.Integers(size);
        nextMember = scratch.Integers(size);
        lastSeenIn = scratch.Filled(size, None);
        listStart = pattern.ElementsAt.Starts;
        listLength = scratch.Integers(size);
        lists = scratch.Copy(pattern.ElementsAt.All);
        hash = scratch.Integers(size);
        elementStart = scratch.Copy(pattern.Elements.Starts, spare: size);
        outside = scratch.Integers(elementCount + size);
        variables = scratch.Copy(pattern.Elements.All, spare: 2 * pattern.Elements.All.Length + size);
        next = scratch.Filled(2 * size + 2, EndOfList);
        previous = scratch.Integers(2 * size + 2);
        hashHead = scratch.Filled(HashSize, None);
        hashNext = scratch.Integers(size);
    }

    private int Size => order.Length;

    private int EndOfList => 2 * Size + 1;

    /// <summary>Complete once every sparse variable is eliminated or appended.</summary>
    public int[] Order => order;

    /// <summary>Each visit to a variable with very many elements would walk its whole list.</summary>
    public bool IsDense(int v) => pattern.ElementsAt.LengthOf(v) >= denseLimit;

    /// <summary>The first step. Puts the dense variables last and returns the others.</summary>
    public Span<int> SparseVariables()
    {
        for (int element = 0; element < elementCount; element++)
            outside[element] = pattern.Elements.LengthOf(element);

        var sparse = scratch.Integers(Size);
        int count = 0;
        for (int v = 0; v < Size; v++)
        {
            (nextMember[v], listLength[v]) = (v, pattern.ElementsAt.LengthOf(v));
            degree[v] = Waiting;
            if (!IsDense(v))
            {
                sparse[count++] = v;
                continue;
            }

            order[Size - 1 - (v - count)] = v;
            weight[v] = 0;
            foreach (int element in ListOf(v))
                outside[element]--;
        }

        return sparse.AsSpan(0, count);
    }

    /// <summary>Orders these variables. The others wait, but count in the degrees.</summary>
    public void Eliminate(ReadOnlySpan<int> variables)
    {
        for (int i = variables.Length - 1; i >= 0; i--)
            Enqueue(variables[i], degree[variables[i]] = pattern.Rows.LengthOf(variables[i]) - 1);

        for (int end = eliminated + variables.Length; eliminated < end;)
        {
            token.ThrowIfCancellationRequested();
            while (next[Size + lowestScore] == EndOfList)
                lowestScore++;
            Eliminate(next[Size + lowestScore]);
        }
    }

    /// <summary>
    /// Puts waiting variables next in the order. No variable still to be eliminated may be their neighbour.
    /// </summary>
    public void Append(ReadOnlySpan<int> variables)
    {
        foreach (int v in variables)
            AppendToOrder(v);
    }

    /// <summary>
    /// The degree; or the root of the fill that a pivot would add beyond the clique it already lies in, with a discount
    /// for a large supervariable (after Rothberg and Eisenstat). That takes longer, and pays for large fronts.
    /// </summary>
    private int Score(int degree, int clique, int weight) => scoresFill
        ? Math.Min(degree, (int)MathF.Sqrt((float)(degree - clique) * (degree + clique) / MathF.Sqrt(weight)))
        : degree;

    private void Eliminate(int pivot)
    {
        Dequeue(pivot);
        int element = elementCount++, pivotWeight = weight[pivot];
        AppendToOrder(pivot);
        var front = JoinElements(pivot, pivotWeight, element);
        int frontWeight = MeasureOutside(front);
        frontWeight -= UpdateLists(front, element);
        MergeIndistinguishable(front);
        int kept = Requeue(front, frontWeight);
        outside[element] = frontWeight;
        elementStart[element + 1] = elementStart[element] + kept;
    }

    /// <summary>The live variables of the pivot's elements, stored as the new element.</summary>
    private Span<int> JoinElements(int pivot, int pivotWeight, int element)
    {
        int start = elementStart[element], end = start;
        if (start + Size >= this.variables.Length)
            this.variables = scratch.Copy(this.variables.AsSpan(0, start), spare: start + Size + 1);

        var (variables, weight, lastSeenIn) = (this.variables, this.weight, this.lastSeenIn);
        foreach (int joined in ListOf(pivot))
        {
            outside[joined] -= pivotWeight;
            foreach (int v in variables.AsSpan(elementStart[joined], elementStart[joined + 1] - elementStart[joined]))
            {
                variables[end] = v;
                end += Branchless.Less(lastSeenIn[v], element) & Branchless.Less(0, weight[v]);
                lastSeenIn[v] = element;
            }
        }

        return variables.AsSpan(start, end - start);
    }

    /// <summary>Leaves in outside the weight that each adjacent element has outside the front.</summary>
    private int MeasureOutside(Span<int> front)
    {
        var outside = this.outside;
        int total = 0;
        foreach (int v in front)
        {
            int weight = this.weight[v];
            total += weight;
            if (degree[v] != Waiting)
                Dequeue(v);
            foreach (int element in ListOf(v))
                outside[element] -= weight;
        }

        return total;
    }

    /// <summary>
    /// Replaces the elements that lie wholly in the front by the new one. A variable with no other element is
    /// eliminated at once, at no cost in fill; their weight is returned.
    /// </summary>
    private int UpdateLists(Span<int> front, int newElement)
    {
        var outside = this.outside;
        int eliminated = 0;
        foreach (int v in front)
        {
            var list = ListOf(v);
            int kept = 0, degree = 0, hash = 0;
            foreach (int element in list)
            {
                int weight = outside[element], keep = Branchless.Less(0, weight);
                list[kept] = element;
                kept += keep;
                degree += weight;
                hash += element & -keep;
            }

            if (kept == 0 && this.degree[v] != Waiting)
            {
                eliminated += this.weight[v];
                AppendToOrder(v);
                continue;
            }

            list[kept] = newElement;
            listLength[v] = kept + 1;
            this.degree[v] = Branchless.Min(this.degree[v], degree);
            this.hash[v] = hash;
        }

        return eliminated;
    }

    /// <summary>
    /// Lists stay sorted, since each new element has the highest number; so indistinguishable variables
    /// have equal lists.
    /// </summary>
    private void MergeIndistinguishable(Span<int> front)
    {
        foreach (int v in front)
        {
            if (weight[v] == 0 || degree[v] == Waiting)
                continue;
            ref int head = ref hashHead[hash[v] & (HashSize - 1)];
            int twin = head;
            while (twin != None && (hash[twin] != hash[v] || !ListOf(twin).SequenceEqual(ListOf(v))))
                twin = hashNext[twin];
            if (twin != None)
                Merge(twin, v);
            else
                (hashNext[v], head) = (head, v);
        }
    }

    /// <summary>Scores the front's live variables, moves them to its start and returns their number.</summary>
    private int Requeue(Span<int> front, int frontWeight)
    {
        var outside = this.outside;
        int kept = 0, remaining = Size - eliminated;
        foreach (int v in front)
        {
            int weight = this.weight[v];
            if (weight == 0)
                continue;
            front[kept++] = v;
            hashHead[hash[v] & (HashSize - 1)] = None;
            foreach (int element in ListOf(v)[..^1])
                outside[element] += weight;
            if (degree[v] == Waiting)
                continue;
            degree[v] = Branchless.Min(degree[v] + frontWeight, remaining) - weight;
            Enqueue(v, Score(degree[v], frontWeight - weight, weight));
        }

        return kept;
    }

    private Span<int> ListOf(int v) => lists.AsSpan(listStart[v], listLength[v]);

    private void Merge(int leader, int twin)
    {
        weight[leader] += weight[twin];
        weight[twin] = 0;
        (nextMember[leader], nextMember[twin]) = (nextMember[twin], nextMember[leader]);
    }

    private void AppendToOrder(int v)
    {
        for (int left = weight[v], member = v; left > 0; left--, member = nextMember[member])
            order[eliminated++] = member;
        weight[v] = 0;
    }

    private void Enqueue(int v, int score)
    {
        int head = Size + score, first = next[head];
        (next[v], previous[v]) = (first, head);
        next[head] = previous[first] = v;
        lowestScore = Branchless.Min(lowestScore, score);
    }

    private void Dequeue(int v)
    {
        int next = this.next[v], previous = this.previous[v];
        (this.next[previous], this.previous[next]) = (next, previous);
    }
}
