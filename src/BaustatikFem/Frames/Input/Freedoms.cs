namespace BaustatikFem;

/// <summary>The seven ways in which a node or the end of a member can move.</summary>
[Flags]
public enum Freedoms
{
    /// <summary>None.</summary>
    None = 0,

    /// <summary>Translation along x.</summary>
    Ux = 1,

    /// <summary>Translation along y.</summary>
    Uy = 2,

    /// <summary>Translation along z.</summary>
    Uz = 4,

    /// <summary>Rotation about x.</summary>
    Rx = 8,

    /// <summary>Rotation about y.</summary>
    Ry = 16,

    /// <summary>Rotation about z.</summary>
    Rz = 32,

    /// <summary>Warping of the section.</summary>
    Warping = 64,

    /// <summary>The three translations.</summary>
    Translations = Ux | Uy | Uz,

    /// <summary>The three rotations.</summary>
    Rotations = Rx | Ry | Rz,

    /// <summary>Translations, rotations and warping.</summary>
    All = Translations | Rotations | Warping,
}

/// <summary>The freedoms of a node by number: 0 to 2 are the translations, and 3 to 5 the rotations.</summary>
internal static class FreedomNumbers
{
    public const int FirstRotation = 3;

    /// <summary>Warping is not counted, since it belongs to the ends of members.</summary>
    public const int PerNode = 6;

    public static bool Has(this Freedoms set, int freedom) => ((int)set >> freedom & 1) != 0;

    public static bool IsTranslation(int freedom) => freedom < FirstRotation;

    /// <summary>The axis (0 to 2) along or about which a freedom moves.</summary>
    public static int AxisOf(int freedom) => freedom % FirstRotation;

    /// <summary>Such as "move along Z (uz)".</summary>
    public static string Describe(int freedom)
    {
        char axis = "XYZ"[AxisOf(freedom)], key = char.ToLowerInvariant(axis);
        return IsTranslation(freedom) ? $"move along {axis} (u{key})" : $"rotate about {axis} (r{key})";
    }
}
