namespace BaustatikFem;

/// <summary>The acceleration g that turns a mass into a weight, rounded as structural engineers use it.</summary>
internal static class EarthGravity
{
    public const double MillimetresPerSecondSquared = 9810;

    public const double MetresPerSecondSquared = MillimetresPerSecondSquared / 1000;
}
