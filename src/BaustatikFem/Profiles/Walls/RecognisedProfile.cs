namespace BaustatikFem;

/// <summary>A profile that has the outline of a section, and where it lies in that section.</summary>
/// <param name="Profile">
/// The profile in its usual position, without regard to material. Its <see cref="Profile.Fabrication"/> is
/// <see cref="Fabrication.Unknown"/> where the outline does not tell it; see <see cref="ProfileRecognition"/>.
/// </param>
/// <param name="Placement">Maps the profile's coordinates to those of the section. It keeps lengths.</param>
internal sealed record RecognisedProfile(Profile Profile, Placement Placement)
{
    /// <summary>Whether the profile's z is turned into −z before it is rotated.</summary>
    public bool IsMirrored => Placement.Mirrors;

    /// <summary>The angle from the section's y to the profile's y, toward z.</summary>
    public double Degrees => double.RadiansToDegrees(Placement.AxisY.Angle);
}
