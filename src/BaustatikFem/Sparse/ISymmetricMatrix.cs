namespace BaustatikFem.Sparse;

/// <summary>What can be factorized: a <see cref="SymmetricMatrix"/> or <see cref="ElementMatrices"/>.</summary>
internal interface ISymmetricMatrix
{
    SparsePattern Pattern { get; }
}
