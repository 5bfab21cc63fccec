using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>The contours of σ, τ and von Mises' stress under one set of forces.</summary>
internal sealed class StressFigures
{
    /// <summary>More names of points than this would hide the colours.</summary>
    private const int MostNamed = 12;

    /// <summary>A stress that varies by less than this share is uniform, and has no extremes to mark.</summary>
    private const double RoundOff = 1e-9;

    /// <summary>How far beyond the section the neutral axis and the load point are drawn, in pixels.</summary>
    private const float AxisOverhang = 14, FarthestLoadPoint = 30;

    private readonly SectionResult section;
    private readonly StressSummary stresses;
    private readonly Wording words;
    private readonly DisplayUnit unit;
    private readonly Func<SectionSketch> newSketch;
    private readonly ContourMesh mesh;
    private readonly StressState[] values;

    public StressFigures(
        SectionResult section, StressSummary stresses, Func<SectionSketch> newSketch, Wording words, DisplayUnit unit)
    {
        (this.section, this.stresses, this.newSketch) = (section, stresses, newSketch);
        (this.words, this.unit) = (words, unit);
        var nodal = Field.NodalValues();
        mesh = new(Array.ConvertAll(nodal.Points, newSketch().At), nodal.Elements);
        double[] normal = mesh.Interpolate(node => nodal.Stresses[node].Normal);
        double[] alongY = mesh.Interpolate(node => nodal.Stresses[node].ShearY);
        double[] alongZ = mesh.Interpolate(node => nodal.Stresses[node].ShearZ);
        values = [.. normal.Select((sigma, i) => new StressState(sigma, alongY[i], alongZ[i]))];
    }

    private StressField Field => stresses.Field;

    public SectionSketch Normal()
    {
        var (min, max) = (Field.MinNormal, Field.MaxNormal);
        ColourScale scale = new(min.Value / unit.Size, max.Value / unit.Size, isSigned: true);
        return Contours("σ_x", state => state.Normal, scale, sketch =>
        {
            DrawNeutralAxis(sketch);
            DrawLoadPoint(sketch);
            if (max.Value - min.Value <= RoundOff * Math.Abs(max.Value))
                return;
            Mark(sketch, "max ", max);
            Mark(sketch, "min ", min);
        });
    }

    public SectionSketch Shear(ShearSampler sampler) =>
        Magnitude("τ", state => state.Shear, Field.MaxShear, sampler);

    public SectionSketch VonMises() => Magnitude("σ_v", state => state.VonMises, Field.MaxVonMises, null);

    /// <summary>The scale ends at the extreme, which leaves out singular corners; they get its last colour.</summary>
    private SectionSketch Magnitude(
        string symbol, Func<StressState, double> of, StressExtreme max, ShearSampler? arrows) =>
        Contours(symbol, of, new(0, max.Value / unit.Size, isSigned: false), sketch =>
        {
            if (arrows is not null)
                new ShearArrows(sketch, arrows, max.Value).Draw();
            Mark(sketch, "max ", max);
        });

    private SectionSketch Contours(
        string symbol, Func<StressState, double> of, ColourScale scale, Action<SectionSketch> annotate)
    {
        var sketch = newSketch();
        sketch.Paint(mesh, Array.ConvertAll(values, state => of(state) / unit.Size), scale);
        sketch.DrawDirections();
        annotate(sketch);
        foreach (var (name, point) in stresses.Section.Points.Take(MostNamed))
            sketch.Mark(point, RichText.Label(name), Pen.Ink, isOptional: true);
        scale.DrawLegend(sketch.Canvas, words, RichText.Symbol(symbol), unit.Symbol);
        return sketch;
    }

    private void Mark(SectionSketch sketch, string which, StressExtreme extreme) =>
        sketch.Mark(extreme.Location, which + words.Number(extreme.Value / unit.Size), Pen.White);

    private void DrawNeutralAxis(SectionSketch sketch)
    {
        if (Field.Forces.Bimoment != 0 || section.Geometry.NeutralAxis(Field.Forces) is not { } axis)
            return;
        var room = sketch.Frame.Grown(AxisOverhang);
        if (room.Clip(sketch.At(axis.Point), sketch.Along(axis.Direction)) is not var (from, to))
            return;
        Pen pen = new(Pen.Ink, 0.9f, Pen.Dashed);
        sketch.Canvas.Line(pen, from, to);
        sketch.Canvas.Key(words.Say("neutral axis"), pen);
    }

    /// <summary>A load point far outside would shrink the picture, so only the text gives it.</summary>
    private void DrawLoadPoint(SectionSketch sketch)
    {
        if (stresses.Eccentricity is not { } eccentricity)
            return;
        var at = sketch.At(section.Centroid + eccentricity);
        if (sketch.Frame.Grown(FarthestLoadPoint).Nearest(at) != at)
            return;
        void Draw(Vector2 centre)
        {
            sketch.Canvas.Dot(centre, Pen.White, 3.8f);
            sketch.Canvas.Circle(centre, 1.7f, Pen.Solid(Pen.Ink));
        }

        sketch.DrawKern(words);
        Draw(at);
        sketch.Canvas.Key(words.Say("load point"), Draw);
    }
}
