using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>Verifies a member's sections for N, V and M, and for all three together at the worst place.</summary>
internal sealed class SectionResistance(DesignBasis basis)
{
    // EN 1993-1-1 6.2.8(2) ignores shear up to half its resistance. SIA 263 has no such limit, but below a thousandth
    // its ρ is under 1e-6 and not worth a step.
    private const double EurocodeLeastShear = 0.5, SiaLeastShear = 1e-3;

    private readonly SteelSection section = basis.Section;
    private readonly LoadedMember member = basis.Member;

    // The resistances to N, My, Mz, Vy and Vz; each is null where the member has no such force.
    private Term? axial, aboutY, aboutZ;
    private ShearResistance? alongY, alongZ;
    private bool isOverloaded;

    public void Verify(bool coversBending)
    {
        VerifyAxialForce();
        if (!member.Peak.IsBent || !coversBending)
            return;
        alongZ = ShearResistance.Verify(basis, "z", member.Largest(f => Math.Abs(Resultants(f).ShearZ)));
        alongY = ShearResistance.Verify(basis, "y", member.Largest(f => Math.Abs(Resultants(f).ShearY)));
        aboutY = member.Peak.MomentY > 0 || section.IsRound ? BendingResistance("y") : null;
        aboutZ = member.Peak.MomentZ > 0 && !section.IsRound ? BendingResistance("z") : null;

        // The search writes on scratch sheets. Only the governing section goes on the member's sheet.
        var (x, forces) = member.GoverningSection(f => Combine(new(basis.Sheet.Code), Resultants(f)).Ratio.Value);
        basis.Sheet.Given("Governing section", "x", x, Clause.Bending, PhysicalDimension.Length);
        var (title, ratio, clause) = Combine(basis.Sheet, Resultants(forces));
        basis.Sheet.Verify(title, ratio, clause);
    }

    /// <summary>A round section has no axes of its own: its resultants stand as Vz and My.</summary>
    private SectionForces Resultants(SectionForces f) => !section.IsRound ? f : new()
    {
        NormalForce = f.NormalForce,
        ShearZ = double.Hypot(f.ShearY, f.ShearZ),
        MomentY = double.Hypot(f.MomentY, f.MomentZ),
    };

    private void VerifyAxialForce()
    {
        double tension = member.Largest(forces => forces.NormalForce), compression = member.Peak.Compression;
        if (tension + compression == 0)
            return;
        var (title, clause) = tension > compression
            ? ((Phrase)"Section in tension", Clause.Tension)
            : ("Section in compression", Clause.Compression);
        axial = basis.Sheet.Add(
            "Axial resistance of the section", "N_pl,Rd", section.Area * basis.Strength / basis.SectionFactor, clause,
            PhysicalDimension.Force);
        isOverloaded = basis.Sheet.Verify(title, Of("N_Ed", Math.Max(tension, compression)) / axial, clause).Value >= 1;
    }

    private Term BendingResistance(string axis) => basis.Sheet.Add(
        new("Bending resistance of the section about {0}", axis), $"M_c,{axis},Rd",
        basis.Modulus(section.Axis(axis)) * basis.Strength / basis.SectionFactor, Clause.Bending,
        PhysicalDimension.Moment);

