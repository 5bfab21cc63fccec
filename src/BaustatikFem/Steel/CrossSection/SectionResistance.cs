using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>Verifies a member's sections for N, V, M and T, and for all of them together at the worst place.</summary>
internal sealed class SectionResistance(DesignBasis basis)
{
    // EN 1993-1-1 6.2.8(2) ignores shear up to half its resistance. SIA 263 has no such limit, but below a thousandth
    // its ρ is under 1e-6 and not worth a step.
    private const double EurocodeLeastShear = 0.5, SiaLeastShear = 1e-3;

    private readonly SteelSection section = basis.Section;
    private readonly LoadedMember member = basis.Member;

    private readonly Dictionary<(SectionAxis Axis, int Sense), Term> bending = [];

    // The resistances to N, Vy and Vz; each is null where the member has no such force.
    private Term? inTension, inCompression;
    private ShearResistance? alongY, alongZ;
    private bool isOverloaded, countsBending;

    /// <summary>Vb,Rd along z, or else along y; null where no wall buckles in shear.</summary>
    public double? ShearBucklingResistance => (alongZ?.Buckling ?? alongY?.Buckling)?.Value;

    public void Verify(bool coversBending, TorsionResistance? torsion)
    {
        VerifyAxialForce();
        countsBending = coversBending && (member.Peak.IsBent || basis.IsBentByShift(member.Peak));
        if (countsBending)
        {
            VerifyShear(torsion);
            VerifyBending();
        }

        torsion?.Verify(WithTorsion);
    }

    private void VerifyShear(TorsionResistance? torsion)
    {
        double vz = member.Largest(f => Math.Abs(Resultants(section.InOwnAxes(f)).ShearZ));
        double vy = member.Largest(f => Math.Abs(Resultants(section.InOwnAxes(f)).ShearY));
        var left = vy + vz > 0 ? torsion?.ShareLeftForShear() : null;
        alongZ = ShearResistance.Verify(basis, alongZ: true, vz, left);
        alongY = ShearResistance.Verify(basis, alongZ: false, vy, left);

        // The walls of a named profile take one force each. In any other section the two may stress the same wall.
        bool areGiven = (basis.Options.PlasticShearAreaY ?? basis.Options.PlasticShearAreaZ) is not null;
        if (alongY is not null && alongZ is not null && section.Size is null && !areGiven)
            basis.Sheet.Verify("Shear in both directions", alongY.Ratio + alongZ.Ratio, Clause.Shear);
    }

    private void VerifyBending()
    {
        // The search writes on scratch sheets. Only the governing section goes on the member's sheet.
        var (x, forces) = member.GoverningSection(f => Combine(new(basis.Sheet.Code), Resultants(f)).Ratio.Value);
        basis.Sheet.Given("Governing section", "x", x, Clause.Bending, PhysicalDimension.Length);
        var (title, ratio, clause) = Combine(basis.Sheet, Resultants(forces));
        basis.Sheet.Verify(title, ratio, clause);

        if (basis.Class == 4 && (section.HasWebBetweenFlanges || section.IsHollow) && member.Peak.MomentY > 0)
            new PlateGirder(basis).RequireWebToHoldFlange();
        if (alongZ?.Buckling is { } buckling && PlateGirder.HasOwnInteraction(basis))
        {
            new PlateGirder(basis).VerifyInteraction(buckling, f =>
            {
                var at = Actions(new(basis.Sheet.Code), f with { ShearZ = 0 });
                return (at.N?.Ratio, at.Mz?.Ratio);
            });
        }
    }

    /// <summary>A round section has no axes of its own: its resultants stand as Vz and My.</summary>
    private SectionForces Resultants(SectionForces f) => !section.IsRound ? f : f with
    {
        ShearY = 0,
        ShearZ = double.Hypot(f.ShearY, f.ShearZ),
        MomentY = double.Hypot(f.MomentY, f.MomentZ),
        MomentZ = 0,
    };

