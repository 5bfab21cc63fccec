namespace BaustatikFem;

/// <summary>
/// The estimated relative errors of a section's finite-element values. Null where the value does not exist.
/// </summary>
public sealed class SectionErrors
{
    /// <summary>Takes <see cref="MeshSolution.Errors"/>, which starts with the error of It.</summary>
    internal SectionErrors(double[] errors)
    {
        TorsionConstant = errors[0];
        if (errors is [_, var warping, var centre, var areaY, var areaZ])
            (WarpingConstant, ShearCentre, ShearAreaY, ShearAreaZ) = (warping, centre, areaY, areaZ);
        Largest = errors.Max();
    }

    /// <summary>The error of It. It is half the width of its bounds, and so itself a bound.</summary>
    public double TorsionConstant { get; }

    /// <summary>The error of Iw. If a section hardly warps, like a tube, it is relative to 1e-5·It²/A.</summary>
    public double? WarpingConstant { get; }

    /// <summary>The error of the shear centre, as a share of the polar radius of gyration √((Iy + Iz) / A).</summary>
    public double? ShearCentre { get; }

    /// <summary>The error of Asy.</summary>
    public double? ShearAreaY { get; }

    /// <summary>The error of Asz.</summary>
    public double? ShearAreaZ { get; }

    /// <summary>The largest of them.</summary>
    public double Largest { get; }
}
