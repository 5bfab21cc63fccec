namespace BaustatikFem;

/// <summary>The sign of an axial force.</summary>
public enum AxialForceKind
{
    /// <summary>It stretches the member.</summary>
    Tension,

    /// <summary>It shortens the member.</summary>
    Compression,
}
