using System.Numerics;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// A worked exercise: its figures, and each printed value beside the hand formula and the finite elements.
/// </summary>
internal sealed class ExerciseChapter(HtmlPage page, Exercise exercise, int number)
{
    /// <summary>The room for the outline of the section, in pixels.</summary>
    private static readonly Vector2 RoomAlone = new(240, 220), RoomBesideFrame = new(170, 170);

    private readonly string subject = Invariant($"exercise {number}");

    private Wording Words => page.Words;

    public void Write()
    {
        var title = Words.Say(exercise.Title);
        page.Chapter(title);
        page.Paragraph(exercise.Task is { } task ? Words.Say(task) : "");
        page.Figures(subject, Overview());
        WriteTable(Words.Say("printed"), exercise.Rows);
        if (exercise.OtherRows.Count > 0)
            WriteTable(Words.Say("not printed"), exercise.OtherRows);
        if (exercise.OtherRows.Any(row => !row.Holds))
        {
            var outcome = Words.Say("A reference value that the solution does not print lies outside its margin.");
            page.Verdict(title, outcome, isGood: false);
        }

        foreach (var (name, forces) in exercise.Forces)
        {
            page.Heading(Words.Say(name));
            var field = exercise.Section!.Stresses(forces, page.Cancellation);
            StressSummary stresses = new(exercise.MarkedSection!, field, page.Cancellation);
            new StressBlock(page, exercise.Section, stresses, subject) { HandOutline = exercise.Section.Geometry }
                .Write();
        }

        var steps = exercise.AllRows.SelectMany(row => HandChapters.Titled(row.Calculation, row.Quantity));
        page.Worksheets.Add(new(title, [.. steps], EngineeringUnits.ForTable(default)));
    }

    private IEnumerable<Figure> Overview()
    {
        if (exercise.Frame is { Buckling: [var mode, ..] } column)
        {
            yield return new BucklingBlock(page, column, subject).Draw(mode, showsFactor: false);
            yield return BucklingCurveFigure.OfBow(
                Words, exercise.Rows.SelectMany(row => row.Calculation?.Steps ?? []));
        }
        else if (exercise.Frame is { } frame)
        {
            yield return new(
                "loads", Words.Say("Loads"), new LoadFigure(frame, Words, EngineeringUnits.ForFrame(default)).Draw());
        }

        if (exercise.Section is not { } section)
            yield break;
        SectionChapter chapter = new(page, section, subject);
        yield return chapter.Outline(exercise.MarkedSection!, exercise.Frame is null ? RoomAlone : RoomBesideFrame);
        if (section.ProductMoment != 0)
            yield return chapter.Inertia();
    }

    private void WriteTable(RichText source, IEnumerable<VerificationRow> rows)
    {
        Remarks remarks = new(page);
        RichText[] Cells(VerificationRow row) =>
        [
            Words.Say(row.Quantity), row.Unit.Name, Words.Typeset(row.PrintedText),
            Words.Typeset(row.Formatted(row.Hand)), Words.Percent(row.DeviationOf(row.Hand)),
            Words.Typeset(row.Formatted(row.FiniteElements)), Words.Percent(row.DeviationOf(row.FiniteElements)),
            (row.Holds ? Words.Say("ok") : Words.Say("FAILS")) + remarks.Mark(row.Reason),
        ];

        var deviation = Words.Say("deviation");
        page.Table("", "lsrrrrrs",
            [["", "", source, Words.Say("by hand"), deviation, Words.Say("FE"), deviation, ""]],
            [.. rows.Select(Cells)]);
        remarks.Write();
    }
}
