namespace BaustatikFem.IO;

/// <summary>A section from a file, and how the file was understood.</summary>
public sealed class ImportedSection
{
    internal ImportedSection(
        Section section, FileUnit unit, IReadOnlyList<string> notes, IReadOnlyList<AnalysisWarning> warnings) =>
        (Section, UnitSymbol, MillimetresPerUnit, UnitSource, Notes, Warnings) =
            (section, unit.Symbol, unit.Millimetres, unit.Source, notes, warnings);

    /// <summary>The section, in mm.</summary>
    public Section Section { get; }

    /// <summary>The unit that the file's coordinates were taken in, such as <c>mm</c> or <c>in</c>.</summary>
    public string UnitSymbol { get; }

    /// <summary>The length of that unit, in mm.</summary>
    public double MillimetresPerUnit { get; }

    /// <summary>Why that unit was taken.</summary>
    public UnitSource UnitSource { get; }

    /// <summary>Sentences for the user: first the unit, then what was read and what was skipped.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>
    /// Whatever could make the section differ from the one that was meant: <c>repaired</c>, <c>left-out</c> and
    /// <c>assumed</c>. The section's geometry may have further warnings of its own.
    /// </summary>
    public IReadOnlyList<AnalysisWarning> Warnings { get; }
}
