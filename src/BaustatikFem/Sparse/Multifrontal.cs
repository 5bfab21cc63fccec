namespace BaustatikFem.Sparse;

/// <summary>
/// One multifrontal factorization A = L·D·Lᵀ (Duff and Reid), without pivoting: what its threads share, and the order
/// in which they work. Threads take whole subtrees. Whoever finishes the last child of a front above them goes on with
/// that front, and shares its rows with the threads that have run out of work.
/// </summary>
internal sealed unsafe class Multifrontal
{
    private readonly PooledValues?[] ownedUpdates;
    private int busyThreads, failedSlot = int.MaxValue;

    /// <summary>With <paramref name="factor"/> null, the factor is not kept and negative pivots are counted.</summary>
    public Multifrontal(
        SymbolicFactor symbolic, ISymmetricMatrix matrix, double* factor, SolverSettings settings,
        CancellationToken token)
    {
        if (matrix.Pattern != symbolic.Pattern)
            throw new ArgumentException("The matrix has another pattern than the one analysed.", nameof(matrix));
        (Symbolic, Matrix, Settings, Token) = (symbolic, matrix, settings, token);
        Factor = factor;
        Kernels = FrontKernels.For(settings.Simd);
        Threads = symbolic.Cost < settings.ParallelCost ? 1 : settings.Threads;
        Updates = new double*[symbolic.Supernodes.Length];
        ownedUpdates = new PooledValues?[Threads > 1 ? Updates.Length : 0];
    }

    public SymbolicFactor Symbolic { get; }

    public ISymmetricMatrix Matrix { get; }

    /// <summary>Set during the run, if the matrix is given by its elements.</summary>
    public FrontalAssembly? Elements { get; private set; }

    public SolverSettings Settings { get; }

    public CancellationToken Token { get; }

    public FrontKernels Kernels { get; }

    /// <summary>True where a factor is kept although it has negative pivots.</summary>
    public bool IsIndefinite { get; init; }

    public double* Factor { get; }

    /// <summary>The update matrix of each supernode, from when it is done until its parent is.</summary>
    public double*[] Updates { get; }

    public int IdleThreads => Math.Max(0, Threads - Volatile.Read(ref busyThreads));

    private int Threads { get; }

    /// <summary>Returns the number of negative pivots.</summary>
    /// <exception cref="PivotException">For the first pivot that fails, however many threads there are.</exception>
    public int Run()
    {
        using Scratch scratch = new();
        Elements = Matrix is ElementMatrices elements ? new(Symbolic, elements, scratch) : null;
        var negativePivots = Threads > 1 ? RunInParallel() : RunOnOneThread();
        Token.ThrowIfCancellationRequested();
        return failedSlot == int.MaxValue ? negativePivots : throw new PivotException(Symbolic.UnknownAt[failedSlot]);
    }

    /// <summary>Fronts before a failed pivot still run, since one of them may fail too.</summary>
    public bool IsStopped(in Supernode node) =>
        node.FirstSlot > Volatile.Read(ref failedSlot) || Token.IsCancellationRequested;

    public void Fail(int slot)
    {
        lock (Updates)
            failedSlot = Math.Min(failedSlot, slot);
    }

    private int RunOnOneThread()
    {
        busyThreads = 1;
        using var worker = new FrontWorker(this);
        worker.Factorize(0, Updates.Length - 1, null);
        return worker.NegativePivots;
    }

    private int RunInParallel()
    {
        var (subtrees, waitingFor) = Subtrees.Divide(Symbolic.Supernodes, Threads);
        var negatives = new int[Threads];
        int taken = -1;
        busyThreads = Threads;
        try
        {
            Parallelism.For(Threads, thread =>
            {
                using var worker = new FrontWorker(this);
                for (int i; (i = Interlocked.Increment(ref taken)) < subtrees.Length;)
                    FactorizeUpward(worker, subtrees[i], waitingFor);
                negatives[thread] = worker.NegativePivots;
                Interlocked.Decrement(ref busyThreads);
            });
        }
        finally
        {
            foreach (var update in ownedUpdates)
                update?.Dispose();
        }

        return negatives.Sum();
    }

    /// <summary>Factorizes a subtree, and then each ancestor whose last child this thread has finished.</summary>
    private void FactorizeUpward(FrontWorker worker, int root, int[] waitingFor)
    {
        var nodes = Symbolic.Supernodes;
        for (int s = root, first = nodes[root].FirstDescendant; !IsStopped(nodes[first]); first = s = nodes[s].Parent)
        {
            var update = ownedUpdates[s] = new PooledValues(nodes[s].UpdateCount);
            worker.Factorize(first, s, update.Start);
            for (int child = s - 1; child >= nodes[s].FirstDescendant; child = nodes[child].FirstDescendant - 1)
                ownedUpdates[child]?.Dispose();
            if (nodes[s].Parent == nodes.Length || Interlocked.Decrement(ref waitingFor[nodes[s].Parent]) > 0)
                return;
        }
    }
}
