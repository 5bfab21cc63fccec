using System.Text.Json.Nodes;
using BaustatikFem.IO;
using static BaustatikFem.Cli.Workbench.AnswerJson;

namespace BaustatikFem.Cli.Workbench;

/// <summary>The part "Section".</summary>
internal static class SectionAnswers
{
    /// <summary>What follows a drag: the table of values, and the places that the page marks in its drawing.</summary>
    public static JsonObject Values(Question question, ModelSectionResult section)
    {
        var (page, analysis) = (question.NewPage(), section.Analysis!);
        var geometry = analysis.Geometry;
        page.Warnings.AddRange([.. question.Model.Warnings, .. section.Warnings]);
        new SectionChapter(page, analysis, "section").WriteValues();
        return new()
        {
            ["html"] = WithWarnings(page),
            ["regions"] = analysis.Section is Profile ? RegionsJson.Of(analysis.Section, question.Cancellation) : null,
            ["min"] = Point(geometry.Min),
            ["max"] = Point(geometry.Max),
            ["corner"] = Point(geometry.Edges.First().Shape.Start),
            ["centroid"] = Point(geometry.Centroid),
            ["shearCentre"] = analysis.ShearCentre is { } centre ? Point(centre) : null,
            ["principalAngle"] = geometry.PrincipalAxes.Angle,
            ["kern"] = List(geometry.Kern.Select(corner => Point(geometry.Centroid + corner))),
        };
    }

    /// <summary>The section's chapter of the report, with the steps of its hand calculation.</summary>
    public static JsonObject Details(Question question, ModelSectionResult section)
    {
        var page = question.NewPage();
        string name = (section.Input.Section as Profile)?.Name ?? "";
        new SectionChapter(page, section.Properties, "section").Write(name, files: [], stresses: [], isBrief: false);
        HandChapters.WriteSteps(page);
        return new() { ["html"] = page.Body };
    }
}
