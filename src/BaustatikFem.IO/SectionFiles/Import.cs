using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>One reading of one file: its options, its unit, the work done, and what the user has to be told.</summary>
internal sealed class Import(SectionFileOptions options, CancellationToken cancellation)
{
    /// <summary>Larger numbers cannot be lengths, and their powers would overflow.</summary>
    public const double MaxCoordinate = 1e15;

    /// <summary>A step is about one comparison of two edges. So many take a few seconds.</summary>
    private const long MaxSteps = 20_000_000;

    /// <summary>A longer list in a message would not be read.</summary>
    private const int MostListed = 10;

    private readonly List<string> notes = [];
    private readonly List<(string Code, string Lead, string Advice, List<string> Items)> findings = [];
    private long steps;

    public SectionFileOptions Options => options;

    public CancellationToken Cancellation => cancellation;

    public FileUnit Unit { get; private set; } = FileUnit.Of(LengthUnit.Millimetre);

    /// <summary>The first few of many items, and how many more there are.</summary>
    public static string Listed(IEnumerable<string> items)
    {
        string[] all = [.. items];
        string rest = all.Length > MostListed ? Invariant($" and {all.Length - MostListed} more") : "";
        return string.Join(", ", all.Take(MostListed)) + rest;
    }

    public static string Counted(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    public static string Quoted(string text) => $"'{Excerpt.Of(text)}'";

    /// <summary>" on layer 'name'", or nothing for a file without layers.</summary>
    public static string OnLayer(string layer) => layer == "" ? "" : $" on layer {Quoted(layer)}";

    /// <summary>
    /// Chooses the unit from the options and from the file. <paramref name="where"/> says where the file states it.
    /// </summary>
    public void ChooseUnit(FileUnit? stated, string where)
    {
        Unit = options.Unit is { } given ? FileUnit.Of(given, UnitSource.Option)
            : stated ?? FileUnit.Of(options.DefaultUnit, UnitSource.Default);
        notes.Insert(0, $"Unit: {Unit.Symbol}, " + Unit.Source switch
        {
            UnitSource.File => $"as {where} states.",
            UnitSource.Default => "by default: the file states none.",
            _ when stated is { } own && own.Symbol != Unit.Symbol => $"as asked, though {where} states {own.Symbol}.",
            _ => "as asked.",
        });
    }

    /// <summary>A point in the file's own coordinates.</summary>
    public string Where(PointYZ point) => $"{point} {Unit.Symbol}";

    public string Length(double length) => Invariant($"{length:G3} {Unit.Symbol}");

    public void Note(string sentence) => notes.Add(sentence);

    /// <summary>Findings that begin with the same sentence become one warning: "lead: item, item. advice".</summary>
    public void Repaired(string lead, string item, string advice = "") => Warn("repaired", lead, item, advice);

    public void LeftOut(string lead, string item, string advice = "") => Warn("left-out", lead, item, advice);

    public void Assumed(string lead, string item, string advice = "") => Warn("assumed", lead, item, advice);

    /// <summary>
    /// Counts work that can grow faster than the file, so that every file is read or refused in seconds.
    /// </summary>
    public void CountWork(int work)
    {
        cancellation.ThrowIfCancellationRequested();
        steps += work;
        if (steps > MaxSteps)
        {
            throw new InvalidInputException(
                "Too many lines or blocks lie on top of each other. Save the section alone, or choose its layers.");
        }
    }

    /// <summary>The result for regions in the file's own unit.</summary>
    public ImportedSection Finish(IEnumerable<Region> regions)
    {
        var scaling = Placement.Scaling(Unit.Millimetres, Unit.Millimetres);
        return Finish(new Section(regions.Select(region => region.Placed(scaling))));
    }

    /// <summary>The result for a section in mm. By default, the notes count its outlines and inner loops.</summary>
    public ImportedSection Finish(Section section, string? whatWasRead = null)
    {
        if (Unit.Source != UnitSource.Option && SizeCheck.UnusualDimensions(section) is { } dimensions)
        {
            Assumed(
                $"Read in {Unit.Symbol}, the section has an unusual size",
                dimensions,
                "Give the file's unit if that is wrong.");
        }

        int holes = section.Regions.Sum(region => region.Holes.Count);
        whatWasRead ??= $"{Counted(section.Regions.Count, "outline")} with {Counted(holes, "inner loop")}";
        notes.Insert(1, $"Read: {whatWasRead}.");
        return new(section, Unit, [.. notes], [.. findings.Select(finding => new AnalysisWarning(
            finding.Code, $"{finding.Lead}: {Listed(finding.Items.Distinct())}. {finding.Advice}".TrimEnd()))]);
    }

    private void Warn(string code, string lead, string item, string advice)
    {
        int earlier = findings.FindIndex(finding => finding.Lead == lead);
        if (earlier < 0)
            findings.Add((code, lead, advice, [item]));
        else
            findings[earlier].Items.Add(item);
    }
}