    /// <summary>The ratio of one section under N, V and M together.</summary>
    private (Phrase Title, Term Ratio, Clause Clause) Combine(CheckSheet sheet, SectionForces forces)
    {
        Term? rhoY = ShearReduction(sheet, "y", forces.ShearY, alongY);
        Term? rhoZ = ShearReduction(sheet, "z", forces.ShearZ, alongZ);
        ActionAndResistance? Bending(string axis, double moment, Term? resistance) => moment == 0 || resistance is null
            ? null
            : new(Of($"M_{axis},Ed", moment), Reduced(axis, resistance));
        Term Reduced(string axis, Term resistance) => (rhoY ?? rhoZ) is null ? resistance : sheet.Add(
            "Bending resistance reduced by shear", $"M_V,{axis},Rd", resistance * Remainder(axis, rhoY, rhoZ),
            Clause.BendingAndShear, PhysicalDimension.Moment);

        ActionAndResistance? my = Bending("y", forces.MomentY, aboutY), mz = Bending("z", forces.MomentZ, aboutZ);
        ActionAndResistance? n = forces.NormalForce == 0 || axial is null
            ? null
            : new(Of("N_Ed", forces.NormalForce), ReducedAxial(sheet, rhoY, rhoZ));
        ActionAndResistance[] all = [.. new[] { n, my, mz }.OfType<ActionAndResistance>()];

        // N has a verification of its own, so a place without a moment governs here only if it fails.
        if ((my ?? mz) is null && !(n?.Ratio.Value >= 1))
            return ("Section in bending", 0, Clause.Bending);
        if (n is null && all is [var only])
            return ("Section in bending", only.Ratio, Clause.Bending);

        Phrase title = n is null ? "Section in biaxial bending" : "Section under axial force and bending";
        // Where N alone exhausts the section, MN,Rd is zero. The linear sum then fails it with a finite ratio.
        bool isPlastic = basis.Class <= 2 && !isOverloaded && !(n?.Ratio.Value >= 1);
        if (!isPlastic || !PlasticInteraction.Covers(section, sheet.Code, isBiaxial: my is not null && mz is not null))
            return (title, all.Select(part => part.Ratio).Aggregate((sum, next) => sum + next), Clause.LinearSum);
        var interaction = new PlasticInteraction(sheet, section, n, LostArea(rhoY, alongY), LostArea(rhoZ, alongZ));
        return (title, interaction.Ratio(my, mz), Clause.BendingAndAxialForce);
    }

    /// <summary>
    /// ρ: the shear area keeps (1 − ρ)·fy for normal stresses. Null where shear is too small to count, and where the
    /// member has already failed by shear alone.
    /// </summary>
    private Term? ShearReduction(CheckSheet sheet, string direction, double force, ShearResistance? resistance)
    {
        if (resistance is null or { IsExceeded: true })
            return null;
        var ratio = Of($"V_{direction},Ed", force) / resistance.Force;
        if (ratio.Value <= (basis.IsSia ? SiaLeastShear : EurocodeLeastShear))
            return null;
        var rho = basis.IsSia ? ratio.Squared() : (2 * ratio - 1).Squared();
        return sheet.Add("Strength taken by shear", $"ρ_{direction}", rho, Clause.BendingAndShear);
    }

    /// <summary>The share of W that is left. Vz weakens the webs, and Vy the rest.</summary>
    private Term Remainder(string axis, Term? rhoY, Term? rhoZ)
    {
        // Where the webs are not known, the larger ρ weakens the whole section.
        if (WebModulus(axis) is not { } webs)
            return 1 - (rhoY is null ? rhoZ! : rhoZ is null ? rhoY : Max(rhoY, rhoZ));
        var share = Of($"W_w,{axis}", webs) / section.Modulus(section.Axis(axis), 1);
        Term left = rhoZ is null ? 1 : 1 - rhoZ * share;
        return rhoY is null ? left : left - rhoY * (1 - share);
    }

    /// <summary>The webs' part of Wpl; null where the section is not made of webs and equal flanges.</summary>
    private double? WebModulus(string axis)
    {
        if (!section.IsSymmetricI && section.Kind != ProfileKind.Box)
            return null;
        double t = section.Size!.WebThickness, h = section.WebHeight;
        return section.IsSymmetricI
            ? (axis == "y" ? t * h * h / 4 : h * t * t / 4)
            : (axis == "y" ? t * h * h / 2 : h * t * (section.Size.Width - t));
    }

    /// <summary>ρ·Av, the area that is no longer there for normal stresses.</summary>
    private static Term? LostArea(Term? rho, ShearResistance? resistance) =>
        rho is null ? null : rho * resistance!.Area;

    private Term ReducedAxial(CheckSheet sheet, Term? rhoY, Term? rhoZ)
    {
        if ((rhoY ?? rhoZ) is null)
            return axial!;
        // The two shear areas may overlap, so together they never cost more than the larger ρ does on the whole
        // section.
        Term? areaY = LostArea(rhoY, alongY), areaZ = LostArea(rhoZ, alongZ);
        var lost = areaY is null || areaZ is null
            ? (areaY ?? areaZ)! / section.Area
            : Min((areaY + areaZ) / section.Area, Max(rhoY!, rhoZ!));
        return sheet.Add(
            "Axial resistance reduced by shear", "N_V,Rd", axial! * (1 - lost), Clause.BendingAndShear,
            PhysicalDimension.Force);
    }
}

/// <summary>An action and the resistance to it.</summary>
internal sealed record ActionAndResistance(Term Action, Term Resistance)
{
    public Term Ratio => Action / Resistance;
}
