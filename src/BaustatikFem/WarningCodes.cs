namespace BaustatikFem;

/// <summary>The values of <see cref="AnalysisWarning.Code"/>. They never change; later versions may add more.</summary>
public static class WarningCodes
{
    /// <summary>A number in a file can be read in two ways.</summary>
    public const string AmbiguousNumber = "ambiguous-number";

    /// <summary>The input leaves something open on which the result depends, such as a unit or G.</summary>
    public const string Assumed = "assumed";

    /// <summary>A section does not carry its forces, or a frame its loads.</summary>
    public const string BeyondCapacity = "beyond-capacity";

    /// <summary>What the theory leaves out would change a result by more than 5 %.</summary>
    public const string BeyondSecondOrder = "beyond-second-order";

    /// <summary>A member check rests on an assumption.</summary>
    public const string CheckAssumption = "check-assumption";

    /// <summary>A member gets no utilisation.</summary>
    public const string CheckNotCovered = "check-not-covered";

    /// <summary>A section is in separate parts.</summary>
    public const string Disconnected = "disconnected";

    /// <summary>An imperfection has no effect.</summary>
    public const string IdleImperfection = "idle-imperfection";

    /// <summary>A release in a plane frame does not free the rotation in the plane.</summary>
    public const string IdleRelease = "idle-release";

    /// <summary>A size or a modulus looks like a forgotten unit.</summary>
    public const string Implausible = "implausible";

    /// <summary>An envelope leaves out load cases or combinations.</summary>
    public const string IncompleteEnvelope = "incomplete-envelope";

    /// <summary>A member rotates by more than 0.2 rad.</summary>
    public const string LargeRotation = "large-rotation";

    /// <summary>A part of a file was not read, or a load case has no results of its own.</summary>
    public const string LeftOut = "left-out";

    /// <summary>The walls of a member buckle at a lower factor than the frame, or below the load.</summary>
    public const string LocalBucklingFirst = "local-buckling-first";

    /// <summary>The local buckling of a member could not be examined.</summary>
    public const string LocalBucklingUnknown = "local-buckling-unknown";

    /// <summary>A member has no bow, although the code's imperfections were asked for.</summary>
    public const string MissingImperfection = "missing-imperfection";

    /// <summary>Table values have an eccentric shear centre but no yj or zj.</summary>
    public const string MissingMonosymmetry = "missing-monosymmetry";

    /// <summary>Shear deformation is on, but table values lack a shear area.</summary>
    public const string MissingShearArea = "missing-shear-area";

    /// <summary>A section has a very narrow gap, which was taken as open.</summary>
    public const string NarrowGap = "narrow-gap";

    /// <summary>A signature curve was asked for, but nothing is compressed.</summary>
    public const string NoCompression = "no-compression";

    /// <summary>The capacity of a section or a frame leaves out shear, torsion or a bimoment that matters.</summary>
    public const string NormalStressOnly = "normal-stress-only";

    /// <summary>A load acts out of the plane of a plane frame.</summary>
    public const string OutOfPlane = "out-of-plane";

    /// <summary>A section touches itself in a single point, which carries no shear.</summary>
    public const string PointContact = "point-contact";

    /// <summary>The materials of a section differ in Poisson's ratio, so it was taken as 0.</summary>
    public const string PoissonIgnored = "poisson-ignored";

    /// <summary>A small fault of an outline was repaired.</summary>
    public const string Repaired = "repaired";

    /// <summary>Round-off in the forces may exceed the tolerance.</summary>
    public const string RoundOff = "round-off";

    /// <summary>A signature curve leaves out the shear forces and the torque.</summary>
    public const string ShearBucklingIgnored = "shear-buckling-ignored";

    /// <summary>The shear stress at a sharp inner corner has no finite value.</summary>
    public const string SingularStress = "singular-stress";

    /// <summary>A bracing is slack to both sides, so that buckling is that of the unbraced frame.</summary>
    public const string SlackBracing = "slack-bracing";

    /// <summary>Nothing stops a bent member from spinning about its axis, so its twist was held at one place.</summary>
    public const string SpinHeld = "spin-held";

    /// <summary>The shear stresses did not reach their tolerance.</summary>
    public const string StressToleranceNotReached = "stress-tolerance-not-reached";

    /// <summary>Section values, forces or buckling factors did not reach their tolerance.</summary>
    public const string ToleranceNotReached = "tolerance-not-reached";

    /// <summary>It could not be confirmed that no lower buckling factor was missed.</summary>
    public const string UnconfirmedModes = "unconfirmed-modes";
}
