namespace BaustatikFem;

/// <summary>
/// The shear flow in a midline model. Each cell is cut open, Jourawski's flow is followed from the free edges, and a
/// constant flow around each cell closes its cut again. A torque adds Bredt's flow.
/// </summary>
public sealed class ShearFlow
{
    private static readonly PhysicalDimension Flow = PhysicalDimension.ForcePerLength;

    private readonly ThinWalledSection section;
    private readonly SectionForces forces;
    private readonly AreaTerms terms;
    private readonly Worksheet sheet = new();
    private readonly PlateFlow[] flows;

    internal ShearFlow(ThinWalledSection section, SectionForces forces, AreaTerms terms)
    {
        (this.section, this.forces, this.terms) = (section, forces, terms);
        var model = section.Midline;
        flows = [.. model.Plates.Select(plate => new PlateFlow(plate, 0, 0, 0, 0))];
        if (SaintVenantTorque.Value != 0)
            sheet.Include(section.TorsionConstant);
        if (forces.WarpingTorque != 0)
            sheet.Include(section.WarpingConstant);
        if (HasOpenFlow)
        {
            if (terms == section.Terms)
                sheet.Include(section.ProductMoment);
            foreach (int plate in Enumerable.Range(0, flows.Length).Except(model.Tree.Select(spoke => spoke.Plate)))
                Follow(new(plate, 1), isCut: true);
            foreach (var spoke in model.Tree.Reverse())
                Follow(spoke.Reversed, isCut: false);
        }
        CloseCells();
        Steps = sheet.Steps;
    }

    /// <summary>The flow in each plate of the model.</summary>
    public IReadOnlyList<PlateFlow> Plates => flows.AsReadOnly();

    /// <summary>The steps for all plates, which are numbered from 1.</summary>
    public IReadOnlyList<CalculationStep> Steps { get; }

    private bool HasOpenFlow => forces is not { ShearY: 0, ShearZ: 0, WarpingTorque: 0 };

    private Term SaintVenantTorque => forces.WarpingTorque == 0
        ? Term.Of("T", forces.Torque)
        : Term.Of("T", forces.Torque) - Term.Of("T_w", forces.WarpingTorque);

    /// <summary>
    /// τ at a point, in N/mm², along the nearest plate: q/t, and in an open plate the torsional shear stress, which is
    /// linear across the thickness.
    /// </summary>
    /// <exception cref="InvalidInputException">The point is not finite.</exception>
    public HandValue StressAt(PointYZ point)
    {
        var (index, share) = section.Nearest(point.RequireFinite("A stress point"));
        var (plate, steps) = (flows[index].Plate, new Worksheet(Steps));
        var flow = Term.Of("q_a", flows[index].AtStart);
        if (HasOpenFlow)
            flow -= DecreaseAlong(new(index, 1), share);
        var stress = steps.Add(new("Shear flow at the point, in plate {0}", index + 1), "q", flow, Flow) / plate.T;
        if (SaintVenantTorque.Value != 0 && !section.Torsion.Cells.IsWall(index))
        {
            double across = Math.Clamp(plate.Locate(point).Across, -plate.Thickness / 2, plate.Thickness / 2);
            stress -= 2 * SaintVenantTorque * Term.Of("n", across) / steps.Include(section.TorsionConstant);
        }
        steps.Add("Shear stress", "τ", stress, PhysicalDimension.Stress);
        return steps.Result;
    }

    /// <summary>
    /// By how much the flow falls along a share of a plate's length s. The first moment of that piece is S = s·t·z,
    /// with z at its middle.
    /// </summary>
    private Term DecreaseAlong(Spoke spoke, double share)
    {
        var plate = flows[spoke.Plate].Plate;
        double middle = spoke.Sign > 0 ? share / 2 : 1 - share / 2;
        var (y, z) = section.Terms.Central(plate.From + middle * (plate.To - plate.From), "_m");
        var area = Term.Of("s", share * plate.Length) * plate.T;
        var flow = terms.ShearFlow(area * z, area * y, forces);
        if (forces.WarpingTorque == 0)
            return flow!;
        var omega = Term.Of("ω_m", section.SectorialAt(spoke.Plate, middle));
        var constant = Term.Of("I_w", section.WarpingConstant.Value);
        return AreaTerms.Minus(flow, Term.Of("T_w", forces.WarpingTorque) * area * omega / constant);
    }

