namespace BaustatikFem;

/// <summary>The standard by which steel members are checked.</summary>
public enum DesignCode
{
    /// <summary>EN 1993-1-1:2005 with its recommended values and Annex B.</summary>
    Eurocode3,

    /// <summary>SIA 263:2013.</summary>
    Sia263,

    /// <summary>AISI S100-16: the Direct Strength Method for cold-formed members, with the factors of LRFD.</summary>
    AisiS100,
}

/// <summary>A buckling curve, which stands for an imperfection factor α.</summary>
public enum BucklingCurve
{
    /// <summary>α = 0.13.</summary>
    A0,

    /// <summary>α = 0.21.</summary>
    A,

    /// <summary>α = 0.34.</summary>
    B,

    /// <summary>α = 0.49.</summary>
    C,

    /// <summary>α = 0.76.</summary>
    D,
}

/// <summary>Which curves of EN 1993-1-1 give χLT.</summary>
public enum LateralTorsionalMethod
{
    /// <summary>The general case, 6.3.2.2.</summary>
    General,

    /// <summary>
    /// 6.3.2.3 for doubly symmetric I-sections, rolled or welded. Other sections keep the general case.
    /// </summary>
    Rolled,
}

/// <summary>How codes and curves are written.</summary>
internal static class CodeNames
{
    public static string Title(this DesignCode code) => code switch
    {
        DesignCode.Sia263 => "SIA 263",
        DesignCode.AisiS100 => "AISI S100",
        _ => "EN 1993-1-1",
    };

    public static string Letter(this BucklingCurve curve) => curve.ToString().ToLowerInvariant();
}
