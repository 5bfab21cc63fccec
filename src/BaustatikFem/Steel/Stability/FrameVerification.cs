namespace BaustatikFem;

/// <summary>What the checks of single members cannot see: whether the frame's forces can be relied on at all.</summary>
/// <param name="frame">The frame.</param>
/// <param name="optionsOf">The values that the user has given for a member.</param>
internal sealed class FrameVerification(FrameStability frame, Func<LoadedMember, CheckOptions> optionsOf)
{
    // Where deflections leave less than three quarters of a factor, the frame acts as a shallow arch. Pitched portals
    // do so too, but at 7 or more times their design load. Below 5, that loss changes 1 / (1 − 1/α) by over 5 %.
    private const double ShallowStructure = 0.75, NearLimitPoint = 5;

    private static readonly BucklingType[] Types = Enum.GetValues<BucklingType>();

    private readonly Dictionary<Bar, Structure> structures = frame.Result.FirstOrder.Model.Structures
        .SelectMany(structure => structure.Bars, (structure, bar) => (bar, structure)).ToDictionary();

    private double? loweredFactor;

    /// <summary>The modes of all forces together below the factor 1.</summary>
    private ModeParticipation[] UnstableModes => field ??= FindUnstableModes();

    /// <summary>
    /// Refuses a member whose input looks like a forgotten unit, or whose forces lie outside the theory.
    /// </summary>
    public void VerifyTheory(CheckSheet sheet, LoadedMember member)
    {
        if (structures[member.Bar].IsShorterThanDeep)
            sheet.Refuse("The structure is shorter than its section is deep. Check the unit of its lengths.");
        if (member.Result.Material.Warnings.Any())
            sheet.Refuse("A value of the material is implausible. Check its unit.");

        // First order may ignore the tension in a beam between immovable ends, since the beam stands without it.
        bool Concerns(BowingChange excess) => excess.Structure == structures[member.Bar]
            && (frame.IsSecondOrder || excess.IsOnUnsafeSide
                || (excess.Effect == BowingEffect.Sag && excess.Bar == member.Bar));
        if (frame.Result.Bowing?.Excesses.Exists(Concerns) == true)
            sheet.Refuse("The deflections are too large for the theory: what it leaves out would change the forces.");
    }

    /// <exception cref="NoSolutionException">A buckling analysis fails, or cannot be trusted.</exception>
    public void VerifyStability(CheckSheet sheet, LoadedMember member)
    {
        if (frame.Sway.RestrainedBy(member, optionsOf(member)) is { } sway)
        {
            sheet.Refuse(new(
                "The member restrains a sway mode whose factor {0:G3} is below 10, and its forces leave that out. Use "
                + "second order with a sway imperfection along that mode, to the side that the loads push. If the "
                + "loads include equivalent horizontal forces, state 'imperfectionInLoads'.",
                sway));
        }

        VerifyCriticalLoad(sheet, member);
        VerifyLoweredFactor(sheet, member);
    }

    /// <summary>Above the critical load no equilibrium is stable, so no member of that structure can pass.</summary>
    private void VerifyCriticalLoad(CheckSheet sheet, LoadedMember member)
    {
        var (structure, line) = (structures[member.Bar], frame.LineOf(member));
        bool Moves(Bar bar, ModeParticipation mode) => mode.Mode.Members[bar.Member.Name].TakesPart;
        var modes = UnstableModes.Where(mode => !IsBraced(mode)).ToList();
        if (modes.Find(mode => Moves(member.Bar, mode)) is { } own)
        {
            sheet.Verify("Elastic stability of the frame", 1 / Term.Of("α_cr", own.Factor), Clause.FrameStability);
        }
        else if (modes.Find(mode => structure.Bars.Any(bar => Moves(bar, mode))) is { } other)
        {
            sheet.Refuse(new(
                "Another part of the frame buckles at {0:G3} of the load, so this member's forces do not hold.",
                other.Factor));
        }
        else if (modes.Count > 0 && frame.Analyses.Under(BucklingEffect.All).MayMissBelow(1))
        {
            sheet.Refuse("The frame has more modes below the factor 1 than the check looks at.");
        }
        else if (Array.Find(UnstableModes, mode => Moves(member.Bar, mode) && line.SwaysIn(mode)) is { } sway)
        {
            // The member's own length, given for a frame that sways, is too common a slip to be taken for a brace.
            sheet.Refuse(new(
                "As modelled, the frame sways at {0:G3} of the load, which the given critical values leave out. If a "
                + "brace prevents that, add it to the model.",
                sway.Factor));
        }
        else if (UnstableModes.Any(mode => Moves(member.Bar, mode)))
        {
            sheet.Assume(
                "As modelled, the frame buckles below the design load. The given critical values are taken to "
                + "stand for braces that the model does not have.");
        }
    }

    private void VerifyLoweredFactor(CheckSheet sheet, LoadedMember member)
    {
        var axial = frame.Analyses.Under(BucklingEffect.Axial);
        loweredFactor ??= frame.Analyses.LoweredAxialFactor();
        if (loweredFactor < Math.Min(NearLimitPoint, ShallowStructure * axial.LowestFactor)
            && axial.Modes[0].Mode.Members[member.Name].TakesPart)
        {
            sheet.Refuse(new(
                "The deflections before buckling lower the factor {0:G3} to roughly {1:G2}, as in a shallow truss or "
                + "arch. The buckling curves do not cover that.",
                axial.LowestFactor, loweredFactor));
            sheet.Warnings.AddRange(TheoryWarnings.OfLoweredFactor(axial.LowestFactor, loweredFactor.Value));
        }
    }

    /// <summary>Whether every member that buckles in a mode has been given a critical value in its place.</summary>
    private bool IsBraced(ModeParticipation mode)
    {
        bool[] given =
        [
            .. from member in frame.Members
               let types = Types.Where(
                   type => member.FirstOrder.ActionFor(type, member.Section) > 0 && mode.Buckles(member, type))
               where types.Any()
               select types.Any(type => optionsOf(member).GivesCriticalValue(type, member.Section)),
        ];
        return given.Length > 0 && !given.Contains(false);
    }

    private ModeParticipation[] FindUnstableModes()
    {
        // A second-order solution exists only where it is stable. By Dunkerley, 1/α of all effects together is at most
        // the sum for the parts, which spares most frames a further analysis.
        var analyses = frame.Analyses;
        bool isStable = frame.IsSecondOrder
            || 1 / analyses.Under(BucklingEffect.Axial).LowestFactor
                + (frame.IsPlane ? 0 : 1 / analyses.Under(BucklingEffect.Bending).LowestFactor) <= 1;
        return isStable ? [] : Array.FindAll(analyses.Under(BucklingEffect.All).Modes, mode => mode.Factor < 1);
    }
}
