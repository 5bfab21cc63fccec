using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>
/// The residual r = ∂Π/∂x of a mesh at given unknowns x and load factor λ, with its derivatives: the tangent stiffness
/// K = ∂r/∂x and the load vector q = −∂r/∂λ. Temperatures and imposed displacements are in q too.
/// </summary>
internal sealed class TangentSystem
{
    // An element takes some tens of microseconds, so fewer than this do not repay waking a thread.
    private const int LeastTermsPerThread = 32;

    private readonly Part[] parts;
    private readonly Tape[] tapes;

    public TangentSystem(RodMesh mesh)
    {
        Mesh = mesh;
        parts = [.. mesh.Terms.Select(term => new Part(mesh, term))];
        int slices = Parallelism.SliceCount(parts.Length, LeastTermsPerThread);
        tapes = [.. Enumerable.Range(0, slices).Select(_ => new Tape())];
        Symbolic = Connection.Analyse(Array.ConvertAll(parts, part => part.Connection), mesh.FreeCount);
        (Stiffness, Residual, Load) = (new(Symbolic.Pattern), new double[mesh.FreeCount], new double[mesh.FreeCount]);
    }

    public RodMesh Mesh { get; }

    public SymbolicFactor Symbolic { get; }

    public SymmetricMatrix Stiffness { get; }

    public double[] Residual { get; }

    public double[] Load { get; }

    /// <summary>About twice the strain energy.</summary>
    public double InternalWork { get; private set; }

    /// <summary>The same for one element, by its number.</summary>
    public double InternalWorkOf(int element) => parts[element].InternalWork;

    /// <summary>Evaluates all terms, and adds them up in an order that does not depend on the threads.</summary>
    public void Evaluate(double[] unknowns, double factor)
    {
        Parallelism.ForSlices(parts.Length, LeastTermsPerThread, (slice, first, end) =>
        {
            for (int i = first; i < end; i++)
                parts[i].Evaluate(tapes[slice], unknowns, factor);
        });
        Array.Clear(Stiffness.Values);
        Array.Clear(Residual);
        Array.Clear(Load);
        InternalWork = parts.Sum(part => part.InternalWork);
        foreach (var part in parts)
            part.AddTo(this);
    }

    /// <summary>One term, on the coordinates that can move. Its last variable is λ.</summary>
    private sealed class Part
    {
        private readonly EnergyTerm term;
        private readonly int[] moving;
        private readonly double[] imposed, freeValues, gradient, hessian;
        private readonly Active[] values;

        public Part(RodMesh mesh, EnergyTerm term)
        {
            var forms = Array.ConvertAll(term.Coordinates, mesh.Numbered);
            bool Moves(int i) => forms[i].Terms is [var first, ..] && first.Unknown < mesh.FreeCount;
            (this.term, moving) = (term, [.. Enumerable.Range(0, forms.Length).Where(Moves)]);
            Connection = new([.. moving.Select(i => forms[i]), default], mesh.FreeCount);
            imposed = Array.ConvertAll(forms, form => form.ValueAt(mesh.Imposed));
            int count = Connection.Count;
            (freeValues, gradient, hessian) = (new double[count], new double[count], new double[count * count]);
            values = new Active[forms.Length];
        }

        public Connection Connection { get; }

        public double InternalWork { get; private set; }

        public void Evaluate(Tape tape, double[] unknowns, double factor)
        {
            tape.Start(Connection.Count);
            var lambda = tape.Variable(moving.Length, factor);
            for (int i = 0; i < values.Length; i++)
                values[i] = imposed[i] * lambda;
            Connection.GatherFree(unknowns, freeValues);
            for (int k = 0; k < moving.Length; k++)
                values[moving[k]] += tape.Variable(k, freeValues[k]);
            term.Record(tape, values, lambda);
            tape.Differentiate(gradient, hessian);
            InternalWork = tape.InternalWork;
        }

        public void AddTo(TangentSystem system)
        {
            Connection.Assemble(hessian, system.Stiffness);
            Connection.ScatterFree(1, gradient, system.Residual);
            Connection.ScatterFree(-1, hessian.AsSpan(moving.Length * Connection.Count), system.Load);
        }
    }
}
