namespace BaustatikFem.Sparse.Eigen;

/// <summary>
/// K·x = λ·B·x after a shift and an inversion: B·x = μ·(K − σ·B)·x with μ = 1 / (λ − σ). The lowest eigenvalues λ above
/// the shift σ become the largest μ, which Lanczos's method finds first. It owns the factorization of K − σ·B.
/// </summary>
internal interface IShiftedPencil : IPencil, IDisposable
{
    /// <summary>σ.</summary>
    double Shift { get; }

    /// <summary>The relative error of a solution with the factorization; 0 where it is negligible.</summary>
    double RoundOff { get; }
}

/// <summary>K·x = λ·B·x for a positive definite K and any symmetric B, however the two are stored.</summary>
internal interface IShiftableProblem<TPencil>
    where TPencil : class, IShiftedPencil
{
    /// <summary>Null unless K − σ·B is positive definite, which it is exactly while σ is below the lowest λ.</summary>
    TPencil? TryShift(double shift);

    /// <summary>The number of eigenvalues between 0 and a limit, which is that of the negative pivots.</summary>
    int CountBelow(double limit);
}
