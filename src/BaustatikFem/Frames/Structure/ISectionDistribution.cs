namespace BaustatikFem;

/// <summary>
/// The section of a member or an element as a function of the position along it. Elements of one length and degree
/// share their matrices if their distributions are equal.
/// </summary>
internal interface ISectionDistribution
{
    /// <summary>True where the section is the same everywhere, so that the closed-form solutions are exact.</summary>
    bool IsPrismatic { get; }

    /// <summary>The section at a fraction of the length, from 0 at the start to 1 at the end.</summary>
    SectionStiffness At(double fraction);

    /// <summary>The distribution between two fractions, as one that again runs from 0 to 1.</summary>
    ISectionDistribution Between(double from, double to);

    /// <summary>The terms of the tapered beam at a fraction of the given length; null where there are none.</summary>
    TaperTerms? TermsAt(double fraction, double length) => null;
}
