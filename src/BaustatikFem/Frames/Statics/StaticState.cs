namespace BaustatikFem;

/// <summary>
/// A frame in equilibrium under one load case: its displacements, internal forces and reactions, and an estimate of
/// their round-off.
/// </summary>
internal sealed class StaticState : ISolvedFrame
{
    // Forces below this share of the largest count as zero. The equations are solved to a tenth of that.
    private const double LeastForceShare = 1e-11;

    // The relative error of a displacement: a few units in the last digit of a double.
    private const double DisplacementRoundOff = 1e-15;

    private readonly double[] residual;

    /// <summary>Takes the residual on all unknowns, which at a held one is the force that holds it.</summary>
    public StaticState(Deformation shape, ElementState[] elements, double[] residual)
    {
        (Shape, Elements, this.residual) = (shape, elements, residual);
        Members = [.. Model.Bars.Select(bar => new MemberState(bar, elements[Mesh.RangeOf(bar)]))];
        ForceScale = Math.Max(Mesh.Loads.Size, elements.Max(state => Size(state.Residual, state.Element.Bar)));
        RoundOff = ElementLoop.Map(elements.Length, RoundOffIn).Max();
    }

    public Deformation Shape { get; }

    public FrameMesh Mesh => Shape.Mesh;

    public FrameModel Model => Mesh.Model;

    public ElementState[] Elements { get; }

    public MemberState[] Members { get; }

    IReadOnlyList<SolvedMember> ISolvedFrame.SolvedMembers => Members;

    /// <summary>The order of magnitude of the largest force, with moments divided by a length.</summary>
    public double ForceScale { get; }

    /// <summary>A generous estimate of the round-off in any force.</summary>
    public double RoundOff { get; }

    /// <summary>Forces below this count as zero.</summary>
    public double ForceNoise => Math.Max(RoundOff, LeastForceShare * ForceScale);

    public double MomentNoise(Bar bar) => ForceNoise * bar.Length;

    public double HoldingForce(int? unknown) => unknown is { } held ? residual[held] : 0;

    public Displacement OfNode(int node) => Shape.OfNode(node);

    public Reaction ReactionAt(int node)
    {
        double Of(int freedom)
        {
            int index = FreedomNumbers.PerNode * node + freedom;
            if (Mesh.Unknowns.SupportUnknown(index) is { } held)
                return residual[held];

            // Unlike a minus sign, subtracting from 0 never gives −0.
            var (translation, rotation) = Shape.OfNode(node);
            var moved = FreedomNumbers.IsTranslation(freedom) ? translation : rotation;
            return 0 - Model.Supports[node]!.Spring(freedom) * Model.SupportAxis(node, freedom).Dot(moved);
        }

        VectorXYZ Global(VectorXYZ own) => Model.SkewAxes[node]?.ToGlobal(own) ?? own;
        return new(Global((Of(0), Of(1), Of(2))), Global((Of(3), Of(4), Of(5)))) { Bimoment = BimomentAt(node) };
    }

    /// <summary>The concentrated force of each restraint at a station.</summary>
    public IEnumerable<(BarRestraint Restraint, double Force)> RestraintForcesAt(Station station) =>
        station.Restraints.Select(at => (at.Restraint, at.Restraint.Stiffness is { } k
            ? -k * Mesh.Unknowns.Numbered(station.Along(at.Restraint)).ValueAt(Shape.Unknowns)
            : HoldingForce(Mesh.Unknowns.NumberOf(at.Unknown))));

    /// <summary>The total force of a restraint; null for a rigid one along the member.</summary>
    public double? ForceOf(Bar bar, BarRestraint restraint)
    {
        if (!restraint.IsPoint)
            return restraint.Stiffness is null ? null : Members[bar.Index].FoundationForce(restraint);
        var station = Mesh.Unknowns.StationAt(bar, restraint.From);
        return RestraintForcesAt(station).First(at => at.Restraint == restraint).Force;
    }

    private double BimomentAt(int node) => Model.Warping.ReactionAt(Model.EndsAt[node], (bar, end) =>
    {
        var element = end == 0 ? Members[bar.Index].Elements[0] : Members[bar.Index].Elements[^1];
        return (element.ForcesAt(end).Bimoment, element.Shape.MotionAt(end).Slope.Theta);
    });

    /// <summary>The largest of the end forces, and of the end moments divided by a length.</summary>
    private double Size(ReadOnlySpan<double> endForces, Bar bar)
    {
        double force = 0, moment = 0;
        foreach (int end in (ReadOnlySpan<int>)[0, EndCoordinate.SecondEnd])
        {
            for (int axis = 0; axis < 3; axis++)
            {
                force = Math.Max(force, Math.Abs(endForces[end + EndCoordinate.U + axis]));
                moment = Math.Max(moment, Math.Abs(endForces[end + EndCoordinate.Theta + axis]));
            }
        }

        return Math.Max(force, moment / Math.Max(bar.Length, Model.TypicalLength));
    }

    /// <summary>An element's deformation is a difference of displacements, and inherits their last digits.</summary>
    private double RoundOffIn(int index)
    {
        const int Ends = EndCoordinate.BothEnds;
        var element = Mesh.Elements[index];
        Span<double> noise = stackalloc double[Ends];
        for (int j = 0; j < Ends; j++)
        {
            var coordinate = Mesh.Unknowns.Elements[index].Coordinates[j];
            double error = DisplacementRoundOff * coordinate.SumOfMagnitudesAt(Shape.Unknowns);
            for (int i = 0; i < Ends; i++)
                noise[i] += Math.Abs(element.Type.Stiffness[j * element.Type.Count + i]) * error;
        }

        return Size(noise, element.Bar);
    }
}
