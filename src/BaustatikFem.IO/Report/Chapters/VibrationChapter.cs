using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>The masses, the natural frequencies, pictures of the modes, and the hand calculation.</summary>
internal sealed class VibrationChapter(HtmlPage page, VibrationResult result)
{
    /// <summary>The most modes that get a figure, which fill about one page.</summary>
    private const int MostDrawn = 6;

    private readonly EngineeringUnits units = EngineeringUnits.ForFrame(page.Units);

    private Wording Words => page.Words;

    public void Write()
    {
        var title = Words.Say("Vibration");
        page.Chapter(title);
        WriteMasses();
        if (result.Case.Preload is not null)
            OneWayBlock.Write(page, result.Equilibrium);
        if (result.Modes.Count < result.Case.Modes)
            page.Paragraph(Words.Say("The frame has only {0} modes.", result.Modes.Count));
        if (result.Modes.Count == 0)
            return;
        new ValueTable<VibrationMode>(page, Words.Say("Mode"), result.Modes, mode => Invariant($"{mode.Number}"))
            .Results(VibrationValues.OfMode, units)
            .Write(Words.Say("Natural frequencies, shares of the mass, and share of twist in the kinetic energy"));
        var (x, y, z) = VibrationValues.SumOfShares(result);
        page.Note(Words.Say(
            "The shares of the mass add up to {0} along $X$, {1} along $Y$ and {2} along $Z$.",
            Words.Number(x, 1), Words.Number(y, 1), Words.Number(z, 1)));
        page.Figures("vibration", result.Modes.Take(MostDrawn).Select(Draw));
        HandChapters.WriteComparison(page, title, HandComparison.OfVibration(result), units, name => name);
    }

    private void WriteMasses()
    {
        page.Paragraph(
        [
            Words.Say("The whole mass is {0}.", Words.Quantity(result.Mass, VibrationValues.Kilogram)),
            .. result.Case.MassFrom.Select(
                part => Words.Say("It includes {0} times the loads of “{1}”.", part.Factor, part.Case.Name)),
            result.Case.Preload is { } preload
                ? Words.Say("The first-order forces of “{0}” act as a preload.", preload.Name)
                : Words.Say("There is no preload."),
        ]);
        if (result.Case.Masses.Count == 0)
            return;
        new ValueTable<KeyValuePair<string, double>>(page, Words.Say("Node"), result.Case.Masses, node => node.Key)
            .Given("m", VibrationValues.Kilogram, node => node.Value, isKept: true)
            .Write(Words.Say("Masses at nodes"));
    }

    public Figure Draw(VibrationMode mode)
    {
        ShapeFigure shape = new(
            result.Equilibrium, (member, x) => mode.LocalDisplacementAt(member.Member.Name, x), page.Viewport);
        return new(
            Invariant($"mode {mode.Number}"),
            Words.Say("Mode {0}: {1}", mode.Number, Words.Equation("f", mode.Frequency, VibrationValues.Hertz)),
            shape.Draw(_ => { }));
    }
}
