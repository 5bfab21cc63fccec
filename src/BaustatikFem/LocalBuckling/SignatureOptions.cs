namespace BaustatikFem;

/// <summary>What is asked of a <see cref="SignatureCurve"/>.</summary>
public sealed record SignatureOptions
{
    /// <summary>Bounds the time, since each half-wavelength of a list is confirmed by the full equations.</summary>
    internal const int MostHalfWavelengths = 500;

    /// <summary>
    /// The relative error allowed in the critical loads and at listed half-wavelengths, from 1e-5 to 0.1.
    /// </summary>
    /// <exception cref="InvalidInputException">It is out of that range.</exception>
    public double Tolerance { get; init => field = Require.Between(value, 1e-5, 0.1, "The tolerance"); } = 1e-3;

    /// <summary>The half-wavelengths at which the curve is wanted, in mm. Null for the whole curve.</summary>
    /// <exception cref="InvalidInputException">One is not positive, or there are none or more than 500.</exception>
    public IReadOnlyList<double>? HalfWavelengths
    {
        get;
        init
        {
            if (value is not null)
                Require.Between(value.Count, 1, MostHalfWavelengths, "The number of half-wavelengths");
            field = value?.Select(length => Require.Positive(length, "A half-wavelength")).ToArray().AsReadOnly();
        }
    }

    /// <summary>Whether the curve keeps the mode at each of its points, for pictures.</summary>
    internal bool KeepsModes { get; init; }
}