    private void VerifyAxialForce()
    {
        double tension = member.Largest(forces => forces.NormalForce), compression = member.Peak.Compression;
        Term Verified(Phrase title, string symbol, Term area, double force, Clause clause)
        {
            var resistance = basis.Sheet.Add(
                "Axial resistance of the section", symbol, area * basis.Strength / basis.SectionFactor, clause,
                PhysicalDimension.Force);
            isOverloaded |= basis.Sheet.Verify(title, Of("N_Ed", force) / resistance, clause).Value >= 1;
            return resistance;
        }

        // Below class 4 both senses have the same resistance, so the larger force settles both.
        bool isSlender = basis.Class == 4;
        if (tension > (isSlender ? 0 : compression))
            inTension = Verified("Section in tension", "N_pl,Rd", section.Area, tension, Clause.Tension);
        if (compression > 0 && (isSlender || inTension is null))
        {
            inCompression = Verified(
                "Section in compression", isSlender ? "N_c,Rd" : "N_pl,Rd", basis.CompressedArea, compression,
                Clause.Compression);
        }

        (inTension, inCompression) = (inTension ?? inCompression, inCompression ?? inTension);
    }

    /// <summary>Mc,Rd, which is written on the member's sheet when it is first needed.</summary>
    private Term BendingResistance(SectionAxis axis, int sense)
    {
        var key = (axis, basis.Class == 4 && !section.IsDoublySymmetric ? sense : 0);
        if (!bending.TryGetValue(key, out var resistance))
        {
            bending[key] = resistance = basis.Sheet.Add(
                new("Bending resistance of the section about {0}", axis.Name), $"M_c,{axis.Name},Rd",
                basis.Modulus(axis, sense) * basis.Strength / basis.SectionFactor, Clause.Bending,
                PhysicalDimension.Moment);
        }

        return resistance;
    }

    /// <summary>A moment and its resistance. In class 4 it includes N·eN, except where that would relieve it.</summary>
    private ActionAndResistance? Bending(SectionAxis axis, double moment, double compression)
    {
        var own = moment == 0
            ? null
            : new ActionAndResistance(
                Of($"M_{axis.Name},Ed", Math.Abs(moment)), BendingResistance(axis, Math.Sign(moment)));
        if (compression <= 0 || basis.Effective?.Eccentricity(axis) is not var (arm, sense))
            return own;
        ActionAndResistance added = new(Of("N_Ed", compression) * arm, BendingResistance(axis, sense));
        if (own is not null && Math.Sign(moment) == sense)
            return own with { Action = own.Action + added.Action };
        return own?.Ratio.Value > added.Ratio.Value ? own : added;
    }

    /// <summary>N and the moments at one section, each with the resistance that shear leaves it.</summary>
    private SectionActions Actions(CheckSheet sheet, SectionForces forces)
    {
        Term? rhoY = ShearReduction(sheet, forces.ShearY, alongY), rhoZ = ShearReduction(sheet, forces.ShearZ, alongZ);
        ActionAndResistance? About(SectionAxis axis, double moment)
        {
            var full = countsBending ? Bending(axis, moment, -forces.NormalForce) : null;
            return full is null || (rhoY ?? rhoZ) is null ? full : new(full.Action, sheet.Add(
                "Bending resistance reduced by shear", $"M_V,{axis.Name},Rd",
                full.Resistance * Remainder(axis, rhoY, rhoZ), Clause.BendingAndShear, PhysicalDimension.Moment));
        }

        ActionAndResistance? my = About(section.AxisY, forces.MomentY), mz = About(section.AxisZ, forces.MomentZ);
        var axial = forces.NormalForce > 0 ? inTension : inCompression;
        ActionAndResistance? n = forces.NormalForce == 0 || axial is null
            ? null
            : new(Of("N_Ed", Math.Abs(forces.NormalForce)), ReducedAxial(sheet, axial, rhoY, rhoZ));
        return new(n, my, mz, LostArea(rhoY, alongY), LostArea(rhoZ, alongZ));
    }

    /// <summary>The ratio of one section under N, V and M together.</summary>
    private (Phrase Title, Term Ratio, Clause Clause) Combine(CheckSheet sheet, SectionForces forces)
    {
        var at = Actions(sheet, forces);

        // N has a verification of its own, so a place without a moment governs here only if it fails.
        if ((at.My ?? at.Mz) is null && !(at.N?.Ratio.Value >= 1))
            return ("Section in bending", 0, Clause.Bending);
        if (at.N is null && at.All is [var only])
            return ("Section in bending", only.Ratio, Clause.Bending);

        Phrase title = at.N is null ? "Section in biaxial bending" : "Section under axial force and bending";
        return PlasticRatio(sheet, at) is { } plastic
            ? (title, plastic, Clause.BendingAndAxialForce)
            : (title, at.LinearSum, basis.Class == 4 ? Clause.EffectiveSum : Clause.LinearSum);
    }

