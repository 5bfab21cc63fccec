namespace BaustatikFem.IO;

/// <summary>The unit that a drawing states in its header.</summary>
internal static class DxfUnits
{
    /// <summary>The deepest rolled shapes measure 44 in, and few precast girders more than 80 in.</summary>
    private const double DeepestRolledShapeInInches = 44, LargestUsualSectionInInches = 80;

    public static void Choose(DxfDocument document, Import import)
    {
        double code = document.Header.TryGetValue("$INSUNITS", out var tag) ? DxfRecord.NumberOf(tag) : 0;
        var stated = Stated(code);
        if (stated is null && code != 0 && import.Options.Unit is null)
            throw new InvalidInputException(
                $"$INSUNITS at {tag.Where} is {Excerpt.Of(tag.Value)}, which is no unit for a section. "
                + "Give the file's unit.");
        import.ChooseUnit(stated, "$INSUNITS");
        if (import.Unit.Source == UnitSource.Default)
            import.Assumed(
                "The drawing states no unit, so the default is taken",
                import.Unit.Symbol,
                "Give the file's unit to be sure.");
    }

    /// <summary>
    /// $INSUNITS is often left as the template had it. It is doubtful where $MEASUREMENT (0 imperial, 1 metric) names
    /// the other system, or where the numbers are too large for inches.
    /// </summary>
    public static void ReportDoubts(DxfDocument document, List<Region> regions, Import import)
    {
        if (import.Unit.Source != UnitSource.File)
            return;
        string unit = import.Unit.Symbol;
        string? measurement = document.Header.TryGetValue("$MEASUREMENT", out var tag) ? tag.Value.Trim() : null;
        bool isImperial = unit is "in" or "ft" or "yd" or "mil" or "µin" or "US in" or "US ft";
        double size = regions.Aggregate(Box.Empty, (box, region) => box.With(region.Outline.Bounds)).Size;

        // Many drawings in mm start from an imperial template, so only a small one is doubted for that.
        string? doubt =
            isImperial && measurement == "1" ? "$MEASUREMENT says that the drawing is metric"
            : unit == "in" && size > LargestUsualSectionInInches ? "few sections are so large"
            : !isImperial && measurement == "0" && size <= DeepestRolledShapeInInches
                ? "$MEASUREMENT says that the drawing is imperial"
            : null;
        if (doubt is not null)
        {
            import.Assumed(
                $"The unit '{unit}' is taken from $INSUNITS, but {doubt}",
                $"the section is {import.Length(size)} across",
                "Give the file's unit to be sure.");
        }
    }

    private static FileUnit? Stated(double code) => code switch
    {
        1 => FileUnit.Of(LengthUnit.Inch),
        2 => FileUnit.Of(LengthUnit.Foot),
        4 => FileUnit.Of(LengthUnit.Millimetre),
        5 => FileUnit.Of(LengthUnit.Centimetre),
        6 => FileUnit.Of(LengthUnit.Metre),
        7 => new("km", 1e6),
        8 => new("µin", 1e-6 * UnitSymbols.Inch),
        9 => new("mil", 1e-3 * UnitSymbols.Inch),
        10 => new("yd", 3 * UnitSymbols.Foot),
        12 => new("nm", 1e-6),
        13 => FileUnit.Named("µm"),
        14 => FileUnit.Named("dm"),
        21 => new("US ft", 1.2e6 / 3937),
        22 => new("US in", 1e5 / 3937),
        _ => null,
    };
}
