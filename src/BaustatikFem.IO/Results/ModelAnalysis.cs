using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>Analyses a model's sections, each once, and then its frame.</summary>
internal sealed class ModelAnalysis(Model model, IProgress<ModelProgress>? progress, CancellationToken cancellation)
{
    private readonly SingleLoadCases loadCases = new(model);
    private int done;

    public ModelResult Run()
    {
        var sections = Parallelism.Map([.. model.Sections.Values], AnalyseSection, cancellation: cancellation);
        var results = model.Frame.Nodes.Count + model.LoadCases.Count == 0
            ? []
            : AnalyseFrame(sections.ToDictionary(section => section.Input, section => section.Properties));
        ModelResult result = new(
            model, sections, Vibrate(sections),
            [.. results.Select(solved => Summarise(model.LoadCases[solved.LoadCase.Name], solved))]);
        return result.WithEnvelopes(
            [.. model.Envelopes.Values.Select(envelope => FindEnvelope(envelope, result))], loadCases.Warnings);
    }

    private EnvelopeResult FindEnvelope(LoadEnvelope envelope, ModelResult result)
    {
        Relay<FrameProgress> steps = new(step => Report($"Envelope {envelope.Name}: {step.LoadCase}"));
        Report($"Envelope {envelope.Name}");
        var found = new ModelEnvelopes(
            model, result.Summaries, new() { Tolerance = model.Tolerance, Progress = steps }, cancellation)
            .Find(model.Frame.Build(section => result.Sections[section.Name].Properties), envelope);
        done++;
        return found;
    }

    private ModelSectionResult AnalyseSection(ModelSection section)
    {
        Report($"Section {section.Name}");
        Relay<SectionProgress> passes = new(pass =>
            Report(Invariant($"Section {section.Name}: {pass.ElementCount} elements, error {pass.Error:0e0}")));
        var result = section.Node.Guard(() => new ModelSectionResult(section, passes, cancellation));
        Interlocked.Increment(ref done);
        return result;
    }

    private IReadOnlyList<FrameResult> AnalyseFrame(Dictionary<ModelSection, SectionProperties> sections)
    {
        Relay<FrameProgress> steps = new(step =>
            Report(Invariant($"Load case {step.LoadCase}: {step.Step}, {step.Unknowns} unknowns")));
        try
        {
            return loadCases.Solve(
                model.Frame.Build(section => sections[section]),
                new() { Tolerance = model.Tolerance, Progress = steps },
                cancellation);
        }
        catch (Exception fault) when (ModelNode.LacksPlace(fault))
        {
            throw PlaceOf(fault).WithPlace(fault);
        }
    }

    private VibrationResult? Vibrate(IEnumerable<ModelSectionResult> sections)
    {
        if (model.Vibration is not { } vibration)
            return null;
        var properties = sections.ToDictionary(section => section.Input, section => section.Properties);
        Relay<FrameProgress> steps = new(step => Report(Invariant($"Vibration: {step.Unknowns} unknowns")));
        try
        {
            return model.Frame.Build(section => properties[section])
                .Vibrate(vibration, new() { Tolerance = model.Tolerance, Progress = steps }, cancellation);
        }
        catch (Exception fault) when (ModelNode.LacksPlace(fault))
        {
            throw PlaceOf(fault).WithPlace(fault);
        }
    }

    private LoadCaseSummary Summarise(ModelLoadCase loadCase, FrameResult result)
    {
        Report($"Load case {loadCase.LoadCase.Name}: results along the members");
        var summary = loadCase.Node.Guard(() => new LoadCaseSummary(loadCase, result, model.Checks, cancellation));
        done++;
        return summary;
    }

    /// <summary>The entry of the model that a refusal of the frame solver is about.</summary>
    private ModelNode PlaceOf(Exception fault)
    {
        ModelNode? Entry(string list, string? name) => model.Root.Children
            .FirstOrDefault(child => child.Key == list)?.Children.FirstOrDefault(entry => entry.Key == name);

        var subject = fault is NoSolutionException unsolvable
            ? unsolvable.Subject
            : ((InvalidInputException)fault).Subject;
        var loadCase = Entry("loadCases", subject.LoadCase) ?? Entry("combinations", subject.LoadCase);
        var part = Entry("members", subject.Member) ?? Entry("nodes", subject.Node);

        // A wrong load is corrected in its load case, but a mechanism is corrected in the structure.
        return (fault is NoSolutionException ? part ?? loadCase : loadCase ?? part) ?? model.Root;
    }

    private void Report(string step) =>
        progress?.Report(new(step, done, model.Sections.Count + model.LoadCases.Count + model.Envelopes.Count));

    /// <summary>Unlike <see cref="Progress{T}"/>, it reports at once and in order.</summary>
    private sealed class Relay<T>(Action<T> report) : IProgress<T>
    {
        public void Report(T value) => report(value);
    }
}