    /// <summary>Follows a plate from the node at which all other flows are known, or from the cut of a cell.</summary>
    private void Follow(Spoke spoke, bool isCut)
    {
        var model = section.Midline;
        var arriving = model.Spokes[model.NodeOf(spoke)]
            .Where(other => !isCut && other != spoke)
            .Select(other => other.Sign > 0 ? -flows[other.Plate].AtStart : flows[other.Plate].AtEnd);
        var inflow = Term.Sum(arriving.Select(flow => Term.Of("q", spoke.Sign * flow)));
        int plate = spoke.Plate;
        bool forward = spoke.Sign > 0;

        var near = sheet.Add(EndTitle(plate, forward), forward ? "q_a" : "q_b", inflow, Flow);
        Term FlowAt(double share) => forward ? near - DecreaseAlong(spoke, share) : near + DecreaseAlong(spoke, share);
        var middle = sheet.Add(MiddleTitle(plate), "q_m", FlowAt(0.5), Flow);
        var far = sheet.Add(EndTitle(plate, !forward), forward ? "q_b" : "q_a", FlowAt(1), Flow);
        Record(plate, forward ? near : far, middle, forward ? far : near);
    }

    private void CloseCells()
    {
        var cells = section.Torsion.Cells;

        // G times the slip that a wall's flow causes at the cut: ∫q/t ds.
        Term Slip(Spoke wall) => Term.Of("F", wall.Sign * flows[wall.Plate].Resultant) / flows[wall.Plate].Plate.T;
        Term[]? closing = !HasOpenFlow ? null : cells.Solve(sheet, cell => new("Flow that closes cell {0}", cell), "X",
            [.. cells.Walls.Select(walls => -Term.Sum(walls.Select(Slip)))], Flow);

        foreach (int plate in Enumerable.Range(0, flows.Length).Where(cells.IsWall))
        {
            var sum = closing is null ? null : cells.FlowIn(plate, closing);
            if (SaintVenantTorque.Value != 0)
            {
                var constant = Term.Of("I_t", section.TorsionConstant.Value);
                sum = AreaTerms.Plus(sum, SaintVenantTorque * section.Torsion.UnitFlow(plate) / constant);
            }
            var added = sheet.Add(new("Flow of the cells in plate {0}", plate + 1), "q_c", sum ?? 0, Flow);
            Term Closed(Phrase title, string symbol, double open) =>
                HasOpenFlow ? sheet.Add(title, symbol, Term.Of("q_open", open) + added, Flow) : added;
            Record(plate, Closed(EndTitle(plate, true), "q_a", flows[plate].AtStart),
                Closed(MiddleTitle(plate), "q_m", flows[plate].AtMiddle),
                Closed(EndTitle(plate, false), "q_b", flows[plate].AtEnd));
        }
    }

    /// <summary>Simpson's rule is exact for the parabola.</summary>
    private void Record(int index, Term start, Term middle, Term end)
    {
        var plate = flows[index].Plate;
        var integral = HasOpenFlow ? plate.L * (start + 4 * middle + end) / 6 : plate.L * middle;
        var resultant = sheet.Add(new("Resultant of plate {0}", index + 1), "F", integral, PhysicalDimension.Force);
        flows[index] = new(plate, start.Value, middle.Value, end.Value, resultant.Value);
    }

    private static Phrase MiddleTitle(int plate) => new("Shear flow in the middle of plate {0}", plate + 1);

    private static Phrase EndTitle(int plate, bool isStart) => isStart
        ? new("Shear flow at the start of plate {0}", plate + 1)
        : new("Shear flow at the end of plate {0}", plate + 1);
}
