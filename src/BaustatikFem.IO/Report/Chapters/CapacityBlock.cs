namespace BaustatikFem.IO;

/// <summary>A section beyond its elastic limit: its factors, its states, and its diagrams.</summary>
internal sealed class CapacityBlock(
    HtmlPage page, SectionScales scales, StressSummary stresses, SectionCapacity capacity, string subject)
{
    /// <summary>Angles get the decimals of a right angle.</summary>
    private const double RightAngle = 90;

    private Wording Words => page.Words;

    public void Write()
    {
        page.Warn(capacity.Warnings);
        if (!capacity.IsLoaded)
            return;
        page.Paragraph(Findings());
        if (CapacityValues.IsInelastic(capacity))
            WriteState(Words.Say("Inelastic state under these forces"), capacity.State!);
        if (capacity.StateAtFailure is { } atFailure)
            WriteState(Words.Say("At failure"), atFailure);
        page.Figures(subject, Zones());
        page.Figures(subject, Diagrams());
        page.Note(Words.Say("These factors count normal stresses from $N$, $M_y$ and $M_z$ only, without buckling."));
    }

    private IEnumerable<RichText> Findings()
    {
        if (CapacityValues.IsInelastic(capacity) || capacity.IsBeyondLimit)
            yield return Words.Say("The stresses above are those of linear elastic materials.");
        if (capacity.PlasticFactor is > 0 and var plastic)
        {
            yield return Words.Say("The section is fully plastic at {0} times these forces.", Words.Number(plastic));
            if (capacity.PlasticNeutralAxis is { } axis)
            {
                yield return Words.Say(
                    "The plastic neutral axis runs through {0}, at {1}° to $y$.", scales.Place(axis.Point),
                    Words.Number(axis.Angle, RightAngle));
            }
        }

        if (CapacityValues.FailureInWords(capacity) is { } sentence)
            yield return Words.Say(sentence, Words.Number(capacity.FailureFactor), NameOf(capacity.FailedMaterial));
        if (capacity.IsBeyondLimit && capacity.FailureFactor > 0)
            yield return Words.Say("It does not carry the forces themselves.");
    }

    private RichText NameOf(Material? material) =>
        material?.Name is { } name ? RichText.Label(name) : Words.Say("Material");

    private void WriteState(RichText caption, InelasticState state) =>
        new ValueTable<MaterialState>(page, Words.Say("Material"), state.Materials, of => NameOf(of.Material))
            .Results(CapacityValues.OfMaterial, of => of, scales.Engineering, _ => 0).Write(caption);

    private IEnumerable<Figure> Zones()
    {
        Figure Of(string name, Phrase caption, Action<ZoneFigure> draw)
        {
            var sketch = scales.NewSketch();
            draw(new(sketch, capacity.Section, Words, scales.Stress));
            return new(name, Words.Say(caption, scales.Stress.Symbol) + scales.Remark(sketch), sketch.Canvas);
        }

        if (CapacityValues.IsInelastic(capacity) && capacity.State is { } state)
            yield return Of("inelastic", "Inelastic stresses under these forces, in {0}", to => to.Draw(state));
        if (capacity.StateAtFailure is { } atFailure)
            yield return Of("failure", "Stresses at failure, in {0}", to => to.Draw(atFailure));
        if (capacity.Plastic is { Factor: > 0, Flow: var flow })
            yield return Of("plastic", "The fully plastic section", to => to.DrawPlastic(flow));
    }

    /// <summary>An elastic steel section gets only the diagram that holds its load, unless all are asked for.</summary>
    private IEnumerable<Figure> Diagrams()
    {
        CapacityFigures figures = new(capacity, Words, scales.Engineering);
        var (asked, cancellation) = (stresses.Diagrams, page.Cancellation);
        bool isBiaxial = capacity.Forces is { MomentY: not 0, MomentZ: not 0 };
        bool hasMoment = capacity.Forces is not { MomentY: 0, MomentZ: 0 };
        yield return figures.NormalForce(asked?.NormalForce ?? capacity.NormalForceInteraction(cancellation));
        if (asked is not null || isBiaxial)
            yield return figures.Moments(asked?.Moments ?? capacity.MomentInteraction(cancellation));
        if (asked is not null || (hasMoment && (capacity.State is null || CapacityValues.IsInelastic(capacity))))
            yield return figures.MomentCurvature(asked?.MomentCurvature ?? capacity.MomentCurvature(cancellation));
    }
}
