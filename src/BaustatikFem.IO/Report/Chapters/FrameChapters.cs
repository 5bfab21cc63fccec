using System.Collections.ObjectModel;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>The chapters of a frame that comes from no model: basis, sections, system and load cases.</summary>
internal sealed class FrameChapters(HtmlPage page, IReadOnlyList<FrameResult> loadCases)
{
    /// <param name="check">Gives the checks of a load case by member.</param>
    public void Write(Func<FrameResult, IReadOnlyDictionary<string, MemberCheck>?>? check)
    {
        var frame = CommonFrame();
        var checks = loadCases.ToDictionary(result => result, result => Verified(result, check?.Invoke(result)));
        var sectionNames = NamesOfSections(frame);
        page.Warnings.AddRange(
        [
            .. sectionNames.Keys.OfType<SectionResult>()
                .SelectMany(section => GatheredWarnings.OfSection(sectionNames[section], section.Warnings)),
            .. loadCases.SelectMany(result => GatheredWarnings.OfLoadCase(result, checks[result], _ => [])),
        ]);

        BasisChapter.Write(page, sectionNames.Keys, frame, tolerance: null);
        foreach (var (section, name) in sectionNames)
            new SectionChapter(page, section, $"section {name}").Write(name, files: [], stresses: [], isBrief: true);
        new SystemChapter(page, frame, member => member.EndSection is { } end
            ? $"{sectionNames[member.Section]} → {sectionNames[end]}"
            : sectionNames[member.Section]).Write();

        // The search for the largest stresses would take most of the time in a large frame.
        bool findsStresses = frame.Members.Count <= FrameSketch.MostLabelled;
        var mostStressed = findsStresses
            ? loadCases.MaxBy(result => LoadCaseChapter.PeakStress(result, page.Cancellation))
            : null;
        foreach (var result in loadCases)
        {
            new LoadCaseChapter(page, result, [.. result.Members.Values.Select(member => new MemberForces(member))])
            {
                FindsStresses = findsStresses,
                DrawsPeak = result == mostStressed,
                Checks = checks[result],
            }.Write();
        }
    }

    /// <summary>A profile has its own name. Any other section is given its number.</summary>
    private static Dictionary<SectionProperties, string> NamesOfSections(Frame frame)
    {
        Dictionary<SectionProperties, string> names = [];
        foreach (var section in frame.Members
            .SelectMany(member => new[] { member.Section, member.EndSection ?? member.Section }).Distinct())
        {
            string number = Invariant($"{names.Count + 1}");
            names[section] = section is SectionResult { Section: Profile profile } ? profile.Name : number;
        }

        return names;
    }

    private static IReadOnlyDictionary<string, MemberCheck> Verified(
        FrameResult result, IReadOnlyDictionary<string, MemberCheck>? checks)
    {
        if (checks is null)
            return ReadOnlyDictionary<string, MemberCheck>.Empty;
        string place = $"Load case '{result.LoadCase.Name}'";
        Subject subject = new() { LoadCase = result.LoadCase.Name };
        if (checks.Keys.FirstOrDefault(name => !result.Members.ContainsKey(name)) is { } unknown)
        {
            throw new InvalidInputException(
                $"{place}: there is a check of '{unknown}', but the frame has no such member. "
                + "Give the checks of this frame.")
            {
                Subject = subject with { Member = unknown },
            };
        }

        if (checks.Values.Any(check => check.Result != result))
        {
            throw new InvalidInputException(
                $"{place}: the checks were made for another result. Give MemberCheck.Of this load case's result.")
            {
                Subject = subject,
            };
        }

        // The heading and the verdict of a load case name one code.
        if (checks.Values.Select(check => check.Code).Distinct().Count() > 1)
        {
            throw new InvalidInputException(
                $"{place}: its members are checked by different codes. Write a report for each code.")
            {
                Subject = subject,
            };
        }

        return checks;
    }

    /// <summary>The report draws the system once, so all load cases must belong to the same frame.</summary>
    private Frame CommonFrame()
    {
        if (loadCases.Count == 0 || loadCases.Contains(null))
            throw new InvalidInputException("A report needs at least one load case, and none of them may be null.");
        HashSet<string> names = [];
        foreach (var result in loadCases)
        {
            string name = result.LoadCase.Name;
            InvalidInputException Refusal(string message) => new(message) { Subject = new() { LoadCase = name } };
            if (result.Frame != loadCases[0].Frame)
            {
                throw Refusal(
                    $"Load case '{name}' belongs to another frame than load case '{loadCases[0].LoadCase.Name}'. "
                    + "Analyse all load cases with the same Frame object, or write a report for each frame.");
            }

            if (!names.Add(name))
                throw Refusal($"Two load cases are named '{name}'. Give each a name of its own.");
        }

        return loadCases[0].Frame;
    }
}
