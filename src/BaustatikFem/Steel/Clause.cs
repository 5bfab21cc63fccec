namespace BaustatikFem;

/// <summary>The clause that holds a rule in EN 1993-1-1 and in SIA 263; empty where a code has no such rule.</summary>
internal readonly record struct Clause(string Eurocode, string Sia)
{
    public static Clause Strength => new("3.2.1, Table 3.1", "3.2.2.3");

    public static Clause PartialFactor => new("6.1", "4.1.3");

    public static Clause Classes => new("5.5.2, Table 5.2", "4.3.1, Table 5");

    public static Clause Tension => new("6.2.3", "5.1.2");

    public static Clause Compression => new("6.2.4", "5.1.2");

    public static Clause Bending => new("6.2.5", "5.1.3");

    public static Clause Shear => new("6.2.6", "5.1.4");

    public static Clause BendingAndShear => new("6.2.8, 6.2.10", "5.1.5");

    public static Clause LinearSum => new("6.2.1(7)", "5.1.6.1");

    public static Clause BendingAndAxialForce => new("6.2.9.1", "5.1.6");

    public static Clause Torsion => new("6.2.7", "EN 1993-1-1, 6.2.7");

    public static Clause EffectiveSum => new("6.2.9.3", "5.3");

    public static Clause EffectiveSection => new("EN 1993-1-5, 4.3", "4.5.3");

    public static Clause EffectiveWidth => new("EN 1993-1-5, 4.4", "4.5.3");

    public static Clause ShearBuckling => new("EN 1993-1-5, 5.2, 5.3", "4.5.4");

    public static Clause GeneralMethod => new("6.3.4", "EN 1993-1-1, 6.3.4");

    public static Clause Column => new("6.3.1.1", "4.5.1");

    public static Clause ColumnCurve => new("6.3.1.2", "4.5.1");

    public static Clause TorsionalColumn => new("6.3.1.4", "4.5.1");

    public static Clause Beam => new("6.3.2.1", "4.5.2");

    public static Clause BeamCurve => new("6.3.2.2", "4.5.2.3");

    public static Clause RolledBeamCurve => new("6.3.2.3", "");

    public static Clause BeamColumn => new("6.3.3", "5.1.10.1");

    public static Clause MomentFactor => new("Table B.3", "5.1.10.1");

    public static Clause FrameStability => new("5.2.1", "4.2");

    public string In(DesignCode code) => code == DesignCode.Sia263 ? Sia : Eurocode;
}
