namespace BaustatikFem;

/// <summary>The lowest buckling factor at one half-wavelength.</summary>
/// <param name="HalfWavelength">In mm.</param>
/// <param name="Factor">The factor on the forces; null if nothing buckles in such a wave.</param>
/// <param name="Kind">How the section buckles. Between the minima, modes mix, and the name is less certain.</param>
public readonly record struct SignaturePoint(double HalfWavelength, double? Factor, SectionModeKind? Kind);

/// <summary>
/// The lowest elastic buckling factor of a long member under constant N, My, Mz and B, against the half-wavelength of
/// the buckle. It runs from the buckling of single walls to that of the whole member. Shear buckling is not in it.
/// </summary>
public sealed class SignatureCurve
{
    internal SignatureCurve(
        SectionForces forces, SignaturePoint[] points, SectionMode? local, SectionMode? distortional) =>
        (Forces, Points, Local, Distortional) = (forces, points.AsReadOnly(), local, distortional);

    /// <summary>The forces that the factors multiply.</summary>
    public SectionForces Forces { get; }

    /// <summary>The curve from short waves to long ones, or at exactly the half-wavelengths that were listed.</summary>
    public IReadOnlyList<SignaturePoint> Points { get; }

    /// <summary>The lowest minimum at which the walls buckle between their folds; null if there is none.</summary>
    public SectionMode? Local { get; }

    /// <summary>The critical load at which the folds move too; null if there is none.</summary>
    public SectionMode? Distortional { get; }

    /// <summary>The assumptions and limits that anyone who relies on this curve must know.</summary>
    public IReadOnlyList<AnalysisWarning> Warnings { get; internal set; } = [];

    /// <summary>The curve from short waves to long ones, even if half-wavelengths were listed.</summary>
    internal IReadOnlyList<SignaturePoint> WholeCurve { get; init; } = [];

    /// <summary>The modes along the curve, if the options ask to keep them. Their errors are not estimated.</summary>
    internal IReadOnlyList<SectionMode> Modes { get; init; } = [];

    /// <summary>The factor of the lowest local mode, where the curve has no local minimum.</summary>
    internal double? LocalWithoutMinimum { get; init; }

    /// <summary>True if <see cref="Points"/> are at listed half-wavelengths.</summary>
    internal bool IsListed { get; init; }

    internal int ElementCount { get; init; }

    /// <summary>Those of the local and the distortional mode that exist.</summary>
    internal IEnumerable<SectionMode> CriticalModes => new[] { Local, Distortional }.OfType<SectionMode>();

    /// <summary>Finds the curve by finite prisms.</summary>
    /// <param name="section">The analysis of an outline that has a material.</param>
    /// <param name="forces">The forces. Shear forces and torque are left out, with a warning.</param>
    /// <param name="options">The accuracy and the half-wavelengths.</param>
    /// <param name="cancellationToken">Stops the analysis.</param>
    /// <exception cref="InvalidInputException">
    /// The section is given by table values or has no material, or a force or half-wavelength is out of range.
    /// </exception>
    /// <exception cref="NoSolutionException">The outline is too intricate, or cannot carry the bimoment.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SignatureCurve Of(
        SectionProperties section,
        SectionForces forces,
        SignatureOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(section);
        var outline = section as SectionResult ?? throw new InvalidInputException(
            "A section of table values has no walls, so it has no signature curve. Give its profile or outline.");
        return new SignatureAnalysis(new(outline, null), forces.RequireFinite(), options ?? new(), cancellationToken)
            .Run();
    }
}
