namespace BaustatikFem;

public sealed partial class MemberResult
{
    /// <summary>
    /// The local or distortional buckling of the member's walls under its forces, found when it is first read. It is
    /// null for a section of table values, for one without slender walls, and where nothing is compressed. It is also
    /// null where the warning <c>local-buckling-unknown</c> applies.
    /// </summary>
    public MemberLocalBuckling? LocalBuckling => FindLocalBuckling(CancellationToken.None);

    internal MemberWalls Walls => field ??= new(state, forceNoise);

    /// <summary><see cref="LocalBuckling"/>, by a search that can be cancelled.</summary>
    /// <exception cref="OperationCanceledException">The search was cancelled. A later call starts it again.</exception>
    public MemberLocalBuckling? FindLocalBuckling(CancellationToken cancellationToken) => Walls.Find(cancellationToken);
}