    /// <summary>
    /// The share of fy that N and M use beside torsion. The plastic rule is not proportional to the forces, so it is
    /// applied with the strength kσ·fy that torsion leaves. By the static theorem, the linear sum is safe too.
    /// </summary>
    private Term? WithTorsion(CheckSheet sheet, SectionForces forces, double strengthLeft)
    {
        var at = Actions(sheet, Resultants(forces));
        if (at.All.Length == 0)
            return null;
        var left = Of("k_σ", strengthLeft);
        if (at.All.Length == 1 || strengthLeft <= 0 || PlasticRatio(sheet, at.Weakened(left)) is not { } plastic)
            return at.LinearSum;
        return Min(at.N is null ? left * plastic : Max(left * plastic, at.N.Ratio), at.LinearSum);
    }

    /// <summary>
    /// Null where there is no plastic rule. Where N alone exhausts the section, MN,Rd is zero. The linear sum then
    /// fails it with a finite ratio.
    /// </summary>
    private Term? PlasticRatio(CheckSheet sheet, SectionActions at) =>
        basis.IsPlastic && !isOverloaded && !(at.N?.Ratio.Value >= 1)
        && PlasticInteraction.Covers(section, sheet.Code, isBiaxial: at.My is not null && at.Mz is not null)
            ? new PlasticInteraction(sheet, section, at.N, at.LostToShearY, at.LostToShearZ).Ratio(at.My, at.Mz)
            : null;

    /// <summary>
    /// ρ: the shear area keeps (1 − ρ)·fy for normal stresses. Null where shear is too small to count, and where the
    /// member has already failed by shear alone.
    /// </summary>
    private Term? ShearReduction(CheckSheet sheet, double force, ShearResistance? resistance)
    {
        if (resistance is null or { IsExceeded: true })
            return null;
        var ratio = Of($"V_{resistance.Name},Ed", force) / resistance.Force;
        if (ratio.Value <= (basis.IsSia ? SiaLeastShear : EurocodeLeastShear))
            return null;
        var rho = basis.IsSia ? ratio.Squared() : (2 * ratio - 1).Squared();
        return sheet.Add("Strength taken by shear", $"ρ_{resistance.Name}", rho, Clause.BendingAndShear);
    }

    /// <summary>The share of W that is left. Vz weakens the webs, and Vy the rest.</summary>
    private Term Remainder(SectionAxis axis, Term? rhoY, Term? rhoZ)
    {
        // Where the webs are not known, the larger ρ weakens the whole section.
        if (WebModulus(axis) is not { } webs)
            return 1 - (rhoY is null ? rhoZ! : rhoZ is null ? rhoY : Max(rhoY, rhoZ));
        var share = Of($"W_w,{axis.Name}", webs) / section.Modulus(axis, 1);
        Term left = rhoZ is null ? 1 : 1 - rhoZ * share;
        return rhoY is null ? left : left - rhoY * (1 - share);
    }

    /// <summary>The webs' part of Wpl; null where the section is not made of webs and equal flanges.</summary>
    private double? WebModulus(SectionAxis axis)
    {
        if (!section.IsSymmetricI && section.Kind != ProfileKind.Box)
            return null;
        double t = section.Size!.WebThickness, h = section.WebHeight;
        return section.IsSymmetricI
            ? (axis.IsOwnY ? t * h * h / 4 : h * t * t / 4)
            : (axis.IsOwnY ? t * h * h / 2 : h * t * (section.Size.Width - t));
    }

    /// <summary>ρ·Av, the area that is no longer there for normal stresses.</summary>
    private static Term? LostArea(Term? rho, ShearResistance? resistance) =>
        rho is null ? null : rho * resistance!.Area;

    private Term ReducedAxial(CheckSheet sheet, Term axial, Term? rhoY, Term? rhoZ)
    {
        if ((rhoY ?? rhoZ) is null)
            return axial;
        // The two shear areas may overlap, so together they never cost more than the larger ρ does on the whole
        // section.
        Term? areaY = LostArea(rhoY, alongY), areaZ = LostArea(rhoZ, alongZ);
        var lost = areaY is null || areaZ is null
            ? (areaY ?? areaZ)! / section.Area
            : Min((areaY + areaZ) / section.Area, Max(rhoY!, rhoZ!));
        return sheet.Add(
            "Axial resistance reduced by shear", "N_V,Rd", axial * (1 - lost), Clause.BendingAndShear,
            PhysicalDimension.Force);
    }
}
