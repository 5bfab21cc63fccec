namespace BaustatikFem;

/// <summary>A stress-free deviation from the drawn shape. It has no effect in first order.</summary>
public abstract record Imperfection
{
    private protected Imperfection()
    {
    }

    /// <summary>True for a rule, which has no size and is replaced by what <see cref="Derive"/> gives.</summary>
    internal virtual bool IsRule => false;

    /// <summary>True for a rule that reads the lowest buckling mode.</summary>
    internal virtual bool NeedsMode => false;

    /// <summary>Applies a rule to the first-order results of the perfect frame under the load case.</summary>
    internal virtual DerivedImperfections Derive(LoadCase loadCase, FrameResult firstOrder) =>
        throw new NotSupportedException();
}

/// <summary>The whole frame leans: every point is moved sideways in proportion to its global Z.</summary>
/// <param name="AlongX">The inclination toward +X, as a ratio such as 1/200.</param>
/// <param name="AlongY">The inclination toward +Y.</param>
public sealed record SwayImperfection(double AlongX, double AlongY = 0) : Imperfection;

/// <summary>A member is bowed in half a sine wave.</summary>
/// <param name="Member">The name of the member.</param>
/// <param name="AlongY">The offset at mid-length along the member's y, in mm.</param>
/// <param name="AlongZ">The offset at mid-length along the member's z, in mm.</param>
public sealed record BowImperfection(string Member, double AlongY = 0, double AlongZ = 0) : Imperfection;

/// <summary>
/// The frame has the shape of a buckling mode of the load case, in the direction in which the loads deflect it. It is
/// scaled as in EN 1993-1-1 5.3.2(11): the largest added moment is N·e0 / (1 − N/Ncr). Where the mode is torsional or
/// lateral-torsional, e0 is its largest displacement.
/// </summary>
/// <param name="Amplitude">e0, in mm. A negative value reverses the shape, so that it points against the loads.</param>
/// <param name="Mode">The number of the mode; the lowest is 1.</param>
public sealed record ModeImperfection(double Amplitude, int Mode = 1) : Imperfection;
